package local

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// mostFailures is how many moves in a row may turn out no better than they looked, beside one for each core.
const mostFailures = 6

// mostPairs is the size from which rating the moves would take too much memory.
const mostPairs = 6_000_000

// leastGain is the part of the gap, in thousandths, that a sweep has to close for another to follow.
const leastGain = 30

// Aim is what a bound says of the plans around some cores. The zero value says nothing.
type Aim struct {
	Least  int64 // none costs less
	Enough int64 // one that costs no more needs no improving
}

// IsMet reports whether a whole plan is good enough, or the sweep from an earlier cost has gained too little to try another.
func (a Aim) IsMet(before, money int64) bool {
	return money <= a.Enough || a.Least > 0 && before-money < (money-a.Least)/1000*leastGain
}

// anyCost is a limit that no plan passes, with all its fines.
const anyCost = 3 * problem.MaxTotal

// Improve opens, closes and swaps cores while that lowers the cost. The cores that it starts
// from keep to the counts and have the required ones, but may leave switches without a cable,
// or pass the cap on money. It returns the best whole plan that it met, or false.
func (p *Pricer) Improve(start Start, scope Scope, aim Aim, meter *work.Meter) (best Plan, found bool) {
	in := p.instance
	p.fine = min(4*in.Dearest, problem.MaxTotal/int64(4*len(in.Switches))) + 1
	before := int64(anyCost)
	plan, ok := p.price(start.Options, anyCost, meter)
	for ok {
		if plan.Whole {
			best, found = plan, true
		}
		if plan.Whole && aim.IsMet(before, plan.Money) || p.near.Pairs() > mostPairs {
			break
		}
		before = plan.Money
		moved, improved := p.sweep(plan, scope, meter)
		if !improved {
			break
		}
		plan, ok = p.price(moved, plan.Money-1, meter)
	}
	return best, found
}

// sweep tries the moves that look good for the plan that was priced last, and makes those that are. It returns the cores after them.
func (p *Pricer) sweep(plan Plan, scope Scope, meter *work.Meter) (options []int32, improved bool) {
	moves := p.moves(plan, scope, meter)
	p.adopt(plan)
	options = plan.Options
	failures := 0
	for _, m := range moves {
		if failures >= mostFailures+len(options) || meter.Err() != nil {
			break
		}
		if !p.isOpenTo(m.move, len(options), scope.Counts) {
			continue
		}
		if p.try(m.move, meter) {
			options = m.apply(options)
			improved = true
			failures = 0
		} else {
			failures++
		}
	}
	return options, improved
}

func (m move) apply(options []int32) []int32 {
	options = slices.DeleteFunc(slices.Clone(options), func(o int32) bool { return o == m.closes })
	if m.opens != none {
		i, _ := slices.BinarySearch(options, m.opens)
		options = slices.Insert(options, i, m.opens)
	}
	return options
}
