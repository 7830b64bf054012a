// Getterraform puts a pinned release of Terraform into a folder, for the tests on a
// machine that has none. It checks the archive against HashiCorp's signed checksums.
package main

import (
	"context"
	"errors"
	"flag"
	"io/fs"
	"log"
	"os"
	"path/filepath"
	"time"

	"github.com/hashicorp/go-version"
	"github.com/hashicorp/hc-install/product"
	"github.com/hashicorp/hc-install/releases"
)

const pinned = "1.11.4"

func main() {
	site := flag.String("site", "", "the URL of a mirror of releases.hashicorp.com")
	keyFile := flag.String("key", "", "a public key in ASCII armour, in place of HashiCorp's")
	dir := flag.String("dir", ".", "the folder to put it in")
	flag.Parse()
	if err := install(context.Background(), *site, *keyFile, *dir); err != nil {
		log.Fatalf("Terraform %s could not be fetched: %v\nInstall it by hand: https://developer.hashicorp.com/terraform/install", pinned, err)
	}
}

// install unpacks beside dir first, so that a failure leaves no half of a program on PATH.
func install(ctx context.Context, site, keyFile, dir string) error {
	release := releases.ExactVersion{
		Product:    product.Terraform,
		Version:    version.Must(version.NewVersion(pinned)),
		ApiBaseURL: site,
		Timeout:    10 * time.Minute,
	}
	if keyFile != "" {
		key, err := os.ReadFile(keyFile)
		if err != nil {
			return err
		}
		release.ArmoredPublicKey = string(key)
	}
	release.InstallDir = filepath.Join(dir, "unpacking")
	if err := os.MkdirAll(release.InstallDir, 0o755); err != nil {
		return err
	}
	defer os.RemoveAll(release.InstallDir)
	program, err := release.Install(ctx)
	if errors.Is(err, fs.ErrNotExist) { // hc-install unpacks no archive that fails its check, but loses the reason
		return errors.New("the archive is damaged, or does not match its signed checksum")
	}
	if err != nil {
		return err
	}
	return os.Rename(program, filepath.Join(dir, filepath.Base(program)))
}
