package linksearch_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/linksearch"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

// No small network takes these steps by itself, and a plan that is found first would hide a bound that loses the optimum.
func TestTheRootOfALargeNetworkKeepsTheOptimum(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 7)
		if rapid.Bool().Draw(t, "full links") {
			p = netgen.WithFullLinks(t, p)
		}
		plans := reference.BruteForce(p)
		if len(plans) == 0 || p.Prices == nil || reference.ForcesLongerPair(p) {
			return
		}
		best := reference.Cheapest(plans)
		bound, closed, err := linksearch.RootOfLarge(p, solver.Solve, work.NewMeter(t.Context(), work.Limit, nil))
		isPaid := func(link int32) bool { return slices.Contains(best.Paid, link) }
		if err != nil || bound > best.Cost || slices.ContainsFunc(closed, isPaid) {
			t.Fatalf("the optimum of %d pays for %v, but the bound is %d and closes %v: %v", best.Cost, best.Paid, bound, closed, err)
		}
		seen["a closed link"] += len(closed)
		if bound == best.Cost && best.Paid != nil {
			seen["a tight bound"]++
		}
	})
	seen.Require(t, "a closed link", "a tight bound")
}

func TestNoPlansCoresCostLessThanTheLeast(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 6)
		plans := reference.BruteForce(p)
		if len(plans) == 0 || p.Prices == nil || reference.ForcesLongerPair(p) {
			return
		}
		least, cost, err := linksearch.CostOfCores(p, reference.Cheapest(plans).Cores, solver.Solve, work.NewMeter(t.Context(), work.Limit, nil))
		if err != nil || least > cost {
			t.Fatalf("the optimum's cores cost %d, but the least is %d: %v", cost, least, err)
		}
		if least == cost && least > 0 && p.Trunks > 0 {
			seen["a tight bound with trunks"]++
		}
	})
	seen.Require(t, "a tight bound with trunks")
}
