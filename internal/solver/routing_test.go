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
)

func drawRouted(t *rapid.T, mostSwitches int) problem.Problem {
	p := netgen.DrawEverything(t, mostSwitches)
	netgen.AddRouting(t, &p)
	return p
}

// settled is what the tie rule settles of a plan, where cables are kept apart. The checker answers for the rest.
func settled(plan problem.Plan) problem.Plan {
	return problem.Plan{Cost: plan.Cost, LowerBound: plan.LowerBound, Cores: plan.Cores}
}

func TestRoutesMatchBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) { matchRouted(t, drawRouted(t, 7), seen) })
	seen.Require(t, "a new path", "a kept path", "a trunk kept apart", "a kept trunk", "no trunk")
}

func TestEquallyShortPairsMatchBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) { matchRouted(t, netgen.DrawTies(t, 9), seen) })
	t.Log(seen)
	seen.Require(t, "cables with a dearer tie", "trunks with a dearer tie")
}

// matchRouted holds the plan and the curve, or the obstacle, to the brute force.
func matchRouted(t *rapid.T, p problem.Problem, seen testenv.Tally) {
	plan, err := solver.Solve(p, meter(t))
	if err == nil {
		err = reference.Check(p, plan)
	}
	plans := reference.BruteForce(p)
	curve, curveErr := solver.Curve(p, meter(t))
	if len(plans) == 0 {
		obstacle, ok := errors.AsType[*problem.InfeasibleError](err)
		if !ok || !isInfeasible(curveErr) {
			t.Fatalf("no plan exists, but got the errors %v and %v", err, curveErr)
		}
		checkObstacle(t, p, obstacle)
		if obstacle.Obstacle == problem.NoTrunk {
			seen["no trunk"]++
		}
		return
	}
	want := reference.Cheapest(plans)
	testenv.MustEqual(t, "plan", settled(want), settled(plan), err)
	testenv.MustEqual(t, "curve", curveOf(plans), curve, curveErr)
	if !p.HasDiverse() {
		testenv.MustEqual(t, "cables", want.Cables, plan.Cables, nil)
	}
	tallyPlan(seen, plan)
	cables, trunks := reference.DearerTies(p, plan)
	seen["cables with a dearer tie"] += cables
	seen["trunks with a dearer tie"] += trunks
}

func tallyPlan(seen testenv.Tally, plan problem.Plan) {
	for _, path := range plan.Paths {
		seen[map[bool]string{false: "a new path", true: "a kept path"}[path.Kept]]++
	}
	for _, trunk := range plan.Trunks {
		if trunk.Kept {
			seen["a kept trunk"]++
		} else if trunk.Route.IsGiven() {
			seen["a trunk kept apart"]++
		}
	}
}

func TestAlternativesWithRoutesMatchBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		matchAlternatives(t, drawRouted(t, 6))
		matchAlternatives(t, netgen.DrawTies(t, 6))
	})
}
