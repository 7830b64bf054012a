package bound_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/coresearch/cuts"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/lagrange/master"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 3000) }

var effort = tuning.Effort{Iterations: 12, Rounds: 12, MaxAlpha: 400, StepSize: 100, CutEvery: 1}

// rig is a bounder with all that it needs. A site's place is its index.
type rig struct {
	*bound.Instance
	bounder *bound.Bounder
	meter   *work.Meter
	root    *bound.Node
	goal    bound.Goal
}

func newRig(p problem.Problem, withCuts bool, meter *work.Meter) rig {
	in := bound.NewInstance(mesh.New(p))
	near := in.NewNear()
	var separator bound.Separator
	if finder := cuts.NewSeparators(in, near); len(finder) > 0 && withCuts {
		separator = finder
	}
	lists := in.ListsOn(near)
	multipliers, _ := in.FirstMultipliers(p.MaxCores, lists, meter)
	goal := bound.Goal{Counts: problem.Counts{Least: p.MinCores, Most: p.MaxCores}, Effort: effort}
	for v := range p.Switches {
		goal.Places = append(goal.Places, int32(v))
	}
	return rig{in, bound.NewBounder(in, lists, separator), meter, in.Root(multipliers, problem.None), goal}
}

func (r rig) ascend(node *bound.Node, cutoff int64) *bound.Node {
	r.goal.Cutoff = r.Scale.Of(cutoff)
	r.goal.Enough = r.goal.Cutoff
	return r.bounder.Bound(node, &r.goal, r.meter)
}

func (r rig) holds(node *bound.Node, plan problem.Plan) bool {
	var sites []int32
	for _, o := range r.OptionsOf(plan.Cores) {
		if !slices.Contains(node.Options, o) {
			return false
		}
		sites = append(sites, r.SiteOf(o))
	}
	for _, limit := range node.Cardinalities {
		from, _ := slices.BinarySearch(sites, limit.From)
		to, _ := slices.BinarySearch(sites, limit.To)
		if to-from < limit.Least || to-from > limit.Most {
			return false
		}
	}
	return !slices.ContainsFunc(node.Forced, func(site int32) bool { return !slices.Contains(sites, site) })
}

// restricted is a node with fewer options, perhaps one more forced site, and limits on runs of sites that nest.
func (r rig) restricted(parent *bound.Node, random *rand.Rand) *bound.Node {
	node := &bound.Node{Multipliers: parent.Multipliers}
	node.Forced = slices.Clone(parent.Forced)
	for _, o := range parent.Options {
		site := r.SiteOf(o)
		isForced := slices.Contains(node.Forced, site)
		if isForced || random.IntN(8) > 0 {
			node.Options = append(node.Options, o)
			if !isForced && random.IntN(12) == 0 {
				node.Forced = append(node.Forced, site)
			}
		}
	}
	for from, to := int32(0), int32(len(r.Switches)); to-from > 2 && random.IntN(3) > 0; {
		middle := from + 1 + random.Int32N(to-from-1)
		least := random.IntN(2)
		node.Cardinalities = append(node.Cardinalities, master.Cardinality{From: middle, To: to, Least: least, Most: least + random.IntN(3)})
		if random.IntN(2) == 0 {
			from = middle
		} else {
			to = middle
		}
	}
	return node
}

// check holds that an ascent has kept each plan of a node that is within the cutoff, and has bounded it.
func (r rig) check(t *rapid.T, before, after *bound.Node, plans []problem.Plan, cutoff int64) {
	for _, plan := range plans {
		if plan.Cost > cutoff || !r.holds(before, plan) {
			continue
		}
		if after.Bound == bound.Pruned || !r.holds(after, plan) || r.Scale.Money(after.Bound) > plan.Cost {
			t.Fatalf("%+v is in %+v, but the ascent gave %+v", plan, *before, *after)
		}
	}
}

func TestAnAscentLosesNoPlanWithinTheCutoff(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "nodes seed"), 0))
		p := netgen.DrawEverything(t, 7)
		if random.IntN(3) == 0 {
			netgen.AddRouting(t, &p)
			p.Trunks = 0 // the bound sees them only as prices
		}
		plans := reference.BestOfEachSet(p)
		if len(plans) == 0 {
			return
		}
		r := newRig(p, true, work.NewMeter(t.Context(), work.Limit, nil))
		cutoff := plans[random.IntN(len(plans))].Cost
		root := r.ascend(r.root, cutoff)
		r.check(t, r.root, root, plans, cutoff)
		if len(root.Options) < len(r.root.Options) {
			seen["options ruled out"]++
		}
		if slices.ContainsFunc(root.Cuts, func(cut bound.Row) bool { return cut.Multiplier > 0 && cut.IsOutflow }) {
			seen["a multiplier on outflow"]++
		}
		if slices.ContainsFunc(root.Linking, func(b bound.Linking) bool { return b.Multiplier != 0 }) {
			seen["a linking multiplier"]++
		}
		for range 4 {
			node := r.restricted(root, random)
			child := r.ascend(node, cutoff)
			r.check(t, node, child, plans, cutoff)
			if child.Bound == bound.Pruned {
				seen["a node ruled out"]++
			} else if child.Bound > root.Bound && len(node.Cardinalities) > 1 {
				seen["a higher bound under limits"]++
			}
		}
	})
	seen.Require(t, "options ruled out", "a multiplier on outflow", "a linking multiplier", "a node ruled out", "a higher bound under limits")
}

// In each of these networks a fractional solution beats every plan, unless the cuts forbid it.
func TestCutsCloseTheGap(t *testing.T) {
	t.Parallel()
	star := func(leaves int, change func(*problem.Switch)) problem.Problem {
		p := netgen.New(netgen.Star, leaves+1, leaves+1, 1)
		for v := range p.Switches {
			p.Switches[v].Distance = 10
			p.Switches[v].UpgradeCost = 1000
			change(&p.Switches[v])
		}
		return p
	}
	for name, p := range map[string]problem.Problem{
		"ports for a core and a third": star(7, func(s *problem.Switch) { s.Ports = 5 }),
		"a crowd with two cables each": star(4, func(s *problem.Switch) { s.Dual = true }),
	} {
		least := reference.Cheapest(reference.BruteForce(p)).Cost
		percentOf := func(withCuts bool) int64 {
			r := newRig(p, withCuts, work.NewMeter(t.Context(), work.Limit, nil))
			return 100 * r.Scale.Money(r.ascend(r.root, 2*least).Bound) / least
		}
		without, with := percentOf(false), percentOf(true)
		if without > 90 || with < 97 || with > 100 {
			t.Errorf("%s: the bound is %d%% of the least cost without cuts, and %d%% with them", name, without, with)
		}
	}
}
