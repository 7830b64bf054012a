// Package diverse finds two routes from a switch that share no link and no other switch, but for its chokepoints.
//
// The shortest such pair to two ends is a minimum-cost flow of two units, in which a chokepoint has capacity 2 and all else 1.
// Suurballe's method (1974) finds it in two runs of Dijkstra's: the shortest route to one end, and then the shortest
// augmenting path to the other in the residual graph, which may undo parts of the first. That run serves all other ends at once.
//
// finder.go has the runs, pair.go and flow.go turn them into routes, ties.go searches the pairs that are as short,
// and prices.go keeps the prices of a switch's pairs of cables.
package diverse

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
)

// Ducts is a mesh whose parallel links count as one, with its chokepoints. It is never changed once built.
type Ducts struct {
	*mesh.Mesh
	Chokepoints *graph.Chokepoints

	graph   graph.Graph // the arcs at each switch ascend, whatever the order of the input
	lengths []int64     // by the links of graph
	ids     []int32     // of the link in the mesh that each is: the first of the shortest between its ends
}

// NewDucts lays out a mesh whose totals fit.
func NewDucts(m *mesh.Mesh) *Ducts {
	type duct struct {
		graph.Link
		length int64
		id     int32
	}
	var all []duct
	for v := range int32(m.Graph.Len()) {
		for _, arc := range m.Graph.Arcs(v) {
			if v < arc.To {
				all = append(all, duct{graph.Link{From: v, To: arc.To}, m.Lengths[arc.Link], arc.Link})
			}
		}
	}
	slices.SortFunc(all, func(a, b duct) int {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To), cmp.Compare(a.length, b.length), cmp.Compare(a.id, b.id))
	})
	all = slices.CompactFunc(all, func(a, b duct) bool { return a.Link == b.Link })

	d := &Ducts{Mesh: m, lengths: make([]int64, len(all)), ids: make([]int32, len(all))}
	links := make([]graph.Link, len(all))
	for i, k := range all {
		links[i] = k.Link
		d.lengths[i] = k.length
		d.ids[i] = k.id
	}
	d.graph = graph.New(m.Graph.Len(), links)
	d.Chokepoints = graph.NewChokepoints(d.graph, m.Gateways)
	return d
}

// Between is the length of the link that joins two neighbours.
func (d *Ducts) Between(a, b int32) int64 { return d.lengths[d.linkBetween(a, b)] }

func (d *Ducts) linkBetween(a, b int32) int32 {
	arcs := d.graph.Arcs(a)
	i, _ := slices.BinarySearchFunc(arcs, b, func(arc graph.Arc, to int32) int { return cmp.Compare(arc.To, to) })
	return arcs[i].Link
}

// RouteOf is that of a leg which has its switches.
func (d *Ducts) RouteOf(leg Leg) problem.Route {
	links := make([]int32, len(leg.Switches)-1)
	for i := range links {
		links[i] = d.ids[d.linkBetween(leg.Switches[i], leg.Switches[i+1])]
	}
	return problem.Route{Switches: leg.Switches, Links: links}
}

// AreApart reports whether two routes from one switch share nothing but its chokepoints.
func (d *Ducts) AreApart(a, b []int32) bool {
	start := a[0]
	predecessors := make(map[int32]int32, len(a))
	for i, v := range a[1:] {
		predecessors[v] = a[i]
	}
	for i, v := range b[1:] {
		previous, isShared := predecessors[v]
		if !isShared {
			continue
		}
		if !d.Chokepoints.IsAt(start, v) || previous == b[i] && !d.Chokepoints.IsBetween(start, previous, v) {
			return false
		}
	}
	return true
}
