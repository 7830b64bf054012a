package commodity

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/tuning"
)

// The cheapest flow knows nothing of its paths' lengths, so one may be out of reach. To find two disjoint paths within
// a reach is NP-hard (Li, McCormick and Simchi-Levi, 1990). But a reach that binds leaves few paths, and these are then listed.

// anew is the cheapest pair of new paths, or a flow that costs no more if there are too many to list.
func (r *Router) anew(limit int64) ([]Path, int64) {
	paths, cost := r.disjoint(limit)
	isOutOfReach := func(path Path) bool { return r.network.CostOf(r.commodity, &path) >= Never }
	if !slices.ContainsFunc(paths, isOutOfReach) {
		return paths, cost
	}
	best, exact, ok := r.enumerate(limit)
	switch {
	case !ok:
		return paths, cost
	case best[0] == none:
		return nil, limit
	}
	for i := range paths {
		r.sweeps[0].trace(best[i], &paths[i])
	}
	return paths, exact
}

// enumerate goes through the simple paths in order of cost, and pairs each with those before it. It returns
// the labels of the cheapest pair below a limit, or none, and its cost. It reports false if they are too many.
func (r *Router) enumerate(limit int64) (best [2]int32, cost int64, ok bool) {
	s := r.start(0)
	best, cost = [2]int32{none, none}, limit
	for s.least()+min(s.least(), s.nearest) < cost {
		if len(s.labels) > tuning.ListedPaths {
			return best, cost, false
		}
		index := int32(s.queue.Pop().ID)
		r.pair.take(s.switchesOf(index, r.pair.first))
		r.extendSimply(s, index)
		l := &s.labels[index]
		e := end{index, l.cost + r.tollAt(l.vertex) + r.network.surchargeAt(r.commodity, l.length)}
		if e.cost < cost {
			s.ends = append(s.ends, e)
			s.nearest = min(s.nearest, e.cost)
			r.Steps += len(s.ends)
			for _, other := range s.ends {
				if e.cost+other.cost < cost && r.isApart(s, other.label) {
					best, cost = [2]int32{other.label, index}, e.cost+other.cost
				}
			}
		}
		r.pair.release()
	}
	return best, cost, true
}

// extendSimply adds the labels that take the first path one link further, within reach and to a switch that it has not passed.
func (r *Router) extendSimply(s *sweep, index int32) {
	l := s.labels[index]
	arcs := r.network.Graph.Arcs(l.vertex)
	r.Steps += 10 + 4*len(arcs) + 3*len(r.pair.first)
	for _, arc := range arcs {
		length := l.length + r.network.Lengths[arc.Link]
		if r.pair.placeOf[arc.To] == 0 && length <= r.commodity.reach && s.tolls[arc.Link] < Never {
			r.push(s, label{cost: l.cost + r.costOf(arc), length: length, vertex: arc.To, link: arc.Link, previous: index})
		}
	}
}

// isApart reports whether a label's path may be the second beside the first.
func (r *Router) isApart(s *sweep, index int32) bool {
	l := &s.labels[index]
	if r.isTaken(l.vertex) {
		return false
	}
	for ; l.link != none; l = &s.labels[l.previous] {
		r.Steps += 3
		if !r.mayFollow(s.labels[l.previous].vertex, l.vertex) {
			return false
		}
	}
	return true
}

// switchesOf lists those of a label's path from the source, in a buffer.
func (s *sweep) switchesOf(index int32, buffer []int32) []int32 {
	switches := buffer[:0]
	for ; index != none; index = s.labels[index].previous {
		switches = append(switches, s.labels[index].vertex)
	}
	slices.Reverse(switches)
	return switches
}
