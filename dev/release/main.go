// Release builds the files of a release, in the layout that a Terraform registry
// and a packed mirror expect. It runs from the root of the module, and needs only Go.
package main

import (
	"context"
	"crypto/sha256"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

const (
	providerName = "terraform-provider-coreplan"
	commandName  = "coreplan"
)

// files is contents by name.
type files map[string][]byte

func main() {
	version := flag.String("version", "", "the version, without a v")
	out := flag.String("out", "dist", "the folder to write")
	flag.Parse()
	log.SetFlags(0)
	if *version == "" || flag.NArg() == 0 {
		log.Fatal("usage: release -version VERSION [-out DIR] OS_ARCH...")
	}
	if err := release(context.Background(), *version, *out, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func release(ctx context.Context, version, out string, platforms []string) error {
	manifest, err := os.ReadFile("terraform-registry-manifest.json")
	if err != nil {
		return err
	}
	provider := files{providerName + "_" + version + "_manifest.json": manifest}
	command := files{}
	for _, platform := range platforms {
		log.Println("building", platform)
		exe := ""
		pack, extension := tarOf, ".tar.gz"
		if strings.HasPrefix(platform, "windows") {
			exe = ".exe"
			pack, extension = zipOf, ".zip"
		}
		suffix := "_" + version + "_" + platform
		archive, err := build(ctx, ".", version, platform, providerName+"_v"+version+exe, zipOf)
		if err != nil {
			return err
		}
		provider[providerName+suffix+".zip"] = archive

		archive, err = build(ctx, "./cmd/coreplan", version, platform, commandName+exe, pack)
		if err != nil {
			return err
		}
		command[commandName+suffix+extension] = archive
	}
	// A registry reads the provider's checksums, so the command has its own.
	if err := provider.write(out, providerName+"_"+version+"_SHA256SUMS"); err != nil {
		return err
	}
	return command.write(out, commandName+"_"+version+"_SHA256SUMS")
}

// build returns an archive of one static program.
func build(ctx context.Context, pkg, version, platform, name string, pack packer) ([]byte, error) {
	dir, err := os.MkdirTemp("", "release")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)

	system, arch, _ := strings.Cut(platform, "_")
	path := filepath.Join(dir, name)
	compile := exec.CommandContext(ctx, "go", "build", "-trimpath", "-ldflags", "-s -w -X main.version="+version, "-o", path, pkg)
	compile.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch)
	if output, err := compile.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("building %s for %s: %w\n%s", name, platform, err, output)
	}
	program, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	return pack(name, program)
}

// write saves the files, and their checksums under sumsName.
func (f files) write(dir, sumsName string) error {
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	var sums []byte
	for _, name := range slices.Sorted(maps.Keys(f)) {
		sums = fmt.Appendf(sums, "%x  %s\n", sha256.Sum256(f[name]), name)
		if err := os.WriteFile(filepath.Join(dir, name), f[name], 0o644); err != nil {
			return err
		}
	}
	return os.WriteFile(filepath.Join(dir, sumsName), sums, 0o644)
}
