package placement

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// model is a network in the solver's integers. Switches keep their indices, so
// the solver's order is that of the names.
type model struct {
	*topology.Network
	places  places
	problem problem.Problem
}

func newModel(network *topology.Network) *model {
	p := placesOf(network)
	return &model{Network: network, places: p, problem: scale(network, p)}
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
		Rate:     p.rateOf(network.CostPerDistance),
		Hardware: scaleHardware(network, p),
		Routing:  scaleRouting(network, p),
		Loading:  scaleLoading(network, p),
		MinCores: network.MinCores,
		MaxCores: network.MaxCores,
	}
	for v := range network.Switches {
		s := &network.Switches[v]
		parent, distance := network.Parent(v)
		scaled.Switches[v] = problem.Switch{
			Parent:      parent,
			Distance:    distance.Units(p.distance),
			Weight:      s.Weight.Units(p.weight),
			UpgradeCost: s.UpgradeCost.Units(p.money()),
			Reach:       s.MaxDistance.Units(p.distance), // rounding down loses nothing: distances have no finer digits
			Ports:       int64(s.Ports),
			Hash:        tieHash(s.Name),
			Role:        roles[s.Role],
			Dual:        s.Dual,
		}
	}
	for _, v := range catalogueOf(network).overloaded() {
		scaled.Switches[v].Role = problem.Forbidden
	}
	for _, k := range network.Loops() {
		scaled.Loops = append(scaled.Loops, problem.Link{From: int(k.From), To: int(k.To), Distance: k.Distance.Units(p.distance)})
	}
	if network.CostTolerance != nil {
		scaled.Tolerance = new(network.CostTolerance.Units(decimal.InputPlaces))
	}
	return scaled
}

func (m *model) money(units int64) decimal.Decimal { return decimal.New(units, m.places.money()) }

func (m *model) load(units int64) decimal.Decimal { return decimal.New(units, m.places.load) }

func (m *model) distance(units int64) decimal.Decimal { return decimal.New(units, m.places.distance) }
