package mesh

import (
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

// eachBuilt visits the built cables whose ends are in one part.
func (m *Mesh) eachBuilt(visit func(v, core int32)) {
	for v, cores := range m.Built {
		for _, core := range cores {
			if core != problem.None && m.Part[core] == m.Part[v] {
				visit(int32(v), core)
			}
		}
	}
}

// measureBuilt takes each switch's distance from the lowest of its part.
func (m *Mesh) measureBuilt(depths []int64) {
	n := len(m.Switches)
	m.built = make([]keepable, n)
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
			if m.IsBuilt(v, core) {
				m.keep(problem.Cable{Switch: v, Core: core, Distance: distance})
				waiting[core]--
				if waiting[core] == 0 {
					break
				}
			}
		}
	}
}
