package packing

import (
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Most switches find all near cores full, and try every ejection chain in vain.
func TestSettlingStops(t *testing.T) {
	t.Parallel()
	const n, apart = 20_000, 5
	p := netgen.New(netgen.Chain, n, n, 1)
	var start local.Start
	for v := range int32(n / apart) {
		p.Switches[apart*v].Ports = 2
		start.Options = append(start.Options, apart*v)
	}
	in := bound.NewInstance(mesh.New(p))
	near := in.NewNear()
	near.Begin(5*apart, work.NewMeter(t.Context(), work.Limit, nil))
	meter := worktest.FewSteps(t)
	NewPacker(in, in.ListsOn(near)).Guess(start, anyMoney, meter)
	worktest.MustHaveStopped(t, meter, work.ErrLimit)
}

func TestLeavingALargeCoreCountsItsMembers(t *testing.T) {
	t.Parallel()
	const n = 10_000
	in := bound.NewInstance(mesh.New(netgen.New(netgen.Star, n, 1, 1)))
	p := NewPacker(in, in.ListsOn(in.NewNear()))
	p.restart([]int32{0})
	for v := range int32(n - 1) {
		p.set(1+v, none, uplinks{laid: 1})
	}
	p.undo(0)
	worktest.MustHaveStopped(t, worktest.FewSteps(t), work.ErrLimit, &p.steps)
}
