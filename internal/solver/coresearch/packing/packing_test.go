package packing

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1000) }

// forEachPlan draws networks, and visits the best plan of each of their sets of cores.
func forEachPlan(t *testing.T, visit func(t *rapid.T, p *Packer, best problem.Plan)) {
	t.Helper()
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawLoaded(t, 7)
		p.Trunks = 0 // the search sees them only as prices
		in := bound.NewInstance(mesh.New(p))
		packer := NewPacker(in, in.ListsOn(in.NewNear()))
		for _, best := range reference.BestOfEachSet(p) {
			visit(t, packer, best)
		}
	})
}

func newMeter(t *rapid.T) *work.Meter { return work.NewMeter(t.Context(), work.Limit, nil) }

// check prices a plan anew, and holds it to all rules.
func check(t *rapid.T, p *Packer, made local.Plan) {
	in := p.instance
	plan := problem.Plan{Cost: made.Money, LowerBound: made.Money, Cores: in.Cores(made.Options)}
	for _, w := range made.Assignments {
		switch {
		case w.Later == none:
			plan.Cables = append(plan.Cables, in.NewExplorer().CablesTo(w.Switch, []int32{w.Earlier})...)
		case !in.IsDiverse(w.Switch):
			plan.Cables = append(plan.Cables, in.NewExplorer().CablesTo(w.Switch, []int32{w.Earlier, w.Later})...)
		default:
			for _, laid := range p.lists.Pairs.Lay(w.Switch, w.Earlier, w.Later) {
				plan.Paths = append(plan.Paths, problem.Path{Cable: len(plan.Cables), Kept: laid.Kept, Route: p.lists.Pairs.RouteOf(w.Switch, laid)})
				plan.Cables = append(plan.Cables, problem.Cable{Switch: w.Switch, Core: laid.End, Distance: laid.Length})
			}
		}
	}
	if err := reference.Check(in.Problem, plan); err != nil {
		t.Fatalf("%+v: %v", plan, err)
	}
}

func TestAWholeCablingIsNeverMadeDearer(t *testing.T) {
	t.Parallel()
	forEachPlan(t, func(t *rapid.T, p *Packer, best problem.Plan) {
		plan, ok := p.Guess(startOf(p, best), best.Cost, newMeter(t))
		testenv.MustEqual(t, "a plan", true, ok, nil)
		testenv.MustEqual(t, "cost", best.Cost, plan.Money, nil)
		check(t, p, plan)
	})
}

func TestMovesOfCoresLeaveATruePlan(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	forEachPlan(t, func(t *rapid.T, p *Packer, best problem.Plan) {
		in := p.instance
		start := local.Start{Options: in.OptionsOf(best.Cores)}
		scope := local.Scope{Counts: problem.Counts{Least: in.MinCores, Most: in.MaxCores}, Banned: problem.None}
		plan, found := local.NewSearch(in, p.lists.Near, p).Descend(start, scope, local.Goal{}, newMeter(t))
		if found {
			check(t, p, plan)
		}
		if found && plan.Money < best.Cost {
			seen["other cores"]++
		}
		if priced, ok := p.Guess(start, math.MaxInt64, newMeter(t)); ok {
			check(t, p, priced)
		}
	})
	seen.Require(t, "other cores")
}

func TestAnnealingLeavesATruePlanThatIsNoDearer(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	forEachPlan(t, func(t *rapid.T, p *Packer, best problem.Plan) {
		in := p.instance
		if !in.HasLoads() || best.Cost%16 != 1 { // a sample of the sets will do
			return
		}
		scope := local.Scope{Counts: problem.Counts{Least: in.MinCores, Most: in.MaxCores}, Banned: problem.None}
		plan, found := local.NewAnnealer(in, p.lists.Near, p).Anneal(startOf(p, best), scope, 1, 2000, newMeter(t))
		if !found || plan.Money > best.Cost {
			t.Fatalf("%+v came of %+v", plan, best)
		}
		check(t, p, plan)
		if plan.Money < best.Cost {
			seen["cheaper"]++
		}
	})
	seen.Require(t, "cheaper")
}

// startOf is the cores and the cables of a plan.
func startOf(p *Packer, plan problem.Plan) local.Start {
	start := local.Start{Options: p.instance.OptionsOf(plan.Cores)}
	for _, cable := range plan.Cables {
		start.Arcs = append(start.Arcs, bound.Arc{Switch: cable.Switch, Site: cable.Core, Fraction: bound.One})
	}
	return start
}
