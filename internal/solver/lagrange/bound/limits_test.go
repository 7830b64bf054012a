package bound

import (
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/lagrange/site"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

const chainLength = 5000

// built is the relaxation of a chain of passive points, one of which is to be a core.
func built(t *testing.T, meter *work.Meter) *relaxation {
	t.Helper()
	p := netgen.New(netgen.Chain, chainLength, 1, 1)
	for v := range p.Switches {
		p.Switches[v].Weight = 0
	}
	in := NewInstance(mesh.New(p))
	root := in.Root(Multipliers{Demand: make([]int64, chainLength)}, problem.None)
	r := newRelaxation(in)
	if !r.build(root, &Goal{Counts: problem.Counts{Least: 1, Most: 1}}, in.ListsOn(in.NewNear()), meter) {
		t.Fatal(meter.Err())
	}
	return r
}

// hopeful overrates every option, so that the master has to try them all.
type hopeful struct{ site.Solver }

func (hopeful) Estimate(int32, []int64) (gain int64, isExact bool) { return 1 << 58, false }

func TestTheMasterStops(t *testing.T) {
	t.Parallel()
	r := built(t, worktest.FewSteps(t))
	r.subproblem = hopeful{r.subproblem}
	r.evaluate(make([]int64, chainLength))
	worktest.MustHaveStopped(t, r.meter, work.ErrLimit, &r.steps)
}

func TestTheLineSearchStops(t *testing.T) {
	t.Parallel()
	const quotas = 1000
	r := built(t, worktest.FewSteps(t))
	r.dualize(slices.Repeat([]Row{{Cut: &Cut{RHS: -1, Unit: 1}}}, quotas+1))
	point := make([]int64, chainLength+quotas+1)
	r.evaluate(point)
	r.searchRows(point, quotas)
	worktest.MustHaveStopped(t, r.meter, work.ErrLimit, &r.steps)
}

func TestDenseRowsAreHeld(t *testing.T) {
	t.Parallel()
	r := built(t, worktest.LittleMemory(t))
	dense := &Cut{Unit: 1}
	for option := range int32(chainLength) {
		dense.Terms = append(dense.Terms, Term{Option: option, Coefficient: 1})
	}
	r.dualize(slices.Repeat([]Row{{Cut: dense}}, chainLength))
	worktest.MustHaveStopped(t, r.meter, work.ErrMemoryLimit, &r.steps)
}
