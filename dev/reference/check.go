package reference

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Check prices a plan from nothing but the problem, and returns an error if it breaks a rule or misstates its cost.
func Check(p problem.Problem, plan problem.Plan) error {
	distance := allDistances(p)
	money, _ := totals(p, plan.Cores)
	if len(plan.Cores) < p.MinCores || len(plan.Cores) > p.MaxCores || passesCap(p, money) {
		return fmt.Errorf("%d cores for %d are not allowed", len(plan.Cores), money)
	}
	free := make([]int64, len(p.Switches))
	isCore := make([]bool, len(p.Switches))
	served := make([][]int32, len(p.Switches))
	for _, core := range plan.Cores {
		free[core.Switch] = modelsAt(p, core.Switch)[core.Model].Ports
		isCore[core.Switch] = true
	}
	for _, c := range plan.Cables {
		cost, _, ok := priceCable(p, c)
		isValid := ok && c.Distance == distance[c.Switch][c.Core]
		isRepeated := slices.Contains(served[c.Switch], c.Core)
		if !isValid || isRepeated || free[c.Core] <= 0 {
			return fmt.Errorf("the cable %+v is not allowed", c)
		}
		free[c.Core]--
		money += cost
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
	if money != plan.Cost || plan.LowerBound > money {
		return fmt.Errorf("the plan costs %d, but states %d and a bound of %d", money, plan.Cost, plan.LowerBound)
	}
	return nil
}

func passesCap(p problem.Problem, upgrades int64) bool {
	return p.MaxUpgradeCost != nil && upgrades > *p.MaxUpgradeCost
}

func modelsAt(p problem.Problem, v int) []problem.Model {
	if len(p.Models) == 0 || len(p.Models[v]) == 0 {
		s := p.Switches[v]
		return []problem.Model{{Cost: s.UpgradeCost, Ports: s.Ports, Hash: s.Hash}}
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

func priceCable(p problem.Problem, c problem.Cable) (money int64, built, ok bool) {
	s := p.Switches[c.Switch]
	if c.Distance > min(s.Reach, infinite-1) {
		return 0, false, false
	}
	if len(p.Built) > 0 && slices.Contains(p.Built[c.Switch][:], c.Core) {
		return 0, true, true
	}
	if len(p.CableTypes) == 0 {
		return p.Rate * s.Weight * c.Distance, false, true
	}
	money = infinite
	for _, t := range p.CableTypes {
		if c.Distance <= t.Reach {
			money = min(money, t.Cost+t.Rate*s.Weight*c.Distance)
		}
	}
	return money, false, money < infinite
}

// allDistances is Floyd and Warshall's table.
func allDistances(p problem.Problem) [][]int64 {
	d := make([][]int64, len(p.Switches))
	for v := range d {
		d[v] = slices.Repeat([]int64{infinite}, len(d))
		d[v][v] = 0
	}
	links := slices.Clone(p.Loops)
	for v, s := range p.Switches {
		if s.Parent != problem.None {
			links = append(links, problem.Link{From: v, To: s.Parent, Distance: s.Distance})
		}
	}
	for _, k := range links {
		d[k.From][k.To] = min(d[k.From][k.To], k.Distance)
		d[k.To][k.From] = d[k.From][k.To]
	}
	for via := range d {
		for u := range d {
			for v := range d {
				d[u][v] = min(d[u][v], d[u][via]+d[via][v])
			}
		}
	}
	return d
}
