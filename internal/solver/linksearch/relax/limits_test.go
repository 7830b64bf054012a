package relax

import (
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// rooted is a bounder at the root of a tree whose links have one price. Its first so many switches are its only sites.
func rooted(t *testing.T, p problem.Problem, sites int, price int64, meter *work.Meter) (*Bounder, *Node) {
	t.Helper()
	for v := range p.Switches[sites:] {
		p.Switches[sites+v].Role = problem.Forbidden
	}
	p.Prices = slices.Repeat([]int64{price}, len(p.Switches))
	n, err := commodity.New(p, 1<<50, meter)
	if err != nil {
		t.Fatal(err)
	}
	b := NewBounder(n, problem.Plan{Cores: []problem.Core{{}}})
	root := b.Root()
	b.relaxation.meter = meter
	b.relaxation.reset(root)
	return b, root
}

// farCore is a chain whose only core is at one end, so that each flow searches most of it.
func farCore(t *testing.T, price int64, meter *work.Meter) *relaxation {
	t.Helper()
	b, _ := rooted(t, netgen.New(netgen.Chain, 2000, 1, 1), 1, price, meter)
	return b.relaxation
}

func TestAnEvaluationThatIsStoppedIsStillABound(t *testing.T) {
	t.Parallel()
	r := farCore(t, 0, worktest.FewSteps(t))
	stopped := r.Evaluate(nil)
	worktest.MustHaveStopped(t, r.meter, work.ErrLimit, &r.steps, &r.router.Steps)
	r.meter = work.NewMeter(t.Context(), work.Limit, nil)
	if whole := r.Evaluate(nil); stopped > whole {
		t.Errorf("got %d, where the whole gives %d", stopped, whole)
	}
}

func TestTheUsesWithoutARowAreHeld(t *testing.T) {
	t.Parallel()
	r := farCore(t, 1000, worktest.LittleMemory(t))
	r.Evaluate(nil)
	worktest.MustHaveStopped(t, r.meter, work.ErrMemoryLimit, &r.steps, &r.router.Steps)
}

// Each site seems to gain by a client for which it has no port, so the master tries them all.
func TestTheMasterStops(t *testing.T) {
	t.Parallel()
	const n = 5000
	p := netgen.New(netgen.Star, n, 1, 1)
	for v := range p.Switches {
		p.Switches[v].Ports = 0
	}
	b, _ := rooted(t, p, n, 1000, worktest.FewSteps(t))
	r := b.relaxation
	for v := range int32(n) {
		r.add(row{commodity: commodity.CablesOf((v + 1) % n), variable: int32(len(r.Links)) + v})
	}
	r.chooseSites(slices.Repeat([]int64{1000}, n))
	worktest.MustHaveStopped(t, r.meter, work.ErrLimit, &r.steps)
}

// Only the hub needs a cable. Its set takes in one leaf after another, and the only site last.
func TestTheCutsOfDualAscentAreHeld(t *testing.T) {
	t.Parallel()
	const n = 2000
	p := netgen.New(netgen.Star, n, 1, 1)
	for v := range p.Switches[1:] {
		p.Switches[1+v].Weight = 0
	}
	p.Switches[0].Role = problem.Forbidden
	meter := worktest.LittleMemory(t)
	b, root := rooted(t, p, 2, 1000, meter)
	for e := range b.relaxation.Links {
		b.relaxation.Links[e].Price = int64(n - e)
	}
	b.start(root, meter)
	worktest.MustHaveStopped(t, meter, work.ErrMemoryLimit)
}

// Each leaf reaches the hub and no more, so its cut has the arcs to all other leaves.
func TestTheCutsThatAreSeparatedAreHeld(t *testing.T) {
	t.Parallel()
	meter := worktest.LittleMemory(t)
	b, root := rooted(t, netgen.New(netgen.Star, 2000, 1, 1), 1, 1000, meter)
	for e := range b.relaxation.Links {
		b.relaxation.arcFractions.blend(2*e, One, One)
	}
	b.separate(root, nil, meter)
	worktest.MustHaveStopped(t, meter, work.ErrMemoryLimit)
}
