package placement

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// name puts the solver's plan into the network's terms.
func (m *model) name(solved problem.Plan, alternatives []problem.Alternative) *Plan {
	plan := &Plan{
		Network:    m.Network,
		Cores:      m.nameCores(solved),
		TotalCost:  m.money(solved.Cost),
		LowerBound: m.money(solved.LowerBound),
	}
	coreOf := make([]int32, len(m.Switches))
	for i := range plan.Cores {
		coreOf[plan.Cores[i].Switch] = int32(i)
	}
	m.addRuns(plan, solved, coreOf)
	m.addTrunks(plan, solved.Trunks, coreOf)
	for i := range plan.Cores {
		plan.UpgradeCost = plan.UpgradeCost.Add(plan.Cores[i].UpgradeCost)
		plan.CablingCost = plan.CablingCost.Add(plan.Cores[i].CablingCost)
	}
	for _, a := range alternatives {
		named := Alternative{Without: m.Switches[a.Without].Name, Cores: make([]string, len(a.Cores)), TotalCost: m.money(a.Cost)}
		for i, core := range a.Cores {
			named.Cores[i] = m.Switches[core.Switch].Name
		}
		plan.Alternatives = append(plan.Alternatives, named)
	}
	return plan
}

func (m *model) nameCores(solved problem.Plan) []Core {
	served := make([]int32, len(m.Switches))
	for _, cable := range solved.Cables {
		served[cable.Core]++
	}
	catalogue := catalogueOf(m.Network)
	cores := make([]Core, len(solved.Cores))
	for i, c := range solved.Cores {
		s := &m.Switches[c.Switch]
		model := m.problem.ModelOf(c)
		cores[i] = Core{
			Name:        s.Name,
			Switch:      c.Switch,
			IsNew:       s.Role != topology.Existing,
			Model:       m.Built.ModelOf(c.Switch),
			Members:     make([]string, 0, served[c.Switch]),
			Ports:       int(model.Ports),
			PortsUsed:   int(served[c.Switch]),
			UpgradeCost: m.money(model.Cost),
			Load:        s.Load,
			MaxLoad:     s.MaxLoad,
		}
		models := catalogue.at(c.Switch)
		if len(models) > 0 && models[c.Model].Name != "" {
			cores[i].IsNew = true
			cores[i].Model = models[c.Model].Name
			cores[i].MaxLoad = models[c.Model].MaxLoad
		}
	}
	return cores
}

func (m *model) addRuns(plan *Plan, solved problem.Plan, coreOf []int32) {
	plan.Runs = make([]Run, len(solved.Cables))
	plan.ownRoutes = make(map[int][]int32, len(solved.Paths))
	paths := solved.Paths
	for i, cable := range solved.Cables {
		run := Run{
			Switch:   cable.Switch,
			Core:     coreOf[cable.Core],
			Distance: m.distance(cable.Distance),
			Type:     topology.None,
			Backup:   i > 0 && solved.Cables[i-1].Switch == cable.Switch,
			Kept:     m.problem.IsBuilt(cable.Switch, cable.Core),
		}
		var route []int32
		if len(paths) > 0 && paths[0].Cable == i {
			run.Kept = paths[0].Kept
			route = paths[0].Route
			paths = paths[1:]
		}
		if run.Kept {
			built, _ := m.Built.Find(cable.Switch, cable.Core)
			route = m.Built.Cables[built].Route
		} else {
			cost, cableType, _ := m.problem.NewCable(cable.Switch, cable.Distance)
			run.Cost = m.money(cost)
			run.Type = int16(cableType)
		}
		if route != nil {
			plan.ownRoutes[i] = route
		}
		plan.Runs[i] = run
		plan.Cores[run.Core].add(run, &m.Switches[run.Switch])
	}
}

func (c *Core) add(run Run, member *topology.Switch) {
	c.Load = c.Load.Add(member.Load)
	c.CablingCost = c.CablingCost.Add(run.Cost)
	if !run.Backup {
		c.Members = append(c.Members, member.Name)
	}
	if run.Distance.Compare(c.LongestDistance) > 0 {
		c.LongestDistance = run.Distance
	}
}

func (m *model) addTrunks(plan *Plan, solved []problem.Trunk, coreOf []int32) {
	types := trunkTypesOf(m.Network)
	named := map[int]bool{} // of the built trunks
	plan.Trunks = make([]Trunk, len(solved))
	for i, t := range solved {
		trunk := Trunk{
			Core:     coreOf[t.Core],
			Gateway:  t.Gateway,
			Type:     plainTrunk,
			Distance: m.distance(t.Distance),
			Cost:     m.money(t.Cost),
			Kept:     t.Kept,
			route:    t.Route,
		}
		if t.Kept {
			trunk.Built = m.findTrunk(t, named)
			named[trunk.Built] = true
			if builtAs := m.Built.Trunks[trunk.Built].Type; builtAs != "" && m.TrunkTypes != nil {
				trunk.Type = builtAs
			}
		} else {
			trunk.Type = types[t.Type].Name
		}
		plan.Trunks[i] = trunk
		core := &plan.Cores[trunk.Core]
		core.CablingCost = core.CablingCost.Add(trunk.Cost)
	}
}

// findTrunk is the index of the built trunk that a kept one is. Two may have the same ends, and even the same route.
func (m *model) findTrunk(kept problem.Trunk, named map[int]bool) int {
	ends := topology.BuiltCable{Switch: kept.Core, Core: kept.Gateway}
	first, _ := slices.BinarySearchFunc(m.Built.Trunks, ends, topology.CompareCables)
	if named[first] || !slices.Equal(m.Built.Trunks[first].Route, kept.Route) {
		return first + 1
	}
	return first
}
