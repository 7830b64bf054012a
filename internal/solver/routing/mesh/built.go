package mesh

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
)

// keepable is the built cables of a switch that are within its reach: the nearer first, and then the one to the lower core.
type keepable struct {
	cables [2]problem.Cable
	count  int
}

// BuiltFrom lists the built cables that v could keep, in its order of preference.
func (m *Mesh) BuiltFrom(v int32) []problem.Cable {
	if m.built == nil {
		return nil
	}
	return m.built[v].cables[:m.built[v].count]
}

func (m *Mesh) keep(c problem.Cable) {
	if c.Distance > m.Switches[c.Switch].Reach {
		return
	}
	k := &m.built[c.Switch]
	k.cables[k.count] = c
	k.count++
	first := k.cables[0]
	if c.Distance < first.Distance || c.Distance == first.Distance && c.Core < first.Core {
		k.cables = [2]problem.Cable{c, first}
	}
}

// keepRouted keeps the built cables that have a route. One that is out of reach is forgotten, since a new cable to its core may not be.
func (m *Mesh) keepRouted() {
	m.Built = slices.Clone(m.Built)
	for v, routes := range m.BuiltRoutes {
		for i, route := range routes {
			if !route.IsGiven() {
				continue
			}
			cable := problem.Cable{Switch: int32(v), Core: route.End(), Distance: m.LengthOf(route)}
			if cable.Distance > m.Switches[v].Reach {
				m.Built[v][i] = problem.None
			}
			m.keep(cable)
		}
	}
}

// eachBuilt visits the built cables that lie on the shortest path, and whose ends are in one part.
func (m *Mesh) eachBuilt(visit func(v, core int32)) {
	for v, cores := range m.Built {
		for _, core := range cores {
			if core != problem.None && m.Part[core] == m.Part[v] && !m.BuiltRoute(int32(v), core).IsGiven() {
				visit(int32(v), core)
			}
		}
	}
}

// measureBuilt takes each switch's distance from the lowest of its part.
func (m *Mesh) measureBuilt(depths []int64) {
	n := len(m.Switches)
	m.built = make([]keepable, n)
	if m.BuiltRoutes != nil {
		m.keepRouted()
	}
	if len(m.Loops) > 0 {
		m.exploreBuilt()
		return
	}
	forest := graph.NewForest(n)
	order := forest.GrowAll(m.Graph)
	ancestry := graph.NewAncestry(forest, order)
	m.eachBuilt(func(v, core int32) {
		distance := depths[v] + depths[core] - 2*depths[ancestry.Meet(v, core)]
		m.keep(problem.Cable{Switch: v, Core: core, Distance: distance})
	})
}

// exploreBuilt goes from each core only as far as its last built cable.
func (m *Mesh) exploreBuilt() {
	e := m.NewExplorer()
	waiting := make([]int32, len(m.Switches))
	m.eachBuilt(func(_, core int32) { waiting[core]++ })
	for core := range int32(len(waiting)) {
		if waiting[core] == 0 {
			continue
		}
		for v, distance := range e.From(core) {
			if m.IsBuilt(v, core) && !m.BuiltRoute(v, core).IsGiven() {
				m.keep(problem.Cable{Switch: v, Core: core, Distance: distance})
				waiting[core]--
				if waiting[core] == 0 {
					break
				}
			}
		}
	}
}
