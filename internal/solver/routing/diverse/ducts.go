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

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
)

// Ducts is a mesh whose parallel links count as one, with its chokepoints. It is never changed once built.
type Ducts struct {
	*mesh.Mesh
	Chokepoints *graph.Chokepoints

	graph graph.Graph // simple
}

// NewDucts lays out a mesh whose totals fit.
func NewDucts(m *mesh.Mesh) *Ducts {
	simple := graph.Simple(m.Graph, m.Lengths, cmp.Compare[int64])
	chokepoints := graph.NewChokepoints(simple, m.Gateways)
	if m.Full != nil {
		open := graph.Simple(m.Graph.Without(m.Full), m.Lengths, cmp.Compare[int64])
		chokepoints = graph.NewChokepoints(open, m.Gateways).Or(chokepoints)
	}
	return &Ducts{Mesh: m, Chokepoints: chokepoints, graph: simple}
}

// Between is the length of the link that joins two neighbours.
func (d *Ducts) Between(a, b int32) int64 { return d.Lengths[d.graph.Between(a, b)] }

// BytesPerHop is the memory of each link of a route.
const BytesPerHop = 8

// RouteOf is that of a leg which has its switches.
func (d *Ducts) RouteOf(leg Leg) problem.Route {
	links := make([]int32, len(leg.Switches)-1)
	for i := range links {
		links[i] = d.graph.Between(leg.Switches[i], leg.Switches[i+1])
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
