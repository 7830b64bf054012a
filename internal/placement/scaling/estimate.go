package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/topology"
)

// estimated is a network at the prices on which its plan is chosen. Those are its own, unless it has shared cables.
// Then each type pays for its fibres, and each link that lacks spare ones for the smallest size.
func estimated(network *topology.Network) *topology.Network {
	shared := network.Shared
	if shared == nil {
		return network
	}
	p := placesOf(network)
	slope := shared.Slope.Floor(3*decimal.InputPlaces - p.distance - p.weight) // which is all that a price of money holds
	withFibres := func(types []topology.CableType) []topology.CableType {
		types = slices.Clone(types)
		for i, t := range types {
			types[i].CostPerDistance = t.CostPerDistance.Add(slope.Mul(decimal.New(int64(t.Fibres), 0)))
		}
		return types
	}
	n := new(*network)
	n.CostPerDistance = withFibres(n.OrPlain(nil))[0].CostPerDistance
	n.CableTypes = withFibres(n.CableTypes)
	n.TrunkTypes = withFibres(n.TrunkTypes)
	n.HasPrices = true
	n.Links = slices.Clone(n.Links)
	for link, k := range n.Links {
		n.Links[link].Duct = new(*k.Duct)
		n.Links[link].Duct.CostPerDistance = k.Duct.CostPerDistance.Add(shared.BaseOf(k.Duct))
	}
	return n
}
