package search

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/local"
)

// mostParents is the number of nodes that one step splits, once there are many.
const mostParents = 4

// tree is one branch and bound, for one range of counts. It goes a step at a time.
type tree struct {
	keeper
	brancher
	aim

	root    *bound.Node // until it has been bounded in full
	rewards []int64     // the latest of the root

	open   *queue.Queue[waiting]
	diving *bound.Node   // the better half of the last split, which goes next; or nil
	parked []*bound.Node // they hold no cheaper plan, but may hold a tie
	added  int
	spent  int64
}

type waiting struct {
	*bound.Node
	number int
}

// goesBefore puts the lower bound first, and of two alike the newer node.
func (w waiting) goesBefore(other waiting) bool {
	return w.Bound < other.Bound || w.Bound == other.Bound && w.number > other.number
}

func newTree(ls *lanes, scope local.Scope, root *bound.Node) *tree {
	return &tree{
		keeper:   newKeeper(ls, scope),
		brancher: newBrancher(ls.instance),
		root:     root,
		rewards:  root.Rewards,
		open:     queue.New(waiting.goesBefore),
	}
}

func (t *tree) isDone() bool { return t.root == nil && t.diving == nil && t.open.Len() == 0 }

// lowerBound is the least money that a plan could cost.
func (t *tree) lowerBound() int64 {
	nodes := []*bound.Node{t.root, t.diving}
	if t.open.Len() > 0 {
		nodes = append(nodes, t.open.Peek().Node)
	}
	least := t.best.money
	for _, node := range nodes {
		if node != nil {
			least = min(least, t.instance.Scale.Money(node.Bound))
		}
	}
	return least
}

func (t *tree) gap() int64 { return problem.Gap(t.best.money, t.lowerBound()) }

// step does some work. Once the meter has stopped a step, the tree is of no more use.
func (t *tree) step() error {
	before := t.lanes.meter.Spent()
	if t.root != nil {
		t.boundRoot()
	} else {
		t.branch()
	}
	t.spent += t.lanes.meter.Spent() - before
	return t.lanes.meter.Err()
}

func (t *tree) goalNow() bound.Goal { return t.goal(t.instance.Scale, t.scope.Counts, t.best) }

// ascend raises the bounds of some nodes, in place. It reports false if the meter stops it.
func (t *tree) ascend(nodes []*bound.Node, effort bound.Effort) bool {
	goal := t.goalNow()
	goal.Places = t.regions.places
	goal.Effort = effort
	return t.lanes.run(len(nodes), func(l *lane, job int) {
		i := job
		if job|1 < len(nodes) {
			i ^= job / 2 % 2 // so that each lane gets both kinds of half
		}
		nodes[i] = l.climber.Ascend(nodes[i], &goal, l.meter)
	})
}

// boundRoot goes first only far enough to suggest a good plan. That lets the second time rule out most sites.
func (t *tree) boundRoot() {
	first := t.root.Shares == nil
	effort := rootEffort
	if first {
		effort = firstEffort
	}
	nodes := []*bound.Node{t.root}
	t.root = nil
	if !t.ascend(nodes, effort) {
		return
	}
	root := nodes[0]
	if root.Bound == bound.Impossible {
		return
	}
	t.rewards = root.Rewards
	t.regions = newRegions(t.instance, root.Options, t.lanes.meter)
	if t.lanes.meter.Err() != nil {
		return
	}
	if root.IsPlan() {
		t.price([][]int32{root.Options})
		return
	}
	if root.Bound <= t.goalNow().Enough {
		t.improve([][]int32{t.regions.round(t.instance, root), root.Picked})
	}
	if first {
		t.root = root
	} else {
		t.keep(root)
	}
}

// keep files a node that may still matter.
func (t *tree) keep(node *bound.Node) {
	g := t.goalNow()
	if node.Bound > g.Cutoff || node.IsPlan() {
		return
	}
	if node.Bound > g.Enough {
		t.parked = append(t.parked, node)
	} else {
		t.added++
		t.open.Push(waiting{node, t.added})
	}
	t.lanes.held += node.Bytes()
	t.lanes.meter.Hold(t.lanes.held, 1)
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
	for len(parents) < min(mostParents, 1+t.added/16) && t.open.Len() > 0 {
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
		splits[i] = t.bestSplit(node)
		halves := t.halves(node, splits[i])
		children = append(children, halves[:]...)
	}
	if !t.ascend(children, nodeEffort) {
		return
	}
	cutoff := t.goalNow().Cutoff
	for i, parent := range parents {
		gain := func(half int) int64 { return max(0, min(children[2*i+half].Bound, cutoff)-parent.Bound) }
		t.learn(splits[i], [2]int64{gain(0), gain(1)})
	}
	if children[1].Bound < children[0].Bound {
		children[0], children[1] = children[1], children[0]
	}
	t.findPlans(children)
	if children[0].Bound != bound.Impossible && !children[0].IsPlan() {
		t.diving = children[0]
		children = children[1:]
	}
	for _, child := range children {
		t.keep(child)
	}
}

// findPlans prices each node that is a plan, and as work allows, the cores that the others suggest.
func (t *tree) findPlans(nodes []*bound.Node) {
	var plans, rounded, picked [][]int32
	for _, node := range nodes {
		switch {
		case node.Bound == bound.Impossible:
		case node.IsPlan():
			plans = append(plans, node.Options)
		default:
			rounded = append(rounded, t.regions.round(t.instance, node))
			picked = append(picked, node.Picked)
		}
	}
	if t.mayPrice() {
		plans = append(plans, fresh(append(picked, rounded...), t.priced, math.MaxInt)...)
	}
	t.price(plans)
	if t.mayImprove() {
		t.improve(rounded)
	}
}

// mayPrice reports whether there is work to spare for pricing what nodes suggest. Among ties, there always is.
func (t *tree) mayPrice() bool {
	return t.stage != onMoney || t.pricing*100 <= t.spent*pricingShare
}

// mayImprove reports whether a cheaper plan may exist, and there is work to spare for looking.
func (t *tree) mayImprove() bool {
	return t.stage == onMoney && t.improving*100 <= t.spent*improvingShare
}

// settleTies finds the first by the tie rule among the plans that cost what the best one does. No plan costs less.
func (t *tree) settleTies() error {
	if err := t.finish(); err != nil {
		return err
	}
	parked := slices.DeleteFunc(t.parked, func(node *bound.Node) bool { return node.Bound > t.goalNow().Cutoff })
	for _, s := range [...]stage{onCount, onHash} {
		t.aim = newAim(t.instance, s)
		t.histories = histories{}
		nodes := slices.Clone(parked)
		if !t.ascend(nodes, rootEffort) {
			break
		}
		t.findPlans(nodes)
		for _, node := range nodes {
			t.keep(node)
		}
		if err := t.finish(); err != nil {
			return err
		}
	}
	return t.lanes.meter.Err()
}

func (t *tree) finish() (err error) {
	for err == nil && !t.isDone() {
		err = t.step()
	}
	return err
}
