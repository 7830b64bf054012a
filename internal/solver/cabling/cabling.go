// Package cabling finds the best cables to cores that are given.
//
// Of the cablings with the least cost, that is the one that keeps the most built cables,
// then has the least sum of weight times distance, and then gives each switch in turn
// its nearest cores, and the lowest of those.
package cabling

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// firstLook is the number of near cores that each switch is offered at first.
const firstLook = 4

const bytesPerOffer = 40

// Best returns the plan with these cores, or false if they cannot serve all switches.
// Each switch is offered only its nearest cores, and more until no other could matter.
func Best(m *mesh.Mesh, cores []problem.Core, meter *work.Meter) (problem.Plan, bool, error) {
	c := newCabler(m, cores)
	for k := min(firstLook, len(cores)); ; k = min(4*k, len(cores)) {
		meter.Hold(len(c.clients)*k, bytesPerOffer)
		labels := m.Nearest(c.switches, k, meter)
		if labels == nil {
			return problem.Plan{}, false, meter.Err()
		}
		c.offer(labels, k)
		money, missing := c.solver.Solve(meter)
		if missing > 0 || meter.Err() != nil {
			return problem.Plan{}, false, meter.Err()
		}
		if !c.looksBeyond() {
			c.solver.SettleTies(meter)
			money += m.UpgradeCost(cores)
			return problem.Plan{Cost: money, LowerBound: money, Cores: cores, Cables: c.cables()}, true, meter.Err()
		}
	}
}

type cabler struct {
	mesh     *mesh.Mesh
	switches []int   // the cores
	ports    []int64 // of each core
	clients  []int32 // the switches that need a cable
	solver   transport.Solver
}

func newCabler(m *mesh.Mesh, cores []problem.Core) *cabler {
	c := &cabler{mesh: m}
	for _, core := range cores {
		c.switches = append(c.switches, core.Switch)
		c.ports = append(c.ports, m.ModelOf(core).Ports)
	}
	for v := range m.Switches {
		if _, isCore := slices.BinarySearch(c.switches, v); !isCore && m.Need(v) > 0 {
			c.clients = append(c.clients, int32(v))
		}
	}
	return c
}

// offer states the problem with each client's k nearest cores and its built cables, in its order of preference.
func (c *cabler) offer(labels *mesh.Labels, k int) {
	c.solver.Reset()
	c.solver.Reserve(len(c.clients) * (k + 2))
	for _, ports := range c.ports {
		c.solver.AddCore(ports)
	}
	var near []mesh.Label
	for _, v := range c.clients {
		weight := c.mesh.Switches[v].Weight
		need := c.mesh.Need(int(v))
		near = c.withBuilt(append(near[:0], labels.Of(v)...), v)
		for _, label := range near {
			cable := problem.Cable{Switch: v, Core: int32(c.switches[label.Source]), Distance: label.Distance}
			money, ok := c.mesh.CostOf(cable)
			if !ok {
				continue
			}
			cost := transport.Cost{Money: money, Length: weight * label.Distance}
			if !c.mesh.IsBuilt(v, cable.Core) {
				cost.Unkept = 1
			}
			c.solver.Offer(label.Source, cost)
		}
		if len(labels.Of(v)) == k && k < len(c.switches) {
			farthest := labels.Of(v)[k-1].Distance
			if money, _, ok := c.mesh.NewCable(v, farthest); ok {
				c.solver.OfferBeyond(need, transport.Cost{Money: money, Unkept: 1, Length: weight * farthest})
			}
		}
		c.solver.AddClient(need)
	}
}

func (c *cabler) withBuilt(near []mesh.Label, v int32) []mesh.Label {
	if len(c.mesh.BuiltFrom(v)) == 0 {
		return near
	}
	for _, cable := range c.mesh.BuiltFrom(v) {
		source, _ := slices.BinarySearch(c.switches, int(cable.Core))
		near = slices.DeleteFunc(near, func(label mesh.Label) bool { return label.Source == int32(source) }) // its route may be longer
		near = append(near, mesh.Label{Source: int32(source), Distance: cable.Distance})
	}
	slices.SortFunc(near, func(a, b mesh.Label) int {
		return cmp.Or(cmp.Compare(a.Distance, b.Distance), cmp.Compare(a.Source, b.Source))
	})
	return near
}

func (c *cabler) looksBeyond() bool {
	for client := range c.clients {
		if c.solver.LooksBeyond(client) {
			return true
		}
	}
	return false
}

func (c *cabler) cables() []problem.Cable {
	cables := make([]problem.Cable, 0, len(c.clients))
	for client, v := range c.clients {
		for _, o := range c.solver.Offers(client) {
			if o.Taken {
				cables = append(cables, problem.Cable{
					Switch:   v,
					Core:     int32(c.switches[o.Core()]),
					Distance: o.Cost.Length / c.mesh.Switches[v].Weight,
				})
			}
		}
	}
	return cables
}
