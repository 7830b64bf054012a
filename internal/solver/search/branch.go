package search

import (
	"math"
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

// A node is split where its shares are furthest from a plan, weighted by how much the same
// split has raised bounds before.

type brancher struct {
	instance *bound.Instance
	regions  regions
	histories
}

func newBrancher(in *bound.Instance) brancher { return brancher{instance: in} }

// nearlyWhole is how close to a whole number a share may be, and count as one.
const nearlyWhole = bound.One / 20

// bestSplit is the split of a node that promises most. The node is not yet a plan.
func (b *brancher) bestSplit(node *bound.Node) split {
	var best split
	most := int64(-1)
	consider := func(key int, sum int32) {
		s := split{key: key, count: int(sum / bound.One), fraction: sum % bound.One}
		if min(s.fraction, bound.One-s.fraction) <= nearlyWhole {
			return
		}
		merit := b.estimate(s)
		if !b.isKnown(s) && key < len(b.regions.all) { // a larger region tends to gain more
			r := b.regions.all[key]
			merit += merit / 4 * int64(bits.Len32(uint32(r.to-r.from)))
		}
		isBetter := merit > most || merit == most && key > best.key
		if isBetter && b.divides(node, s) {
			best, most = s, merit
		}
	}
	sums := b.regions.sums(b.instance, node)
	for key, r := range b.regions.all {
		consider(key, sums[r.to]-sums[r.from])
	}
	larger := int32(0)
	for i := len(node.Options) - 1; i > 0; i-- {
		larger += node.Shares[i]
		if b.instance.SiteOf(node.Options[i-1]) != b.instance.SiteOf(node.Options[i]) {
			larger = 0
		} else if larger < bound.One {
			consider(len(b.regions.all)+int(node.Options[i]), larger)
		}
	}
	if most < 0 {
		return b.anySplit(node)
	}
	return best
}

// divides is false if the node's limits already lie on one side of the split, as shares that lag behind may suggest.
func (b *brancher) divides(node *bound.Node, s split) bool {
	if s.key >= len(b.regions.all) {
		return true
	}
	if s.key < len(b.regions.sites) {
		return s.count == 0 && !slices.Contains(node.Forced, b.regions.sites[s.key])
	}
	i := b.limitOn(node, s.key)
	return i < 0 || node.Limits[i].Least <= s.count && s.count < node.Limits[i].Most
}

func (b *brancher) limitOn(node *bound.Node, key int) int {
	r := b.regions.all[key]
	return slices.IndexFunc(node.Limits, func(l bound.Limit) bool { return l.From == r.from && l.To == r.to })
}

// anySplit serves where the shares are a plan, but the bound does not yet rule out its rivals.
func (b *brancher) anySplit(node *bound.Node) split {
	var best split
	most := int32(-1)
	for i, o := range node.Options {
		site := b.instance.SiteOf(o)
		if node.Shares[i] <= most {
			continue
		}
		if !slices.Contains(node.Forced, site) {
			best = split{key: int(b.regions.places[site])}
			most = node.Shares[i]
		} else if i > 0 && b.instance.SiteOf(node.Options[i-1]) == site {
			best = split{key: len(b.regions.all) + int(o)}
			most = node.Shares[i]
		}
	}
	best.fraction = bound.One / 2
	return best
}

// halves returns the two nodes of a split.
func (b *brancher) halves(node *bound.Node, s split) [2]*bound.Node {
	fewer, more := *node, *node
	fewer.Shares, more.Shares = nil, nil
	switch {
	case s.key < len(b.regions.sites):
		b.divideOptions(&fewer, &more, b.regions.sites[s.key], 0)
	case s.key < len(b.regions.all):
		fewer.Limits, more.Limits = b.divideLimit(node, s)
	default:
		larger := int32(s.key - len(b.regions.all))
		b.divideOptions(&fewer, &more, b.instance.SiteOf(larger), larger)
	}
	return [2]*bound.Node{&fewer, &more}
}

// divideLimit returns the limits of the two halves of a split by the cores in a region.
func (b *brancher) divideLimit(node *bound.Node, s split) (fewer, more []bound.Limit) {
	r := b.regions.all[s.key]
	limit := bound.Limit{From: r.from, To: r.to, Most: math.MaxInt32}
	others := slices.Clone(node.Limits)
	if i := b.limitOn(node, s.key); i >= 0 {
		// Go leaves the order open, and its compiler reads others[i] after the deletion: that is the next limit, or a zero one.
		// The halves still hold all plans of the node, but are not split by this region. Counts of work depend on this order.
		limit, others = others[i], slices.Delete(others, i, i+1)
	}
	atMost, atLeast := limit, limit
	atMost.Most = s.count
	atLeast.Least = s.count + 1
	others = slices.Clip(others) // so that the halves share no array
	return append(others, atMost), append(others, atLeast)
}

// divideOptions parts two copies of a node. In more, the site is a core, with an option from larger on. In fewer, it has none of those.
func (b *brancher) divideOptions(fewer, more *bound.Node, site, larger int32) {
	isLarger := func(o int32) bool { return b.instance.SiteOf(o) == site && o >= larger }
	isSmaller := func(o int32) bool { return b.instance.SiteOf(o) == site && o < larger }
	fewer.Options = slices.DeleteFunc(slices.Clone(fewer.Options), isLarger)
	more.Options = slices.DeleteFunc(slices.Clone(more.Options), isSmaller)
	if !slices.Contains(more.Forced, site) {
		more.Forced = append(slices.Clip(more.Forced), site)
	}
}
