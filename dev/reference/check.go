package reference

import (
	"cmp"
	"errors"
	"fmt"
	"reflect"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Check prices a plan from nothing but the problem, and returns an error if it breaks a rule or misstates its cost.
// Of equally short pairs of routes, it accepts any of the cheapest. New cables and trunks must lie as they would
// if the free links and those of Paid were the only ones.
func Check(p problem.Problem, plan problem.Plan) error {
	upgrades, _ := totals(p, plan.Cores)
	if len(plan.Cores) < p.MinCores || len(plan.Cores) > p.MaxCores || passesCap(p, upgrades) {
		return fmt.Errorf("%d cores for %d are not allowed", len(plan.Cores), upgrades)
	}
	if err := errors.Join(checkService(p, plan), checkLimits(p, plan), checkPaid(p, plan), checkRoutes(p, plan)); err != nil {
		return err
	}
	n := newNetwork(p).paying(plan.Paid)
	cables, cablesErr := n.checkCables(plan)
	trunks, trunksErr := n.checkTrunks(plan)
	if err := errors.Join(cablesErr, trunksErr); err != nil {
		return err
	}
	money := upgrades + cables + trunks + n.price()
	if money != plan.Cost || plan.LowerBound > money {
		return fmt.Errorf("the plan costs %d, but states %d and a bound of %d", money, plan.Cost, plan.LowerBound)
	}
	return nil
}

// checkService holds that each switch keeps to its role and has the cables it needs, to different cores.
func checkService(p problem.Problem, plan problem.Plan) error {
	isCore := make([]bool, len(p.Switches))
	served := make([][]int32, len(p.Switches))
	for _, core := range plan.Cores {
		isCore[core.Switch] = true
	}
	for _, c := range plan.Cables {
		if slices.Contains(served[c.Switch], c.Core) || !isCore[c.Core] {
			return fmt.Errorf("the cable %+v is repeated, or ends at no core", c)
		}
		served[c.Switch] = append(served[c.Switch], c.Core)
	}
	for v, s := range p.Switches {
		need := 1
		if isCore[v] || s.Weight == 0 {
			need = 0
		} else if s.Dual {
			need = 2
		}
		breaksRole := isCore[v] && s.Role == problem.Forbidden || !isCore[v] && s.Role == problem.Required
		if len(served[v]) != need || breaksRole {
			return fmt.Errorf("switch %d has the cables %v, and is a core: %t", v, served[v], isCore[v])
		}
	}
	return nil
}

// checkLimits holds that each core has the ports for its cables, and carries their loads.
func checkLimits(p problem.Problem, plan problem.Plan) error {
	free := spareOf(p, plan.Cores)
	free.take(plan.Cables)
	if free.isOverdrawn() {
		return fmt.Errorf("a core is overfull: by switch, the ports left are %v and the room %v", free.ports, free.room)
	}
	return nil
}

// checkCables holds that the cables lie as they must, and prices them.
func (n *network) checkCables(plan problem.Plan) (money int64, err error) {
	paths := plan.Paths
	pairs := make([]laying, len(n.p.Switches))
	for i, c := range plan.Cables {
		r := n.plainRun(c.Switch, c.Core)
		if n.isDiverse(c.Switch) {
			if len(paths) == 0 || paths[0].Cable != i {
				return 0, fmt.Errorf("the cable %+v has no path", c)
			}
			r = run{end: c.Core, length: c.Distance, route: paths[0].Route.Switches, kept: paths[0].Kept}
			pairs[c.Switch] = append(pairs[c.Switch], r)
			paths = paths[1:]
		}
		price := n.priceCables(c.Switch, laying{r}).cost[0]
		if c.Distance != r.length || price == infinite {
			return 0, fmt.Errorf("the cable %+v is not allowed", c)
		}
		money += price
	}
	if len(paths) > 0 {
		return 0, fmt.Errorf("the path %+v is of no diverse cable", paths[0])
	}
	for v, l := range pairs {
		if l == nil {
			continue
		}
		allowed := n.cableLayings(int32(v), l[0].end, l[1].end, l.length())
		price := func(l laying) int64 { return n.priceCables(int32(v), l).cost[0] }
		if err := checkLaying(l, allowed, price); err != nil {
			return 0, fmt.Errorf("the cables of switch %d: %w", v, err)
		}
	}
	return money, nil
}

// checkTrunks holds that each core has the trunks that it must, and prices them.
func (n *network) checkTrunks(plan problem.Plan) (money int64, err error) {
	var want []problem.Trunk
	for _, c := range plan.Cores {
		core := int32(c.Switch)
		var l laying
		for _, t := range plan.Trunks {
			if t.Core == core {
				l = append(l, run{end: t.Gateway, length: t.Distance, route: t.Route.Switches, kept: t.Kept})
			}
		}
		price := func(l laying) int64 { return n.priceTrunks(core, l).cost[0] }
		if err := checkLaying(l, n.trunkLayings(core, l.length()), price); err != nil {
			return 0, fmt.Errorf("the trunks of core %d: %w", core, err)
		}
		priced := n.priceTrunks(core, l)
		want = append(want, priced.trunks...)
		money += priced.cost[0]
	}
	isSame := func(a, b problem.Trunk) bool { return reflect.DeepEqual(a, b) }
	if !slices.EqualFunc(want, plan.Trunks, isSame) {
		return 0, fmt.Errorf("the trunks are %+v, but should be %+v", plan.Trunks, want)
	}
	return money, nil
}

// checkLaying holds that some runs are in order, are among those allowed, are the cheapest of them, and replace nothing that is as cheap to keep.
func checkLaying(l laying, allowed []laying, price func(laying) int64) error {
	if !slices.IsSortedFunc(l, compareRuns) {
		return fmt.Errorf("%+v are out of order", l)
	}
	if !slices.ContainsFunc(allowed, l.equals) {
		return fmt.Errorf("%+v is none of %+v", l, allowed)
	}
	if price(l) == infinite {
		return fmt.Errorf("no type spans %+v", l)
	}
	for _, other := range allowed {
		order := cmp.Or(cmp.Compare(price(other), price(l)), cmp.Compare(other.fresh(), l.fresh()))
		if order < 0 {
			return fmt.Errorf("%+v costs more or keeps less than %+v", l, other)
		}
	}
	return nil
}

func passesCap(p problem.Problem, upgrades int64) bool {
	return p.MaxUpgradeCost != nil && upgrades > *p.MaxUpgradeCost
}

func modelsAt(p problem.Problem, v int) []problem.Model {
	if len(p.Models) == 0 || len(p.Models[v]) == 0 {
		s := p.Switches[v]
		own := problem.Model{Cost: s.UpgradeCost, Ports: s.Ports, Hash: s.Hash}
		if p.Loads != nil {
			own.MaxLoad = p.MaxLoads[v]
		}
		return []problem.Model{own}
	}
	return p.Models[v]
}

func totals(p problem.Problem, cores []problem.Core) (cost, hash int64) {
	for _, core := range cores {
		model := modelsAt(p, core.Switch)[core.Model]
		cost += model.Cost
		hash += model.Hash
	}
	return cost, hash
}
