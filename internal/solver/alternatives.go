package solver

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Explain is [Solve], with an alternative for each core that was free to be chosen. Those
// share one more limit on work, past which the error is a [*problem.UnexplainedError].
func Explain(p problem.Problem, meter *work.Meter) (problem.Plan, []problem.Alternative, error) {
	if smaller := shrink(p); smaller != nil {
		defer meter.Renumber(smaller.Origins)()
		plan, alternatives, err := Explain(smaller.Problem, meter)
		if err != nil {
			return problem.Plan{}, nil, smaller.ExpandError(err)
		}
		return smaller.Expand(plan), smaller.ExpandAlternatives(alternatives), nil
	}
	plan, without, err := solveToExplain(p, meter)
	if err != nil {
		return problem.Plan{}, nil, err
	}
	isRequired := func(c problem.Core) bool { return p.Switches[c.Switch].Role == problem.Required }
	free := slices.DeleteFunc(slices.Clone(plan.Cores), isRequired)
	alternatives := make([]problem.Alternative, len(free))
	meter.Renew(work.Limit)
	for i, core := range free {
		meter.SetTask(i+1, len(free))
		alternatives[i], err = without(core.Switch)
		if work.IsLimit(err) {
			return problem.Plan{}, nil, &problem.UnexplainedError{Limit: err, Done: i, All: len(free)}
		}
		if err != nil && !isInfeasible(err) {
			return problem.Plan{}, nil, err
		}
		alternatives[i].Without = core.Switch
	}
	return plan, alternatives, nil
}

// solveToExplain returns the best plan, and a function that finds the best without one of its cores.
func solveToExplain(p problem.Problem, meter *work.Meter) (problem.Plan, func(core int) (problem.Alternative, error), error) {
	if p.Prices != nil {
		plan, err := Solve(p, meter)
		return plan, func(core int) (problem.Alternative, error) {
			return solveWithout(p, core, tuning.LinkPolishing/int64(len(plan.Cores)), meter)
		}, err
	}
	n, err := begin(p, meter)
	if err != nil {
		return problem.Plan{}, nil, err
	}
	plan, err := n.solve()
	return plan, func(core int) (problem.Alternative, error) { return n.without(core, plan.Cores) }, err
}

// solveWithout starts afresh, with one more switch that may not be a core.
func solveWithout(p problem.Problem, core int, spare int64, meter *work.Meter) (problem.Alternative, error) {
	p.Switches = slices.Clone(p.Switches)
	p.Switches[core].Role = problem.Forbidden
	plan, err := solve(p, spare, meter)
	if err != nil {
		return problem.Alternative{}, err
	}
	return problem.Alternative{Cores: plan.Cores, Cost: plan.Cost}, nil
}

// without picks the method for an alternative as solve does for the plan.
func (n *network) without(core int, planned []problem.Core) (problem.Alternative, error) {
	if n.forest != nil {
		roles := slices.Clone(n.forest.Roles)
		roles[core] = problem.Forbidden
		f := n.forest.With(roles, problem.Counts{Least: n.MinCores, Most: n.MaxCores})
		dp := n.envelope.For(f)
		if err := feasible.Check(f, dp.Fewest); err != nil {
			return problem.Alternative{}, err
		}
		relaxed, err := dp.Best()
		if err != nil {
			return problem.Alternative{}, err
		}
		plan, proven, err := n.byTree(f, relaxed)
		if proven || err != nil {
			return problem.Alternative{Cores: plan.Cores, Cost: plan.Cost}, err
		}
	}
	best, err := n.search().Without(core, planned)
	return problem.Alternative{Cores: best.Cores, Cost: best.Cost}, err
}
