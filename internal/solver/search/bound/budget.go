package bound

import (
	"math/bits"

	"terraform-provider-coreplan/internal/solver/problem"
)

const (
	// budgetBits is the most width of the weights in the cut of a budget.
	budgetBits = 20

	// budgetPace is high, since the price is for a whole core, and a reward for one cable.
	budgetPace = 1600
)

// budgetCut states a cap on money, or is nil if all options together keep within it.
// Large costs are rounded down to fit, and the cap with them, which every plan survives.
func (in *Instance) budgetCut(budget int64) *Cut {
	var grain, dearest, total int64
	for _, o := range in.Options {
		grain = gcd(grain, o.Capped)
		dearest = max(dearest, o.Capped)
		total = problem.CappedSum(total, o.Capped)
	}
	if total <= budget {
		return nil
	}
	width := min(budgetBits, bits.Len64(uint64(in.Scale.Of(dearest/in.Scale.Grain*in.Scale.Grain)))/2) // the other half is for the price
	grain = max(grain, dearest>>width+1)

	cut := &Cut{Limit: budget / grain, Unit: max(1, dearest/grain), Pace: budgetPace, Lasting: true}
	for i, o := range in.Options {
		cut.Weights = append(cut.Weights, Weight{Option: int32(i), Amount: int32(o.Capped / grain)})
	}
	for v := range in.Switches {
		cut.Switches = append(cut.Switches, int32(v))
	}
	cut.Follow = cut.Limit * One / max(in.Cables, 1) // all cables together pay for the cores
	return cut
}
