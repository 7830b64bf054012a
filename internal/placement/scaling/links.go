package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// scaleLinks gives the links that are no uplinks, and the prices of all. Those that a plan may take come first in a network, so the problem has them by the same ids.
func scaleLinks(network *topology.Network, p places) (loops []problem.Link, charges problem.FixedCharges) {
	links := network.LinksUpTo(topology.Parallel)
	for _, k := range links[len(network.LinksOf(topology.Uplink)):] {
		loops = append(loops, problem.Link{From: int(k.From), To: int(k.To), Distance: k.Distance.Units(p.distance)})
	}
	if !network.HasPrices || !slices.ContainsFunc(links, topology.Link.IsPriced) {
		return loops, charges
	}
	charges.Prices = make([]int64, len(links))
	for link, k := range links {
		byLength := problem.CappedProduct(p.rateOf(k.Duct.CostPerDistance, 0), k.Distance.Units(p.distance))
		charges.Prices[link] = problem.CappedSum(k.Duct.Cost.Units(p.money()), byLength)
	}
	return loops, charges
}

// fullLinks marks the links of the problem that new cables avoid. It may be nil.
func fullLinks(network *topology.Network) (full []bool) {
	if !network.AvoidFullLinks {
		return nil
	}
	for _, k := range network.LinksUpTo(topology.Parallel) {
		full = append(full, network.Avoids(k))
	}
	return full
}
