// Package branch drives a best-first branch and bound. A search brings its nodes, its bound and its heuristics, as a [Tree].
//
// This file says when to stop, and milestones.go what a refusal advises. queue.go picks the next node, and pseudocosts.go helps to divide it.
package branch

import (
	"cmp"
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Tree is a branch and bound that has a plan, and goes a step at a time.
type Tree interface {
	Bounds() Bounds
	IsDone() bool          // no open node could beat its plan
	GoesOn(gap int64) bool // though the tolerance allows that gap
	Step() error
}

// Bounds is the cost of the incumbent, and what no plan costs less than.
type Bounds struct{ Cost, LowerBound int64 }

// Gap is the least tolerance that the bounds meet.
func (b Bounds) Gap() int64 { return problem.Gap(b.Cost, b.LowerBound) }

// Refusal adds to the error of a limit the bounds that were reached, and a shortcut. Either may be nil. Any other error stays as it is.
func Refusal(err error, reached *Bounds, early *problem.Shortcut) error {
	switch {
	case !work.IsLimit(err):
		return err
	case reached == nil:
		return &problem.UnprovenError{Limit: err}
	}
	return &problem.UnprovenError{Limit: err, Found: true, Cost: reached.Cost, LowerBound: reached.LowerBound, Early: early}
}

// Driver is the stopping rule.
type Driver struct {
	Tolerance int64
	Forecasts bool // it gives up once the gap closes too slowly for the steps that are left
	milestones
}

// Close works on the tree with the widest gap, until none is wider than the tolerance. It returns that tree's bounds from before any step that failed.
func Close[T Tree](d *Driver, meter *work.Meter, trees ...T) (Bounds, error) {
	doubt := forecast{start: meter.Spent(), next: meter.Left() / tuning.FirstDoubt / 2, allowance: meter.Left()}
	for {
		widest := slices.MaxFunc(trees, func(a, b T) int { return cmp.Compare(a.Bounds().Gap(), b.Bounds().Gap()) })
		reached := widest.Bounds()
		gap := reached.Gap()
		meter.SetGap(gap)
		d.pass(gap, meter.Spent())
		if widest.IsDone() || gap <= d.Tolerance && !widest.GoesOn(gap) {
			return reached, nil
		}
		if d.Forecasts && doubt.isHopeless(gap, meter.Spent()) {
			return reached, work.ErrForeseen
		}
		if err := widest.Step(); err != nil {
			return reached, err
		}
	}
}

// forecast looks at the gap each time that the work has doubled. A best-first search closes about as much of it with each doubling.
type forecast struct {
	start, next, allowance int64 // in steps
	gap                    int64 // at the last look; 0 before the first
}

func (f *forecast) isHopeless(gap, now int64) bool {
	spent := now - f.start
	if spent < f.next {
		return false
	}
	closed := f.gap - gap
	isFirst := f.gap == 0
	f.gap = gap
	f.next = 2 * spent
	doublings := int64(bits.Len64(uint64(f.allowance / max(spent, 1))))
	return !isFirst && gap > tuning.Optimism*closed*doublings
}
