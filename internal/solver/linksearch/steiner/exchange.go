package steiner

import (
	"math/rand/v2"
	"slices"

	"terraform-provider-coreplan/internal/solver/routing/dijkstra"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// A key vertex is a root, a terminal or a fork, and a key path runs from one to the next. Key-path exchange takes each out in turn, and
// joins the subtree below it again in the cheapest way (Verhoeven, Severens and Aarts, 1996). That way counts the cables of the subtree: within
// it, along the new path, and from there to a root. It starts near the cut, so that a pass takes about linear time, and not quadratic.

// exchanger improves a forest.
type exchanger struct {
	*Forest
	cables []int64 // by vertex: those of its subtree
	run    dijkstra.Run
	via    []int32 // by vertex: the link from its predecessor in run
	places []place // by vertex
	search int32   // how many have begun
}

// place is where a vertex lies in the forest, as one search has found.
type place struct {
	search, root int32
	depth        int64 // what a cable pays from there to the root
}

// Improve exchanges key paths until a pass gains nothing. No exchange takes a root past its ports.
func (f *Forest) Improve() {
	n := len(f.uplinks)
	e := exchanger{Forest: f, cables: make([]int64, n), run: dijkstra.New(n), via: make([]int32, n), places: make([]place, n)}
	for v := range int32(n) {
		if f.IsTerminal[v] && f.Has(v) {
			e.carry(v, 1)
		}
	}
	for hasGained := true; hasGained; {
		hasGained = false
		for v := range int32(n) {
			if f.uplinks[v] >= 0 && e.isKey(v) && f.meter.Err() == nil && e.exchange(v) {
				hasGained = true
			}
		}
	}
}

// carry adds some cables to a vertex and to all above it.
func (e *exchanger) carry(v int32, cables int64) {
	steps := 0
	for e.cables[v] += cables; e.uplinks[v] != atRoot; steps++ {
		v = e.parent(v)
		e.cables[v] += cables
	}
	e.meter.Spend(steps)
}

func (e *exchanger) isKey(v int32) bool {
	children := 0
	for _, arc := range e.Graph.Arcs(v) {
		if e.uplinks[arc.To] == arc.Link {
			children++
		}
	}
	return e.IsTerminal[v] || e.uplinks[v] == atRoot || children > 1
}

// exchange reports whether it has found a cheaper way than the key path above a key vertex.
func (e *exchanger) exchange(bottom int32) bool {
	if len(e.Graph.Arcs(bottom)) == 1 && e.isKey(e.parent(bottom)) { // a drop, which has no other way
		return false
	}
	cables := e.cables[bottom]
	var path []int32 // its links
	var cost int64
	top := bottom
	for ; top == bottom || !e.isKey(top); top = e.parent(top) {
		path = append(path, e.uplinks[top])
		cost += e.Prices[e.uplinks[top]] + cables*e.Rates[e.uplinks[top]]
	}
	e.hang(bottom, path, func(int32) int32 { return outside })
	e.uplinks[bottom] = atRoot
	e.search++
	was := e.placeOf(top)
	end := e.cheapestEnd(bottom, was.root, cost+cables*was.depth)
	if end == dijkstra.None {
		e.hang(bottom, path, func(link int32) int32 { return link })
		return false
	}
	e.carry(top, -cables)
	e.carry(end, cables)
	e.turn(end, cables)
	return true
}

// hang sets the uplinks along a path that starts at a vertex.
func (e *exchanger) hang(v int32, path []int32, uplinkFor func(link int32) int32) {
	for _, link := range path {
		e.uplinks[v] = uplinkFor(link)
		v = e.Links[link].Opposite(v)
	}
}

// turn hangs the subtree that is cut off, with so many cables, from the end of the way that was found. Within it, the way to its old top turns round.
func (e *exchanger) turn(end int32, cables int64) {
	var passed int64 // the cables that hung below the last vertex
	for v, link := end, e.via[end]; link != atRoot; {
		v = e.Links[link].Opposite(v)
		next, below := e.uplinks[v], e.cables[v]
		if next == outside {
			next, below = e.via[v], 0
		}
		e.uplinks[v] = link
		e.cables[v] = cables - passed
		link, passed = next, below
	}
}

// cheapestEnd finds where to hang a subtree that is cut off from some root. It is None unless that costs less than a limit.
func (e *exchanger) cheapestEnd(top, root int32, limit int64) int32 {
	cables := e.cables[top]
	end := int32(dijkstra.None)
	for e.start(top); e.run.HasWithin(limit - 1); {
		v := e.run.Settle()
		label := e.run.Labels[v]
		if e.Has(v) && label.Predecessor != dijkstra.None {
			at := e.placeOf(v)
			ports, isLimited := e.Ports[at.root]
			hasRoom := at.root == root || !isLimited || e.cables[at.root]+cables <= ports
			if cost := label.Length + cables*at.depth; at.root != top && hasRoom && cost < limit {
				end, limit = v, cost
			}
			continue
		}
		for _, arc := range e.visit(v) {
			cost := dijkstra.Cost{Length: label.Length + e.Prices[arc.Link] + cables*e.Rates[arc.Link]}
			if isSource := e.places[arc.To] == (place{search: e.search, root: top}); !isSource && !e.Uses(arc.Link) && e.run.Relax(v, arc.To, cost) {
				e.via[arc.To] = arc.Link
			}
		}
	}
	return end
}

// start makes sources of the vertices that are nearest to the top of a subtree. Each costs what its cables would pay more, if it were the top.
func (e *exchanger) start(top int32) {
	e.run.Restart(top)
	sources := []int32{top}
	for i := 0; i < len(sources); i++ {
		v := sources[i]
		e.places[v] = place{search: e.search, root: top}
		for _, arc := range e.Graph.Arcs(v) {
			if e.uplinks[arc.To] == arc.Link && len(sources) < tuning.ExchangeSources && len(e.Graph.Arcs(arc.To)) > 1 {
				sources = append(sources, arc.To)
				more := (e.cables[top] - 2*e.cables[arc.To]) * e.Rates[arc.Link]
				e.run.Relax(dijkstra.None, arc.To, dijkstra.Cost{Length: e.run.Labels[v].Length + more})
			}
		}
	}
	e.meter.Spend(8 * len(sources))
}

// placeOf climbs from a vertex of the forest until it meets a root, or one whose place is known.
func (e *exchanger) placeOf(v int32) place {
	var depth int64
	known, steps := v, 0
	for ; e.places[known].search != e.search && e.uplinks[known] != atRoot; steps++ {
		depth += e.Rates[e.uplinks[known]]
		known = e.parent(known)
	}
	if e.places[known].search != e.search {
		e.places[known] = place{search: e.search, root: known}
	}
	at := e.places[known]
	at.depth += depth
	for u, here := v, at; u != known; u = e.parent(u) {
		e.places[u] = here
		here.depth -= e.Rates[e.uplinks[u]]
	}
	e.meter.Spend(2 * steps)
	return at
}

// Shake improves the forest at prices that are a little off, and then at the true ones, until that has often gained nothing or a meter stops it. It keeps the one whose links cost least.
func (f *Forest) Shake(meter *work.Meter) {
	f.meter = meter
	random := rand.New(rand.NewPCG(0, 0))
	given := f.Problem
	shaken := *given
	shaken.Prices = make([]int64, len(given.Prices))
	best, least := slices.Clone(f.uplinks), f.Price()
	for failures := 0; failures < tuning.ShakeFailures && meter.Err() == nil; failures++ {
		for link, price := range given.Prices {
			shaken.Prices[link] = price
			if f.Uses(int32(link)) {
				shaken.Prices[link] += price / 1000 * random.Int64N(tuning.Shaking)
			}
		}
		f.Problem = &shaken
		f.Improve()
		f.Problem = given
		f.Improve()
		if price := f.Price(); price < least {
			least, failures = price, 0
			copy(best, f.uplinks)
		}
		copy(f.uplinks, best)
	}
}
