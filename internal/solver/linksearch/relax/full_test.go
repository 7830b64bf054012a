package relax_test

import (
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Switch 1 needs diverse cables to the cores 0 and 2. The free link to the second is full, so it must dig the one beside it.
func TestTheBoundPaysForTheWayRoundAFullLink(t *testing.T) {
	t.Parallel()
	const dig = 1000
	p := problem.Problem{MinCores: 1, MaxCores: 2, Loops: []problem.Link{{From: 1, To: 2, Distance: 1}}}
	for v, role := range []problem.Role{problem.Required, problem.Forbidden, problem.Required} {
		s := problem.Switch{Parent: v - 1, Distance: 1, Weight: 1, Reach: problem.Unlimited, Ports: problem.Unlimited, Role: role, Dual: v == 1}
		p.Switches = append(p.Switches, s)
	}
	p.Gateways = []int32{0, 2}
	p.Diverse = true
	p.Prices = []int64{0, 0, dig}
	p = p.Avoiding([]bool{false, true, false})

	meter := work.NewMeter(t.Context(), work.Limit, nil)
	n, err := commodity.New(p, 2*dig, meter)
	if err != nil {
		t.Fatal(err)
	}
	b := relax.NewBounder(n, problem.Plan{Cores: problem.CoresAt([]int{0, 2})})
	root := b.Root()
	testenv.MustEqual(t, "the links at the root", []relax.State{relax.Open, relax.Closed, relax.Undecided}, root.States[:3], nil)
	root = b.Bound(root, n.Scaled(2*dig), tuning.LinkRootEffort, work.Limit, meter)
	testenv.MustEqual(t, "the bound", dig, n.Units.Money(root.Bound), meter.Err())
}
