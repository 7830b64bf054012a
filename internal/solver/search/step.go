package search

import "terraform-provider-coreplan/internal/solver/search/bound"

// A dive ends once its node has closed so many percent of the gap, since the best plans tend to lie near the lowest bound.
const divePercent = 25

// step does some work. Once the meter has stopped a step, the tree is of no more use.
func (t *tree) step() error {
	before := t.lanes.meter.Spent()
	if t.root != nil {
		t.boundRoot()
	} else {
		t.branch()
	}
	t.spent += t.lanes.meter.Spent() - before
	t.isSpoilt = t.lanes.meter.Err() != nil
	return t.lanes.meter.Err()
}

// parents takes the nodes to split next: the one of the dive, and the most promising.
func (t *tree) parents() (parents []*bound.Node) {
	take := func(node *bound.Node) {
		if node.Bound <= t.goalNow().Enough {
			parents = append(parents, node)
		} else {
			t.keep(node)
		}
	}
	if t.diving != nil {
		take(t.diving)
		t.diving = nil
	}
	for len(parents) < min(mostParents, 1+t.added/nodesPerParent) && t.open.Len() > 0 {
		node := t.open.Pop().Node
		t.lanes.held -= node.Bytes()
		take(node)
	}
	return parents
}

// branch splits a few nodes.
func (t *tree) branch() {
	parents := t.parents()
	if len(parents) == 0 {
		return
	}
	splits := make([]split, len(parents))
	children := make([]*bound.Node, 0, 2*len(parents))
	for i, node := range parents {
		t.lanes.meter.Spend(stepsToSplit * len(t.regions.sites) * len(t.sizes))
		splits[i] = t.bestSplit(node)
		halves := t.halves(node, splits[i])
		children = append(children, halves[:]...)
	}
	if !t.ascend(children, t.goalWith(nodeEffort)) {
		return
	}
	cutoff := t.goalNow().Cutoff
	for i, parent := range parents {
		gain := func(half int) int64 { return max(0, min(children[2*i+half].Bound, cutoff)-parent.Bound) }
		if splits[i].cable == nil {
			t.learn(splits[i], [2]int64{gain(0), gain(1)})
		}
	}
	if children[1].Bound < children[0].Bound {
		children[0], children[1] = children[1], children[0]
	}
	t.findPlans(children)
	if t.isWorthDiving(children[0]) {
		t.diving = children[0]
		children = children[1:]
	}
	for _, child := range children {
		t.keep(child)
	}
}

func (t *tree) isWorthDiving(node *bound.Node) bool {
	if node.Bound == bound.Impossible || node.IsPlan() {
		return false
	}
	if t.open.Len() == 0 {
		return true
	}
	lowest := t.open.Peek().Bound
	return node.Bound-lowest <= (t.goalNow().Cutoff-lowest)/100*divePercent
}
