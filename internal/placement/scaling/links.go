package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// usableLinks is those that a plan may take. They come first in a network, so the problem has them by the same ids.
func usableLinks(network *topology.Network) []topology.Link {
	return network.LinksUpTo(topology.Parallel)
}

// scaleLinks gives the links that are no uplinks, and the prices of all.
func scaleLinks(network *topology.Network, p places) (loops []problem.Link, charges problem.FixedCharges) {
	links := usableLinks(network)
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

// Price is what the problem charges for a link that has a price.
func (in *Instance) Price(link int32) decimal.Decimal { return in.Money(in.Problem.Prices[link]) }
