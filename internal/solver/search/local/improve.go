package local

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// mostFailures is how many moves in a row may turn out no better than they looked.
const mostFailures = 24

// mostPairs is the size from which rating the moves would take too much memory.
const mostPairs = 6_000_000

// Scope is the plans that a search is among.
type Scope struct {
	problem.Counts
	Banned int // a switch that is not a core in them, or problem.None
}

// Improve opens, closes and swaps cores while that lowers the cost. The cores that it starts
// from keep to the counts and have the required ones, but may leave switches without a cable,
// or pass the cap on money. It returns the best whole plan that it met, or false.
func (p *Pricer) Improve(options []int32, scope Scope, meter *work.Meter) (best Plan, found bool) {
	in := p.instance
	p.fine = min(4*in.Dearest, problem.MaxTotal/int64(4*len(in.Switches))) + 1
	plan, ok := p.price(options, 3*problem.MaxTotal, meter)
	for improved := ok; improved; {
		if plan.Whole {
			best, found = plan, true
		}
		if p.near.Pairs() > mostPairs {
			break
		}
		moves := p.moves(plan, scope, meter)
		p.adopt(plan)
		options, failures := plan.Options, 0
		improved = false
		for i := 0; i < len(moves) && failures < mostFailures+len(options) && meter.Err() == nil; i++ {
			m := moves[i].move
			if !p.isOpenTo(m, len(options), scope.Counts) {
				continue
			}
			if failures++; p.try(m, meter) {
				options, improved, failures = m.apply(options), true, 0
			}
		}
		if improved {
			plan, improved = p.price(options, plan.Money-1, meter)
		}
	}
	return best, found
}

func (m move) apply(options []int32) []int32 {
	options = slices.DeleteFunc(slices.Clone(options), func(o int32) bool { return o == m.closes })
	if m.opens != none {
		i, _ := slices.BinarySearch(options, m.opens)
		options = slices.Insert(options, i, m.opens)
	}
	return options
}
