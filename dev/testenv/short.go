package testenv

import "testing"

// SkipIfShort keeps a test that runs Terraform, a browser or a build out of go test -short.
func SkipIfShort(tb testing.TB) {
	tb.Helper()
	if testing.Short() {
		tb.Skip("-short leaves out the tests that run other programs")
	}
}
