package coresearch

import (
	"errors"
	"fmt"
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/coresearch/cuts"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// A heuristic that finds the optimum hides a cut, a fixing or a branch that loses it. So this test runs none. It follows a known
// optimum from the root to its leaf, and checks at each step that the node still holds it, as MILP solvers do with a debug solution.

// rival is a made-up incumbent, which the optimum beats in some stage.
type rival struct {
	name       string
	stage      stage
	percent    int64 // that it costs more
	extraCores int
}

// With no gap, fixing is at its sharpest. A wide gap leaves the work to branching.
var rivals = []rival{
	{name: "no gap", stage: onMoney},
	{name: "a wide gap", stage: onMoney, percent: 5},
	{name: "one more core", stage: onCount, extraCores: 1},
	{name: "a higher hash", stage: onHash},
}

func TestTheSearchKeepsAKnownOptimum(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	for _, n := range networks {
		t.Run(n.String(), func(t *testing.T) {
			p, best := n.load(t)
			for _, r := range rivals {
				t.Run(r.name, func(t *testing.T) { newCarrier(t, p, best, r, seen).carry() })
			}
			if p.Loads != nil {
				fillToTheBrim(&p, best)
				t.Run("full cores", func(t *testing.T) { newCarrier(t, p, best, rivals[0], seen).carry() })
			}
		})
	}
	seen.Require(t, "cut", "option ruled out", "site forced", "branch on a site", "branch on a region", "branch on a quota", "branch on an arc")
}

// fillToTheBrim leaves the cores of an optimum no load and no port to spare. That only takes plans away, so it is still one.
func fillToTheBrim(p *problem.Problem, best optimum) {
	for _, core := range best.Cores {
		load := p.Loads[core.Switch]
		var ports int64
		for v, sites := range best.Sites {
			if slices.Contains(sites, int32(core.Switch)) {
				load += p.Loads[v]
				ports++
			}
		}
		if p.Models == nil {
			p.MaxLoads[core.Switch] = load
			p.Switches[core.Switch].Ports = ports
			continue
		}
		model := &p.Models[core.Switch][core.Model]
		model.MaxLoad = load
		model.Ports = ports
	}
}

// carrier takes the steps of a tree on the one node that holds the optimum.
type carrier struct {
	t          *testing.T
	tree       *tree
	witness    witness
	separators cuts.Separators
	seen       testenv.Tally
	depth      int
}

func newCarrier(t *testing.T, p problem.Problem, best optimum, r rival, seen testenv.Tally) *carrier {
	t.Helper()
	s := New(mesh.New(p), work.NewMeter(t.Context(), work.Limit, nil))
	in := s.workers.instance
	first := s.workers.all[0]
	scope := s.scope()
	multipliers, _ := in.FirstMultipliers(scope.Most, first.lists, s.workers.meter)
	c := &carrier{
		t:          t,
		tree:       newTree(s.workers, scope, in.Root(multipliers, problem.None)),
		witness:    newWitness(in, best),
		separators: cuts.NewSeparators(in, first.lists.Near),
		seen:       seen,
	}
	first.bounder = bound.NewBounder(in, first.lists, c) // a single job runs on the first worker, in the test's goroutine
	c.face(r)
	return c
}

// face gives the tree its incumbent.
func (c *carrier) face(r rival) {
	in := c.witness.instance
	incumbent := c.tree.rank(local.Plan{Options: c.witness.options, Money: c.witness.Cost})
	incumbent.money += incumbent.money / in.Scale.Grain * r.percent / 100 * in.Scale.Grain
	incumbent.hash++
	incumbent.options = make([]int32, len(incumbent.options)+r.extraCores)
	c.tree.incumbent = incumbent
	if r.stage != onMoney {
		c.tree.objective = newObjective(in, r.stage)
	}
}

func (c *carrier) carry() {
	node := c.bound(c.tree.root, tuning.FirstEffort)
	c.tree.regions = newRegions(c.witness.instance, node.Options, c.tree.workers.meter)
	node = c.bound(node, tuning.RootEffort)
	for !node.IsLeaf() {
		c.checkKept(node)
		node = c.bound(c.branch(node), tuning.NodeEffort)
	}
	c.tree.price([]local.Start{startAt(node, node.Options)})
	testenv.MustEqual(c.t, "the cores of the leaf", c.witness.options, c.tree.incumbent.options, nil)
	testenv.MustEqual(c.t, "the price of the leaf", c.witness.Cost, c.tree.incumbent.money, nil)
}

func (c *carrier) check(step string, err error) {
	if err != nil {
		c.t.Fatalf("%s loses the optimum at depth %d: %v", step, c.depth, err)
	}
}

// Separate implements [bound.Separator]. It checks each cut before it is dualized, and the fixing of the round before.
func (c *carrier) Separate(node *bound.Node, arcs []bound.Arc, meter *work.Meter) []bound.Row {
	c.check("fixing", c.witness.within(node, c.tree.regions.places))
	found := c.separators.Separate(node, arcs, meter)
	c.check("a cut", c.witness.satisfies(found))
	c.seen["cut"] += len(found)
	return found
}

func (c *carrier) bound(node *bound.Node, effort tuning.Effort) *bound.Node {
	nodes := []*bound.Node{node}
	c.tree.bound(nodes, c.tree.goalWith(effort))
	must(c.t, c.tree.workers.meter.Err())
	bounded := nodes[0]
	if cost := c.scaledCost(); bounded.Bound > cost {
		c.check("the bound", fmt.Errorf("%d is above its scaled cost of %d", bounded.Bound, cost))
	}
	c.check("fixing", c.witness.within(bounded, c.tree.regions.places))
	c.seen["option ruled out"] += len(node.Options) - len(bounded.Options)
	c.seen["site forced"] += len(bounded.Forced) - len(node.Forced)
	return bounded
}

// scaledCost is that of the optimum, with what the stage adds.
func (c *carrier) scaledCost() int64 {
	cost := c.witness.instance.Scale.Of(c.witness.Cost)
	if c.tree.stage == onMoney {
		return cost
	}
	for _, o := range c.witness.options {
		cost += c.tree.extra[o]
	}
	return cost
}

// checkKept holds that the tree queues a node, or parks it for the ties.
func (c *carrier) checkKept(node *bound.Node) {
	filed := func() int { return c.tree.open.Len() + len(c.tree.parked) }
	before := filed()
	c.tree.keep(node)
	if filed() == before {
		c.check("pruning", errors.New("its node is dropped"))
	}
}

// branch returns the child that holds the optimum. There has to be just one.
func (c *carrier) branch(node *bound.Node) *bound.Node {
	c.depth++
	s := c.tree.bestDisjunction(node)
	step := "branch on " + kindOf(s)
	c.seen[step]++
	children := c.tree.children(node, s)
	down := c.witness.within(children[0], c.tree.regions.places)
	up := c.witness.within(children[1], c.tree.regions.places)
	switch {
	case down == nil && up == nil:
		c.t.Fatalf("a %s leaves the optimum in both children at depth %d", step, c.depth)
	case down == nil:
		return children[0]
	case up != nil:
		c.check("a "+step, fmt.Errorf("down, %w; up, %w", down, up))
	}
	return children[1]
}

func kindOf(s disjunction) string {
	switch {
	case s.arc != nil:
		return "an arc"
	case s.isSite():
		return "a site"
	case s.size > 0:
		return "a quota"
	}
	return "a region"
}
