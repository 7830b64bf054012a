package solver_test

import (
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/coresearch"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Where nearly all costs are equal, the search may need long to settle what a tree method sees at once.
// It gets little work here, and what it then says of the optimum has to be true.
func TestSearchMatchesTheTreeMethods(t *testing.T) {
	t.Parallel()
	var proven, refused int
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 36)
		if rapid.Bool().Draw(t, "ports") {
			netgen.AddPorts(t, p)
		}
		want, err := solver.Solve(p, meter(t))
		if isInfeasible(err) {
			return
		}
		got, searchErr := coresearch.New(mesh.New(p), work.NewMeter(t.Context(), 20_000_000, nil)).Best()
		if e, ok := errors.AsType[*problem.UnprovenError](searchErr); ok && e.LowerBound <= want.Cost && want.Cost <= e.Cost {
			refused++
			return
		}
		testenv.MustEqual(t, "cores", want.Cores, got.Cores, errors.Join(err, searchErr))
		testenv.MustEqual(t, "cost", want.Cost, got.Cost, nil)
		testenv.MustEqual(t, "lower bound", want.Cost, got.LowerBound, nil)
		proven++
	})
	if refused > proven/100 {
		t.Errorf("the search proved %d, and refused %d", proven, refused)
	}
}

// The networks are too large for a brute force, so the optimum is the one that the search proves without a tolerance.
func TestToleranceIsKeptAndNoBoundPassesTheOptimum(t *testing.T) {
	t.Parallel()
	inexact := 0
	for seed := range uint64(60) {
		rules := []netgen.Rules{
			netgen.Ports,
			netgen.Ports | netgen.Alike,
			netgen.Ports | netgen.Dual,
			netgen.Models | netgen.Cables,
		}[seed%4]
		p := netgen.NewSite(netgen.Layouts()[seed/4%2], 60, 6, rules, seed).Problem()
		best, err := solver.Solve(p, meter(t))
		p.Tolerance = new([]int64{0, 10_000, 200_000}[seed%3])
		plan, toleranceErr := solver.Solve(p, meter(t))
		if err := errors.Join(err, toleranceErr, reference.Check(p, best), reference.Check(p, plan)); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		bracketsOptimum := plan.LowerBound <= best.Cost && best.Cost <= plan.Cost
		keepsTolerance := (plan.Cost-plan.LowerBound)*problem.Million <= *p.Tolerance*plan.Cost
		if !bracketsOptimum || !keepsTolerance {
			t.Errorf("seed %d: the optimum is %d, but got %d with a bound of %d", seed, best.Cost, plan.Cost, plan.LowerBound)
		}
		if plan.LowerBound < plan.Cost {
			inexact++
		}
	}
	if inexact < 10 {
		t.Errorf("the tolerance mattered in only %d networks", inexact)
	}
}

func TestBoundsHoldAgainstBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) { matchBounds(t, netgen.DrawEverything(t, 8)) })
}

// matchBounds draws a tolerance, and holds the plan and the curve to it.
func matchBounds(t *rapid.T, p problem.Problem) {
	plans := reference.BruteForce(p)
	if len(plans) == 0 {
		return
	}
	p.Tolerance = new(rapid.Int64Range(0, problem.Million-1).Draw(t, "tolerance"))
	plan, err := solver.Solve(p, meter(t))
	curve, curveErr := solver.Curve(p, meter(t))
	testenv.MustEqual(t, "points", len(plans), len(curve), errors.Join(err, curveErr, reference.Check(p, plan)))
	for i, point := range append(curve, problem.CurvePoint{Cost: plan.Cost, LowerBound: plan.LowerBound}) {
		least := append(plans, reference.Cheapest(plans))[i].Cost
		bracketsOptimum := point.LowerBound <= least && least <= point.Cost
		if !bracketsOptimum || problem.Gap(point.Cost, point.LowerBound) > *p.Tolerance {
			t.Fatalf("the least cost is %d, but got %+v", least, point)
		}
	}
}

func TestTheToleranceOfARefusalSucceeds(t *testing.T) {
	t.Parallel()
	var refusals, shortcuts int
	for seed := range uint64(12) {
		p := netgen.NewSite(netgen.Backbone, 200, 40, netgen.Ports|netgen.Dual, seed).Problem()
		p.MinCores, p.MaxCores = 42, 44
		for name, run := range map[string]func(*work.Meter) error{
			"plan":  func(m *work.Meter) error { _, err := solver.Solve(p, m); return err },
			"curve": func(m *work.Meter) error { _, err := solver.Curve(p, m); return err },
		} {
			p.Tolerance = nil
			limit := int64(10_000_000 * (2 + seed%3))
			refusal, ok := errors.AsType[*problem.UnprovenError](run(work.NewMeter(t.Context(), limit, nil)))
			if !ok || !refusal.Found {
				continue
			}
			refusals++
			p.Tolerance = new(problem.Gap(refusal.Cost, refusal.LowerBound))
			if err := run(work.NewMeter(t.Context(), limit, nil)); err != nil {
				t.Errorf("%s %d, after %+v: %v", name, seed, *refusal, err)
			}
			if early := refusal.Early; early != nil {
				shortcuts++
				p.Tolerance = &early.Tolerance
				spent := limit + limit/8 // the lanes may pass a limit by a little
				if err := run(work.NewMeter(t.Context(), spent*int64(early.Percent)/100, nil)); err != nil {
					t.Errorf("%s %d, after %+v: %v", name, seed, *early, err)
				}
			}
		}
	}
	if refusals < 6 || shortcuts < 3 {
		t.Errorf("only %d were refused, %d of them with an early tolerance", refusals, shortcuts)
	}
}

func TestEnumerationProvesATreeTooLargeForTheSearch(t *testing.T) {
	t.Parallel()
	p := withWeights(netgen.New(netgen.Random, 9000, 3, 1))
	free, err := solver.Solve(p, meter(t))
	if err != nil {
		t.Fatal(err)
	}
	busiest := free.Cables[0].Core
	served := 0
	for _, cable := range free.Cables {
		if cable.Core == busiest {
			served++
		}
	}
	p.Switches[busiest].Ports = int64(served - 2)
	if _, err := coresearch.New(mesh.New(p), meter(t)).Best(); !errors.Is(err, work.ErrMemoryLimit) {
		t.Fatalf("the search gave %v", err)
	}
	if plan, err := solver.Solve(p, meter(t)); err != nil || plan.Cost <= free.Cost || plan.LowerBound != plan.Cost {
		t.Errorf("got a cost of %d after %d, and %v", plan.Cost, free.Cost, err)
	}
}

func TestAlternativesMatchBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) { matchAlternatives(t, netgen.DrawEverything(t, 7)) })
}

func matchAlternatives(t *rapid.T, p problem.Problem) {
	plans := reference.BruteForce(p)
	if len(plans) == 0 {
		return
	}
	want := []problem.Alternative{}
	for _, core := range reference.Cheapest(plans).Cores {
		if p.Switches[core.Switch].Role == problem.Required {
			continue
		}
		alternative := problem.Alternative{Without: core.Switch}
		without := p
		without.Switches = slices.Clone(p.Switches)
		without.Switches[core.Switch].Role = problem.Forbidden
		if others := reference.BruteForce(without); len(others) > 0 {
			cheapest := reference.Cheapest(others)
			alternative.Cores = cheapest.Cores
			alternative.Cost = cheapest.Cost
		}
		want = append(want, alternative)
	}
	plan, got, err := solver.Explain(p, meter(t))
	testenv.MustEqual(t, "plan", settled(reference.Cheapest(plans)), settled(plan), err)
	testenv.MustEqual(t, "alternatives", want, got, nil)
}

func TestAWideToleranceStillGivesAPlanNearTheBest(t *testing.T) {
	t.Parallel()
	for seed := range uint64(3) {
		p := netgen.NewSite(netgen.Backbone, 50, 10, netgen.Loads, seed+1).Problem()
		p.Rate = max(p.Rate/60, 1) // the cores are most of the bill
		p.Tolerance = new(int64(problem.Million / 200))
		best, err := solver.Solve(p, work.NewMeter(t.Context(), work.Limit, nil))
		p.Tolerance = new(int64(problem.Million / 5))
		plan, wideErr := solver.Solve(p, work.NewMeter(t.Context(), work.Limit, nil))
		testenv.MustEqual(t, "within 1%", true, plan.Cost <= best.Cost+best.Cost/100, errors.Join(err, wideErr, reference.Check(p, plan)))
	}
}
