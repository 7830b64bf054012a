// Package solver picks the method that finds the best plan for a problem.
//
// Plans are ordered by total cost, then by number of cores, then by the sum of the cores'
// hashes. [Solve] returns the first plan in that order, whichever method finds it, or an error.
// Only under a tolerance may it return another, with a bound that proves it close enough.
//
// The first two methods solve an easier problem. If their cores can be cabled under all
// the rules for the same money, no plan can come before them, ties included.
//
//  1. Without loops, package envelope passes over ports, in nearly linear time.
//  2. Where all weights are equal too, package flow keeps to ports, but passes over reach.
//  3. Package coresearch keeps to every rule on any network, and can take exponential time.
//  4. Where a plain tree is too large for that, package enumerate may still prove its plan.
//
// Package presolve first takes out of a network with loops the points that no plan can tell apart from a link.
// Only the search keeps to loads, and it first tries without them.
// Trunks are no rule of their own to any of them: package trunks makes them a part of each site's price.
// Of the four, only the first knows the prices of links: see priced_tree.go. Elsewhere package linksearch chooses them, as a layer over all four.
//
// The solver works on integers and knows nothing of names, files or Terraform. Calls
// share no state, so any number of them may run at once.
package solver

import (
	"cmp"
	"context"
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch"
	"terraform-provider-coreplan/internal/solver/linksearch"
	"terraform-provider-coreplan/internal/solver/presolve"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Check reports whether a problem is well formed and its totals fit: the errors
// that [Solve] would give before it starts on the plan.
func Check(p problem.Problem) error {
	_, err := newNetwork(p, work.NewMeter(context.Background(), work.Limit, nil))
	if work.IsLimit(err) { // that is for Solve to say
		return nil
	}
	return err
}

// Solve returns the best plan. Its errors are those of package problem and of the meter.
func Solve(p problem.Problem, meter *work.Meter) (problem.Plan, error) {
	return solve(p, tuning.LinkPolishing, meter)
}

// solve may take so many steps for a plan with prices that the tolerance does not ask for.
func solve(p problem.Problem, spare int64, meter *work.Meter) (problem.Plan, error) {
	if smaller := shrink(p); smaller != nil {
		defer meter.Renumber(smaller.Origins)()
		plan, err := solve(smaller.Problem, spare, meter)
		if err != nil {
			return problem.Plan{}, smaller.ExpandError(err)
		}
		return smaller.Expand(plan), nil
	}
	if p.Prices != nil {
		return solvePriced(p, spare, meter)
	}
	n, err := begin(p, meter)
	if err != nil {
		return problem.Plan{}, err
	}
	return n.solve()
}

// shrink is nil for a tree, whose methods take linear time anyway, and where there is too little to gain.
func shrink(p problem.Problem) *presolve.Reduction {
	if p.IsForest() || p.CheckRanges() != nil {
		return nil
	}
	return presolve.Shrink(p)
}

// solvePriced takes the search over links only if the methods on trees prove nothing. So many steps may go into a plan that the tolerance does not ask for.
func solvePriced(p problem.Problem, spare int64, meter *work.Meter) (problem.Plan, error) {
	if plan, proven, err := byPricedTree(p, meter); proven || err != nil {
		return plan, err
	}
	return linksearch.Solve(p, Solve, spare, meter)
}

func (n *network) solve() (problem.Plan, error) {
	plan, err := n.byAnyMethod()
	if err != nil {
		return problem.Plan{}, n.blameTrunks(err)
	}
	if n.trunks != nil {
		n.meter.Renew(work.Limit)
		plan.Trunks = n.trunks.Of(plan.Cores)
		err = n.meter.Err()
	}
	return n.Routed(plan), err
}

func (n *network) byAnyMethod() (problem.Plan, error) {
	if n.forest != nil {
		relaxed, err := n.envelope.Best()
		if err != nil {
			return problem.Plan{}, err
		}
		plan, proven, err := n.byTree(n.forest, relaxed)
		if proven || err != nil {
			return plan, err
		}
	}
	plan, err := n.bySearch()
	if isUnproven(err) && n.mayEnumerate() {
		return n.byEnumeration(n.forest, err)
	}
	return plan, err
}

// Curve returns the least cost for each allowed number of cores that has a plan, in ascending
// order. On a tree one run of a DP gives them all, but for those that break a rule. Its errors are those of [Solve].
func Curve(p problem.Problem, meter *work.Meter) ([]problem.CurvePoint, error) {
	if smaller := shrink(p); smaller != nil {
		defer meter.Renumber(smaller.Origins)()
		points, err := Curve(smaller.Problem, meter)
		return points, smaller.ExpandError(err)
	}
	if p.Prices != nil {
		return pricedCurve(p, meter)
	}
	n, err := begin(p, meter)
	if err != nil {
		return nil, err
	}
	points, rest, err := n.curveByTree()
	if err != nil || len(rest) == 0 {
		return points, err
	}
	searched, err := n.curveBySearch(rest)
	if err != nil && !isInfeasible(err) {
		return nil, err
	}
	points = append(points, searched...)
	if len(points) == 0 {
		_, err = n.bySearch() // for the obstacle to all counts
		return nil, n.blameTrunks(err)
	}
	slices.SortFunc(points, byCores)
	return points, nil
}

// pricedCurve solves for each count that the methods on trees leave.
func pricedCurve(p problem.Problem, meter *work.Meter) ([]problem.CurvePoint, error) {
	points, rest, err := curveByPricedTree(p, meter)
	if err != nil {
		return nil, err
	}
	for i, count := range slices.Backward(rest) {
		meter.SetTask(len(rest)-i, len(rest))
		fixed := p
		fixed.MinCores = count
		fixed.MaxCores = count
		plan, err := solvePriced(fixed, tuning.LinkPolishing/int64(len(rest)), meter)
		if err == nil {
			points = append(points, problem.CurvePoint{Cores: count, Cost: plan.Cost, LowerBound: plan.LowerBound})
		} else if !isInfeasible(err) {
			return nil, coresearch.AtCount(err, count)
		}
	}
	if len(points) == 0 {
		_, err = Solve(p, meter) // for the obstacle to all counts
	}
	slices.SortFunc(points, byCores)
	return points, err
}

func byCores(a, b problem.CurvePoint) int { return cmp.Compare(a.Cores, b.Cores) }
