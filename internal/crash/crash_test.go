package crash_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/crash"
)

func explode() { panic("boom") }

func TestAPanicBecomesAnErrorWithItsOwnStack(t *testing.T) {
	t.Parallel()
	for name, do := range map[string]func(){
		"on the same goroutine": explode,
		"on another": func() {
			var group crash.Group
			group.Go(func() {})
			group.Go(explode)
			group.Wait()
		},
	} {
		_, err := crash.Guard(func() (int, error) {
			do()
			return 1, nil
		})
		crashed, ok := errors.AsType[*crash.Error](err)
		if !ok || crashed.Value != "boom" || !strings.Contains(crashed.Stack, "crash_test.explode") || !strings.Contains(err.Error(), "Please report it") {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func TestResultsPassThrough(t *testing.T) {
	t.Parallel()
	if n, err := crash.Guard(func() (int, error) { return 7, io.EOF }); n != 7 || !errors.Is(err, io.EOF) {
		t.Errorf("got %d and %v", n, err)
	}
}
