package work_test

import (
	"errors"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestLanesShareOneLimit(t *testing.T) {
	t.Parallel()
	const each = 3_000_000
	for lanes, want := range map[int]error{1: nil, work.Lanes: work.ErrLimit} {
		meter := work.NewMeter(t.Context(), each+1, nil)
		var isAllowed [work.Lanes]bool
		ok := meter.InLanes(lanes, func(lane int, own *work.Meter) { isAllowed[lane] = own.Spend(each) })
		testenv.MustEqual(t, "each alone", [work.Lanes]bool{true, lanes > 1}, isAllowed, nil)
		testenv.MustEqual(t, "steps", int64(lanes*each), meter.Spent(), nil)
		if ok != (want == nil) || !errors.Is(meter.Err(), want) {
			t.Errorf("in %d lanes, got %t and %v", lanes, ok, meter.Err())
		}
	}
}
