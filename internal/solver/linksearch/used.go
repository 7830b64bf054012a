package linksearch

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/dijkstra"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// usedLinks marks the links of a mesh that the new cables and trunks of a plan run over.
func usedLinks(m *mesh.Mesh, plan problem.Plan, meter *work.Meter) []bool {
	isUsed := make([]bool, len(m.Lengths))
	startsOf := make([][]int32, len(m.Switches)) // by end: those that take the shortest way to it
	lay := func(start, end int32, route problem.Route) {
		if route == nil {
			startsOf[end] = append(startsOf[end], start)
		}
		for i := 1; i < len(route); i++ {
			isUsed[shortestLink(m, route[i-1], route[i])] = true
		}
	}
	paths := plan.Paths
	for i, cable := range plan.Cables {
		path := problem.Path{Kept: m.IsBuilt(cable.Switch, cable.Core)}
		if len(paths) > 0 && paths[0].Cable == i {
			path, paths = paths[0], paths[1:]
		}
		if !path.Kept {
			lay(cable.Switch, cable.Core, path.Route)
		}
	}
	for _, trunk := range plan.Trunks {
		if !trunk.Kept {
			lay(trunk.Core, trunk.Gateway, trunk.Route)
		}
	}
	explorer := m.NewExplorer()
	for end, starts := range startsOf {
		if len(starts) == 0 {
			continue
		}
		slices.Sort(starts)
		starts = slices.Compact(starts)
		left := len(starts)
		for v := range explorer.From(int32(end)) {
			if _, isStart := slices.BinarySearch(starts, v); !isStart {
				continue
			}
			for ; explorer.Predecessor(v) != dijkstra.None; v = explorer.Predecessor(v) {
				isUsed[shortestLink(m, v, explorer.Predecessor(v))] = true
			}
			if left--; left == 0 {
				break
			}
		}
		meter.Spend(2 * explorer.Steps)
	}
	return isUsed
}

// shortestLink picks among the parallel links that join two switches.
func shortestLink(m *mesh.Mesh, from, to int32) int32 {
	best := int32(none)
	for _, arc := range m.Graph.Arcs(from) {
		if arc.To == to && (best == none || m.Lengths[arc.Link] < m.Lengths[best]) {
			best = arc.Link
		}
	}
	return best
}
