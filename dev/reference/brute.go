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

// BruteForce tries every set of cores and every cabling. It returns the best
// plan for each allowed count that has one, ascending by count.
func BruteForce(p problem.Problem) []problem.Plan {
	n := len(p.Switches)
	distance := allDistances(p.Switches)
	best := make([]*problem.Plan, n+1)
	for mask := range 1 << n {
		cores, allowed := coresOf(p, mask)
		if !allowed {
			continue
		}
		plan, old := cable(p, distance, cores), best[len(cores)]
		if plan != nil && (old == nil || cmp.Or(cmp.Compare(plan.Cost, old.Cost), cmp.Compare(hashSum(p, plan), hashSum(p, old))) < 0) {
			best[len(cores)] = plan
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

// Cheapest picks the first plan of least cost.
func Cheapest(plans []problem.Plan) problem.Plan {
	return slices.MinFunc(plans, func(a, b problem.Plan) int { return cmp.Compare(a.Cost, b.Cost) })
}

func coresOf(p problem.Problem, mask int) (cores []int, allowed bool) {
	for v, s := range p.Switches {
		isCore := mask>>v&1 == 1
		if isCore && s.Role == problem.Forbidden || !isCore && s.Role == problem.Required {
			return nil, false
		}
		if isCore {
			cores = append(cores, v)
		}
	}
	return cores, p.MinCores <= len(cores) && len(cores) <= p.MaxCores
}

func hashSum(p problem.Problem, plan *problem.Plan) (sum int64) {
	for _, core := range plan.Cores {
		sum += p.Switches[core].Hash
	}
	return sum
}

// allDistances is Floyd and Warshall's table.
func allDistances(switches []problem.Switch) [][]int64 {
	d := make([][]int64, len(switches))
	for v := range d {
		d[v] = slices.Repeat([]int64{infinite}, len(d))
		d[v][v] = 0
	}
	for v, s := range switches {
		if s.Parent != problem.None {
			d[v][s.Parent], d[s.Parent][v] = s.Distance, s.Distance
		}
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

// cable walks through the cablings with each switch's nearest core first, and
// keeps the first of least weighted length. It returns nil if there is none.
func cable(p problem.Problem, distance [][]int64, cores []int) *problem.Plan {
	n := len(p.Switches)
	serving, lengths, used := slices.Repeat([]int{problem.None}, n), make([]int64, n), make([]int64, n)
	options, rest := make([][]int, n), make([]int64, n+1) // rest[v] is the least that v and later switches add
	for v := n - 1; v >= 0; v-- {
		rest[v] = rest[v+1]
		if s := p.Switches[v]; s.Weight > 0 && !slices.Contains(cores, v) {
			options[v] = slices.DeleteFunc(slices.Clone(cores), func(c int) bool { return distance[v][c] > min(s.Reach, infinite-1) })
			if len(options[v]) == 0 {
				return nil
			}
			slices.SortStableFunc(options[v], func(a, b int) int { return cmp.Compare(distance[v][a], distance[v][b]) })
			rest[v] += s.Weight * distance[v][options[v][0]]
		}
	}

	var best *problem.Plan
	least := int64(infinite)
	var visit func(v int, length int64)
	visit = func(v int, length int64) {
		switch {
		case length+rest[v] >= least:
		case v == n:
			least, best = length, &problem.Plan{Cores: cores, Serving: slices.Clone(serving), Distance: slices.Clone(lengths)}
		case options[v] == nil:
			visit(v+1, length)
		default:
			for _, core := range options[v] {
				if used[core]++; used[core] <= p.Switches[core].Ports {
					serving[v], lengths[v] = core, distance[v][core]
					visit(v+1, length+p.Switches[v].Weight*lengths[v])
				}
				used[core]--
			}
		}
	}
	if visit(0, 0); best != nil {
		best.Cost = least * p.Rate
		for _, core := range cores {
			best.Cost += p.Switches[core].UpgradeCost
		}
	}
	return best
}
