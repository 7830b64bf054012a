// Package scaling turns a network into a problem in integers, and the integers of an answer back into decimals.
package scaling

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// Instance is a network and its problem, which has the prices of the estimate. Switches keep their indices, so the solver's order is that of the names.
type Instance struct {
	*topology.Network
	Problem   problem.Problem
	Catalogue Catalogue
	places    places
}

// New scales a network exactly. If the solver finds that the totals could overflow, use [Instance.Rounded].
func New(network *topology.Network) *Instance {
	priced := estimated(network)
	p := placesOf(priced)
	return &Instance{Network: network, Problem: scale(priced, p), Catalogue: catalogueOf(network), places: p}
}

var roles = [...]problem.Role{
	topology.Upgradable: problem.Optional,
	topology.Existing:   problem.Required,
	topology.Required:   problem.Required,
	topology.Forbidden:  problem.Forbidden,
}

// scale leaves a value too large to hold at the largest int64: the solver refuses
// that as an overflow, or for a reach takes it as no limit.
func scale(network *topology.Network, p places) problem.Problem {
	scaled := problem.Problem{
		Switches: make([]problem.Switch, len(network.Switches)),
		Rate:     p.rateOf(network.CostPerDistance, p.weight),
		Hardware: scaleHardware(network, p),
		Routing:  scaleRouting(network, p),
		Loading:  scaleLoading(network, p),
		MinCores: network.MinCores,
		MaxCores: network.MaxCores,

		CableSlack: network.Slack.Units(p.distance),
	}
	catalogue := catalogueOf(network)
	for v := range network.Switches {
		s := &network.Switches[v]
		parent, distance := network.Parent(v)
		scaled.Switches[v] = problem.Switch{
			Parent:      parent,
			Distance:    distance.Units(p.distance),
			Weight:      s.Weight.Units(p.weight),
			UpgradeCost: s.UpgradeCost.Units(p.money()),
			Reach:       s.MaxDistance.Units(p.distance), // rounding down loses nothing: distances have no finer digits
			Ports:       int64(catalogue.asItStands(v).Ports),
			Hash:        tieHash(s.Name),
			Role:        roles[s.Role],
			Dual:        s.Dual,
		}
	}
	for _, v := range catalogue.Overloaded() {
		scaled.Switches[v].Role = problem.Forbidden
	}
	scaled.Loops, scaled.FixedCharges = scaleLinks(network, p)
	if network.CostTolerance != nil {
		scaled.Tolerance = new(network.CostTolerance.Units(decimal.InputPlaces))
	}
	return scaled.Avoiding(fullLinks(network))
}

// Money is a cost of the problem as a decimal.
func (in *Instance) Money(units int64) decimal.Decimal { return decimal.New(units, in.places.money()) }

// Load is a load of the problem as a decimal.
func (in *Instance) Load(units int64) decimal.Decimal { return decimal.New(units, in.places.load) }

// Distance is a distance of the problem as a decimal.
func (in *Instance) Distance(units int64) decimal.Decimal {
	return decimal.New(units, in.places.distance)
}
