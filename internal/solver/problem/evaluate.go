package problem

import "iter"

// Run is a cable of a plan as it is bought, or kept.
type Run struct {
	Cable
	Cost    int64
	Type    int   // among CableTypes; None if there are none, or it is kept
	Route   Route // it may not be given
	Kept    bool
	Reaches bool
}

// Runs yields each cable of a plan, with its index.
func (p *Problem) Runs(plan *Plan) iter.Seq2[int, Run] {
	return func(yield func(int, Run) bool) {
		paths := plan.Paths
		for i, cable := range plan.Cables {
			run := Run{Cable: cable, Type: None, Kept: p.IsBuilt(cable.Switch, cable.Core)}
			if len(paths) > 0 && paths[0].Cable == i {
				run.Kept = paths[0].Kept
				run.Route = paths[0].Route
				paths = paths[1:]
			} else if run.Kept {
				run.Route = p.BuiltRoute(cable.Switch, cable.Core)
			}
			if run.Kept {
				run.Reaches = cable.Distance <= p.Switches[cable.Switch].Reach
			} else {
				run.Cost, run.Type, run.Reaches = p.NewCable(cable.Switch, cable.Distance)
			}
			if !yield(i, run) {
				return
			}
		}
	}
}

// Evaluate sets the Cost and the Paid of a plan that has its routes, wherever it was made. It reports false if the plan breaks a rule
// on counts, roles, money, cables, reach, ports or loads. Trunks and diverse pairs are taken as their routers gave them.
func (p *Problem) Evaluate(plan Plan) (Plan, bool) {
	if !p.serves(&plan) || !p.Affords(plan.Cores) {
		return plan, false
	}
	plan.Cost = p.UpgradeCost(plan.Cores)
	isNew := make([]bool, 0, len(plan.Cables)+len(plan.Trunks))
	ports := make([]int32, len(p.Switches))
	loads := make([]int64, len(p.Loads))
	for _, run := range p.Runs(&plan) {
		if !run.Reaches {
			return plan, false
		}
		plan.Cost = CappedSum(plan.Cost, run.Cost)
		isNew = append(isNew, !run.Kept)
		ports[run.Core]++
		if p.HasLoads() {
			loads[run.Core] += p.Loads[run.Switch]
		}
	}
	for _, core := range plan.Cores {
		if int64(ports[core.Switch]) > p.ModelOf(core).Ports || p.HasLoads() && loads[core.Switch] > p.RoomOf(core) {
			return plan, false
		}
	}
	for _, trunk := range plan.Trunks {
		plan.Cost = CappedSum(plan.Cost, trunk.Cost)
		isNew = append(isNew, !trunk.Kept)
	}
	plan.Paid = p.paidFor(&plan, isNew)
	plan.Cost = CappedSum(plan.Cost, p.PriceOf(plan.Paid))
	return plan, true
}

// serves reports whether the cores are allowed, and each other switch has the cables that it needs, to different ones.
func (p *Problem) serves(plan *Plan) bool {
	isCore := make([]bool, len(p.Switches))
	for _, core := range plan.Cores {
		isCore[core.Switch] = true
	}
	cables := make([]uint8, len(p.Switches))
	for i, cable := range plan.Cables {
		if !isCore[cable.Core] || cables[cable.Switch] > 0 && plan.Cables[i-1].Core == cable.Core {
			return false
		}
		cables[cable.Switch]++
	}
	for v := range p.Switches {
		need, barred := p.Need(v), Required
		if isCore[v] {
			need, barred = 0, Forbidden
		}
		if int(cables[v]) != need || p.Switches[v].Role == barred {
			return false
		}
	}
	return Counts{p.MinCores, p.MaxCores}.Contains(len(plan.Cores))
}

// paidFor lists the priced links on some routes of a plan. Without prices, it does not ask for them.
func (p *Problem) paidFor(plan *Plan, isNew []bool) (paid []int32) {
	if p.Prices == nil {
		return nil
	}
	for link, count := range plan.Routes().Counts(len(p.Prices), func(i int) bool { return isNew[i] }) {
		if count > 0 && p.Prices[link] > 0 {
			paid = append(paid, int32(link))
		}
	}
	return paid
}
