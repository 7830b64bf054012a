package placement

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// Plan is the optimal plan for a network.
type Plan struct {
	Network *topology.Network
	Cores   []Core // sorted by name
	Runs    []Run  // sorted by the switch's name

	TotalCost, UpgradeCost, CablingCost decimal.Decimal
}

// Core is a core and the switches that it serves.
type Core struct {
	Name    string
	Switch  int      // its index in the network
	Members []string // sorted; never nil

	UpgradeCost, CablingCost, LongestDistance decimal.Decimal
}

// Run is the cable from a switch to its core. Cores and passive points have none.
type Run struct {
	Switch   int // an index in the network
	Core     int // an index in Plan.Cores
	Distance decimal.Decimal
}

// Names returns the switch and the core that a run joins.
func (p *Plan) Names(run Run) (member, core string) {
	return p.Network.Switches[run.Switch].Name, p.Cores[run.Core].Name
}

// Point is the least cost with exactly CoreCount cores.
type Point struct {
	CoreCount int
	TotalCost decimal.Decimal
}

func (m *model) name(solved problem.Plan) *Plan {
	plan := &Plan{Network: m.Network, TotalCost: m.money(solved.Cost), Runs: make([]Run, 0, len(m.Switches)-len(solved.Cores))}
	coreOf, served := make([]int32, len(m.Switches)), make([]int32, len(m.Switches))
	for _, serving := range solved.Serving {
		if serving != problem.None {
			served[serving]++
		}
	}
	for i, v := range solved.Cores {
		s := &m.Switches[v]
		coreOf[v] = int32(i)
		plan.Cores = append(plan.Cores, Core{Name: s.Name, Switch: v, Members: make([]string, 0, served[v]), UpgradeCost: s.UpgradeCost})
		plan.UpgradeCost = plan.UpgradeCost.Add(s.UpgradeCost)
	}
	for v, serving := range solved.Serving {
		if serving == problem.None {
			continue
		}
		run := Run{Switch: v, Core: int(coreOf[serving]), Distance: m.distance(solved.Distance[v])}
		cost := m.money(m.problem.Rate * m.problem.Switches[v].Weight * solved.Distance[v])
		core := &plan.Cores[run.Core]
		core.Members, core.CablingCost = append(core.Members, m.Switches[v].Name), core.CablingCost.Add(cost)
		if run.Distance.Compare(core.LongestDistance) > 0 {
			core.LongestDistance = run.Distance
		}
		plan.Runs, plan.CablingCost = append(plan.Runs, run), plan.CablingCost.Add(cost)
	}
	return plan
}
