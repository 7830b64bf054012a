package testenv

import (
	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

// MustEqual ends a test, plain or of a property, unless there is no error and got is want.
func MustEqual[T any](t rapid.TB, what string, want, got T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%s: %v", what, err)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}
