package testenv

import (
	"reflect"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"
)

// withoutFunctions passes over what cannot be compared, such as the routes of a plan before they are asked for.
var withoutFunctions = cmp.FilterPath(func(p cmp.Path) bool { return p.Last().Type().Kind() == reflect.Func }, cmp.Ignore())

// MustEqual ends a test, plain or of a property, unless there is no error and got is want.
func MustEqual[T any](t rapid.TB, what string, want, got T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%s: %v", what, err)
	}
	if diff := cmp.Diff(want, got, withoutFunctions); diff != "" {
		t.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}
