package trunks

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// A built trunk costs nothing, wherever it ends. A core keeps two that the rules allow together, or else
// one with a new one beside it, unless two new ones cost less.

// findKept settles the trunks of each core that keeps one.
func (t *Trunks) findKept(meter *work.Meter) {
	t.built = map[int32][]problem.Trunk{}
	for i, routes := 0, t.problem.BuiltTrunks; i < len(routes) && meter.Err() == nil; {
		core := routes[i].Start()
		var kept []problem.Trunk
		for ; i < len(routes) && routes[i].Start() == core; i++ {
			kept = append(kept, problem.Trunk{
				Core: core, Gateway: routes[i].End(), Distance: t.mesh().LengthOf(routes[i]), Type: problem.None, Kept: true, Built: i, Route: routes[i],
			})
		}
		slices.SortStableFunc(kept, func(a, b problem.Trunk) int { return cmp.Compare(a.Distance, b.Distance) })
		if best := t.bestWith(kept); best != nil {
			t.built[core] = best
		}
		if t.router != nil {
			meter.Collect(&t.router.finder.Steps)
		}
	}
}

// bestWith is the best trunks that keep some of these, which ascend by length. It is nil if it is best to keep none.
func (t *Trunks) bestWith(kept []problem.Trunk) (best []problem.Trunk) {
	if t.problem.Trunks == 1 {
		return kept[:1]
	}
	if len(kept) == 2 && t.goTogether(kept[0], kept[1]) {
		return kept
	}
	for _, trunk := range kept {
		beside, ok := t.beside(trunk)
		if ok && (best == nil || beside.Cost < costOf(best)) {
			best = []problem.Trunk{trunk, beside}
		}
	}
	anew, ok := t.appendTrunks(nil, kept[0].Core)
	if ok && best != nil && costOf(anew) < costOf(best) {
		return nil
	}
	return best
}

// hasOneGateway reports whether both trunks of a core end at the same gateway.
func (t *Trunks) hasOneGateway(core int32) bool {
	ends := t.endsOf(core)
	return ends[0].gateway == ends[1].gateway
}

func (t *Trunks) goTogether(a, b problem.Trunk) bool {
	if a.Gateway == b.Gateway && !t.hasOneGateway(a.Core) {
		return false
	}
	return t.router == nil || t.router.ducts.AreApart(a.Route.Switches, b.Route.Switches)
}

// beside is the new trunk that goes with a kept one, or false if there is none.
func (t *Trunks) beside(kept problem.Trunk) (problem.Trunk, bool) {
	core := kept.Core
	isWanted := func(v int32) bool {
		return t.problem.IsGateway(v) && (v != kept.Gateway || t.hasOneGateway(core))
	}
	if t.router == nil {
		ends := t.endsOf(core)
		return t.newTrunk(core, ends[slices.IndexFunc(ends, func(to end) bool { return isWanted(to.gateway) })])
	}
	finder := t.router.finder
	finder.From(core)
	finder.Keep(kept.Route.Switches)
	gateway := finder.NearestSecond(isWanted)
	if gateway == problem.None {
		return problem.Trunk{}, false
	}
	leg, _ := finder.Beside(gateway, true)
	trunk, ok := t.newTrunk(core, endOf(leg))
	trunk.Route = t.router.ducts.RouteOf(leg)
	return trunk, ok
}
