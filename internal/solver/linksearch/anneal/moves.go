package anneal

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// step tries a random move at a switch. Some moves change nothing but the flows nearby.
func (a *annealer) step(v int32, temperature int64) {
	a.steps += 100
	a.gather(v, 1+a.random.IntN(tuning.RuinSwitches))
	m := move{opens: none, closes: none, removes: none, adds: none}
	switch a.random.IntN(10) {
	case 0, 1:
		m.removes, m.adds = a.linkNear(true), a.linkNear(false)
	case 2:
		m.removes = a.linkNear(true)
	case 3:
		m.adds = a.linkNear(false)
	case 4, 5, 6:
		m.opens, m.closes = a.optionAt(v), a.coreNear(v)
	case 7:
		m.opens = a.optionAt(v)
	case 8:
		m.closes = a.coreNear(v)
	}
	if m.removes == none && m.adds == none && a.random.IntN(3) == 0 { // cores and links have to move together
		m.removes = a.linkNear(true)
	}
	if a.isAllowed(m) {
		a.try(m, tuning.Allowance(a.random, temperature))
	}
}

// gather lists so many switches around one, breadth first.
func (a *annealer) gather(v int32, count int) {
	a.near = append(a.near[:0], v)
	for i := 0; i < len(a.near) && len(a.near) < count; i++ {
		arcs := a.Graph.Arcs(a.near[i])
		first := a.random.IntN(len(arcs) + 1)
		for j := 0; j < len(arcs) && len(a.near) < count; j++ {
			if to := arcs[(first+j)%len(arcs)].To; !slices.Contains(a.near, to) {
				a.near = append(a.near, to)
			}
		}
	}
	a.steps += 12 * len(a.near)
}

// linkNear is one of the priced links at the gathered switches that are used, or of those that are not. It may be none.
func (a *annealer) linkNear(isUsed bool) int32 {
	found, count := int32(none), 0
	for _, v := range a.near {
		for _, arc := range a.Graph.Arcs(v) {
			if a.Links[arc.Link].IsFree || (a.paths[arc.Link] > 0) != isUsed {
				continue
			}
			if count++; a.random.IntN(count) == 0 {
				found = arc.Link
			}
		}
		a.steps += 4 * len(a.Graph.Arcs(v))
	}
	return found
}

func (a *annealer) optionAt(v int32) int32 {
	first, end := a.OptionsAt(v)
	if first == end {
		return none
	}
	return first + a.random.Int32N(end-first)
}

// coreNear is a core of a switch's cables, or none.
func (a *annealer) coreNear(v int32) int32 {
	paths := a.flows[commodity.CablesOf(v)].paths
	if len(paths) == 0 {
		return none
	}
	return paths[a.random.IntN(len(paths))].End
}

func (a *annealer) isAllowed(m move) bool {
	cores := a.cores
	if m.opens != none && !a.isCore(a.SiteOf(m.opens)) {
		cores++
	}
	if m.closes != none {
		cores--
	}
	isKept := m.closes != none && a.Switches[m.closes].Role == problem.Required
	return !isKept && a.MinCores <= cores && cores <= a.MaxCores
}
