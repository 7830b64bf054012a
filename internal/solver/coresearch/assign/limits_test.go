package assign_test

import (
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/coresearch/assign"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// With only one site, each switch's list takes a search of the whole chain.
func TestLookingFurtherStops(t *testing.T) {
	t.Parallel()
	p := netgen.New(netgen.Chain, 2000, 1, 1)
	for v := range p.Switches[1:] {
		p.Switches[1+v].Role = problem.Forbidden
	}
	in := bound.NewInstance(mesh.New(p))
	meter := worktest.FewSteps(t)
	_, found := assign.NewPricer(in, in.NewNear()).Cheapest([]int32{0}, problem.MaxTotal, meter)
	worktest.MustHaveStopped(t, meter, work.ErrLimit)
	testenv.MustEqual(t, "found", false, found, nil)
}
