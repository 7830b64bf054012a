package bound_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// around is a node that holds a plan, with true decisions on some cables.
func (r rig) around(plan problem.Plan, multipliers bound.Multipliers, random *rand.Rand) *bound.Node {
	node := r.Root(multipliers, problem.None)
	kept := r.OptionsOf(plan.Cores)
	decide := func(v int32) {
		node.Options = slices.DeleteFunc(node.Options, func(o int32) bool { return r.SiteOf(o) == v && !slices.Contains(kept, o) })
	}
	odds := 1 + random.IntN(3)
	for v := range int32(len(r.Switches)) {
		for site := range int32(len(r.Switches)) {
			if random.IntN(odds) > 0 {
				continue
			}
			isLaid := slices.ContainsFunc(plan.Cables, func(c problem.Cable) bool { return c.Switch == v && c.Core == site })
			node.Decisions = append(node.Decisions, bound.Decision{Switch: v, Site: site, IsLaid: isLaid})
			if !isLaid {
				continue
			}
			decide(v)
			decide(site)
			if !slices.Contains(node.Forced, site) {
				node.Forced = append(node.Forced, site)
			}
		}
	}
	return node
}

func TestAnAscentWithLoadsLosesNoPlanThatKeepsToItsDecisions(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "nodes seed"), 0))
		p := netgen.DrawLoaded(t, 7)
		p.Trunks = 0 // the bound sees them only as prices
		plans := reference.BestOfEachSet(p)
		if len(plans) == 0 {
			return
		}
		r := newRig(p, true, work.NewMeter(t.Context(), work.Limit, nil))
		plan := plans[random.IntN(len(plans))]
		root := r.ascend(r.root, plan.Cost)
		r.check(t, r.root, root, plans, plan.Cost)
		for range 4 {
			node := r.around(plan, root.Multipliers, random)
			child := r.ascend(node, plan.Cost)
			r.check(t, node, child, []problem.Plan{plan}, plan.Cost)
			if child.IsLeaf() {
				testenv.MustEqual(t, "cables of a node that is a plan", len(plan.Cables), len(child.Arcs), nil)
				seen["a plan"]++
			}
			if r.Scale.Money(child.Bound) == plan.Cost && child.Bound > root.Bound && p.HasDiverse() {
				seen["a tight bound with diverse routes"]++
			}
		}
	})
	seen.Require(t, "a plan", "a tight bound with diverse routes")
}
