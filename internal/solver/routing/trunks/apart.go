package trunks

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/work"
)

// Both trunks of a switch pass each of its chokepoints. So they are its two stretches to the first,
// and then the trunks of that one. A tree takes linear time, and a mesh only its blocks' sizes squared.

// router finds pairs of trunks that are kept apart.
type router struct {
	ducts    *diverse.Ducts
	finder   *diverse.Finder
	meter    *work.Meter
	gateways []int             // by part: how many it has
	taken    map[int32]*detour // by site
	held     int               // the switches on the routes so far
}

func newRouter(ducts *diverse.Ducts, meter *work.Meter) *router {
	r := &router{ducts: ducts, finder: ducts.NewFinder(), meter: meter, gateways: make([]int, ducts.Parts), taken: map[int32]*detour{}}
	for _, v := range ducts.Gateways {
		r.gateways[ducts.Part[v]]++
	}
	return r
}

// stretchesFrom returns the two routes from a switch to its first chokepoint, or to gateways if it has none.
// Those of a gateway are the rest of the trunks that pass it.
func (r *router) stretchesFrom(v int32, withRoutes bool) [2]diverse.Leg {
	first := r.ducts.Chokepoints.Next[v]
	if r.ducts.Chokepoints.IsBridged(v) {
		leg := diverse.Leg{End: first, Length: r.ducts.Between(v, first)}
		if withRoutes {
			leg.Switches = []int32{v, first}
		}
		return [2]diverse.Leg{leg, leg}
	}
	r.finder.FromWithinBlock(v)
	isLast := first == graph.Root
	if isLast {
		first = r.finder.Nearest(r.ducts.IsGateway)
	}
	r.finder.Take(first)
	second := first
	if isLast && r.gateways[r.ducts.Part[v]] > 1 {
		second = r.finder.NearestSecond(func(u int32) bool { return u != first && r.ducts.IsGateway(u) })
	}
	if second == problem.None { // only full links lead to another
		return r.outOfReach(v, first)
	}
	legs, _ := r.finder.PairTo(second, withRoutes) // were there none, the switch would have an earlier chokepoint
	return legs
}

// outOfReach is two stretches to different gateways, of which no type spans the second.
func (r *router) outOfReach(v, gateway int32) [2]diverse.Leg {
	isOther := func(u int32) bool { return u != gateway && r.ducts.Part[u] == r.ducts.Part[v] }
	other := r.ducts.Gateways[slices.IndexFunc(r.ducts.Gateways, isOther)]
	return [2]diverse.Leg{{End: gateway}, {End: other, Length: r.ducts.Barrier}}
}

func (r *router) routesFrom(core int32) [2]diverse.Leg {
	legs := diverse.Start(core, true)
	next := r.taken[core]
	for v := core; v != graph.Root; v = r.ducts.Chokepoints.Next[v] {
		stretches := r.stretchesFrom(v, true)
		if next != nil && next.from == v {
			stretches = next.stretches
			next = next.rest
		}
		for i := range stretches {
			stretches[i].Switches = stretches[i].Switches[1:]
		}
		diverse.Extend(&legs, stretches[0], stretches[1])
	}
	r.held += len(legs[0].Switches) + len(legs[1].Switches)
	r.meter.Hold(r.held, diverse.BytesPerHop)
	r.meter.Collect(&r.finder.Steps)
	return legs
}

// needed lists the sites and their chokepoints, each after its own.
func (r *router) needed() []int32 {
	chokepoints := r.ducts.Chokepoints
	isNeeded := make([]bool, len(r.ducts.Switches))
	for _, v := range slices.Backward(chokepoints.Order) {
		isNeeded[v] = isNeeded[v] || r.ducts.Switches[v].Role != problem.Forbidden
		if next := chokepoints.Next[v]; isNeeded[v] && next != graph.Root {
			isNeeded[next] = true
		}
	}
	return slices.DeleteFunc(slices.Clone(chokepoints.Order), func(v int32) bool { return !isNeeded[v] })
}

// foresee tries a sample of the switches, so that a network too large for the limit is refused at once.
func (r *router) foresee(switches []int32) {
	const sample = 64
	stride := len(switches)/sample + 1
	for i := stride / 2; stride > 1 && i < len(switches); i += stride {
		r.stretchesFrom(switches[i], false)
		if !r.meter.Foresee(int64(r.finder.Steps) * int64(stride)) {
			return
		}
	}
}

func (t *Trunks) findApart(meter *work.Meter) error {
	if !t.mesh().Fits() {
		return problem.ErrOverflow
	}
	r := newRouter(diverse.NewDucts(t.mesh()), meter)
	t.router = r
	if slices.Contains(r.ducts.Chokepoints.Next, graph.Unreached) { // full links cut some off, so even their nearest gateways are out of reach
		if err := t.findNearest(meter); err != nil {
			return err
		}
	}
	needed := r.needed()
	r.foresee(needed)
	options := map[int32]detours{}
	for _, v := range needed {
		r.finder.Steps += work.StepsPerJoin
		if !meter.Collect(&r.finder.Steps) {
			return meter.Err()
		}
		stretches := r.stretchesFrom(v, false)
		for i, leg := range stretches {
			to := endOf(leg)
			if leg.End == r.ducts.Chokepoints.Next[v] {
				to = t.endsOf(leg.End)[i]
				to.distance += leg.Length
			}
			t.endsOf(v)[i] = to
		}
		if t.problem.TrunkTypes == nil { // the price goes by the total length
			continue
		}
		if t.problem.Full != nil && stretches[1].Length >= r.ducts.Barrier { // no detour would bring it within reach
			continue
		}
		if found := r.detoursFrom(v, stretches, options[r.ducts.Chokepoints.Next[v]]); found.all != nil || found.isCurtailed {
			options[v] = found
		}
	}
	for v, found := range options {
		if t.problem.Switches[v].Role != problem.Forbidden && !t.problem.IsGateway(v) {
			t.takeCheapest(v, found, meter)
		}
	}
	return nil
}
