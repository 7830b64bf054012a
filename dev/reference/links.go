package reference

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Each set of priced links makes a network of its own, from which the others are missing.

// pricedLinks lists the links that have a price, ascending.
func pricedLinks(p problem.Problem) (links []int32) {
	for link := range p.Links() {
		if p.Prices != nil && p.Prices[link] > 0 {
			links = append(links, link)
		}
	}
	return links
}

// allChoices has a network for each set of priced links. Bit i of its index is set if it pays for the i-th of them.
func allChoices(p problem.Problem) []*network {
	whole := newNetwork(p)
	choices := []*network{whole.paying(nil)}
	for _, link := range whole.paid {
		for _, without := range choices {
			choices = append(choices, whole.paying(append(slices.Clip(without.paid), link)))
		}
	}
	return choices
}

// price is that of the paid links.
func (n *network) price() (money int64) {
	for _, link := range n.paid {
		money += n.p.Prices[link]
	}
	return money
}

// checkPaid holds that the paid links have prices, and ascend.
func checkPaid(p problem.Problem, plan problem.Plan) error {
	isUnpaid := func(link int32) bool { return !slices.Contains(plan.Paid, link) }
	if !slices.Equal(plan.Paid, slices.DeleteFunc(pricedLinks(p), isUnpaid)) {
		return fmt.Errorf("the paid links %v are not some of %v", plan.Paid, pricedLinks(p))
	}
	return nil
}

// ForcesLongerPair reports whether leaving a link out can make a diverse pair of cables or trunks cheaper, or bring it within reach.
// The solver need not find such a plan. Where it reports false, one more open link never makes anything dearer.
func ForcesLongerPair(p problem.Problem) bool {
	if !p.Diverse {
		return false
	}
	var costs [][]int64
	for set, n := range allChoices(p) {
		costs = append(costs, n.pairCosts())
		for link := 1; link <= set; link *= 2 {
			for i, without := range costs[set&^link] {
				if without < costs[set][i] {
					return true
				}
			}
		}
	}
	return false
}

// pairCosts lists the money for the trunks of each site, and for the diverse cables of each switch to each two sites.
func (n *network) pairCosts() (costs []int64) {
	var sites []problem.Core
	for v, s := range n.p.Switches {
		if s.Role != problem.Forbidden {
			sites = append(sites, problem.Core{Switch: v})
		}
	}
	for i, first := range sites {
		_, money, ok := n.trunksOf(sites[i : i+1])
		if !ok {
			money = infinite
		}
		costs = append(costs, money)
		for _, second := range sites[:i] {
			for v := range n.p.Switches {
				if v != first.Switch && v != second.Switch && n.isDiverse(int32(v)) {
					costs = append(costs, leastMoney(n.waysToBoth(int32(v), int32(second.Switch), int32(first.Switch))))
				}
			}
		}
	}
	return costs
}

func leastMoney(ways []way) int64 {
	if len(ways) == 0 {
		return infinite
	}
	return slices.MinFunc(ways, compareWays).cost[0]
}
