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

// keep reports false for a cable that is out of reach.
func (m *Mesh) keep(c problem.Cable) bool {
	if c.Distance > m.Switches[c.Switch].Reach {
		return false
	}
	k := &m.built[c.Switch]
	k.cables[k.count] = c
	k.count++
	first := k.cables[0]
	if c.Distance < first.Distance || c.Distance == first.Distance && c.Core < first.Core {
		k.cables = [2]problem.Cable{c, first}
	}
	return true
}

// measureBuilt keeps the built cables whose ends are joined. One that is out of reach on a route of its own is forgotten, since a new cable to its core may not be.
func (m *Mesh) measureBuilt() {
	m.built = make([]keepable, len(m.Switches))
	m.Built = slices.Clone(m.Built)
	var unrouted []graph.Ends
	for v, cores := range m.Built {
		for i, core := range cores {
			if core == problem.None || m.Part[core] != m.Part[v] {
				continue
			}
			route := m.BuiltRoute(int32(v), core)
			if !route.IsGiven() {
				unrouted = append(unrouted, graph.Ends{Path: len(unrouted), From: int32(v), To: core})
			} else if !m.keep(problem.Cable{Switch: int32(v), Core: core, Distance: m.LengthOf(route)}) {
				m.Built[v][i] = problem.None
			}
		}
	}
	for i, distance := range m.Distances(unrouted) {
		m.keep(problem.Cable{Switch: unrouted[i].From, Core: unrouted[i].To, Distance: int64(distance)})
	}
}
