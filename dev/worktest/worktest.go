// Package worktest checks that work which would take far more than a meter allows is stopped soon.
package worktest

import (
	"errors"
	"testing"

	"terraform-provider-coreplan/internal/solver/work"
)

const (
	steps = 1_000_000
	bytes = 1 << 20

	// soon is the steps by which even a loop that asks only [work.Meter.Allows] has stopped.
	soon = 12_000_000
)

// FewSteps is a meter with a low limit on work.
func FewSteps(t *testing.T) *work.Meter {
	t.Helper()
	return work.NewMeter(t.Context(), steps, nil)
}

// LittleMemory is a meter that lets a table hold a mebibyte.
func LittleMemory(t *testing.T) *work.Meter {
	t.Helper()
	meter := work.NewMeter(t.Context(), work.Limit, nil)
	meter.LimitMemory(bytes)
	return meter
}

// MustHaveStopped collects some tallies, and fails unless a meter has met a limit, and the work ended soon.
func MustHaveStopped(t *testing.T, meter *work.Meter, limit error, tallies ...*int) {
	t.Helper()
	meter.Collect(tallies...)
	if !errors.Is(meter.Err(), limit) || meter.Spent() > soon {
		t.Fatalf("want %q soon, but got %v after %d steps", limit, meter.Err(), meter.Spent())
	}
}
