package cuts

import (
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// separate runs the separators on a tree with few ports. Each switch is the same fraction of a core, and has a cable to its parent.
func separate(t *testing.T, shape netgen.Shape, fraction int32, reach int64, isDual bool, meter *work.Meter) {
	t.Helper()
	const n = 8000
	p := netgen.New(shape, n, n, 1)
	var cables []bound.Arc
	for v := range p.Switches[1:] {
		s := &p.Switches[1+v]
		s.Distance = 1
		s.Reach = reach
		s.Ports = 4
		s.Dual = isDual
		cables = append(cables, bound.Arc{Switch: int32(1 + v), Site: int32(s.Parent), Fraction: one})
	}
	p.Switches[0].Dual = isDual
	in := bound.NewInstance(mesh.New(p))
	near := in.NewNear()
	if reach != problem.Unlimited {
		near.Begin(4, work.NewMeter(t.Context(), work.Limit, nil))
	}
	node := in.Root(bound.Multipliers{}, problem.None)
	node.Fractions = slices.Repeat([]int32{fraction}, n)
	NewSeparators(in, near).Separate(node, cables, meter)
}

func TestSeparationStops(t *testing.T) {
	t.Parallel()
	for name, run := range map[string]func(*work.Meter){
		"regions that each border on all of a star": func(m *work.Meter) { separate(t, netgen.Star, one/8, problem.Unlimited, false, m) },
		"crowds that do": func(m *work.Meter) { separate(t, netgen.Star, one/8, problem.Unlimited, true, m) },
		"a group that grows along all of a chain": func(m *work.Meter) { separate(t, netgen.Chain, 1, 1, false, m) },
	} {
		t.Log(name)
		meter := worktest.FewSteps(t)
		run(meter)
		worktest.MustHaveStopped(t, meter, work.ErrLimit)
	}
}

func TestTheCutsThatAreFoundAreHeld(t *testing.T) {
	t.Parallel()
	meter := worktest.LittleMemory(t)
	meter.LimitMemory(1000)
	separate(t, netgen.Chain, one/8, problem.Unlimited, true, meter)
	worktest.MustHaveStopped(t, meter, work.ErrMemoryLimit)
}
