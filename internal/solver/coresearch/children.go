package coresearch

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/lagrange/master"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// A child keeps to its side of a disjunction in one of four ways. A single site loses options. The cores of a region get a cardinality
// constraint, which the master meets exactly. Its larger cores get a quota, which is only dualized. With loads, an arc is fixed.

// children returns the two nodes of a disjunction.
func (b *brancher) children(node *bound.Node, s disjunction) [2]*bound.Node {
	down, up := *node, *node
	down.Fractions = nil
	up.Fractions = nil
	switch {
	case s.arc != nil:
		b.divideArc(&down, &up, *s.arc)
	case s.isSite():
		b.divideOptions(&down, &up, s)
	case s.size > 0:
		down.Quotas = append(slices.Clip(node.Quotas), b.quota(node, s, 1, s.count))
		up.Quotas = append(slices.Clip(node.Quotas), b.quota(node, s, -1, s.count+1))
	default:
		down.Cardinalities, up.Cardinalities = divideCardinalities(node, s)
	}
	return [2]*bound.Node{&down, &up}
}

// divideOptions parts two copies of a node. In up, the site is a core with the size of the disjunction. In down, it is not.
func (b *brancher) divideOptions(down, up *bound.Node, s disjunction) {
	in := b.instance
	site := b.regions.sites[s.from]
	isLarger := func(o int32) bool { return in.SiteOf(o) == site && in.Options[o].Size >= s.size }
	isSmaller := func(o int32) bool { return in.SiteOf(o) == site && in.Options[o].Size < s.size }
	down.Options = slices.DeleteFunc(slices.Clone(down.Options), isLarger)
	up.Options = slices.DeleteFunc(slices.Clone(up.Options), isSmaller)
	force(up, site)
}

// divideArc parts two copies of a node. In up the cable is laid, and in down it is not.
func (b *brancher) divideArc(down, up *bound.Node, cable bound.Arc) {
	in := b.instance
	at, _ := slices.BinarySearchFunc(down.Decisions, cable.Switch, func(on bound.Decision, v int32) int { return int(on.Switch - v) })
	down.Decisions = slices.Insert(slices.Clip(down.Decisions), at, bound.Decision{Switch: cable.Switch, Site: cable.Site})
	up.Decisions = slices.Clone(down.Decisions)
	up.Decisions[at].IsLaid = true

	var load, ports int64
	for _, on := range up.Decisions {
		if on.IsLaid && on.Site == cable.Site {
			load += in.Loads[on.Switch]
			ports++
		}
	}
	isAtSite := func(o int32) bool { return in.SiteOf(o) == cable.Site }
	isRuledOut := func(o int32) bool {
		isTooSmall := in.Options[o].Room < load || in.Options[o].Ports < ports
		return isAtSite(o) && isTooSmall || in.SiteOf(o) == cable.Switch
	}
	up.Options = slices.DeleteFunc(slices.Clone(up.Options), isRuledOut)
	if !slices.ContainsFunc(up.Options, isAtSite) || slices.Contains(up.Forced, cable.Switch) {
		up.Bound = bound.Pruned
	}
	force(up, cable.Site)
}

func force(node *bound.Node, site int32) {
	if !slices.Contains(node.Forced, site) {
		node.Forced = append(slices.Clip(node.Forced), site)
	}
}

func divideCardinalities(node *bound.Node, s disjunction) (down, up []master.Cardinality) {
	limit, i := cardinalityOf(node, s.region)
	down = slices.Clone(node.Cardinalities)
	if i == none {
		i = len(down)
		down = append(down, limit)
	}
	up = slices.Clone(down)
	down[i].Most = s.count
	up[i].Least = s.count + 1
	return down, up
}

// quota is the row that sign * the variable is at most sign * count.
func (b *brancher) quota(node *bound.Node, s disjunction, sign int32, count int) bound.Row {
	cut := &bound.Cut{
		Switches:  b.regions.sites[s.from:s.to],
		RHS:       int64(sign) * int64(count),
		Unit:      1,
		StepScale: tuning.QuotaScale,
		Key:       s.key(),
	}
	for _, o := range node.Options {
		if s.holds(b.regions.places[b.instance.SiteOf(o)]) && b.instance.Options[o].Size >= s.size {
			cut.Terms = append(cut.Terms, bound.Term{Option: o, Coefficient: sign})
		}
	}
	return bound.Row{Cut: cut}
}
