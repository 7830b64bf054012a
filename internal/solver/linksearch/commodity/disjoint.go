package commodity

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/dijkstra"
)

// Two paths that are apart are a minimum-cost flow, by successive shortest paths as in package diverse. Here
// the ends are chosen with the paths, and parallel links differ. Node 2v is the exit of switch v, and node 2v+1 its entry.

// pairing is the state of that search.
type pairing struct {
	runs       [2]dijkstra.Run // for the first path, and then in its residual graph on reduced costs
	links      [2][]int32      // for each run, by node: the link from its predecessor
	first      []int32         // the switches of the first path
	placeOf    []int32         // by switch: its index there, plus 1
	surcharges []int64         // by switch: what it saves on the commodity's surcharge beyond
	arcs       []flowArc
	paths      [2]Path
	cost       int64 // of the first path, with its end
}

type flowArc struct{ from, to, link int32 }

func newPairing(switches int) pairing {
	return pairing{
		runs:       [2]dijkstra.Run{dijkstra.New(2 * switches), dijkstra.New(2 * switches)},
		links:      [2][]int32{make([]int32, 2*switches), make([]int32, 2*switches)},
		placeOf:    make([]int32, switches),
		surcharges: make([]int64, switches),
	}
}

// keptOrDisjoint is the cheapest of keeping both built paths, keeping one with a new one beside it, and laying both anew.
func (r *Router) keptOrDisjoint(limit int64) (paths []Path, cost int64) {
	c := r.commodity
	cost = limit
	keep := func(path int, route problem.Route, total int64) {
		r.paths[path] = Path{End: route.End(), Links: r.paths[path].Links[:0], IsKept: true}
		paths, cost = r.paths[:], total
	}
	for i, route := range c.Kept {
		toll := r.tollAt(route.End())
		if toll >= cost {
			continue
		}
		if other := c.Kept[len(c.Kept)-1-i]; c.MayKeepAll && toll+r.tollAt(other.End()) < cost {
			keep(0, other, cost)
			keep(1, route, toll+r.tollAt(other.End()))
		}
		r.pair.take(route.Switches)
		r.Steps += len(route.Switches)
		if beside, rest := r.single(cost - toll); beside != nil {
			keep(1, route, toll+rest)
		}
		r.pair.release()
	}
	if anew, total := r.anew(cost); anew != nil {
		return anew, total
	}
	return paths, cost
}

// take makes some switches the first path.
func (p *pairing) take(switches []int32) {
	p.first = append(p.first[:0], switches...)
	for i, v := range p.first {
		p.placeOf[v] = int32(i) + 1
	}
}

// release leaves no first path.
func (p *pairing) release() {
	for _, v := range p.first {
		p.placeOf[v] = 0
	}
	p.first = p.first[:0]
}

// isTaken reports whether the first path ends at v, so that the second may not.
func (r *Router) isTaken(v int32) bool {
	place := r.pair.placeOf[v]
	return place > 0 && int(place) == len(r.pair.first) && !r.commodity.hasOneEnd
}

func (r *Router) disjoint(limit int64) ([]Path, int64) {
	p, c := &r.pair, r.commodity
	for _, s := range c.surcharges {
		p.surcharges[s.end] = c.beyond - s.cost
	}
	defer p.clear(c)
	r.Steps += 16 + len(c.surcharges)

	left := limit - 2*c.fixed
	first, cost := r.augment(0, left/2+1) // the second path costs no less
	if first == none {
		return nil, limit
	}
	for node := first; node != none; node = p.runs[0].Labels[node].Predecessor {
		p.first = append(p.first, node/2)
	}
	slices.Reverse(p.first)
	p.take(p.first)
	p.cost = cost
	second, detour := r.augment(1, left-2*cost)
	if second == none {
		return nil, limit
	}
	r.decompose(second)
	return p.paths[:], 2*(c.fixed+cost) + detour
}

func (p *pairing) clear(c *Commodity) {
	for _, s := range c.surcharges {
		p.surcharges[s.end] = 0
	}
	p.release()
	p.cost = 0
}

// potential leaves no arc of the residual graph a negative reduced cost. It is 0 until there is a first path.
func (p *pairing) potential(v int32) int64 {
	if label := &p.runs[0].Labels[2*v]; label.IsSettled {
		return min(label.Length, p.cost)
	}
	return p.cost
}

// augment returns the node at which the cheapest augmenting path ends, and its reduced cost. That is none if it is not below a limit.
func (r *Router) augment(path int, limit int64) (best int32, cost int64) {
	p, c := &r.pair, r.commodity
	run := &p.runs[path]
	best, cost = none, limit
	run.Restart(2 * c.Source)
	for node := run.Settle(); node != none && run.Labels[node].Length < cost; node = run.Settle() {
		v, label := node/2, run.Labels[node].Cost
		place := p.placeOf[v]
		if place > 1 { // to undo a link of the first path has no reduced cost
			run.Relax(node, 2*p.first[place-2], label)
		}
		arcs := r.network.Graph.Arcs(v)
		r.Steps += 12 + 4*len(arcs)
		if node != 2*v {
			continue
		}
		here := label.Length + p.potential(v)
		if toll := r.tollAt(v) + c.beyond - p.surcharges[v]; toll < Never && !r.isTaken(v) && here+toll-p.cost < cost {
			best, cost = node, here+toll-p.cost
		}
		for _, arc := range arcs {
			head := r.headOf(v, arc)
			if head == none || run.Labels[head].IsSettled {
				continue
			}
			if length := here + r.costOf(arc) - p.potential(arc.To); length < cost && run.Relax(node, head, dijkstra.Cost{Length: length}) {
				p.links[path][head] = arc.Link
			}
		}
	}
	return best, cost
}

func (r *Router) costOf(arc graph.Arc) int64 {
	return r.network.along(r.commodity, r.network.Lengths[arc.Link]) + r.tolls.Links[0][arc.Link]
}

// mayFollow reports whether a second path may go from one switch to the next, beside a first that stays as it is.
// A kept path may have come over a link that is now full, and so meet two chokepoints in the other order.
func (r *Router) mayFollow(from, to int32) bool {
	source, chokepoints := r.commodity.Source, r.network.Ducts.Chokepoints
	i, j := r.pair.placeOf[from], r.pair.placeOf[to]
	isSameLink := i > 0 && j == i+1
	return j == 0 || chokepoints.IsAt(source, to) && (!isSameLink || chokepoints.IsBetween(source, from, to))
}

// headOf is the node to which an arc leads, or none if it is forbidden or the first path leaves no room on it.
func (r *Router) headOf(from int32, arc graph.Arc) int32 {
	source, chokepoints := r.commodity.Source, r.network.Ducts.Chokepoints
	i, j := r.pair.placeOf[from], r.pair.placeOf[arc.To]
	switch {
	case r.tolls.Links[0][arc.Link] >= Never:
		return none
	case j == 0:
		return 2 * arc.To
	case i > 0 && (j == i-1 || j == i+1 && !chokepoints.IsBetween(source, from, arc.To)):
		return none
	case chokepoints.IsAt(source, arc.To):
		return 2 * arc.To
	}
	return 2*arc.To + 1
}

// decompose makes two paths of the first and of the augmenting path to a node.
func (r *Router) decompose(node int32) {
	p := &r.pair
	p.arcs = p.arcs[:0]
	for i, to := range p.first[1:] {
		p.arcs = append(p.arcs, flowArc{p.first[i], to, p.links[0][2*to]})
	}
	for before := p.runs[1].Labels[node].Predecessor; before != none; before = p.runs[1].Labels[node].Predecessor {
		if place := p.placeOf[before/2]; place > 1 && p.first[place-2] == node/2 {
			p.arcs[place-2].from = none
		} else {
			p.arcs = append(p.arcs, flowArc{before / 2, node / 2, p.links[1][node]})
		}
		node = before
	}
	r.Steps += 8*len(p.arcs) + len(p.arcs)*len(p.arcs)/8
	for i := range p.paths {
		path := &p.paths[i]
		*path = Path{End: r.commodity.Source, Links: path.Links[:0]}
		leaves := func(arc flowArc) bool { return arc.from == path.End }
		for at := slices.IndexFunc(p.arcs, leaves); at >= 0; at = slices.IndexFunc(p.arcs, leaves) {
			path.Links = append(path.Links, p.arcs[at].link)
			path.End = p.arcs[at].to
			p.arcs[at].from = none
		}
	}
}
