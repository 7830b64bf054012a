package coresearch

import (
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// Step does some work. Once the meter has stopped a step, the tree is of no more use.
func (t *tree) Step() error {
	before := t.workers.meter.Spent()
	switch steps := t.annealingSteps(); {
	case steps > 0:
		t.anneal(steps)
	case t.root != nil:
		t.boundRoot()
	default:
		t.split()
	}
	t.spent += t.workers.meter.Spent() - before
	t.isSpoilt = t.workers.meter.Err() != nil
	return t.workers.meter.Err()
}

// parents takes the nodes with the least bounds.
func (t *tree) parents() (parents []*bound.Node) {
	for len(parents) < min(tuning.MostParents, 1+t.added/tuning.NodesPerParent) && t.open.Len() > 0 {
		node := t.open.Pop()
		if node.Bound <= t.goalNow().Enough {
			parents = append(parents, node)
		} else {
			t.keep(node)
		}
	}
	return parents
}

// split branches on a few nodes.
func (t *tree) split() {
	parents := t.parents()
	if len(parents) == 0 {
		return
	}
	disjunctions := make([]disjunction, len(parents))
	children := make([]*bound.Node, 0, 2*len(parents))
	for i, node := range parents {
		t.workers.meter.Spend(stepsToSplit * len(t.regions.sites) * len(t.sizes))
		disjunctions[i] = t.bestDisjunction(node)
		both := t.children(node, disjunctions[i])
		children = append(children, both[:]...)
	}
	if !t.bound(children, t.goalWith(tuning.NodeEffort)) {
		return
	}
	cutoff := t.goalNow().Cutoff
	for i, parent := range parents {
		gain := func(child int) int64 { return min(children[2*i+child].Bound, cutoff) - parent.Bound }
		if s := disjunctions[i]; s.arc == nil {
			t.pseudocosts.Learn(s.variable, bound.One, int64(s.fraction), [2]int64{gain(0), gain(1)})
		}
	}
	if children[1].Bound < children[0].Bound {
		children[0], children[1] = children[1], children[0]
	}
	t.findPlans(children)
	for _, child := range children {
		t.keep(child)
	}
}
