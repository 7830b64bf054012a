package reference

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// EveryPlan lists the cores and cables of all plans, the worse cablings too. It leaves their costs at 0.
func EveryPlan(p problem.Problem) (plans []problem.Plan) {
	distance := allDistances(p)
	for _, cores := range allowedSets(p) {
		cablings := [][]problem.Cable{nil}
		for v, s := range p.Switches {
			isCore := slices.ContainsFunc(cores, func(c problem.Core) bool { return c.Switch == v })
			if !isCore && s.Weight > 0 {
				cablings = extended(p, cores, cablings, waysOf(p, distance, cores, v))
			}
		}
		for _, cables := range cablings {
			plans = append(plans, problem.Plan{Cores: cores, Cables: cables})
		}
	}
	return plans
}

// extended adds each way to each cabling, where the ports allow.
func extended(p problem.Problem, cores []problem.Core, cablings [][]problem.Cable, ways []way) (longer [][]problem.Cable) {
	for _, cables := range cablings {
		for _, w := range ways {
			if both := slices.Concat(cables, w.cables); keepsToPorts(p, cores, both) {
				longer = append(longer, both)
			}
		}
	}
	return longer
}

func keepsToPorts(p problem.Problem, cores []problem.Core, cables []problem.Cable) bool {
	used := make([]int64, len(p.Switches))
	for _, c := range cables {
		used[c.Core]++
	}
	isOverfull := func(c problem.Core) bool { return used[c.Switch] > modelsAt(p, c.Switch)[c.Model].Ports }
	return !slices.ContainsFunc(cores, isOverfull)
}
