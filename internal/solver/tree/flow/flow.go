// Package flow finds the best cores on a forest whose cores have ports, where all weights are equal.
//
// With equal weights, two cable runs that cross a link in opposite directions
// can swap cores at no loss. So all that a part tells the rest is its net flow:
// the runs that leave it, less those that enter. A link costs its length times
// the size of the flow through it.
//
// The method is that of the envelopes: price the cores (priced.go), then run
// a DP with counts on what lies within a slack of the bound (counted.go).
package flow

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// Best returns the best cores under the port limits, without regard
// to reach. The ports suffice, and a unit of distance costs weight.
func Best(f *forest.Forest, weight int64, meter *work.Meter) (pricing.Sample, error) {
	dp := &flowDP{forest: f, meter: meter}
	dp.nodes = dp.flowNodes(weight)
	pr, target, err := dp.guessPrice()
	if err != nil {
		return pricing.Sample{}, err
	}
	dp.setWindow(problem.MaxSwitches)
	bound, err := dp.runPriced(pr)
	if err != nil {
		return pricing.Sample{}, err
	}
	return pricing.Widen(dp.runCounted, bound, f.Counts, target)
}

// guessPrice searches for the price with only small flows allowed, which is far
// quicker. Any price gives a true bound, so a poor guess costs only time.
func (dp *flowDP) guessPrice() (pr pricing.Price, target int, err error) {
	window := 1
	for v, role := range dp.forest.Roles {
		if role != problem.Forbidden {
			window = max(window, dp.forest.PortsOf(v)+dp.forest.PortsOf(v)/2)
		}
	}
	for ; window < problem.MaxSwitches; window *= 2 {
		if dp.setWindow(window) {
			break
		}
	}
	best, err := dp.runPriced(pricing.Price{Scale: 1})
	target = dp.forest.Counts.Nearest(best.Count())
	if err == nil && best.Count() != target {
		f := dp.forest
		search := pricing.NewSearch(dp.runPriced, target, f.Candidates, len(f.Switches), f.Ceiling)
		best, err = search.Find(best)
	}
	return best.Price, target, err
}
