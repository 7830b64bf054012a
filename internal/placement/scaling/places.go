package scaling

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// places is the power of ten by which each kind of value is scaled.
type places struct{ distance, weight, rate, upgrade, load int }

func (p places) money() int { return max(p.upgrade, p.distance+p.weight+p.rate) }

// rateOf scales a cost_per_distance, which a distance and a weight of so many places multiply.
func (p places) rateOf(costPerDistance decimal.Decimal, weightPlaces int) int64 {
	return costPerDistance.Units(p.money() - p.distance - weightPlaces)
}

func (p places) scaleTypes(types []topology.CableType, weightPlaces int) (scaled []problem.CableType) {
	for _, t := range types {
		rate := p.rateOf(t.CostPerDistance, weightPlaces)
		scaled = append(scaled, problem.CableType{Reach: t.MaxDistance.Units(p.distance), Cost: t.Cost.Units(p.money()), Rate: rate})
	}
	return scaled
}

// limitOf scales a max_load. Rounding down loses nothing: loads have no finer digits.
func (p places) limitOf(maxLoad decimal.Decimal) int64 {
	units := maxLoad.Units(p.load)
	if units > problem.MaxTotal { // no loads add up to that
		return problem.Unlimited
	}
	return units
}

// placesOf is the fewest places that keep every value of a network whole.
func placesOf(network *topology.Network) places {
	p := places{distance: network.Slack.Places(), rate: network.CostPerDistance.Places()}
	for v := range network.Switches {
		s := &network.Switches[v]
		p.weight = max(p.weight, s.Weight.Places())
		p.upgrade = max(p.upgrade, s.UpgradeCost.Places())
		p.load = max(p.load, s.Load.Places())
	}
	for _, k := range network.LinksUpTo(topology.Parallel) {
		p.distance = max(p.distance, k.Distance.Places())
		p.upgrade = max(p.upgrade, k.Duct.Cost.Places())
		p.rate = max(p.rate, k.Duct.CostPerDistance.Places())
	}
	for _, model := range network.Models {
		p.upgrade = max(p.upgrade, model.Cost.Places())
	}
	for _, t := range slices.Concat(network.CableTypes, network.TrunkTypes) {
		p.upgrade = max(p.upgrade, t.Cost.Places())
		p.rate = max(p.rate, t.CostPerDistance.Places())
	}
	return p
}
