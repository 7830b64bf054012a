package named

import (
	"cmp"
	"slices"
	"sync"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/topology"
)

// PlanOf puts the solver's plan into the network's terms. Its error is a [*diagnose.LimitError], for shared cables that cannot be sized.
func PlanOf(in *scaling.Instance, solved problem.Plan, alternatives []problem.Alternative) (*Plan, error) {
	plan := &Plan{Network: in.Network, Cores: nameCores(in, solved), Routes: solved.Routes, paid: solved.Paid}
	coreOf := make([]int32, len(in.Switches))
	for i := range plan.Cores {
		coreOf[plan.Cores[i].Switch] = int32(i)
	}
	addRuns(in, plan, solved, coreOf)
	numberPorts(plan)
	addTrunks(in, plan, solved.Trunks, coreOf)
	plan.PaidLinks = sync.OnceValue(plan.paidLinks)
	plan.DuctCost = in.Money(in.Problem.PriceOf(solved.Paid))
	plan.addUp()
	plan.EstimatedCost = plan.TotalCost
	plan.LowerBound = decimal.Min(in.Money(solved.LowerBound), plan.EstimatedCost)
	if in.Shared != nil {
		if err := plan.size(solved); err != nil {
			return nil, err
		}
	}
	plan.Overfull = overfullLinksOf(plan)
	for _, a := range alternatives {
		alternative := Alternative{Without: in.Switches[a.Without].Name, Cores: make([]string, len(a.Cores)), TotalCost: in.Money(a.Cost)}
		for i, core := range a.Cores {
			alternative.Cores[i] = in.Switches[core.Switch].Name
		}
		plan.Alternatives = append(plan.Alternatives, alternative)
	}
	return plan, nil
}

// addUp sets the sums of money from the prices of the parts.
func (p *Plan) addUp() {
	byCore := make([]decimal.Decimal, len(p.Cores))
	for i := range p.Runs {
		run := &p.Runs[i]
		byCore[run.Core] = byCore[run.Core].Add(run.Cost)
	}
	for _, trunk := range p.Trunks {
		byCore[trunk.Core] = byCore[trunk.Core].Add(trunk.Cost)
	}
	p.UpgradeCost = decimal.Decimal{}
	p.CablingCost = p.DuctCost
	if p.Sizing != nil {
		p.CablingCost = p.CablingCost.Add(p.Sizing.Cost)
	}
	for i, cost := range byCore {
		p.Cores[i].CablingCost = cost
		p.UpgradeCost = p.UpgradeCost.Add(p.Cores[i].UpgradeCost)
		p.CablingCost = p.CablingCost.Add(cost)
	}
	p.TotalCost = p.UpgradeCost.Add(p.CablingCost)
}

func nameCores(in *scaling.Instance, solved problem.Plan) []Core {
	served := make([]int32, len(in.Switches))
	for _, cable := range solved.Cables {
		served[cable.Core]++
	}
	cores := make([]Core, len(solved.Cores))
	for i, c := range solved.Cores {
		s := &in.Switches[c.Switch]
		cores[i] = Core{
			Name:        s.Name,
			Switch:      c.Switch,
			IsNew:       s.Role != topology.Existing,
			Model:       in.Built.ModelOf(c.Switch),
			Members:     make([]string, 0, served[c.Switch]),
			Ports:       s.Ports,
			PortsUsed:   int(served[c.Switch]),
			UpgradeCost: in.Money(in.Problem.ModelOf(c).Cost),
			Load:        s.Load,
			MaxLoad:     s.MaxLoad,
		}
		models := in.Catalogue.At(c.Switch)
		if len(models) > 0 && models[c.Model].Name != "" {
			isChosen := func(m topology.Model) bool { return m.Name == models[c.Model].Name }
			model := in.ModelAt(c.Switch, in.Models[slices.IndexFunc(in.Models, isChosen)])
			cores[i].IsNew = true
			cores[i].Model = model.Name
			cores[i].Ports = model.Ports
			cores[i].MaxLoad = model.MaxLoad
		}
	}
	return cores
}

func addRuns(in *scaling.Instance, plan *Plan, solved problem.Plan, coreOf []int32) {
	plan.Runs = make([]Run, len(solved.Cables))
	for i, laid := range in.Problem.Runs(&solved) {
		plan.Runs[i] = Run{
			Switch:   laid.Switch,
			Core:     coreOf[laid.Core],
			Route:    int32(i),
			Distance: in.Distance(laid.Distance),
			Cost:     in.Money(laid.Cost),
			Type:     int16(laid.Type),
			Backup:   i > 0 && solved.Cables[i-1].Switch == laid.Switch,
			Kept:     laid.Kept,
		}
	}
	for _, run := range plan.Runs {
		plan.Cores[run.Core].add(run, &in.Switches[run.Switch])
	}
}

func (c *Core) add(run Run, member *topology.Switch) {
	c.Load = c.Load.Add(member.Load)
	if !run.Backup {
		c.Members = append(c.Members, member.Name)
	}
	if run.Distance.Compare(c.LongestDistance) > 0 {
		c.LongestDistance = run.Distance
	}
}

func addTrunks(in *scaling.Instance, plan *Plan, solved []problem.Trunk, coreOf []int32) {
	types := in.OrPlain(in.TrunkTypes)
	plan.Trunks = make([]Trunk, len(solved))
	for i, t := range solved {
		trunk := Trunk{
			Core:     coreOf[t.Core],
			Gateway:  t.Gateway,
			Type:     AsTrunk.String(),
			Distance: in.Distance(t.Distance),
			Cost:     in.Money(t.Cost),
			Kept:     t.Kept,
			Built:    t.Built,
			Route:    int32(len(plan.Runs) + i),
		}
		if t.Kept {
			if builtAs := in.Built.Trunks[trunk.Built].Type; builtAs != "" && in.TrunkTypes != nil {
				trunk.Type = builtAs
			}
		} else {
			trunk.Type = cmp.Or(types[t.Type].Name, trunk.Type)
		}
		plan.Trunks[i] = trunk
	}
}
