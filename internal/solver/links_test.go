package solver_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestPricedLinksMatchBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) { matchPriced(t, netgen.DrawPriced(t, 7), seen) })
	seen.Require(t, "no plan", "a paid link", "a new path", "a kept path", "a trunk kept apart", "a kept trunk")
}

func TestFullLinksMatchBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 7)
		if rapid.Bool().Draw(t, "all free") {
			p.Prices = nil
		}
		p = netgen.WithFullLinks(t, p)
		matchPriced(t, p, seen)
		if len(p.Switches) <= 5 && !p.HasDiverse() && !reference.ForcesLongerPair(p) {
			matchAlternatives(t, p)
		}
	})
	seen.Require(t, "no plan", "a paid link", "a new path", "a kept path", "a trunk kept apart", "a kept trunk")
}

// matchPriced holds the plan and the curve, or the want of them, to the brute force.
func matchPriced(t *rapid.T, p problem.Problem, seen testenv.Tally) {
	plan, err := solver.Solve(p, meter(t))
	if err == nil {
		err = reference.Check(p, plan)
	}
	if err != nil && !isInfeasible(err) {
		t.Fatal(err)
	}
	if reference.ForcesLongerPair(p) {
		seen["a longer pair"]++
		return
	}
	plans := reference.BruteForce(p)
	if len(plans) == 0 {
		testenv.MustEqual(t, "infeasible", true, isInfeasible(err), nil)
		seen["no plan"]++
		return
	}
	testenv.MustEqual(t, "plan", settled(reference.Cheapest(plans)), settled(plan), err)
	curve, err := solver.Curve(p, meter(t))
	testenv.MustEqual(t, "curve", curveOf(plans), curve, err)
	seen["a paid link"] += min(len(plan.Paid), 1)
	tallyPlan(seen, plan)
}

func TestPricedBoundsAndAlternativesMatchBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		if p := netgen.DrawPriced(t, 5); !p.HasDiverse() && !reference.ForcesLongerPair(p) {
			matchAlternatives(t, p)
			matchBounds(t, p)
		}
	})
}

func TestAWideToleranceStillGivesGoodLinks(t *testing.T) {
	t.Parallel()
	for _, known := range netgen.PricedOptima {
		p := known.Site.Problem()
		p.Tolerance = new(int64(problem.Million / 2))
		plan, err := solver.Solve(p, work.NewMeter(t.Context(), work.Limit, nil))
		testenv.MustEqual(t, "within 0.5%", true, problem.Gap(plan.Cost, known.Cost) <= 5000, errors.Join(err, reference.Check(p, plan)))
	}
}

func TestAHopelessProofIsRefusedEarlyWithAToleranceThatWorks(t *testing.T) {
	t.Parallel()
	const limit = 600_000_000
	p := netgen.NewSite(netgen.Backbone, 60, 12, netgen.Shared|netgen.Trunks|netgen.Diverse|netgen.AllDual, 2).Problem()
	first := work.NewMeter(t.Context(), limit, nil)
	_, err := solver.Solve(p, first)
	refusal, ok := errors.AsType[*problem.UnprovenError](err)
	if !ok || !errors.Is(err, work.ErrForeseen) || first.Spent() > limit/2 {
		t.Fatalf("got %v after %d steps", err, first.Spent())
	}
	p.Tolerance = new(problem.Gap(refusal.Cost, refusal.LowerBound))
	plan, err := solver.Solve(p, work.NewMeter(t.Context(), limit, nil))
	testenv.MustEqual(t, "no dearer", true, plan.Cost <= refusal.Cost, err)
}

// The search counts in the greatest common divisor of all costs, which random numbers leave at 1.
func TestPricesWithACommonFactorMatchBruteForce(t *testing.T) {
	t.Parallel()
	const factor = 15
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 7)
		netgen.AddLoops(t, &p)
		netgen.AddPrices(t, &p, 6)
		p.Rate *= factor
		for v := range p.Switches {
			p.Switches[v].UpgradeCost *= factor
		}
		for link := range p.Prices {
			p.Prices[link] *= factor
		}
		matchPriced(t, p, testenv.Tally{})
	})
}
