package search

import (
	"cmp"
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

// A node is split where its shares are furthest from a plan, weighted by how much the same
// question has raised bounds before.

type brancher struct {
	instance *bound.Instance
	regions  regions
	sizes    []int64 // that are asked about in whole regions; the first is 0
	histories
}

// mostSizes is the number of larger models that regions are asked about.
const mostSizes = 3

func newBrancher(in *bound.Instance) brancher {
	return brancher{instance: in, sizes: append([]int64{0}, commonSizes(in.Options)...)}
}

// commonSizes is the most usual sizes among the models that are not a site's smallest.
func commonSizes(options []bound.Option) []int64 {
	var sizes []int64
	counts := map[int64]int{}
	for _, o := range options {
		if o.Model == 0 {
			continue
		}
		if counts[o.Size] == 0 {
			sizes = append(sizes, o.Size)
		}
		counts[o.Size]++
	}
	slices.SortStableFunc(sizes, func(a, b int64) int { return cmp.Compare(counts[b], counts[a]) })
	return sizes[:min(len(sizes), mostSizes)]
}

// nearlyWhole is how close to a whole number a share may be, and count as one.
const nearlyWhole = bound.One / 20

// bestSplit is the split of a node that promises most. The node is not yet a plan. Its cables are asked about only once it has its cores.
func (b *brancher) bestSplit(node *bound.Node) split {
	var best split
	most := int64(-1)
	consider := func(q question, sum int32) {
		s := split{question: q, count: int(sum / bound.One), fraction: sum % bound.One}
		if min(s.fraction, bound.One-s.fraction) <= nearlyWhole {
			return
		}
		merit := b.promise(s)
		if merit >= most && b.divides(node, s) {
			best, most = s, merit
		}
	}
	for _, size := range b.sizes {
		sums := b.regions.sums(b.instance, node, size)
		for _, r := range b.regions.all {
			if size == 0 || !r.isSite() {
				consider(question{r, size}, sums[r.to]-sums[r.from])
			}
		}
	}
	larger := int32(0) // the shares of an option and of those after it at its site
	for i := len(node.Options) - 1; i > 0; i-- {
		larger += node.Shares[i]
		if b.hasSmaller(node, i) {
			consider(b.about(node.Options[i]), larger)
		} else {
			larger = 0
		}
	}
	if most >= 0 {
		return best
	}
	if node.HasItsCores() {
		return split{cable: node.Doubt}
	}
	return b.anySplit(node)
}

// promise is the merit that a split is likely to have. Until it has been tried, a larger region is taken to gain more.
func (b *brancher) promise(s split) int64 {
	merit, known := b.estimate(s)
	if !known {
		merit += merit / 2 * int64(bits.Len32(uint32(s.to-s.from)))
	}
	return merit
}

// hasSmaller reports whether a node has a smaller model at the site of its option i.
func (b *brancher) hasSmaller(node *bound.Node, i int) bool {
	return i > 0 && b.instance.SiteOf(node.Options[i-1]) == b.instance.SiteOf(node.Options[i])
}

// about asks whether a site has an option, or a larger one.
func (b *brancher) about(option int32) question {
	return question{b.regions.of(b.instance.SiteOf(option)), b.instance.Options[option].Size}
}

// anySplit serves where the shares are a plan, but the bound does not yet rule out its rivals.
func (b *brancher) anySplit(node *bound.Node) split {
	best := split{fraction: bound.One / 2}
	most := int32(-1)
	for i, o := range node.Options {
		site := b.instance.SiteOf(o)
		switch {
		case node.Shares[i] <= most:
			continue
		case !slices.Contains(node.Forced, site):
			best.question = question{region: b.regions.of(site)}
		case b.hasSmaller(node, i):
			best.question = b.about(o)
		default:
			continue
		}
		most = node.Shares[i]
	}
	return best
}

// divides is false if the node already lies on one side of the split, as shares that lag behind may suggest.
func (b *brancher) divides(node *bound.Node, s split) bool {
	switch {
	case s.isSite():
		return s.count == 0 && (s.size > 0 || !slices.Contains(node.Forced, b.regions.sites[s.from]))
	case s.size > 0:
		key := s.key()
		return !slices.ContainsFunc(node.Cuts, func(cut bound.PricedCut) bool { return cut.Key == key })
	}
	limit, _ := limitOn(node, s.region)
	return limit.Least <= s.count && s.count < limit.Most
}
