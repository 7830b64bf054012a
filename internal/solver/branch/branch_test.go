package branch_test

import (
	"context"
	"errors"
	"reflect"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

const stepsPerNode = 1_000_000

// tree has a plan that costs a million, so that its gap is what its bound lacks. Each step closes the same part of that.
type tree struct {
	meter           *work.Meter
	gap, pace       int64
	polishes        int64 // it goes on above this gap, unless that is 0
	steps, lastStep int
}

func (t *tree) Bounds() branch.Bounds {
	return branch.Bounds{Cost: problem.Million, LowerBound: problem.Million - t.gap}
}

func (t *tree) IsDone() bool { return t.lastStep > 0 && t.steps == t.lastStep }

func (t *tree) GoesOn(gap int64) bool { return t.polishes > 0 && gap > t.polishes }

func (t *tree) Step() error {
	t.steps++
	t.gap = max(t.gap-t.pace, 0)
	t.meter.Spend(stepsPerNode)
	return t.meter.Err()
}

func TestCloseStopsByTheRule(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		driver branch.Driver
		tree   tree
		gap    int64
		err    error
	}{
		"at no gap":                   {tree: tree{pace: 100}},
		"at the tolerance":            {driver: branch.Driver{Tolerance: 500}, tree: tree{pace: 100}, gap: 500},
		"once it is polished":         {driver: branch.Driver{Tolerance: 500}, tree: tree{pace: 100, polishes: 200}, gap: 200},
		"once no node is left":        {tree: tree{pace: 100, lastStep: 3}, gap: 700},
		"before the step that failed": {tree: tree{pace: 1}, gap: 840, err: work.ErrLimit},
		"at the second doubt":         {driver: branch.Driver{Forecasts: true}, tree: tree{pace: 1}, gap: 980, err: work.ErrForeseen},
		"not while there is hope":     {driver: branch.Driver{Forecasts: true}, tree: tree{pace: 20}},
	} {
		meter := work.NewMeter(t.Context(), 160*stepsPerNode, nil)
		c.tree.meter = meter
		c.tree.gap = 1000
		reached, err := branch.Close(&c.driver, meter, &c.tree)
		if reached.Gap() != c.gap || !errors.Is(err, c.err) {
			t.Errorf("%s: got a gap of %d and %v", name, reached.Gap(), err)
		}
	}
}

func TestCloseWorksOnTheWidestGap(t *testing.T) {
	t.Parallel()
	meter := work.NewMeter(t.Context(), 5*stepsPerNode, nil)
	narrow := &tree{meter: meter, gap: 650, pace: 100}
	wide := &tree{meter: meter, gap: 1000, pace: 100}
	_, err := branch.Close(new(branch.Driver), meter, narrow, wide)
	testenv.MustEqual(t, "refused", true, errors.Is(err, work.ErrLimit), nil)
	testenv.MustEqual(t, "steps", [2]int{1, 5}, [2]int{narrow.steps, wide.steps}, nil)
}

func TestOnlyALimitMakesARefusal(t *testing.T) {
	t.Parallel()
	reached := &branch.Bounds{Cost: 9, LowerBound: 7}
	for _, other := range []error{nil, context.Canceled} {
		if err := branch.Refusal(other, reached, nil); !errors.Is(err, other) || errors.As(err, new(*problem.UnprovenError)) {
			t.Errorf("%v became %v", other, err)
		}
	}
	early := &problem.Shortcut{Tolerance: 1000, Percent: 2}
	for bounds, want := range map[*branch.Bounds]problem.UnprovenError{
		nil:     {Limit: work.ErrLimit},
		reached: {Limit: work.ErrLimit, Found: true, Cost: 9, LowerBound: 7, Early: early},
	} {
		if got, _ := errors.AsType[*problem.UnprovenError](branch.Refusal(work.ErrLimit, bounds, early)); !reflect.DeepEqual(got, &want) {
			t.Errorf("got %#v, want %#v", got, want)
		}
	}
}
