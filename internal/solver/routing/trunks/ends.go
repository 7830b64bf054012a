package trunks

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
)

// end is the gateway of a new trunk, and its length.
type end struct {
	gateway  int32
	distance int64
}

func (t *Trunks) endsOf(v int32) []end { return t.ends[int(v)*t.problem.Trunks:][:t.problem.Trunks] }

func endOf(leg diverse.Leg) end { return end{gateway: leg.End, distance: leg.Length} }

// newTrunk prices a new trunk. It reports false if no type spans it.
func (t *Trunks) newTrunk(core int32, to end) (problem.Trunk, bool) {
	trunk := problem.Trunk{Core: core, Gateway: to.gateway, Distance: to.distance, Type: problem.None}
	if t.problem.TrunkTypes == nil {
		trunk.Cost = problem.CappedProduct(t.problem.Rate, to.distance)
		return trunk, true
	}
	trunk.Cost, trunk.Type = problem.Cheapest(t.problem.TrunkTypes, 1, to.distance)
	return trunk, trunk.Type != problem.None
}

// appendTrunks adds the trunks of a core, without the routes of new ones that are kept apart. It
// reports false if one of them has no type, and that is then the last.
func (t *Trunks) appendTrunks(trunks []problem.Trunk, core int32) ([]problem.Trunk, bool) {
	if t.problem.IsGateway(core) {
		return trunks, true
	}
	if kept, ok := t.built[core]; ok {
		return append(trunks, kept...), true
	}
	for _, to := range t.endsOf(core) {
		trunk, ok := t.newTrunk(core, to)
		trunks = append(trunks, trunk)
		if !ok {
			return trunks, false
		}
	}
	return trunks, true
}

func costOf(trunks []problem.Trunk) (cost int64) {
	for _, trunk := range trunks {
		cost = problem.CappedSum(cost, trunk.Cost)
	}
	return cost
}
