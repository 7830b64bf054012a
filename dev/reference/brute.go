// Package reference holds slow, plain ways to solve a problem: oracles for the
// tests and baselines for the benchmarks. They share no code with the solver,
// and the product does not import them.
package reference

import (
	"cmp"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

const infinite = math.MaxInt64 / 4

// BruteForce tries every set of cores, with every model, and every cabling. It returns
// the best plan for each allowed count that has one, ascending by count.
func BruteForce(p problem.Problem) []problem.Plan {
	best := make([]*problem.Plan, len(p.Switches)+1)
	for _, plan := range BestOfEachSet(p) {
		if _, hash := totals(p, plan.Cores); beats(p, plan.Cost, hash, best[len(plan.Cores)]) {
			best[len(plan.Cores)] = &plan
		}
	}
	var plans []problem.Plan
	for _, plan := range best {
		if plan != nil {
			plans = append(plans, *plan)
		}
	}
	return plans
}

// BestOfEachSet returns the best plan for each allowed set of cores and models that has one.
func BestOfEachSet(p problem.Problem) (plans []problem.Plan) {
	distance := allDistances(p)
	for _, cores := range allowedSets(p) {
		upgrades, _ := totals(p, cores)
		if cables, money, ok := cable(p, distance, cores); ok {
			plans = append(plans, problem.Plan{Cost: upgrades + money, LowerBound: upgrades + money, Cores: cores, Cables: cables})
		}
	}
	return plans
}

// allowedSets lists the sets of cores and models that keep to the roles, the counts and the cap on money.
func allowedSets(p problem.Problem) (sets [][]problem.Core) {
	var choose func(v int, cores []problem.Core)
	choose = func(v int, cores []problem.Core) {
		if v == len(p.Switches) {
			if upgrades, _ := totals(p, cores); len(cores) >= p.MinCores && !passesCap(p, upgrades) {
				sets = append(sets, cores)
			}
			return
		}
		if p.Switches[v].Role != problem.Required {
			choose(v+1, cores)
		}
		if p.Switches[v].Role == problem.Forbidden || len(cores) >= p.MaxCores {
			return
		}
		for model := range modelsAt(p, v) {
			choose(v+1, append(slices.Clip(cores), problem.Core{Switch: v, Model: model}))
		}
	}
	choose(0, nil)
	return sets
}

// Cheapest picks the first plan of least cost.
func Cheapest(plans []problem.Plan) problem.Plan {
	return slices.MinFunc(plans, func(a, b problem.Plan) int { return cmp.Compare(a.Cost, b.Cost) })
}

// beats reports whether a cost and a hash come before those of a plan, which may be nil.
func beats(p problem.Problem, cost, hash int64, old *problem.Plan) bool {
	if old == nil {
		return true
	}
	_, oldHash := totals(p, old.Cores)
	return cost < old.Cost || cost == old.Cost && hash < oldHash
}

// way is the one or two cables of a switch, and what they add to money, to the cables that are not built, and to length.
type way struct {
	cables []problem.Cable
	cost   [3]int64
}

func plus(a, b [3]int64) [3]int64 { return [3]int64{a[0] + b[0], a[1] + b[1], a[2] + b[2]} }

func compare(a, b [3]int64) int { return slices.Compare(a[:], b[:]) }

// waysOf lists the ways to cable v, in its order of preference.
func waysOf(p problem.Problem, distance [][]int64, cores []problem.Core, v int) []way {
	var singles, pairs []way
	for _, core := range cores {
		c := problem.Cable{Switch: int32(v), Core: int32(core.Switch), Distance: distance[v][core.Switch]}
		if money, built, ok := priceCable(p, c); ok && built {
			singles = append(singles, way{[]problem.Cable{c}, [3]int64{0, 0, p.Switches[v].Weight * c.Distance}})
		} else if ok {
			singles = append(singles, way{[]problem.Cable{c}, [3]int64{money, 1, p.Switches[v].Weight * c.Distance}})
		}
	}
	slices.SortStableFunc(singles, func(a, b way) int { return cmp.Compare(a.cables[0].Distance, b.cables[0].Distance) })
	if !p.Switches[v].Dual {
		return singles
	}
	for i, first := range singles {
		for _, second := range singles[i+1:] {
			pairs = append(pairs, way{slices.Concat(first.cables, second.cables), plus(first.cost, second.cost)})
		}
	}
	return pairs
}

// cable walks through the cablings in order of preference, and keeps the first of least cost.
func cable(p problem.Problem, distance [][]int64, cores []problem.Core) (best []problem.Cable, money int64, ok bool) {
	var clients [][]way
	free := make([]int64, len(p.Switches))
	for v, s := range p.Switches {
		if i := slices.IndexFunc(cores, func(c problem.Core) bool { return c.Switch == v }); i >= 0 {
			free[v] = modelsAt(p, v)[cores[i].Model].Ports
		} else if s.Weight > 0 {
			clients = append(clients, waysOf(p, distance, cores, v))
		}
	}
	rest := make([][3]int64, len(clients)+1) // the least that a client and the later ones add
	for i, ways := range slices.Backward(clients) {
		if len(ways) == 0 {
			return nil, 0, false
		}
		rest[i] = plus(rest[i+1], slices.MinFunc(ways, func(a, b way) int { return compare(a.cost, b.cost) }).cost)
	}

	least := [3]int64{infinite}
	var visit func(i int, cost [3]int64, cables []problem.Cable)
	visit = func(i int, cost [3]int64, cables []problem.Cable) {
		if compare(plus(cost, rest[i]), least) >= 0 {
			return
		}
		if i == len(clients) {
			least = cost
			best = append([]problem.Cable{}, cables...)
			ok = true
			return
		}
		for _, w := range clients[i] {
			fits := true
			for _, c := range w.cables {
				free[c.Core]--
				fits = fits && free[c.Core] >= 0
			}
			if fits {
				visit(i+1, plus(cost, w.cost), append(cables, w.cables...))
			}
			for _, c := range w.cables {
				free[c.Core]++
			}
		}
	}
	visit(0, [3]int64{}, nil)
	return best, least[0], ok
}
