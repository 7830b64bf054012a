package testenv

import (
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// Sandbox is a copy of the checkout and an empty home, as a new user would have.
// Terraform in it knows no configuration, and so no provider that is not installed there.
type Sandbox struct {
	Checkout, Home string
	Env            []string
}

// NewSandbox keeps only Go's caches from the real home. Under -short, it skips the test.
func NewSandbox(tb testing.TB) *Sandbox {
	tb.Helper()
	SkipIfShort(tb)
	if _, err := exec.LookPath("terraform"); err != nil {
		tb.Fatal("this test needs terraform on PATH: https://developer.hashicorp.com/terraform/install")
	}
	s := &Sandbox{Checkout: filepath.Join(tb.TempDir(), "a checkout"), Home: tb.TempDir(), Env: os.Environ()}
	goEnv := strings.Split(s.Shell(tb, ".", "go env GOMOD GOCACHE GOMODCACHE GOENV"), "\n")
	copyTree(tb, filepath.Dir(goEnv[0]), s.Checkout)

	bin := filepath.Join(s.Home, "bin")
	s.Env = slices.DeleteFunc(s.Env, func(entry string) bool {
		hasPrefix := func(prefix string) bool { return strings.HasPrefix(entry, prefix) }
		return slices.ContainsFunc([]string{"TF_", "XDG_", "GIT_", "MAKE", "MFLAGS=", "VERSION="}, hasPrefix)
	})
	s.Env = append(s.Env, "HOME="+s.Home, "GOBIN="+bin, "PATH="+bin+string(os.PathListSeparator)+os.Getenv("PATH"),
		"GOCACHE="+goEnv[1], "GOMODCACHE="+goEnv[2], "GOENV="+goEnv[3], "CHECKPOINT_DISABLE=1", "TF_CLI_ARGS=-no-color")
	// Go's telemetry would write to the home after the test has ended.
	s.Shell(tb, s.Checkout, "go telemetry off")
	return s
}

// Installed is a sandbox after make install.
func Installed(tb testing.TB) *Sandbox {
	tb.Helper()
	s := NewSandbox(tb)
	s.Shell(tb, s.Checkout, "make install")
	return s
}

// Command prepares a program to run in the sandbox.
func (s *Sandbox) Command(tb testing.TB, dir, program string, args ...string) *exec.Cmd {
	tb.Helper()
	command := exec.CommandContext(tb.Context(), program, args...)
	command.Dir = dir
	command.Env = s.Env
	return command
}

// Try runs a script, and returns what it printed on both streams.
func (s *Sandbox) Try(tb testing.TB, dir, script string) (string, error) {
	tb.Helper()
	output, err := s.Command(tb, dir, "sh", "-ec", script).CombinedOutput()
	return string(output), err
}

// Shell is Try for a script that must succeed.
func (s *Sandbox) Shell(tb testing.TB, dir, script string) string {
	tb.Helper()
	output, err := s.Try(tb, dir, script)
	if err != nil {
		tb.Fatalf("%s: %v\n%s", script, err, output)
	}
	return output
}

// WriteModule writes a Terraform file that may use the provider.
func (s *Sandbox) WriteModule(tb testing.TB, path, config string) {
	tb.Helper()
	header, err := os.ReadFile(filepath.Join(s.Checkout, "examples", "provider", "provider.tf"))
	if err != nil {
		tb.Fatal(err)
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		tb.Fatal(err)
	}
	if err := os.WriteFile(path, append(header, config...), 0o644); err != nil {
		tb.Fatal(err)
	}
}

// copyTree leaves out hidden files and what make and Terraform have written.
func copyTree(tb testing.TB, from, to string) {
	tb.Helper()
	source := os.DirFS(from)
	err := fs.WalkDir(source, ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil {
			return err
		}
		isHidden := path != "." && entry.Name()[0] == '.'
		isOutput := path == "bin" || path == "dist" || strings.Contains(entry.Name(), ".tfstate")
		skip := isHidden || isOutput
		switch {
		case skip && entry.IsDir():
			return fs.SkipDir
		case skip:
			return nil
		case entry.IsDir():
			return os.MkdirAll(filepath.Join(to, path), 0o755)
		}
		content, err := fs.ReadFile(source, path)
		if err != nil {
			return err
		}
		return os.WriteFile(filepath.Join(to, path), content, 0o755)
	})
	if err != nil {
		tb.Fatal(err)
	}
}
