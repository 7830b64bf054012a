package solver

// When no price buys the wanted count, a DP with counts has to run. At any
// price, a plan that beats a known plan exceeds the best priced plan by less than
// the known one would with the full count of cores. So the DP may drop whatever
// exceeds it by more than that slack. No good plan is known beforehand, so the
// slack starts small and grows until it covers the plan that the DP returns.

// narrowDP returns the best plan with an allowed count among those that exceed
// the best plan at the price by at most slack. It may return a worse one, or none.
type narrowDP func(pr price, slack choice, counts countRange) (best sample, found bool, err error)

// countRange is the numbers of cores that a plan may have.
type countRange struct{ least, most int }

func (r countRange) contains(k int) bool { return r.least <= k && k <= r.most }

// nearest is the allowed count that is nearest to k.
func (r countRange) nearest(k int) int { return max(r.least, min(r.most, k)) }

// narrowed drops the counts that by themselves put a plan beyond the slack. If
// the price is not 0, target is the end of the range that it pushes toward.
func (r countRange) narrowed(pr price, slack choice, target int) countRange {
	if pr.money == 0 {
		return r
	}
	spread := int(min(slack.money/max(pr.money, -pr.money), MaxSwitches))
	return countRange{max(r.least, target-spread), min(r.most, target+spread)}
}

// fullSlack exceeds any difference between priced costs, so it drops nothing.
const fullSlack = 3 * MaxTotal

// widen runs dp with growing slack until its plan is proven. bound is the best
// plan at its price, and some plan with an allowed count exists.
func (s *solver) widen(dp narrowDP, bound sample, target int, slack choice) (sample, error) {
	pr := bound.price
	floor := pr.charge(bound, bound.count())
	for {
		best, found, err := dp(pr, slack, s.counts.narrowed(pr, slack, target))
		if err != nil {
			return sample{}, err
		}
		next := nextSlack(slack, pr)
		if found {
			charged := pr.charge(best, target)
			needed := choice{money: charged.money - floor.money, hash: charged.hash - floor.hash}
			if best.count() != target || needed.money > 0 {
				needed = choice{money: needed.money + 1} // a better plan may have any hash
			}
			if !slack.less(needed) {
				return best, nil
			}
			if needed.less(next) {
				next = needed
			}
		} else if slack.money == fullSlack {
			return sample{}, errNoPlanInSlack
		}
		slack = next
	}
}

// hashSlack is the first slack for a DP that can prune by hash: it keeps only
// plans that tie with the bound in money.
var hashSlack = choice{hash: 1 << (HashBits - 1)}

func nextSlack(slack choice, pr price) choice {
	if slack.money == 0 && slack.hash < 4<<HashBits {
		return choice{hash: 8 * slack.hash}
	}
	if slack.money > fullSlack/4 {
		return choice{money: fullSlack}
	}
	return choice{money: max(4*slack.money, max(pr.money, -pr.money)/64+1)}
}
