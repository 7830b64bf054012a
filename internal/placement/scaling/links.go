package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// The problem numbers its links: first the uplink of each switch, then the network's loops, and then its choices.

// choicesOf lists the parallel links that cost less than each one that is no longer. No plan needs the others.
func choicesOf(network *topology.Network) (choices []topology.Parallel) {
	for _, k := range network.Parallels {
		rival := network.Links[k.Beside]
		if last := len(choices) - 1; last >= 0 && choices[last].Beside == k.Beside {
			rival = choices[last].Link
		}
		if k.Price().Compare(rival.Price()) < 0 {
			choices = append(choices, k)
		}
	}
	return choices
}

// scaleLinks gives the links that are no uplinks, and the prices of all.
func scaleLinks(network *topology.Network, p places) (loops []problem.Link, charges problem.FixedCharges) {
	others := slices.Clone(network.Loops())
	for _, k := range choicesOf(network) {
		others = append(others, k.Link)
	}
	for _, k := range others {
		loops = append(loops, problem.Link{From: int(k.From), To: int(k.To), Distance: k.Distance.Units(p.distance)})
	}
	if !network.HasPrices || !slices.ContainsFunc(network.Links, topology.Link.IsPriced) {
		return loops, charges
	}
	charges.Prices = make([]int64, len(network.Switches), len(network.Switches)+len(others))
	for v, uplink := range network.Uplinks {
		if uplink != topology.None {
			charges.Prices[v] = p.priceOf(network.Links[uplink])
		}
	}
	for _, k := range others {
		charges.Prices = append(charges.Prices, p.priceOf(k))
	}
	return loops, charges
}

func (p places) priceOf(k topology.Link) int64 {
	duct := k.Terms()
	byLength := problem.CappedProduct(p.rateOf(duct.CostPerDistance, 0), k.Distance.Units(p.distance))
	return problem.CappedSum(duct.Cost.Units(p.money()), byLength)
}

// Chosen is the network that a solver's choice of links leaves. Each pair of switches has the shortest of
// its links that is free or paid. If it has none, it keeps the link that it had, and that is closed.
func (in *Instance) Chosen(paid []int32) (network *topology.Network, closed []bool) {
	isPaid := make([]bool, len(in.Switches)+len(in.Problem.Loops))
	for _, number := range paid {
		isPaid[number] = true
	}
	closed = make([]bool, len(in.Links))
	for v, uplink := range in.Uplinks {
		if uplink != topology.None {
			closed[uplink] = in.Links[uplink].IsPriced() && !isPaid[v]
		}
	}
	isPaid = isPaid[len(in.Switches):]
	loops := in.Loops()
	for i, k := range loops {
		closed[len(in.Links)-len(loops)+i] = k.IsPriced() && !isPaid[i]
	}
	var taken []topology.Parallel
	for i, k := range choicesOf(in.Network) {
		if closed[k.Beside] && (!k.IsPriced() || isPaid[len(loops)+i]) {
			closed[k.Beside] = false
			taken = append(taken, k)
		}
	}
	return in.Taking(taken), closed
}

// Price is what the problem charges for a link.
func (in *Instance) Price(k topology.Link) decimal.Decimal { return in.Money(in.places.priceOf(k)) }
