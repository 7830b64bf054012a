package placement

import (
	"crypto/sha256"
	"encoding/binary"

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

// places is the power of ten by which each kind of value is scaled.
type places struct{ distance, weight, rate, upgrade int }

func (p places) cabling() int { return p.distance + p.weight + p.rate }

func (p places) money() int { return max(p.upgrade, p.cabling()) }

func (p places) rateOf(costPerDistance decimal.Decimal) int64 {
	return costPerDistance.Units(p.money() - p.distance - p.weight)
}

func newModel(network *topology.Network) *model {
	p := places{rate: network.CostPerDistance.Places()}
	for v := range network.Switches {
		s := &network.Switches[v]
		p.weight = max(p.weight, s.Weight.Places())
		p.upgrade = max(p.upgrade, s.UpgradeCost.Places())
	}
	for i := range network.Links {
		p.distance = max(p.distance, network.Links[i].Distance.Places())
	}
	for _, model := range network.Models {
		p.upgrade = max(p.upgrade, model.Cost.Places())
	}
	for _, t := range network.CableTypes {
		p.upgrade, p.rate = max(p.upgrade, t.Cost.Places()), max(p.rate, t.CostPerDistance.Places())
	}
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
	for _, k := range network.Loops() {
		scaled.Loops = append(scaled.Loops, problem.Link{From: int(k.From), To: int(k.To), Distance: k.Distance.Units(p.distance)})
	}
	if network.CostTolerance != nil {
		scaled.Tolerance = new(network.CostTolerance.Units(decimal.InputPlaces))
	}
	return scaled
}

// tieHash is the first five bytes of the name's SHA-256. Released plans depend on it.
func tieHash(name string) int64 {
	sum := sha256.Sum256([]byte(name))
	return int64(binary.BigEndian.Uint64(sum[:]) >> (64 - problem.HashBits))
}

func (m *model) money(units int64) decimal.Decimal { return decimal.New(units, m.places.money()) }

func (m *model) distance(units int64) decimal.Decimal { return decimal.New(units, m.places.distance) }
