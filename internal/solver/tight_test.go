package solver_test

import (
	"errors"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// little is a small part of the work that a user gets.
func little(t *testing.T) *work.Meter {
	t.Helper()
	return work.NewMeter(t.Context(), work.Limit/50, nil)
}

func TestPortsWithAShortReachEndInTheLeastCount(t *testing.T) {
	t.Parallel()
	for seed := range uint64(4) {
		p := netgen.NewSite(netgen.Buildings, 200, 10, netgen.Tree|netgen.Ports|netgen.Reach, seed).Problem()
		p.MaxCores = 8
		_, err := solver.Solve(p, little(t))
		obstacle, ok := errors.AsType[*problem.InfeasibleError](err)
		if !ok || obstacle.IsBound {
			t.Fatalf("seed %d: got %#v", seed, err)
		}
		p.MaxCores = obstacle.Fewest
		p.Tolerance = new(int64(100_000))
		plan, err := solver.Solve(p, little(t))
		testenv.MustEqual(t, "cores", obstacle.Fewest, len(plan.Cores), errors.Join(err, reference.Check(p, plan)))
	}
}

func TestLongThinNetworksAreProvenWithLittleWork(t *testing.T) {
	t.Parallel()
	for seed := range uint64(6) {
		rules := []netgen.Rules{netgen.AllDual, netgen.AllDual | netgen.Models | netgen.Cables}[seed%2]
		p := netgen.NewSite(netgen.Backbone, 90, 18, rules, seed).Problem()
		plan, err := solver.Solve(p, little(t))
		testenv.MustEqual(t, "bound", plan.Cost, plan.LowerBound, errors.Join(err, reference.Check(p, plan)))
	}
}

func TestACurveSpendsNothingOnCountsWithTooFewPorts(t *testing.T) {
	t.Parallel()
	p := netgen.NewSite(netgen.Metro, 120, 8, netgen.Ports, 1).Problem()
	all := meter(t)
	want, err := solver.Curve(p, all)
	if err != nil {
		t.Fatal(err)
	}
	p.MinCores = want[0].Cores
	possible := meter(t)
	got, err := solver.Curve(p, possible)
	testenv.MustEqual(t, "first count", 7, p.MinCores, err)
	testenv.MustEqual(t, "curve", want, got, nil)
	testenv.MustEqual(t, "steps", possible.Spent(), all.Spent(), nil)
}

func TestARefusedCurveNamesACountThatIsNotSettled(t *testing.T) {
	t.Parallel()
	p := netgen.NewSite(netgen.Metro, 200, 14, netgen.Ports|netgen.Dual, 1).Problem()
	all := meter(t)
	points, err := solver.Curve(p, all)
	if err != nil {
		t.Fatal(err)
	}
	for _, limit := range []int64{all.Spent() / 50, all.Spent() * 9 / 10} {
		_, err := solver.Curve(p, work.NewMeter(t.Context(), limit, nil))
		refusal, ok := errors.AsType[*problem.UnprovenError](err)
		if !ok || refusal.Unsettled < points[0].Cores || refusal.Unsettled > p.MaxCores {
			t.Errorf("within %d steps, got %#v", limit, err)
		}
	}
}
