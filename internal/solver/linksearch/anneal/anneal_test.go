package anneal_test

import (
	"errors"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver"
	"terraform-provider-coreplan/internal/solver/linksearch/anneal"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 500) }

// Without diverse routes and built trunks the flows are true cables, so a choice below the optimum has broken a rule.
func TestAnnealingKeepsToTheRulesAndMostlyFindsTheOptimum(t *testing.T) {
	t.Parallel()
	var found, missed int
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 7)
		plans := reference.BruteForce(p)
		if len(plans) == 0 || p.Diverse || p.BuiltTrunks != nil {
			return
		}
		meter := work.NewMeter(t.Context(), work.Limit, nil)
		start, freeErr := solver.Solve(p.Within(nil), meter)
		start, _ = p.Evaluate(start)
		n, err := commodity.New(p, start.Cost, meter)
		if err := errors.Join(freeErr, err); err != nil {
			t.Fatal(err)
		}
		choice, ok := anneal.Anneal(n, &start, anneal.Schedule{Temperature: 500, Steps: 500_000}, meter)
		least := reference.Cheapest(plans).Cost
		rounding := int64(len(n.Links) + 3*len(n.Switches))
		switch {
		case !ok || choice.Cost+rounding < n.Scaled(least):
			t.Fatalf("the least cost is %d, but got %t and %d", least, ok, n.Units.Money(choice.Cost))
		case choice.Cost <= n.Scaled(least):
			found++
		default:
			missed++
		}
	})
	if found == 0 || missed > found/10 {
		t.Errorf("%d optima were found, and %d missed", found, missed)
	}
}
