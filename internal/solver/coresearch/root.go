package coresearch

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// The root is bounded twice. The first time goes only far enough to suggest a good plan, which lets the second
// rule out most sites. On a large network those two steps are all of the work, so each ends as soon as the tolerance is met.

func (t *tree) boundRoot() {
	isFirst := t.root.Fractions == nil
	goal := t.goalWith(tuning.RootEffort)
	if isFirst {
		goal.Effort = tuning.FirstEffort
	}
	if t.hasPlan() {
		goal.Enough = min(goal.Enough, t.provingBound())
	}
	nodes := []*bound.Node{t.root}
	t.root = nil
	if !t.bound(nodes, goal) || nodes[0].Bound == bound.Pruned {
		return
	}
	root := nodes[0]
	t.multipliers = root.Multipliers
	t.regions = newRegions(t.instance, root.Options, t.workers.meter)
	if t.workers.meter.Err() != nil {
		return
	}
	if root.IsLeaf() {
		t.price([]local.Start{startAt(root, root.Options)})
		return
	}
	if root.Bound <= goal.Enough {
		least := t.instance.Scale.Money(root.Bound)
		starts := []local.Start{startAt(root, t.regions.round(t.instance, root)), startAt(root, root.Opened)}
		if isFirst && t.instance.Cables > tuning.ManyCables {
			starts = t.roomyStarts(root, starts)
		}
		t.improve(starts, local.Goal{Least: least, Enough: t.provenCost(least)})
	}
	if isFirst {
		t.root = root
	} else {
		t.keep(root)
	}
}

// GoesOn reports whether the plan is worth polishing at a gap, even if the tolerance allows it.
func (t *tree) GoesOn(gap int64) bool {
	return t.spent < tuning.Polishing(gap, t.spare, t.instance.HasLoads())
}

// sufficientGap is one at which the search is sure to stop.
func (t *tree) sufficientGap() int64 {
	if t.GoesOn(t.tolerance) {
		return tuning.PolishGap
	}
	return t.tolerance
}

// provingBound is a bound, scaled, above which the incumbent is good enough.
func (t *tree) provingBound() int64 {
	scale := t.instance.Scale
	excused := problem.MulDiv(t.incumbent.money, t.sufficientGap(), problem.Million)
	return scale.Of(t.incumbent.money - excused/scale.Grain*scale.Grain)
}

// provenCost is a cost up to which a lower bound proves a plan good enough.
func (t *tree) provenCost(lowerBound int64) int64 {
	return problem.MulDiv(lowerBound, problem.Million, max(problem.Million-t.sufficientGap(), 1))
}

// roomyStarts rounds larger fractions, if no start has ports to spare and the counts allow it. The first fractions have too few
// cores, and in a large network the cables that are left over would then search most of it.
func (t *tree) roomyStarts(root *bound.Node, starts []local.Start) []local.Start {
	in := t.instance
	isTight := func(start local.Start) bool {
		var ports int64
		for _, o := range start.Options {
			ports += min(in.Options[o].Ports, in.Cables)
		}
		return ports < in.Cables+in.Cables*tuning.SparePorts/100
	}
	if !slices.ContainsFunc(starts, isTight) {
		return starts
	}
	larger := *root
	larger.Fractions = slices.Clone(root.Fractions)
	for range tuning.Enlargements {
		start := startAt(root, t.regions.round(in, &larger))
		if len(start.Options) > t.scope.Most {
			break
		}
		if !isTight(start) {
			return []local.Start{start}
		}
		for i, fraction := range larger.Fractions {
			larger.Fractions[i] = min(fraction+fraction/16+1, bound.One)
		}
	}
	return starts
}
