package solver_test

import (
	"cmp"
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tree/enumerate"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/work"
)

func meter(t interface{ Context() context.Context }) *work.Meter {
	return work.NewMeter(t.Context(), work.Limit, nil)
}

func enumerated(t *testing.T, p problem.Problem) (problem.Plan, error) {
	t.Helper()
	f, err := forest.New(p)
	if err != nil {
		return problem.Plan{}, err
	}
	plan, err := enumerate.Best(f, mesh.New(p), meter(t))
	return *cmp.Or(plan, &problem.Plan{}), err
}

func curveOf(plans []problem.Plan) (points []problem.CurvePoint) {
	for _, plan := range plans {
		points = append(points, problem.CurvePoint{Cores: len(plan.Cores), Cost: plan.Cost, LowerBound: plan.LowerBound})
	}
	return points
}

func isInfeasible(err error) bool {
	var infeasible *problem.InfeasibleError
	return errors.As(err, &infeasible)
}

func matchBruteForce(t *rapid.T, p problem.Problem) {
	plans := reference.BruteForce(p)
	plan, err := solver.Solve(p, meter(t))
	curve, curveErr := solver.Curve(p, meter(t))
	if len(plans) > 0 {
		testenv.MustEqual(t, "plan", reference.Cheapest(plans), plan, err)
		testenv.MustEqual(t, "curve", curveOf(plans), curve, errors.Join(curveErr, reference.Check(p, plan)))
		return
	}
	var infeasible *problem.InfeasibleError
	if !errors.As(err, &infeasible) || !isInfeasible(curveErr) {
		t.Fatalf("no plan exists, but got the errors %v and %v", err, curveErr)
	}
	checkObstacle(t, p, infeasible)
}

// checkObstacle holds that the number which is said to mend a problem is the least that does.
func checkObstacle(t *rapid.T, p problem.Problem, e *problem.InfeasibleError) {
	if e.IsBound {
		t.Fatalf("only a bound, in so small a network: %+v", *e)
	}
	if e.Obstacle == problem.TooDear {
		for limit, fits := range map[int64]bool{e.Cheapest - 1: false, e.Cheapest: true} {
			p.MaxUpgradeCost = &limit
			hasPlan := len(reference.BruteForce(p)) > 0
			if hasPlan != fits {
				t.Fatalf("the least cap is not %d", e.Cheapest)
			}
		}
		return
	}
	p.MaxUpgradeCost = nil
	p.MaxCores = max(p.MinCores, len(p.Switches))
	fewest := 0
	if plans := reference.BruteForce(p); len(plans) > 0 {
		fewest = len(plans[0].Cores)
	}
	testenv.MustEqual(t, "fewest cores", fewest, e.Fewest, nil)
}

func TestMatchesBruteForceWithEveryRule(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) { matchBruteForce(t, netgen.DrawEverything(t, 8)) })
}

func TestMatchesBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) { matchBruteForce(t, netgen.Draw(t, 10)) })
}

func TestMatchesBruteForceWithPorts(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 9)
		netgen.AddPorts(t, p)
		matchBruteForce(t, p)
	})
}

func TestMatchesBruteForceNearOverflow(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 8)
		if rapid.Bool().Draw(t, "ports") {
			netgen.AddPorts(t, p)
		}
		if rapid.Bool().Draw(t, "loops") {
			netgen.AddLoops(t, &p)
		}
		p.Rate = max(p.Rate, 1)
		for {
			larger := p
			larger.Rate *= 2
			larger.Switches = slices.Clone(p.Switches)
			for v := range larger.Switches {
				larger.Switches[v].UpgradeCost = 2*p.Switches[v].UpgradeCost + int64(v%2)
			}
			if solver.Check(larger) != nil {
				break
			}
			p = larger
		}
		matchBruteForce(t, p)
	})
}

func TestCurveMatchesTableDP(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 50)
		curve, err := solver.Curve(p, meter(t))
		if isInfeasible(err) {
			err = nil
		}
		testenv.MustEqual(t, "curve", reference.TableCurve(p), curve, err)
	})
}

// Only networks like these have envelopes large enough to be joined in place.
func TestLongChainsMatchTableDP(t *testing.T) {
	t.Parallel()
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 0))
		p := netgen.New(netgen.Chain, 300, 1+r.IntN(5), seed)
		for v := range p.Switches {
			s := &p.Switches[v]
			s.UpgradeCost /= int64(1 + seed%3*100)
			s.Weight = r.Int64N(3)
			if v > 4 && seed%2 == 0 {
				s.Parent -= r.IntN(3) * r.IntN(2)
			}
			if r.IntN(100) == 0 {
				s.Weight = 200
			}
		}
		plan, err := solver.Solve(p, meter(t))
		want := slices.MinFunc(reference.TableCurve(p), func(a, b problem.CurvePoint) int { return int(a.Cost - b.Cost) })
		got := problem.CurvePoint{Cores: len(plan.Cores), Cost: plan.Cost, LowerBound: plan.LowerBound}
		testenv.MustEqual(t, "plan", want, got, err)
	}
}

func TestFlowDPMatchesEnumeration(t *testing.T) {
	t.Parallel()
	for seed := range uint64(28) {
		shape := netgen.Shapes()[seed%7]
		n, cores := 24, 3
		if seed >= 21 { // tables long enough for the search by convex hulls
			n, cores = 200, 2
		}
		p := netgen.New(shape, n, cores, seed)
		for v := range p.Switches {
			p.Switches[v].Ports = int64(n/cores + v%2)
			if n > 24 && v%8 != 0 {
				p.Switches[v].Role = problem.Forbidden
			}
		}
		want, wantErr := enumerated(t, p)
		got, err := solver.Solve(p, meter(t))
		testenv.MustEqual(t, string(shape), want, got, errors.Join(wantErr, err))
	}
}
