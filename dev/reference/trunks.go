package reference

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// trunking is the trunks of a core, and what they add to money, to the trunks that are not built, and to length.
type trunking struct {
	trunks []problem.Trunk
	cost   [3]int64
}

// trunksOf gives the best trunks of all cores, and their cost. It reports false if one of them can have none.
func (n *network) trunksOf(cores []problem.Core) (trunks []problem.Trunk, money int64, ok bool) {
	if n.p.Trunks == 0 {
		return nil, 0, true
	}
	for _, core := range cores {
		allowed := n.trunkingsOf(int32(core.Switch))
		if len(allowed) == 0 {
			return nil, 0, false
		}
		best := slices.MinFunc(allowed, func(a, b trunking) int { return compare(a.cost, b.cost) })
		trunks = append(trunks, best.trunks...)
		money += best.cost[0]
	}
	return trunks, money, true
}

// trunkingsOf prices the layings of a core's trunks that have types.
func (n *network) trunkingsOf(core int32) []trunking {
	allowed, isKnown := n.trunks[core]
	if isKnown {
		return allowed
	}
	for _, l := range n.trunkLayings(core, infinite) {
		if priced := n.priceTrunks(core, l); priced.cost[0] < infinite {
			allowed = append(allowed, priced)
		}
	}
	n.trunks[core] = allowed
	return allowed
}

// trunkLayings lists the ways in which the trunks of a core may lie, whatever the types span.
func (n *network) trunkLayings(core int32, most int64) []laying {
	if n.p.Trunks == 0 || slices.Contains(n.p.Gateways, core) {
		return []laying{nil}
	}
	var kept []run
	for _, route := range n.p.BuiltTrunks {
		if route.Start() == core {
			kept = append(kept, n.keptOn(route.Switches))
		}
	}
	gateways := n.gatewaysOf(core)
	switch {
	case len(gateways) == 0:
		return nil
	case n.p.Trunks == 1:
		return n.singleLayings(core, gateways, kept)
	case n.p.Diverse:
		return n.diverseLayings(core, gatewayPairs(gateways), kept, most)
	}
	return n.doubleLayings(core, gatewayPairs(gateways), kept)
}

// gatewaysOf lists the gateways in v's part of the whole network: the nearest first, and then the lower.
func (n *network) gatewaysOf(v int32) []int32 {
	isElsewhere := func(g int32) bool { return n.whole.distance[v][g] == infinite }
	gateways := slices.DeleteFunc(slices.Clone(n.p.Gateways), isElsewhere)
	slices.SortFunc(gateways, func(a, b int32) int { return compareRuns(n.shortest(v, a), n.shortest(v, b)) })
	return gateways
}

// gatewayPairs lists where two trunks may end, in the order of the gateways.
func gatewayPairs(gateways []int32) (ends [][2]int32) {
	if len(gateways) == 1 {
		return [][2]int32{{gateways[0], gateways[0]}}
	}
	for i, first := range gateways {
		for _, second := range gateways[i+1:] {
			ends = append(ends, [2]int32{first, second})
		}
	}
	return ends
}

// singleLayings is a new trunk to the nearest gateway, or the shorter of the kept ones.
func (n *network) singleLayings(core int32, gateways []int32, kept []run) []laying {
	shorter := least{length: infinite}
	for _, r := range kept {
		shorter.offer(laying{r})
	}
	return append(shorter.layings, laying{n.shortest(core, gateways[0])})
}

// doubleLayings is the ways to have two trunks that may share anything.
func (n *network) doubleLayings(core int32, ends [][2]int32, kept []run) []laying {
	layings := []laying{layingOf(n.shortest(core, ends[0][0]), n.shortest(core, ends[0][1]))}
	for _, r := range kept {
		nearest := partnersOf(r.end, ends)[0]
		layings = append(layings, layingOf(r, n.shortest(core, nearest)))
	}
	if makePair(kept, ends) {
		layings = append(layings, layingOf(kept...))
	}
	return layings
}

// priceTrunks gives infinite money if a trunk has no type.
func (n *network) priceTrunks(core int32, l laying) trunking {
	priced := trunking{cost: [3]int64{0, l.fresh(), l.length()}}
	for _, r := range l {
		trunk := problem.Trunk{Core: core, Gateway: r.end, Distance: r.length, Type: problem.None, Kept: r.kept, Route: n.routeOf(r)}
		if r.kept {
			trunk.Built = slices.IndexFunc(n.p.BuiltTrunks, func(built problem.Route) bool { return slices.Equal(built.Switches, r.route) })
		} else {
			trunk.Cost, trunk.Type = priceNew(n.p.TrunkTypes, n.p.Rate, 1, r.length)
		}
		if len(priced.trunks) > 0 && r.equals(l[0]) && r.kept { // the second of two that were built alike
			trunk.Built++
		}
		priced.trunks = append(priced.trunks, trunk)
		priced.cost[0] = min(priced.cost[0]+trunk.Cost, infinite)
	}
	return priced
}
