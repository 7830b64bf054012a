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
	best, most := split{}, int64(-1)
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
		if (merit > most || merit == most && key > best.key) && b.divides(node, s) {
			best, most = s, merit
		}
	}
	sums := b.regions.sums(b.instance, node)
	for key, r := range b.regions.all {
		consider(key, sums[r.to]-sums[r.from])
	}
	larger := int32(0)
	for i := len(node.Options) - 1; i > 0; i-- {
		if larger += node.Shares[i]; b.instance.SiteOf(node.Options[i-1]) != b.instance.SiteOf(node.Options[i]) {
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
	best, most := split{}, int32(-1)
	for i, o := range node.Options {
		site := b.instance.SiteOf(o)
		if node.Shares[i] <= most {
			continue
		}
		if !slices.Contains(node.Forced, site) {
			best, most = split{key: int(b.regions.places[site])}, node.Shares[i]
		} else if i > 0 && b.instance.SiteOf(node.Options[i-1]) == site {
			best, most = split{key: len(b.regions.all) + int(o)}, node.Shares[i]
		}
	}
	best.fraction = bound.One / 2
	return best
}

// halves returns the two nodes of a split.
func (b *brancher) halves(node *bound.Node, s split) [2]*bound.Node {
	fewer, more := *node, *node
	fewer.Shares, more.Shares = nil, nil
	if s.key >= len(b.regions.sites) && s.key < len(b.regions.all) {
		r := b.regions.all[s.key]
		limit, others := bound.Limit{From: r.from, To: r.to, Most: math.MaxInt32}, slices.Clone(node.Limits)
		if i := b.limitOn(node, s.key); i >= 0 {
			limit, others = others[i], slices.Delete(others, i, i+1)
		}
		fewer.Limits, more.Limits = append(slices.Clip(others), limit), append(slices.Clip(others), limit)
		fewer.Limits[len(others)].Most, more.Limits[len(others)].Least = s.count, s.count+1
		return [2]*bound.Node{&fewer, &more}
	}

	site, larger := int32(0), int32(max(0, s.key-len(b.regions.all)))
	if site = b.instance.SiteOf(larger); s.key < len(b.regions.sites) {
		site = b.regions.sites[s.key]
	}
	fewer.Options = slices.DeleteFunc(slices.Clone(node.Options), func(o int32) bool { return b.instance.SiteOf(o) == site && o >= larger })
	more.Options = slices.DeleteFunc(slices.Clone(node.Options), func(o int32) bool { return b.instance.SiteOf(o) == site && o < larger })
	if !slices.Contains(node.Forced, site) {
		more.Forced = append(slices.Clip(node.Forced), site)
	}
	return [2]*bound.Node{&fewer, &more}
}
