package forest

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// takePrices puts each link with the switch below it. The forest may hang from other roots than the problem's.
func (f *Forest) takePrices(p problem.Problem) error {
	f.Prices = make([]int64, len(f.Switches))
	f.Uplinks = make([]int32, len(f.Switches))
	for link, k := range p.Links() {
		below := k.From
		if f.Switches[below].Parent != k.To {
			below = k.To
		}
		f.Uplinks[below] = link
		f.Prices[below] = p.Prices[link]
		f.Ceiling = problem.CappedSum(f.Ceiling, p.Prices[link])
	}
	if slices.ContainsFunc(f.Switches, func(s problem.Switch) bool { return s.Weight == 0 }) {
		f.Horizon = f.Height + 1
	}
	if f.Ceiling > problem.MaxTotal {
		return problem.ErrOverflow
	}
	return nil
}
