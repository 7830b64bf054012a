package commodity

import (
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/work"
)

// A path's price depends on its length as well as on its tolls. So the search keeps, at each switch, every
// path that no cheaper one is as short as (Hansen, 1980). Where the price is linear that is one, and the search is Dijkstra's.
// It is an A* search for trunks, which go far.

const none = -1

// bytesPerLabel allows for its entry in the queue, and among the ends.
const bytesPerLabel = 64

// Tolls are what a commodity pays beside its own price. [Never] forbids.
type Tolls struct {
	Links [2][]int64             // for each path, by link
	Site  func(site int32) int64 // for ending at a site, and Never if that is forbidden; trunks do not ask
}

// Path is one of a flow's paths.
type Path struct {
	End    int32
	Links  []int32
	IsKept bool // it is a built cable, and needs no links
}

// Router routes one commodity after another. It serves one goroutine.
type Router struct {
	Steps int // so far; the caller may reset it

	network   *Network
	meter     *work.Meter
	commodity *Commodity
	tolls     *Tolls
	sweeps    [2]sweep
	pair      pairing
	paths     [2]Path
}

// sweep is the search for one path.
type sweep struct {
	labels  []label
	queue   queue.Keyed
	states  []state // by switch
	ends    []end   // that have been found
	nearest int64   // the least cost among those

	tolls, distances []int64
}

// label is a path, by its last link.
type label struct {
	cost, length           int64
	vertex, link, previous int32
}

// state is what is known of the paths to a switch.
type state struct {
	cheapest int32 // of the labels, counted from 1
	settled  int64 // the length of the shortest that is settled, plus 1
}

// end is a label at which a path may end, and all that it then costs.
type end struct {
	label int32
	cost  int64
}

// NewRouter makes a router for one goroutine.
func (n *Network) NewRouter() *Router {
	r := &Router{network: n}
	for i := range r.sweeps {
		r.sweeps[i].states = make([]state, len(n.Switches))
	}
	if n.Ducts != nil {
		r.pair = newPairing(len(n.Switches))
	}
	return r
}

// Route returns the cheapest flow of a commodity and its cost with the tolls. If none costs less
// than a limit, it returns no paths and the limit. The paths are valid until the next call.
// If the meter stops it, it returns no paths and 0, which is still a bound. It spends none of its steps.
func (r *Router) Route(c *Commodity, tolls *Tolls, limit int64, meter *work.Meter) (paths []Path, cost int64) {
	r.commodity = c
	r.tolls = tolls
	r.meter = meter
	switch c.Kind {
	case Single:
		paths, cost = r.single(limit)
	case Dual:
		paths, cost = r.dual(limit)
	default:
		paths, cost = r.keptOrDisjoint(limit)
	}
	if !meter.Allows(r.Steps) {
		return nil, 0
	}
	return paths, cost
}

// mayGoOn is asked for each label, since their number can double with each switch.
func (r *Router) mayGoOn(s *sweep) bool {
	r.meter.Hold(len(s.labels), bytesPerLabel)
	return r.meter.Allows(r.Steps)
}

func (r *Router) single(limit int64) ([]Path, int64) {
	s := r.start(0)
	best := end{label: none, cost: limit}
	for s.least() < best.cost && r.mayGoOn(s) {
		if e := r.settle(s); e.cost < best.cost {
			best = e
		}
	}
	if best.label == none {
		return nil, limit
	}
	s.trace(best.label, &r.paths[0])
	return r.paths[:1], best.cost
}

func (r *Router) dual(limit int64) ([]Path, int64) {
	sweeps := [2]*sweep{r.start(0), r.start(1)}
	best := [2]int32{none, none}
	for r.mayGoOn(sweeps[0]) && r.mayGoOn(sweeps[1]) {
		// The least that a pair could cost, if it had an end that a sweep has yet to find.
		a, b := sweeps[0].least(), sweeps[1].least()
		a, b = a+min(b, sweeps[1].nearest), b+min(a, sweeps[0].nearest)
		if min(a, b) >= limit {
			break
		}
		i := 0
		if b < a || b == a && len(sweeps[1].labels) < len(sweeps[0].labels) {
			i = 1
		}
		own, other := sweeps[i], sweeps[1-i]
		e := r.settle(own)
		if e.cost >= limit {
			continue
		}
		own.ends = append(own.ends, e)
		own.nearest = min(own.nearest, e.cost)
		r.Steps += len(other.ends)
		for _, f := range other.ends {
			rise := other.labels[f.label].vertex - own.labels[e.label].vertex
			if isInOrder := rise != 0 && (rise > 0) == (i == 0); isInOrder && e.cost+f.cost < limit {
				limit = e.cost + f.cost
				best[i], best[1-i] = e.label, f.label
			}
		}
	}
	if best[0] == none {
		return nil, limit
	}
	for i, s := range sweeps {
		s.trace(best[i], &r.paths[i])
	}
	return r.paths[:], limit
}

// start begins a sweep at the source. A built cable is a label with neither a link nor a length, away from it.
func (r *Router) start(path int) *sweep {
	c := r.commodity
	s := &r.sweeps[path]
	for _, l := range s.labels {
		s.states[l.vertex] = state{}
	}
	r.Steps += 8 + len(s.labels)
	*s = sweep{
		labels: s.labels[:0], queue: s.queue[:0], states: s.states, ends: s.ends[:0],
		nearest: Never, tolls: r.tolls.Links[path], distances: c.distances[path],
	}
	r.push(s, label{cost: c.fixed, vertex: c.Source, link: none, previous: none})
	if !c.IsTrunk && c.Kind != Disjoint {
		for _, cable := range r.network.BuiltFrom(c.Source) {
			r.push(s, label{vertex: cable.Core, link: none, previous: none})
		}
	}
	return s
}

func (r *Router) push(s *sweep, l label) {
	key := l.cost
	if s.distances != nil {
		key += r.network.along(r.commodity, s.distances[l.vertex])
	}
	s.queue.Push(queue.Entry{Key: key, ID: int64(len(s.labels))})
	s.labels = append(s.labels, l)
}

// least is what any path that is not settled costs, at least.
func (s *sweep) least() int64 {
	if len(s.queue) == 0 {
		return Never
	}
	return s.queue[0].Key
}

// settle extends the cheapest label that is left, and returns it as an end. That costs at least Never if it is none.
func (r *Router) settle(s *sweep) end {
	n, c := r.network, r.commodity
	index := int32(s.queue.Pop().ID)
	l := s.labels[index]
	if l.link == none && l.vertex != c.Source {
		return end{index, r.tollAt(l.vertex)}
	}
	r.Steps += 6
	if s.states[l.vertex].beats(l.length) {
		return end{index, Never}
	}
	s.states[l.vertex].settled = l.length + 1
	arcs := n.Graph.Arcs(l.vertex)
	r.Steps += 4 + 3*len(arcs)
	for _, arc := range arcs {
		next := label{vertex: arc.To, link: arc.Link, previous: index}
		if !c.isLinear {
			next.length = l.length + n.Lengths[arc.Link]
		}
		there := &s.states[arc.To]
		if s.tolls[arc.Link] >= Never || next.length > c.reach || there.beats(next.length) || c.Kept != nil && !r.mayFollow(l.vertex, arc.To) {
			continue
		}
		next.cost = l.cost + n.along(c, n.Lengths[arc.Link]) + s.tolls[arc.Link]
		if there.cheapest == 0 || next.cost < s.labels[there.cheapest-1].cost {
			there.cheapest = int32(len(s.labels)) + 1
		} else if next.length >= s.labels[there.cheapest-1].length {
			continue
		}
		r.push(s, next)
	}
	toll := r.tollAt(l.vertex)
	if toll >= Never || c.Kept != nil && r.isTaken(l.vertex) {
		return end{index, Never}
	}
	return end{index, l.cost + toll + n.surchargeAt(c, l.length)}
}

// beats reports whether a path that is settled is no longer than a length.
func (s *state) beats(length int64) bool { return s.settled != 0 && s.settled <= length+1 }

// tollAt is what it costs the commodity to end at a switch.
func (r *Router) tollAt(v int32) int64 {
	switch c := r.commodity; {
	case c.IsTrunk && r.network.IsGateway(v):
		return 0
	case c.IsTrunk || v == c.Source:
		return Never
	}
	return r.tolls.Site(v)
}

func (s *sweep) trace(index int32, path *Path) {
	l := &s.labels[index]
	*path = Path{End: l.vertex, Links: path.Links[:0], IsKept: l.link == none}
	for ; l.link != none; l = &s.labels[l.previous] {
		path.Links = append(path.Links, l.link)
	}
	slices.Reverse(path.Links)
}
