package pricing

import (
	"errors"

	"terraform-provider-coreplan/internal/solver/problem"
)

// When no price buys the wanted count, a DP with counts has to run. At any
// price, a plan that beats a known plan exceeds the best priced plan by no more
// than the known one would with the full count of cores. So the DP may drop
// whatever exceeds it by more than that slack. No good plan is known beforehand,
// so the slack starts small and grows until it covers the plan that the DP returns.

// NarrowDP returns the best plan with an allowed count among those that exceed
// the best plan at the price by at most slack. It may return a worse one, or none.
type NarrowDP func(pr Price, slack int64, counts problem.Counts) (best Sample, found bool, err error)

// fullSlack exceeds any difference between priced costs, so it drops nothing.
const fullSlack = 3 * problem.MaxTotal

// Widen runs dp with growing slack until its plan is proven. bound is the best
// plan at its price. Unless that price is 0, target is the end of the allowed
// counts that it pushes toward. Some plan with an allowed count exists.
func Widen(dp NarrowDP, bound Sample, allowed problem.Counts, target int) (Sample, error) {
	pr := bound.Price
	perCore := max(pr.Money, -pr.Money)
	for slack := perCore / 64; ; {
		counts := allowed
		if perCore > 0 { // each core short of the target uses up that much of the slack
			counts = counts.Around(target, int(min(slack/perCore, problem.MaxSwitches)))
		}
		best, found, err := dp(pr, slack, counts)
		if err != nil {
			return Sample{}, err
		}
		next := 4*min(slack, fullSlack/4) + 1
		if found {
			needed := pr.charge(best, target) - pr.charge(bound, bound.Count())
			if needed <= slack {
				return best, nil
			}
			next = min(next, needed)
		} else if slack >= fullSlack {
			return Sample{}, errNoPlanInSlack
		}
		slack = next
	}
}

// errNoPlanInSlack would be a fault in the solver.
var errNoPlanInSlack = errors.New("internal error: a feasible problem gave no plan")
