package solver

// When no price buys the wanted count, a DP with counts has to run. At any
// price, a plan that beats a known plan exceeds the best priced plan by no more
// than the known one would with the full count of cores. So the DP may drop
// whatever exceeds it by more than that slack. No good plan is known beforehand,
// so the slack starts small and grows until it covers the plan that the DP returns.

// narrowDP returns the best plan with an allowed count among those that exceed
// the best plan at the price by at most slack. It may return a worse one, or none.
type narrowDP func(pr price, slack int64, counts countRange) (best sample, found bool, err error)

// countRange is the numbers of cores that a plan may have.
type countRange struct{ least, most int }

func (r countRange) contains(k int) bool { return r.least <= k && k <= r.most }

// nearest is the allowed count that is nearest to k.
func (r countRange) nearest(k int) int { return max(r.least, min(r.most, k)) }

// around keeps the counts that are within spread of k.
func (r countRange) around(k, spread int) countRange {
	return countRange{max(r.least, k-spread), min(r.most, k+spread)}
}

// fullSlack exceeds any difference between priced costs, so it drops nothing.
const fullSlack = 3 * MaxTotal

// widen runs dp with growing slack until its plan is proven. bound is the best
// plan at its price. Unless that price is 0, target is the end of the allowed
// counts that it pushes toward. Some plan with an allowed count exists.
func (s *solver) widen(dp narrowDP, bound sample, target int) (sample, error) {
	pr := bound.price
	perCore := max(pr.money, -pr.money)
	for slack := perCore / 64; ; {
		counts := s.counts
		if perCore > 0 { // each core short of the target uses up that much of the slack
			counts = counts.around(target, int(min(slack/perCore, MaxSwitches)))
		}
		best, found, err := dp(pr, slack, counts)
		if err != nil {
			return sample{}, err
		}
		next := 4*min(slack, fullSlack/4) + 1
		if found {
			needed := pr.charge(best, target) - pr.charge(bound, bound.count())
			if needed <= slack {
				return best, nil
			}
			next = min(next, needed)
		} else if slack >= fullSlack {
			return sample{}, errNoPlanInSlack
		}
		slack = next
	}
}
