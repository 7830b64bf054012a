package coresearch

import (
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// The steps of splitting a node and of rounding one, for each site that is left.
const (
	stepsToSplit = 24
	stepsToRound = 12
)

// tree is one branch and bound, for one range of counts. It goes a step at a time.
type tree struct {
	heuristics
	brancher
	objective

	root        *bound.Node       // until it has been bounded in full
	multipliers bound.Multipliers // the latest of the root

	open   branch.Queue[*bound.Node] // of two alike, the newer goes first
	parked []*bound.Node             // they hold no cheaper plan, but may hold a tie
	added  int
	spent  int64

	annealing annealing

	tolerance int64 // a step may end as soon as this is met
	spare     int64 // the steps that were left at its start, if it may polish its plan with a part of them
	isSpoilt  bool  // the meter has stopped a step
}

func newTree(ws *workers, scope local.Scope, root *bound.Node) *tree {
	return &tree{
		heuristics:  newHeuristics(ws, scope),
		brancher:    newBrancher(ws.instance),
		root:        root,
		multipliers: root.Multipliers,
		open:        branch.NewQueue[*bound.Node](&ws.waiting),
	}
}

// IsDone implements [branch.Tree].
func (t *tree) IsDone() bool { return t.root == nil && t.open.Len() == 0 }

// Bounds implements [branch.Tree]. No node is open until the root has been bounded in full.
func (t *tree) Bounds() branch.Bounds {
	least := int64(bound.Pruned)
	if t.root != nil {
		least = t.root.Bound
	} else if t.open.Len() > 0 {
		least = t.open.Peek().Bound
	}
	return branch.Bounds{Cost: t.incumbent.money, LowerBound: min(t.incumbent.money, t.instance.Scale.Money(least))}
}

func (t *tree) goalNow() bound.Goal { return t.goal(t.instance.Scale, t.scope.Counts, t.incumbent) }

func (t *tree) goalWith(effort tuning.Effort) bound.Goal {
	goal := t.goalNow()
	goal.Effort = effort
	return goal
}

// bound raises the bounds of some nodes, in place. It reports false if the meter stops it.
func (t *tree) bound(nodes []*bound.Node, goal bound.Goal) bool {
	goal.Places = t.regions.places
	return t.workers.run(len(nodes), func(w *worker, job int) {
		i := job
		if job|1 < len(nodes) {
			i ^= job / 2 % 2 // so that each worker gets both kinds of child
		}
		nodes[i] = w.bounder.Bound(nodes[i], &goal, w.meter)
	})
}

// keep files a node that may still matter.
func (t *tree) keep(node *bound.Node) {
	g := t.goalNow()
	if node.Bound > g.Cutoff || node.IsLeaf() || t.losesTie(node) {
		return
	}
	if node.Bound > g.Enough {
		t.parked = append(t.parked, node)
		t.workers.waiting.Hold(node.Bytes())
		return
	}
	t.added++
	t.open.Push(node, node.Bound, t.added)
}

// losesTie reports whether a node has cores that come no earlier by the tie rule than the best ones, which cost the least.
func (t *tree) losesTie(node *bound.Node) bool {
	return t.stage != onMoney && node.HasItsCores() && !t.rank(local.Plan{Options: node.Options, Money: t.incumbent.money}).beats(t.incumbent)
}

// findPlans prices each node that is a plan, and as work allows, the cores that the others suggest.
func (t *tree) findPlans(nodes []*bound.Node) {
	var plans, rounded []local.Start
	for _, node := range nodes {
		switch {
		case node.Bound == bound.Pruned:
		case node.IsLeaf():
			plans = append(plans, startAt(node, node.Options))
		default:
			t.workers.meter.Spend(stepsToRound * len(node.Options))
			rounded = append(rounded, startAt(node, t.regions.round(t.instance, node)))
		}
	}
	if t.mayPrice() {
		t.guess(rounded)
	}
	t.price(plans)
	if t.mayImprove() {
		least := min(nodes[0].Bound, t.goalNow().Cutoff)
		t.improve(rounded, local.Goal{Least: t.instance.Scale.Money(least)})
	}
}

// startAt is some cores that a node suggests, with its cables.
func startAt(node *bound.Node, options []int32) local.Start {
	return local.Start{Options: options, Arcs: node.Arcs}
}

// mayPrice reports whether there is work to spare for pricing what nodes suggest. Among ties, there always is.
func (t *tree) mayPrice() bool {
	return t.stage != onMoney || t.pricing*100 <= t.spent*tuning.PricingShare
}

// mayImprove reports whether a cheaper plan may exist, and there is work to spare for looking.
func (t *tree) mayImprove() bool {
	return t.stage == onMoney && t.improving*100 <= t.spent*tuning.ImprovingShare
}
