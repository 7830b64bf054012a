// Package placement is what the provider and the command both call: a topology
// and its settings go in, and a named plan comes out. It calls load, scaling, the
// solver, and then either named and caveats for a plan or diagnose for an error.
package placement

import (
	"context"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/caveats"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/placement/scaling"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
)

// Validate checks a request without planning. Its error is a
// [*document.InputError], a [*document.StrictError], load.ErrUnknown, that of ctx,
// or a [*crash.Error] for a fault of our own.
func Validate(ctx context.Context, r Request) (*topology.Network, error) {
	return run(ctx, r, func(in *scaling.Instance, _ *work.Meter, report *document.Report) (*topology.Network, error) {
		if r.Thorough {
			caveats.WarnOfCrossings(in.Network, report)
		}
		if len(in.Catalogue.OverloadedCores()) > 0 { // that no plan exists is for Solve to say
			return in.Network, nil
		}
		return in.Network, diagnose.SolverError(in, solver.Check(in.Problem))
	})
}

// Solve returns the optimal plan. Beside the errors of [Validate], it may give
// a [*diagnose.NoPlanError] or a [*diagnose.LimitError].
func Solve(ctx context.Context, r Request) (*named.Plan, error) {
	return run(ctx, r, func(in *scaling.Instance, meter *work.Meter, report *document.Report) (*named.Plan, error) {
		if err := diagnose.CheckOwnLoads(in); err != nil {
			return nil, err
		}
		var (
			solved       problem.Plan
			alternatives []problem.Alternative
			err          error
		)
		if r.Explain {
			solved, alternatives, err = solver.Explain(in.Problem, meter)
		} else {
			solved, err = solver.Solve(in.Problem, meter)
		}
		caveats.WarnOfUntriedPairs(in.Network, meter.Curtailed(), report)
		if err != nil {
			return nil, diagnose.SolverError(in, err)
		}
		plan, err := named.PlanOf(in, solved, alternatives)
		if err != nil {
			return nil, err
		}
		caveats.Warn(plan, report)
		plan.Warnings = report.Warnings()
		plan.Policy = report.Policy
		return plan, nil
	})
}

// Curve returns the least cost for each number of cores that has a plan. Its
// errors are those of [Solve].
func Curve(ctx context.Context, r Request) (named.Curve, error) {
	return run(ctx, r, func(in *scaling.Instance, meter *work.Meter, report *document.Report) (named.Curve, error) {
		if err := r.checkCurve(in.Network); err != nil {
			return named.Curve{}, err
		}
		if err := diagnose.CheckOwnLoads(in); err != nil {
			return named.Curve{}, err
		}
		curve, err := solver.Curve(in.Problem, meter)
		caveats.WarnOfUntriedPairs(in.Network, meter.Curtailed(), report)
		points := make([]named.Point, len(curve))
		for i, point := range curve {
			points[i] = named.Point{CoreCount: point.Cores, TotalCost: in.Money(point.Cost), LowerBound: in.Money(point.LowerBound)}
		}
		return named.Curve{Points: points, IsEstimated: in.Shared != nil, Warnings: report.Warnings()}, diagnose.SolverError(in, err)
	})
}

// ValidateCurve is [Validate] for a request to [Curve].
func ValidateCurve(ctx context.Context, r Request) (*topology.Network, error) {
	network, err := Validate(ctx, r)
	if err != nil {
		return nil, err
	}
	return network, r.checkCurve(network)
}

func (r Request) checkCurve(network *topology.Network) error {
	if network.MaxCores == topology.NoLimit {
		return document.Errorf(r.Sources[0].Origin.Place(), "a cost curve needs max_cores. Set it to the most cores that you would consider, as in %s.", field.MaxCores.SetTo("10"))
	}
	return nil
}
