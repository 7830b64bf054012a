package search

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

// A half keeps to its answer in one of three ways. A single site loses options. The cores of a
// region get a limit, which the bound meets exactly. Its larger cores get a cut, which the bound only prices.
// With loads, a cable gets a verdict.

// halves returns the two nodes of a split.
func (b *brancher) halves(node *bound.Node, s split) [2]*bound.Node {
	fewer, more := *node, *node
	fewer.Shares = nil
	more.Shares = nil
	switch {
	case s.cable != nil:
		b.divideCable(&fewer, &more, *s.cable)
	case s.isSite():
		b.divideOptions(&fewer, &more, s)
	case s.size > 0:
		fewer.Cuts = append(slices.Clip(node.Cuts), b.quota(node, s, 1, s.count))
		more.Cuts = append(slices.Clip(node.Cuts), b.quota(node, s, -1, s.count+1))
	default:
		fewer.Limits, more.Limits = divideLimits(node, s)
	}
	return [2]*bound.Node{&fewer, &more}
}

// divideOptions parts two copies of a node. In more, the site is a core with the size of the split. In fewer, it is not.
func (b *brancher) divideOptions(fewer, more *bound.Node, s split) {
	in := b.instance
	site := b.regions.sites[s.from]
	isLarger := func(o int32) bool { return in.SiteOf(o) == site && in.Options[o].Size >= s.size }
	isSmaller := func(o int32) bool { return in.SiteOf(o) == site && in.Options[o].Size < s.size }
	fewer.Options = slices.DeleteFunc(slices.Clone(fewer.Options), isLarger)
	more.Options = slices.DeleteFunc(slices.Clone(more.Options), isSmaller)
	force(more, site)
}

// divideCable parts two copies of a node. In more the cable is laid, and in fewer it is not.
func (b *brancher) divideCable(fewer, more *bound.Node, cable bound.CableShare) {
	in := b.instance
	at, _ := slices.BinarySearchFunc(fewer.Verdicts, cable.Switch, func(on bound.Verdict, v int32) int { return int(on.Switch - v) })
	fewer.Verdicts = slices.Insert(slices.Clip(fewer.Verdicts), at, bound.Verdict{Switch: cable.Switch, Site: cable.Site})
	more.Verdicts = slices.Clone(fewer.Verdicts)
	more.Verdicts[at].IsLaid = true

	var load, ports int64
	for _, on := range more.Verdicts {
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
	more.Options = slices.DeleteFunc(slices.Clone(more.Options), isRuledOut)
	if !slices.ContainsFunc(more.Options, isAtSite) || slices.Contains(more.Forced, cable.Switch) {
		more.Bound = bound.Impossible
	}
	force(more, cable.Site)
}

func force(node *bound.Node, site int32) {
	if !slices.Contains(node.Forced, site) {
		node.Forced = append(slices.Clip(node.Forced), site)
	}
}

func divideLimits(node *bound.Node, s split) (fewer, more []bound.Limit) {
	limit, i := limitOn(node, s.region)
	fewer = slices.Clone(node.Limits)
	if i == none {
		i = len(fewer)
		fewer = append(fewer, limit)
	}
	more = slices.Clone(fewer)
	fewer[i].Most = s.count
	more[i].Least = s.count + 1
	return fewer, more
}

// quotaPace is high, since the price of a quota is near that of a core, and a reward near that of a cable.
const quotaPace = 1000

// quota is the cut that sign * the answer is at most sign * count.
func (b *brancher) quota(node *bound.Node, s split, sign int32, count int) bound.PricedCut {
	cut := &bound.Cut{
		Switches: b.regions.sites[s.from:s.to],
		Limit:    int64(sign) * int64(count),
		Unit:     1,
		Pace:     quotaPace,
		Key:      s.key(),
		Lasting:  true,
	}
	for _, o := range node.Options {
		if s.holds(b.regions.places[b.instance.SiteOf(o)]) && b.instance.Options[o].Size >= s.size {
			cut.Weights = append(cut.Weights, bound.Weight{Option: o, Amount: sign})
		}
	}
	return bound.PricedCut{Cut: cut}
}
