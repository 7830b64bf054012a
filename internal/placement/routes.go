package placement

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// course is where a cable or a trunk lies: on a route of its own, or if that is nil on the shortest way between its ends.
//
// Of equally short ways, it takes the one with the fewest links; and of those, at each
// switch, the next one whose name sorts first.
type course struct {
	ends  graph.Link
	route []int32
}

// Routes visits each run of a plan with the switches on its way, from its switch to its core, until visit
// returns false. The runs come in no set order, by their indices. visit must neither change nor keep a route.
func (p *Plan) Routes(visit func(run int, route []int32) bool) {
	trace(p.Network, p.runCourses(), visit)
}

// TrunkRoutes is [Plan.Routes] for the trunks, each from its core to its gateway.
func (p *Plan) TrunkRoutes(visit func(trunk int, route []int32) bool) {
	trace(p.Network, p.trunkCourses(), visit)
}

// NameRoutes visits [Plan.Routes] or [Plan.TrunkRoutes] by the names of their switches, which visit must not
// keep. The routes of a deep network are quadratic in its size, so it may stop with a [*LimitError].
func (p *Plan) NameRoutes(routes iter.Seq2[int, []int32], visit func(i int, names []string)) error {
	const separator = len(" > ")
	bytes := 0
	var names []string
	for i, route := range routes {
		names = names[:0]
		bytes -= separator
		for _, v := range route {
			name := p.Network.Switches[v].Name
			names = append(names, name)
			bytes += len(name) + separator
		}
		if bytes > document.MaxBytes {
			return &LimitError{document.Say("The routes take more than %d MiB to list, which is the limit. "+
				"Plan the network in parts, or ask for an output without routes, such as the bill.", document.MaxBytes>>20)}
		}
		visit(i, names)
	}
	return nil
}

func (p *Plan) runCourses() []course {
	courses := make([]course, len(p.Runs))
	for i, run := range p.Runs {
		ends := graph.Link{From: run.Switch, To: int32(p.Cores[run.Core].Switch)}
		courses[i] = course{ends, p.ownRoutes[i]}
	}
	return courses
}

func (p *Plan) trunkCourses() []course {
	courses := make([]course, len(p.Trunks))
	for i, trunk := range p.Trunks {
		ends := graph.Link{From: int32(p.Cores[trunk.Core].Switch), To: trunk.Gateway}
		courses[i] = course{ends, trunk.route}
	}
	return courses
}

// onShortestWays lists the ends of the courses that have no route of their own, and their indices.
func onShortestWays(courses []course) (ends []graph.Link, indices []int) {
	for i, c := range courses {
		if c.route == nil {
			ends = append(ends, c.ends)
			indices = append(indices, i)
		}
	}
	return ends, indices
}

// trace visits the route of each course, until visit returns false. One whose ends no links join has none.
func trace(n *topology.Network, courses []course, visit func(i int, route []int32) bool) {
	for i, c := range courses {
		if c.route != nil && !visit(i, c.route) {
			return
		}
	}
	ends, indices := onShortestWays(courses)
	if len(ends) == 0 {
		return
	}
	var route []int32
	for b := range ductsOf(n).bundles(ends) {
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
			if !visit(indices[w.cable], route) {
				return
			}
		}
	}
}

// usedLinks says of each link of the network whether a cable or a trunk runs over it.
func (p *Plan) usedLinks() []bool {
	courses := slices.Concat(p.runCourses(), p.trunkCourses())
	ends, _ := onShortestWays(courses)
	used := ductsOf(p.Network).carrying(ends)
	if len(ends) == len(courses) {
		return used
	}
	links := topology.IndexLinks(p.Network.Links)
	for _, c := range courses {
		for i := 1; i < len(c.route); i++ {
			link, _ := links.Between(c.route[i-1], c.route[i])
			used[link] = true
		}
	}
	return used
}
