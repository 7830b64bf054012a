package diverse

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/routing/dijkstra"
)

const none = dijkstra.None

// stepsPerVisit is the work of settling a node, beside that of its arcs.
const stepsPerVisit = 8

// cost counts links as well as length, so that no cycle is free, and the shortest pair never runs in one over links of no length.
type cost = dijkstra.Cost

// Finder finds routes from one switch after another. It serves one goroutine.
//
// Call [Finder.From], then give it a first route with [Finder.Take] or [Finder.Keep], and then ask for any number of second ones.
type Finder struct {
	Steps int // so far; the caller may reset it

	ducts   *Ducts
	start   int32
	inBlock bool

	direct   dijkstra.Run // in the network, by switch
	residual dijkstra.Run // in the residual graph of the first route, by node, on reduced costs

	// The first route.
	route     []int32
	links     []int64 // the lengths of its links, unless it is kept
	indexOf   []int32 // by switch: its index on the route, or none
	isKept    bool    // it cannot be undone
	routeCost cost    // if it can

	flow flow
	hops [][2]hop // by switch and route; nil until ties are searched
}

// Node splitting gives a switch its capacity. One that the first route saturates has an entry node, from which a path can
// only undo that route's link into it, and an exit node. Any other switch needs only its exit.
func exitOf(v int32) int32 { return 2 * v }

func entryOf(v int32) int32 { return 2*v + 1 }

func switchOf(node int32) int32 { return node / 2 }

// NewFinder makes a finder for one goroutine.
func (d *Ducts) NewFinder() *Finder {
	n := len(d.Switches)
	return &Finder{
		ducts:    d,
		start:    none,
		direct:   dijkstra.New(n),
		residual: dijkstra.New(2 * n),
		indexOf:  slices.Repeat([]int32{none}, n),
		flow:     flow{onward: make([]onward, n)},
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
	f.direct.Restart(start)
}

func (f *Finder) mayEnter(v int32) bool {
	next := f.ducts.Chokepoints.Next
	return !f.inBlock || v == next[f.start] || next[v] == next[f.start]
}

// Nearest is the wanted switch that is nearest to the start. It is asked only once after [Finder.FromWithinBlock], and there is one.
func (f *Finder) Nearest(isWanted func(v int32) bool) int32 {
	for {
		if v := f.settleDirect(); isWanted(v) {
			return v
		}
	}
}

func (f *Finder) settleDirect() int32 {
	v := f.direct.Settle()
	here := f.direct.Labels[v].Cost
	arcs := f.ducts.graph.Arcs(v)
	if f.inBlock && v == f.ducts.Chokepoints.Next[f.start] {
		arcs = nil // it is the end, and may have very many
	}
	for _, arc := range arcs {
		if f.mayEnter(arc.To) {
			f.direct.Relax(v, arc.To, here.Plus(cost{Length: f.ducts.Lengths[arc.Link], Links: 1}))
		}
	}
	f.Steps += stepsPerVisit + len(arcs)
	return v
}

// Take makes the shortest route to an end in the same part the first. [Finder.PairTo] may change it.
func (f *Finder) Take(end int32) {
	for !f.direct.Labels[end].IsSettled {
		f.settleDirect()
	}
	f.clearRoute()
	for v := end; v != none; v = f.direct.Labels[v].Predecessor {
		f.route = append(f.route, v)
	}
	slices.Reverse(f.route)
	f.links = f.links[:0]
	for i, v := range f.route[1:] {
		f.links = append(f.links, f.direct.Labels[v].Length-f.direct.Labels[f.route[i]].Length)
	}
	f.routeCost = f.direct.Labels[end].Cost
	f.begin(false)
}

// Keep makes a route from the start the first, which [Finder.Beside] leaves as it is.
func (f *Finder) Keep(route []int32) {
	f.clearRoute()
	f.route = append(f.route, route...)
	f.begin(true)
}

func (f *Finder) clearRoute() {
	for _, v := range f.route {
		f.indexOf[v] = none
	}
	f.route = f.route[:0]
}

func (f *Finder) begin(isKept bool) {
	for i, v := range f.route {
		f.indexOf[v] = int32(i)
	}
	f.isKept = isKept
	f.residual.Restart(exitOf(f.start))
	f.Steps += 8 + 2*len(f.route)
}

// potential is a switch's distance from the start, capped at the first route's cost. It leaves no arc of the residual graph a negative reduced cost.
func (f *Finder) potential(v int32) cost {
	if f.isKept {
		return cost{}
	}
	if label := &f.direct.Labels[v]; label.IsSettled && label.Less(f.routeCost) {
		return label.Cost
	}
	return f.routeCost
}

// isSaturated reports whether the first route leaves no room at a switch.
func (f *Finder) isSaturated(v int32) bool {
	return f.indexOf[v] != none && !f.ducts.Chokepoints.IsAt(f.start, v)
}

// settleResidual settles and returns the next node of the residual graph, or none.
func (f *Finder) settleResidual() int32 {
	node := f.residual.Settle()
	if node == none {
		return none
	}
	v := switchOf(node)
	label := f.residual.Labels[node].Cost
	if i := f.indexOf[v]; i > 0 && !f.isKept { // to undo a link of a shortest path has no reduced cost
		f.residual.Relax(node, exitOf(f.route[i-1]), label)
	}
	f.Steps += stepsPerVisit
	if node == entryOf(v) || f.inBlock && v == f.ducts.Chokepoints.Next[f.start] {
		return node
	}
	here := label.Plus(f.potential(v))
	arcs := f.ducts.graph.Arcs(v)
	for _, arc := range arcs {
		if to := f.headOf(v, arc.To); to != none {
			there := here.Plus(cost{Length: f.ducts.Lengths[arc.Link], Links: 1})
			f.residual.Relax(node, to, there.Minus(f.potential(arc.To)))
		}
	}
	f.Steps += 2 * len(arcs)
	return node
}

// headOf is the node to which a new link from a switch to a neighbour leads, or none if there is no room for it.
func (f *Finder) headOf(from, to int32) int32 {
	i, j := f.indexOf[from], f.indexOf[to]
	isTaken := i != none && j != none && (j == i+1 || j == i-1)
	switch {
	case !f.mayEnter(to), isTaken && !f.ducts.Chokepoints.IsBetween(f.start, from, to):
		return none
	case !f.isSaturated(to):
		return exitOf(to)
	case f.isKept:
		return none
	}
	return entryOf(to)
}

// lengthTo is the true length of the path to a settled node of the residual graph.
func (f *Finder) lengthTo(node int32) int64 {
	return f.residual.Labels[node].Length + f.potential(switchOf(node)).Length
}

// reach reports whether a second route can end at a switch.
func (f *Finder) reach(end int32) bool {
	for !f.residual.Labels[exitOf(end)].IsSettled {
		if f.settleResidual() == none {
			return false
		}
	}
	return true
}

// NearestSecond is the switch that is wanted to which the second route adds least, or none. It is asked only once after the first
// route is given, and no switch that is wanted is nearer to the start than that route's end, unless the route is kept.
func (f *Finder) NearestSecond(isWanted func(v int32) bool) int32 {
	for {
		node := f.settleResidual()
		if node == none {
			return none
		}
		if v := switchOf(node); node == exitOf(v) && isWanted(v) {
			return v
		}
	}
}

// TiedEnds lists the second end of the pair that was just found, and where that is not the first route's too, the other wanted
// switches to which a second route adds as little. Like the first few ties, it counts no steps.
func (f *Finder) TiedEnds(legs [2]Leg, isWanted func(v int32) bool) []int32 {
	first := f.route[len(f.route)-1]
	ends := []int32{legs[0].End}
	if ends[0] == first {
		ends[0] = legs[1].End
	}
	steps := f.Steps
	for ends[0] != first && f.residual.HasWithin(f.residual.Labels[exitOf(ends[0])].Length) {
		node := f.settleResidual()
		if v := switchOf(node); node == exitOf(v) && v != first && isWanted(v) {
			ends = append(ends, v)
		}
	}
	f.Steps = steps
	return ends
}

// Beside returns the shortest route to an end that is apart from the kept one, or false if there is none.
func (f *Finder) Beside(end int32, withRoute bool) (Leg, bool) {
	if !f.reach(end) {
		return Leg{}, false
	}
	leg := Leg{End: end, Length: f.lengthTo(exitOf(end))}
	if withRoute {
		for node := exitOf(end); node != none; node = f.residual.Labels[node].Predecessor {
			leg.Switches = append(leg.Switches, switchOf(node))
		}
		slices.Reverse(leg.Switches)
	}
	return leg, true
}

// TotalTo is the length of both routes of [Finder.PairTo], and takes no time for each end.
func (f *Finder) TotalTo(end int32) (int64, bool) {
	if !f.reach(end) {
		return 0, false
	}
	return f.routeCost.Length + f.lengthTo(exitOf(end)), true
}
