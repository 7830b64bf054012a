package named

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// The routes of a group are merged as a trie of their suffixes: cables with the same route still to go share their segments from
// there on. Following the segments from a cable's first one therefore gives its own route. All routes together may be
// quadratic in the network, but a group on shortest paths has at most one segment for each link.

// Group is all the cables of one use to one core, or the trunks to one gateway.
type Group struct {
	Use Use
	End int32 // the switch
}

// Segment is a link as some cables of a group pass it.
type Segment struct {
	Group
	From, To int32 // To is nearer to the end
	Link     int32 // the shortest between them, which is its index in [Plan.ShownLinks] too
	Next     int32 // the segment from To, or topology.None at the end
	Left     int32 // the links to the end, this one included
}

// Segments is where all the cables and trunks of a plan lie.
type Segments struct {
	All              []Segment // each after its next
	OfRuns, OfTrunks []int32   // the segment on which each starts
}

// From yields the segments of a route, by their indices.
func (s *Segments) From(first int32) iter.Seq[int32] {
	return func(yield func(int32) bool) {
		for i := first; i != topology.None; i = s.All[i].Next {
			if !yield(i) {
				return
			}
		}
	}
}

// Segments lays the routes of a plan together.
func (p *Plan) Segments() *Segments {
	t := trie{links: p.Network.Links, routes: p.Routes(), index: map[segmentKey]int32{}, leaving: map[towards]int32{}, highest: map[towards]int32{}}
	s := &Segments{OfRuns: make([]int32, len(p.Runs)), OfTrunks: make([]int32, len(p.Trunks))}
	for i, run := range p.Runs {
		s.OfRuns[i] = t.add(run.Use(), t.routes.All[run.Route])
	}
	for i, trunk := range p.Trunks {
		s.OfTrunks[i] = t.add(AsTrunk, t.routes.All[trunk.Route])
	}
	s.All = t.segments
	return s
}

// trie grows the segments of each group from its end outward.
type trie struct {
	links    []topology.Link
	routes   *graph.Paths
	segments []Segment
	index    map[segmentKey]int32
	leaving  map[towards]int32 // the segment on which the routes leave a node
	highest  map[towards]int32 // at their end: the last node that they have reached on the climb from there
}

// towards is the routes of one use to one node, as they pass another.
type towards struct {
	use      Use
	end, via int32
}

func (w towards) at(node int32) towards { return towards{w.use, w.end, node} }

// segmentKey identifies a segment by where it starts and by the one that follows it.
type segmentKey struct {
	Group
	from, next int32
}

// add walks only the part of a route that no earlier one to its end has taken.
func (t *trie) add(use Use, route graph.Path) (first int32) {
	parents := t.routes.Parents
	end := towards{use, route.To, route.To}
	if !t.reaches(end) {
		t.leaving[end] = topology.None
		t.highest[end] = route.To
	}
	for !t.reaches(end.at(route.Top)) {
		below := t.highest[end]
		t.highest[end] = parents[below]
		t.extend(end.at(parents[below]), below, t.routes.Uplinks[below])
	}
	var climb []int32
	for node := route.From; !t.reaches(end.at(node)); node = parents[node] {
		climb = append(climb, node)
	}
	for _, node := range slices.Backward(climb) {
		t.extend(end.at(node), parents[node], t.routes.Uplinks[node])
	}
	return t.leaving[end.at(route.From)]
}

func (t *trie) reaches(w towards) bool {
	_, found := t.leaving[w]
	return found
}

// extend lets the routes leave a node by a link, to a node that they have reached. It finds or makes that segment.
func (t *trie) extend(w towards, over, link int32) {
	switches := t.routes.Vertices
	key := segmentKey{Group{w.use, switches[w.end]}, switches[w.via], t.leaving[w.at(over)]}
	if _, found := t.index[key]; !found {
		s := Segment{Group: key.Group, From: key.from, To: switches[over], Link: t.links[link].Beside, Next: key.next, Left: 1}
		if s.Next != topology.None {
			s.Left += t.segments[s.Next].Left
		}
		t.index[key] = int32(len(t.segments))
		t.segments = append(t.segments, s)
	}
	t.leaving[w] = t.index[key]
}
