package reference

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// EveryPlan lists all plans, the worse cablings too, each with the best routes to its cores. It leaves their costs at 0.
func EveryPlan(p problem.Problem) (plans []problem.Plan) {
	n := newNetwork(p)
	for _, cores := range allowedSets(p) {
		trunks, _, ok := n.trunksOf(cores)
		if !ok || spareOf(p, cores).isOverdrawn() {
			continue
		}
		partial := []problem.Plan{{Cores: cores, Trunks: trunks}}
		for v, s := range p.Switches {
			isCore := slices.ContainsFunc(cores, func(c problem.Core) bool { return c.Switch == v })
			if !isCore && s.Weight > 0 {
				partial = extended(p, partial, n.waysOf(cores, int32(v)))
			}
		}
		plans = append(plans, partial...)
	}
	return plans
}

// extended adds each way to each plan, where the ports and the loads allow.
func extended(p problem.Problem, plans []problem.Plan, ways []way) (longer []problem.Plan) {
	for _, plan := range plans {
		plan.Cables = slices.Clip(plan.Cables)
		plan.Paths = slices.Clip(plan.Paths)
		for _, w := range ways {
			next := plan
			w.addTo(&next)
			if keepsToLimits(p, next) {
				longer = append(longer, next)
			}
		}
	}
	return longer
}

func keepsToLimits(p problem.Problem, plan problem.Plan) bool {
	free := spareOf(p, plan.Cores)
	free.take(plan.Cables)
	return !free.isOverdrawn()
}
