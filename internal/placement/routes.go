package placement

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
)

// Routes visits each run of a plan with the switches on its way, from its switch to its core,
// until visit returns false. The runs come in no set order, by their indices.
//
// Of equally short ways, a cable takes the one with the fewest links; and of those, at each
// switch, the next one whose name sorts first.
func (p *Plan) Routes(visit func(run int, route []int32) bool) {
	var route []int32
	for b := range ductsOf(p.Network).bundles(p.cables()) {
		for _, w := range b.ways {
			route = route[:0]
			for v := w.from; v != w.top; v = b.forest[v] {
				route = append(route, v)
			}
			turn := len(route)
			for v := w.core; v != b.forest[w.top]; v = b.forest[v] {
				route = append(route, v)
			}
			slices.Reverse(route[turn:])
			if !visit(w.cable, route) {
				return
			}
		}
	}
}

// cables lists the ends of each run.
func (p *Plan) cables() []graph.Link {
	cables := make([]graph.Link, len(p.Runs))
	for i, run := range p.Runs {
		cables[i] = graph.Link{From: run.Switch, To: int32(p.Cores[run.Core].Switch)}
	}
	return cables
}
