package work_test

import (
	"context"
	"errors"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestCollectSpendsEachTallyOnce(t *testing.T) {
	t.Parallel()
	meter := work.NewMeter(t.Context(), 1_000_000, nil)
	a, b := 3, 4
	meter.Collect(&a, &b)
	testenv.MustEqual(t, "within the limit", true, meter.Collect(&a, &b), meter.Err())
	testenv.MustEqual(t, "steps", 7, meter.Spent(), nil)
	a = 1_000_000
	testenv.MustEqual(t, "past it", false, meter.Collect(&a), nil)
}

func TestAllowsStopsOnlyALongTallyAndSpendsNothing(t *testing.T) {
	t.Parallel()
	const short, long, limit = 1000, 50_000_000, 100_000_000
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for name, c := range map[string]struct {
		meter *work.Meter
		tally int
		want  error
	}{
		"short":          {work.NewMeter(cancelled, 1, nil), short, nil},
		"at the limit":   {work.NewMeter(t.Context(), limit, nil), limit, nil},
		"past the limit": {work.NewMeter(t.Context(), limit, nil), limit + 1, work.ErrLimit},
		"cancelled":      {work.NewMeter(cancelled, limit, nil), long, context.Canceled},
	} {
		ok := c.meter.Allows(c.tally)
		if ok != (c.want == nil) || !errors.Is(c.meter.Err(), c.want) || c.meter.Spent() != 0 {
			t.Errorf("%s: got %t and %v after %d steps", name, ok, c.meter.Err(), c.meter.Spent())
		}
	}
}

func TestALowerLimitOnMemoryHoldsInEachLane(t *testing.T) {
	t.Parallel()
	meter := work.NewMeter(t.Context(), work.Limit, nil)
	meter.LimitMemory(80)
	var isHeld [work.Lanes]bool
	meter.InLanes(work.Lanes, func(lane int, own *work.Meter) { isHeld[lane] = own.Hold(10+lane, 8) })
	testenv.MustEqual(t, "held", [work.Lanes]bool{true, false}, isHeld, nil)
	testenv.MustEqual(t, "refused", true, errors.Is(meter.Err(), work.ErrMemoryLimit), nil)
}
