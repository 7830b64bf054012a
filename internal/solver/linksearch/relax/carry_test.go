package relax_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Annealing finds the optimum, and so hides a bound or a fixing that loses it. These tests
// follow a known optimum from the root until all is decided, and check at each step that the node still holds it.

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

func TestTheBoundKeepsTheBruteForcesOptimum(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 7)
		if rapid.Bool().Draw(t, "full links") {
			p = netgen.WithFullLinks(t, p)
		}
		if plans := reference.BruteForce(p); len(plans) > 0 && p.Prices != nil && !reference.ForcesLongerPair(p) {
			carry(t, p, reference.Cheapest(plans), rapid.SampledFrom([]int64{0, 5, 100}).Draw(t, "gap"), seen)
		}
	})
	seen.Require(t, "fixing", "a branch", "a branch on a count", "a tight bound", "joined gateways")
}

func TestTheBoundKeepsAKnownOptimum(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	for _, known := range netgen.PricedOptima {
		p := known.Site.Problem()
		best, err := solver.Solve(p, work.NewMeter(t.Context(), work.Limit, nil))
		testenv.MustEqual(t, known.Name, known.Cost, best.Cost, errors.Join(err, reference.Check(p, best)))
		carry(t, p, best, 0, seen)
		carry(t, p, best, 5, seen)
	}
	seen.Require(t, "fixing", "a branch", "a tight bound")
}

// Any plan that costs no more than the incumbent has to be kept, so for the rules that the MILP lacks a good one will do.
func TestTheBoundKeepsAGoodPlan(t *testing.T) {
	t.Parallel()
	const shared, dual = netgen.Shared, netgen.Dual
	seen := testenv.Tally{}
	for i, rules := range []netgen.Rules{
		shared | netgen.Models | dual,
		shared | netgen.Loads | netgen.Trunks,
		shared | netgen.Diverse | dual,
		netgen.Digs | netgen.Models | netgen.Cheap,
		shared | netgen.Diverse | netgen.AllDual | netgen.Trunks | netgen.Cheap,
		shared | netgen.Diverse | dual | netgen.Trunks | netgen.Reach,
	} {
		p := netgen.NewSite(netgen.Backbone, 30, 6, rules, uint64(i)).Problem()
		p.Tolerance = new(int64(problem.Million / 10))
		good, err := solver.Solve(p, work.NewMeter(t.Context(), work.Limit/50, nil))
		if err != nil {
			t.Fatal(err)
		}
		p.Tolerance = nil
		carry(t, p, good, 2, seen)
	}
	seen.Require(t, "a vertex cut")
}

// carry bounds against a made-up incumbent that costs some percent more.
func carry(t interface {
	rapid.TB
	Context() context.Context
}, p problem.Problem, best problem.Plan, percent int64, seen testenv.Tally,
) {
	t.Helper()
	meter := work.NewMeter(t.Context(), work.Limit, nil)
	rival := best.Cost + best.Cost/100*percent
	free, freeErr := solver.Solve(p.Within(nil), meter)
	n, err := commodity.New(p, rival, meter)
	if err := errors.Join(freeErr, err); err != nil {
		t.Fatal(err)
	}
	isInland := func(core problem.Core) bool { return !p.IsGateway(int32(core.Switch)) }
	n.JoinsGateways = p.Trunks == 2 && len(p.Gateways) == 2 && p.BuiltTrunks == nil && n.Parts == 1 && slices.ContainsFunc(best.Cores, isInland)
	if n.JoinsGateways {
		seen["joined gateways"]++
	}
	for _, option := range n.OptionsOf(best.Cores) {
		if p.Models != nil { // as much as could be claimed
			n.LeastForCores += n.Options[option].Cost
		}
	}
	b := relax.NewBounder(n, free)
	node, effort := b.Root(), tuning.LinkRootEffort
	for depth := 0; ; depth++ {
		bounded := b.Bound(node, n.AtLeast(rival), effort, work.Limit, meter)
		if err := errors.Join(meter.Err(), b.Loses(bounded, best)); err != nil || bounded.Bound > n.Scaled(best.Cost) {
			t.Fatalf("at depth %d, the optimum of %d has a bound of %d: %v", depth, best.Cost, n.Units.Money(bounded.Bound), err)
		}
		if !slices.Equal(node.States, bounded.States) {
			seen["fixing"]++
		}
		seen["a vertex cut"] += bounded.VertexCuts()
		variable := variableOf(bounded)
		if variable < 0 {
			seen["a tight bound"] += int(n.Units.Money(bounded.Bound) / max(best.Cost, 1))
			return
		}
		seen["a branch"]++
		seen["a branch on a count"] += variable / len(node.States)
		down, up := b.Child(bounded, variable, false), b.Child(bounded, variable, true)
		if (b.Loses(down, best) == nil) == (b.Loses(up, best) == nil) {
			t.Fatalf("at depth %d, variable %d leaves the optimum in both children, or in neither", depth, variable)
		}
		node, effort = down, tuning.LinkNodeEffort
		if b.Loses(up, best) == nil {
			node = up
		}
	}
}

// variableOf is the last that is fractional, or else the first that is undecided, or -1.
func variableOf(node *relax.Node) int {
	for variable := range slices.Backward(node.Fractions) {
		if _, isFractional := node.Distances(variable); isFractional {
			return variable
		}
	}
	return slices.Index(node.States, relax.Undecided)
}
