// Package solver picks the method that finds the best plan for a problem.
//
// Plans are ordered by total cost, then by number of cores, then by the sum of
// the cores' hashes. [Solve] returns the first plan in that order, whichever
// method finds it, or an error. It never returns an approximation.
//
// The methods form a ladder of relaxations. Each finds the best cores for an easier
// problem; if those cores can be cabled under all the rules for the same money, no
// plan can come before them, ties included.
//
//  1. Package envelope passes over ports, and takes nearly linear time.
//  2. Package flow keeps to ports where all weights are equal, but passes over reach.
//  3. Package enumerate keeps to every rule, and can take exponential time.
//
// The solver works on integers and knows nothing of names, files or Terraform. Calls
// share no state, so any number of them may run at once.
package solver

import (
	"errors"

	"terraform-provider-coreplan/internal/solver/cabling"
	"terraform-provider-coreplan/internal/solver/enumerate"
	"terraform-provider-coreplan/internal/solver/envelope"
	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/flow"
	"terraform-provider-coreplan/internal/solver/forest"
	"terraform-provider-coreplan/internal/solver/pricing"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// Check reports whether a problem is well formed and its totals fit: the errors
// that [Solve] would give before it starts on the plan.
func Check(p problem.Problem) error {
	_, err := forest.New(p)
	return err
}

// Solve returns the optimal plan. Its errors are those of package problem and of the meter.
func Solve(p problem.Problem, meter *work.Meter) (problem.Plan, error) {
	f, dp, err := begin(p, meter)
	if err != nil {
		return problem.Plan{}, err
	}
	relaxed, err := dp.Best()
	if err != nil {
		return problem.Plan{}, err
	}
	return respectPorts(f, relaxed, meter)
}

// Curve returns the least cost for each allowed number of cores that has a plan,
// in ascending order. One run of a DP gives them all; only a count whose plan
// overfills a core is solved again. Its errors are those of [Solve].
func Curve(p problem.Problem, meter *work.Meter) ([]problem.CurvePoint, error) {
	f, dp, err := begin(p, meter)
	if err != nil {
		return nil, err
	}
	relaxed, coresOf, err := dp.Curve(f.LimitsPorts())
	if err != nil || !f.LimitsPorts() {
		return relaxed, err
	}
	var points []problem.CurvePoint
	for i, point := range relaxed {
		var plan problem.Plan
		plan, err = respectPorts(f.With(f.Roles, problem.Counts{Least: point.Cores, Most: point.Cores}), coresOf(i), meter)
		if err == nil {
			points = append(points, problem.CurvePoint{Cores: point.Cores, Cost: plan.Cost})
		} else if !errors.As(err, new(*problem.InfeasibleError)) {
			return nil, err
		}
	}
	if len(points) == 0 {
		return nil, err
	}
	return points, nil
}

func begin(p problem.Problem, meter *work.Meter) (*forest.Forest, *envelope.Solver, error) {
	f, err := forest.New(p)
	if err != nil {
		return nil, nil, err
	}
	if !meter.Spend(0) {
		return nil, nil, meter.Err()
	}
	dp := envelope.New(f, meter)
	return f, dp, feasible.Check(f, dp.Fewest)
}

// respectPorts turns the best cores without port limits into the best plan with them.
func respectPorts(f *forest.Forest, relaxed pricing.Sample, meter *work.Meter) (problem.Plan, error) {
	plan := f.CableToNearest(relaxed.Cores, relaxed.Money)
	if !meter.Spend(work.StepsPerJoin * len(f.Switches)) {
		return problem.Plan{}, meter.Err()
	}
	if f.FitsPorts(plan) {
		return plan, nil
	}
	err := feasible.Ports(f)
	if weight, equal := f.CommonWeight(); equal && err == nil {
		relaxed, err = flow.Best(f, weight, meter)
	}
	if err != nil {
		return problem.Plan{}, err
	}
	cabled, ok := cabling.Assign(f, relaxed.Cores, meter)
	if meter.Err() != nil {
		return problem.Plan{}, meter.Err()
	}
	if !ok || cabled.Cost() != relaxed.Money {
		if cabled, err = enumerate.Best(f, meter); err != nil {
			return problem.Plan{}, err
		}
	}
	return cabled.Plan()
}
