package placement

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// Plan is the optimal plan for a network.
type Plan struct {
	Network      *topology.Network
	Cores        []Core        // sorted by name
	Runs         []Run         // sorted by the switch's name, with its backup second
	Alternatives []Alternative // sorted; only if they were asked for

	TotalCost, UpgradeCost, CablingCost decimal.Decimal
	LowerBound                          decimal.Decimal // no plan costs less
}

// Alternative is the best plan without one of a plan's cores.
type Alternative struct {
	Without   string
	Cores     []string // sorted; empty if there is no such plan
	TotalCost decimal.Decimal
}

// Core is a core and the cables that end there.
type Core struct {
	Name    string
	Switch  int // its index in the network
	IsNew   bool
	Model   string   // empty if it has none
	Members []string // the switches that are assigned to it; sorted, and never nil

	Ports, PortsUsed                          int // Ports may be topology.NoLimit
	UpgradeCost, CablingCost, LongestDistance decimal.Decimal
}

// Run is a cable from a switch to a core. Cores and passive points have none.
type Run struct {
	Switch         int32 // an index in the network
	Core           int32 // an index in Plan.Cores
	Distance, Cost decimal.Decimal
	Type           int16 // an index in the network's cable types, or topology.None
	Backup         bool
	Kept           bool // it is a cable of the built plan
}

// TypeOf names the type of a run, or is empty if it has none.
func (p *Plan) TypeOf(run Run) string {
	if run.Kept && p.Network.CableTypes != nil {
		i, _ := p.Network.Built.Find(run.Switch, int32(p.Cores[run.Core].Switch))
		return p.Network.Built.Cables[i].Type
	}
	if run.Type == topology.None {
		return ""
	}
	return p.Network.CableTypes[run.Type].Name
}

// Names returns the switch and the core that a run joins.
func (p *Plan) Names(run Run) (member, core string) {
	return p.Network.Switches[run.Switch].Name, p.Cores[run.Core].Name
}

// Point is the least cost with exactly CoreCount cores.
type Point struct {
	CoreCount             int
	TotalCost, LowerBound decimal.Decimal
}

func (m *model) name(solved problem.Plan, alternatives []problem.Alternative) *Plan {
	plan := &Plan{
		Network:    m.Network,
		TotalCost:  m.money(solved.Cost),
		LowerBound: m.money(solved.LowerBound),
		Runs:       make([]Run, len(solved.Cables)),
	}
	plan.Cores = make([]Core, 0, len(solved.Cores))
	coreOf := make([]int32, len(m.Switches))
	served := make([]int32, len(m.Switches))
	for _, cable := range solved.Cables {
		served[cable.Core]++
	}
	byPrice := modelsByPrice(m.Network)
	for i, c := range solved.Cores {
		s := &m.Switches[c.Switch]
		model := m.problem.ModelOf(c)
		core := Core{
			Name:        s.Name,
			Switch:      c.Switch,
			IsNew:       s.Role != topology.Existing,
			Model:       m.Built.ModelOf(c.Switch),
			Members:     make([]string, 0, served[c.Switch]),
			Ports:       int(model.Ports),
			PortsUsed:   int(served[c.Switch]),
			UpgradeCost: m.money(model.Cost),
		}
		if models := modelsAt(s, byPrice); models != nil {
			core.Model = models[c.Model].Name
		}
		coreOf[c.Switch] = int32(i)
		plan.Cores = append(plan.Cores, core)
		plan.UpgradeCost = plan.UpgradeCost.Add(core.UpgradeCost)
	}
	for i, cable := range solved.Cables {
		cost, cableType, _ := m.problem.NewCable(cable.Switch, cable.Distance)
		run := Run{
			Switch: cable.Switch, Core: coreOf[cable.Core], Distance: m.distance(cable.Distance), Cost: m.money(cost),
			Type: int16(cableType), Backup: i > 0 && solved.Cables[i-1].Switch == cable.Switch,
		}
		if m.problem.IsBuilt(cable.Switch, cable.Core) {
			run.Kept = true
			run.Cost = decimal.Decimal{}
			run.Type = topology.None
		}
		plan.Runs[i] = run
		plan.CablingCost = plan.CablingCost.Add(run.Cost)
		plan.Cores[run.Core].add(run, m.Switches[run.Switch].Name)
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

func (c *Core) add(run Run, member string) {
	c.CablingCost = c.CablingCost.Add(run.Cost)
	if !run.Backup {
		c.Members = append(c.Members, member)
	}
	if run.Distance.Compare(c.LongestDistance) > 0 {
		c.LongestDistance = run.Distance
	}
}
