package local

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// maxPairs is the length of the lists from which estimating the moves would take too much memory.
const maxPairs = 6_000_000

// Goal is what a bound says of the plans around some cores. The zero value says nothing.
type Goal struct {
	Least  int64 // none costs less
	Enough int64 // one that costs no more needs no improving
}

// isMet reports whether a plan is good enough, or the sweep from an earlier cost has gained too little to try another.
func (g Goal) isMet(before, money int64) bool {
	return money <= g.Enough || g.Least > 0 && before-money < (money-g.Least)/1000*tuning.SweepGain
}

// Search improves one set of cores after another. It serves one goroutine.
type Search struct {
	cabling   Cabling
	estimator estimator
}

// NewSearch makes a search that reads these lists.
func NewSearch(in *bound.Instance, near *mesh.Near, cabling Cabling) *Search {
	return &Search{cabling: cabling, estimator: estimator{instance: in, near: near, cabling: cabling}}
}

// Descend makes moves while that lowers the cost. The cores that it starts from keep to the counts and have
// the required ones, but need not have a plan. It returns the best feasible plan that it met, or false.
func (s *Search) Descend(start Start, scope Scope, goal Goal, meter *work.Meter) (best Plan, found bool) {
	plan, ok := s.cabling.Begin(start, meter)
	for before := int64(bound.Pruned); ok && plan.Money < before; {
		if plan.IsFeasible {
			best, found = plan, true
		}
		if plan.IsFeasible && goal.isMet(before, plan.Money) || s.estimator.near.Pairs() > maxPairs {
			break
		}
		options, hasMoved := s.sweep(plan.Options, scope, meter)
		if !hasMoved {
			break
		}
		before = plan.Money
		plan, ok = s.cabling.Settle(options)
	}
	return best, found
}

// sweep tries the moves that look good, and makes those that are. It returns the cores after them.
func (s *Search) sweep(options []int32, scope Scope, meter *work.Meter) (_ []int32, hasMoved bool) {
	e := &s.estimator
	failures := 0
	for _, m := range e.moves(options, scope, meter) {
		if failures >= tuning.SweepFailures+len(options) && !m.mends || meter.Err() != nil {
			continue
		}
		after, applies := m.apply(e.instance, options)
		if !applies || !scope.Contains(len(after)) {
			continue
		}
		failures++
		if s.cabling.Try(m.Move, e.suitorsOf(m.Opens)) {
			options = after
			hasMoved = true
			failures = 0
		}
	}
	return options, hasMoved
}

// apply is the options after a move. It reports false if earlier moves are in the way.
func (m Move) apply(in *bound.Instance, options []int32) ([]int32, bool) {
	if m.Closes != none {
		i, isOpen := slices.BinarySearch(options, m.Closes)
		if !isOpen {
			return nil, false
		}
		options = slices.Concat(options[:i], options[i+1:])
	}
	if m.Opens == none {
		return options, true
	}
	first, end := in.OptionsAt(in.SiteOf(m.Opens))
	i, _ := slices.BinarySearch(options, first)
	if i < len(options) && options[i] < end {
		return nil, false
	}
	return slices.Insert(slices.Clip(options), i, m.Opens), true
}
