package search

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/local"
)

// The root is bounded twice. The first time goes only far enough to suggest a good plan, which lets the second
// rule out most sites. On a large network those two steps are all of the work, so each ends as soon as the tolerance is met.

func (t *tree) boundRoot() {
	isFirst := t.root.Shares == nil
	goal := t.goalWith(rootEffort)
	if isFirst {
		goal.Effort = firstEffort
	}
	if t.hasPlan() {
		goal.Enough = min(goal.Enough, t.provingBound())
	}
	nodes := []*bound.Node{t.root}
	t.root = nil
	if !t.ascend(nodes, goal) || nodes[0].Bound == bound.Impossible {
		return
	}
	root := nodes[0]
	t.prices = root.Prices
	t.regions = newRegions(t.instance, root.Options, t.lanes.meter)
	if t.lanes.meter.Err() != nil {
		return
	}
	if root.IsPlan() {
		t.price([]local.Start{startAt(root, root.Options)})
		return
	}
	if root.Bound <= goal.Enough {
		least := t.instance.Scale.Money(root.Bound)
		starts := []local.Start{startAt(root, t.regions.round(t.instance, root)), startAt(root, root.Picked)}
		t.improve(starts, local.Aim{Least: least, Enough: t.provenCost(least)})
	}
	if isFirst {
		t.root = root
	} else {
		t.keep(root)
	}
}

// provingBound is a bound, scaled, above which the best plan is within the tolerance.
func (t *tree) provingBound() int64 {
	scale := t.instance.Scale
	excused := problem.MulDiv(t.best.money, t.tolerance, problem.Million)
	return scale.Of(t.best.money - excused/scale.Grain*scale.Grain)
}

// provenCost is a cost up to which a lower bound proves a plan within the tolerance.
func (t *tree) provenCost(lowerBound int64) int64 {
	return problem.MulDiv(lowerBound, problem.Million, max(problem.Million-t.tolerance, 1))
}
