package diverse

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Finder finds routes from one switch after another. It serves one goroutine.
//
// Call [Finder.From], then give it a first route with [Finder.Take] or [Finder.Keep], and then ask for any number of second ones.
type Finder struct {
	Steps int // so far; the caller may reset it

	ducts   *Ducts
	start   int32
	inBlock bool

	direct walk // by switch
	second walk // by gate

	// The first route.
	route   []int32
	links   []int64 // the length of the link into each of its switches
	indexOf []int32 // by switch: its index on the route, or none
	isKept  bool    // it cannot be undone
	horizon span    // of its end, if it can

	flow flow
}

// A second route may end on a switch of the first that has no room for both, but must then undo the first's link into it.
// So such a switch has two gates, and all others only the one by which a route leaves.
func exitOf(v int32) int32 { return 2 * v }

func entryOf(v int32) int32 { return 2*v + 1 }

func switchOf(gate int32) int32 { return gate / 2 }

// NewFinder makes a finder for one goroutine.
func (d *Ducts) NewFinder() *Finder {
	n := len(d.Switches)
	return &Finder{
		ducts:   d,
		start:   none,
		direct:  newWalk(n),
		second:  newWalk(2 * n),
		indexOf: slices.Repeat([]int32{none}, n),
		flow:    flow{onward: make([]onward, n)},
	}
}

// From starts on the routes from a switch.
func (f *Finder) From(start int32) {
	if f.start != start || f.inBlock {
		f.restart(start, false)
	}
}

// FromWithinBlock is [Finder.From] for routes that end at the switch's first chokepoint, or at gateways if it has none.
// It looks nowhere else, so the routes of all switches together take far less time.
func (f *Finder) FromWithinBlock(start int32) { f.restart(start, true) }

func (f *Finder) restart(start int32, inBlock bool) {
	f.start = start
	f.inBlock = inBlock
	f.direct.restart(start)
}

func (f *Finder) mayEnter(v int32) bool {
	next := f.ducts.Chokepoints.Next
	return !f.inBlock || v == next[f.start] || next[v] == next[f.start]
}

// Nearest is the first switch on the walk from the start that is wanted. It is asked only once after [Finder.FromWithinBlock], and there is one.
func (f *Finder) Nearest(isWanted func(v int32) bool) int32 {
	for {
		if v := f.advanceDirect(); isWanted(v) {
			return v
		}
	}
}

func (f *Finder) advanceDirect() int32 {
	v := f.direct.next()
	here := f.direct.places[v].span
	arcs := f.ducts.graph.Arcs(v)
	if f.inBlock && v == f.ducts.Chokepoints.Next[f.start] {
		arcs = nil // it is the end, and may have very many
	}
	for _, arc := range arcs {
		if f.mayEnter(arc.To) {
			length := f.ducts.lengths[arc.Link]
			f.direct.offer(arc.To, place{span: here.plus(span{length, 1}), link: length, before: v})
		}
	}
	f.Steps += stepsPerVisit + len(arcs)
	return v
}

// Take makes the shortest route to an end in the same part the first. [Finder.PairTo] may change it.
func (f *Finder) Take(end int32) {
	for !f.direct.places[end].isFinal {
		f.advanceDirect()
	}
	f.clearRoute()
	for v := end; v != none; v = f.direct.places[v].before {
		f.route = append(f.route, v)
		f.links = append(f.links, f.direct.places[v].link)
	}
	slices.Reverse(f.route)
	slices.Reverse(f.links)
	f.horizon = f.direct.places[end].span
	f.begin(false)
}

// Keep makes a route from the start the first, which [Finder.Beside] leaves as it is.
func (f *Finder) Keep(route problem.Route) {
	f.clearRoute()
	f.route = append(f.route, route...)
	f.begin(true)
}

func (f *Finder) clearRoute() {
	for _, v := range f.route {
		f.indexOf[v] = none
	}
	f.route = f.route[:0]
	f.links = f.links[:0]
}

func (f *Finder) begin(isKept bool) {
	for i, v := range f.route {
		f.indexOf[v] = int32(i)
	}
	f.isKept = isKept
	f.second.restart(exitOf(f.start))
	f.Steps += 8 + 2*len(f.route)
}

// height is what the second walk takes off the span of a way to a switch. With it, even a link that is undone costs no less than nothing.
func (f *Finder) height(v int32) span {
	if f.isKept {
		return span{}
	}
	if p := &f.direct.places[v]; p.isFinal && p.less(f.horizon) {
		return p.span
	}
	return f.horizon
}

// isFull reports whether the first route leaves no room at a switch.
func (f *Finder) isFull(v int32) bool {
	return f.indexOf[v] != none && !f.ducts.Chokepoints.IsAt(f.start, v)
}

// advanceSecond returns the next gate that the second walk reaches, or none.
func (f *Finder) advanceSecond() int32 {
	gate := f.second.next()
	if gate == none {
		return none
	}
	v := switchOf(gate)
	if i := f.indexOf[v]; i > 0 && !f.isKept {
		f.cross(gate, exitOf(f.route[i-1]), span{-f.links[i], -1})
	}
	f.Steps += stepsPerVisit
	if gate == entryOf(v) || f.inBlock && v == f.ducts.Chokepoints.Next[f.start] {
		return gate
	}
	arcs := f.ducts.graph.Arcs(v)
	for _, arc := range arcs {
		if to := f.gateInto(v, arc.To); to != none {
			f.cross(gate, to, span{f.ducts.lengths[arc.Link], 1})
		}
	}
	f.Steps += 2 * len(arcs)
	return gate
}

// gateInto is where a new link from a switch to a neighbour leads, or none if there is no room for it.
func (f *Finder) gateInto(from, to int32) int32 {
	i, j := f.indexOf[from], f.indexOf[to]
	isTaken := i != none && j != none && (j == i+1 || j == i-1)
	switch {
	case !f.mayEnter(to), isTaken && !f.ducts.Chokepoints.IsBetween(f.start, from, to):
		return none
	case !f.isFull(to):
		return exitOf(to)
	case f.isKept:
		return none
	}
	return entryOf(to)
}

func (f *Finder) cross(from, to int32, link span) {
	rise := f.height(switchOf(to)).minus(f.height(switchOf(from)))
	reached := f.second.places[from].plus(link).minus(rise)
	f.second.offer(to, place{span: reached, link: link.length, before: from})
}

// reach reports whether a second route can end at a switch.
func (f *Finder) reach(end int32) bool {
	for !f.second.places[exitOf(end)].isFinal {
		if f.advanceSecond() == none {
			return false
		}
	}
	return true
}

// NearestSecond is the switch that is wanted to which the second route adds least, or none. It is asked only once after the first
// route is given, and no switch that is wanted is nearer to the start than that route's end, unless the route is kept.
func (f *Finder) NearestSecond(isWanted func(v int32) bool) int32 {
	for {
		gate := f.advanceSecond()
		if gate == none {
			return none
		}
		if v := switchOf(gate); gate == exitOf(v) && isWanted(v) {
			return v
		}
	}
}

// Beside returns the shortest route to an end that is apart from the kept one, or false if there is none.
func (f *Finder) Beside(end int32, withRoute bool) (Leg, bool) {
	if !f.reach(end) {
		return Leg{}, false
	}
	leg := Leg{End: end, Length: f.second.places[exitOf(end)].length}
	if withRoute {
		for gate := exitOf(end); gate != none; gate = f.second.places[gate].before {
			leg.Route = append(leg.Route, switchOf(gate))
		}
		slices.Reverse(leg.Route)
	}
	return leg, true
}

// TotalTo is the length of both routes of [Finder.PairTo], and takes no time for each end.
func (f *Finder) TotalTo(end int32) (int64, bool) {
	if !f.reach(end) {
		return 0, false
	}
	return f.horizon.length + f.second.places[exitOf(end)].length + f.height(end).length, true
}
