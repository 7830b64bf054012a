package e2e

import (
	"archive/zip"
	"bytes"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"testing"

	"terraform-provider-coreplan/dev/testenv"

	"github.com/ProtonMail/go-crypto/openpgp"
	"github.com/ProtonMail/go-crypto/openpgp/armor"
)

// mockReleases serves a Terraform that only says its name, signed by a new key. It returns
// the flags that name the site and the key. spoil may change the files after they are signed.
func mockReleases(t *testing.T, spoil func(files map[string][]byte)) string {
	t.Helper()
	must := func(errs ...error) {
		if err := errors.Join(errs...); err != nil {
			t.Fatal(err)
		}
	}
	var archive, signature, publicKey bytes.Buffer
	zipper := zip.NewWriter(&archive)
	program, err := zipper.Create("terraform")
	must(err)
	_, err = io.WriteString(program, "#!/bin/sh\necho a fetched Terraform\n")
	must(err, zipper.Close())
	sums := fmt.Appendf(nil, "%x  terraform.zip\n", sha256.Sum256(archive.Bytes()))

	signer, err := openpgp.NewEntity("mock", "", "", nil)
	must(err)
	armoured, err := armor.Encode(&publicKey, openpgp.PublicKeyType, nil)
	must(err)
	keyFile := filepath.Join(t.TempDir(), "key.asc")
	must(openpgp.DetachSign(&signature, signer, bytes.NewReader(sums), nil), signer.Serialize(armoured), armoured.Close())
	must(os.WriteFile(keyFile, publicKey.Bytes(), 0o644))

	files := map[string][]byte{"terraform.zip": archive.Bytes(), "t_SHA256SUMS": sums, "t_SHA256SUMS.sig": signature.Bytes()}
	spoil(files)
	site := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if name := path.Base(r.URL.Path); name != "index.json" {
			_, _ = w.Write(files[name]) // the client reports what it did not get
			return
		}
		w.Header().Set("Content-Type", "application/json")
		fmt.Fprintf(w, `{"name": "terraform", "version": "1.11.4", "shasums": "t_SHA256SUMS", "shasums_signature": "t_SHA256SUMS.sig",
			"builds": [{"os": %q, "arch": %q, "filename": "terraform.zip", "url": "http://%s/terraform.zip"}]}`, runtime.GOOS, runtime.GOARCH, r.Host)
	}))
	t.Cleanup(site.Close)
	return fmt.Sprintf("FETCHFLAGS='-site %s -key %s'", site.URL, keyFile)
}

func TestFetchesTerraformWhereThereIsNone(t *testing.T) {
	t.Parallel()
	s := testenv.NewSandbox(t)
	s.Shell(t, s.Checkout, `mkdir "$HOME/few" && for tool in go make sh; do ln -s "$(command -v $tool)" "$HOME/few"; done
		printf 'include GNUmakefile\nwhich: terraform\n\t@terraform; true\n' >which.mk`)
	const run = `CGO_ENABLED=0 PATH="$HOME/few" make -f which.mk which `
	for name, want := range map[string]string{"terraform.zip": "does not match its signed checksum", "t_SHA256SUMS": "signature"} {
		flags := mockReleases(t, func(files map[string][]byte) { files[name] = append(files[name], '\n') })
		check(t, s, s.Checkout, exchange{"! " + run + flags + ` && test -z "$(ls .build/tools)"`, want})
	}
	check(t, s, s.Checkout,
		exchange{run + mockReleases(t, func(map[string][]byte) {}), "a fetched Terraform"},
		exchange{run + "FETCHFLAGS=-no-second-fetch", "a fetched Terraform"},
	)
}
