package placement

import (
	"errors"

	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology"
)

// blameFullLinks words a [*diagnose.NoPlanError] anew where links are avoided, since to the solver what lies behind one is only
// far away. It plans without the rule, to name the full links that such a plan takes, or else to find what is in its way too.
func blameFullLinks(in *scaling.Instance, meter *work.Meter, err error) error {
	if !errors.As(err, new(*diagnose.NoPlanError)) || in.Problem.Full == nil || diagnose.CheckOwnLoads(in) != nil {
		return err
	}
	network := *in.Network
	network.AvoidFullLinks = false
	open := scaling.New(&network)
	open.Problem.Tolerance = new(int64(problem.Million - 1)) // any plan will do
	solved, unsolved := solver.Solve(open.Problem, meter)
	if errors.As(unsolved, new(*problem.InfeasibleError)) {
		return diagnose.SolverError(open, unsolved)
	}
	var taken []topology.Link
	if unsolved != nil {
		return diagnose.DueToFullLinks(in, nil)
	}
	if plan, unsized := named.PlanOf(open, solved, nil); unsized == nil {
		for _, k := range plan.Overfull {
			taken = append(taken, *k.Link)
		}
	}
	return diagnose.DueToFullLinks(in, taken)
}
