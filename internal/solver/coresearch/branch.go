package coresearch

import (
	"cmp"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// brancher picks the disjunction that cuts off the fractional solution best, by its pseudocosts.
type brancher struct {
	instance *bound.Instance
	regions  regions
	sizes    []int64 // that are asked about in whole regions; the first is 0

	pseudocosts branch.Pseudocosts[variable] // in which all variables cost the same
}

func newBrancher(in *bound.Instance) brancher {
	return brancher{instance: in, sizes: append([]int64{0}, commonSizes(in.Options)...), pseudocosts: noPseudocosts()}
}

func noPseudocosts() branch.Pseudocosts[variable] {
	return branch.Pseudocosts[variable]{Window: tuning.PseudocostMemory}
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
	return sizes[:min(len(sizes), tuning.BranchingSizes)]
}

// bestDisjunction is the disjunction of a node that promises most. The node is no leaf. Its arcs are branched on only once it has its cores.
func (b *brancher) bestDisjunction(node *bound.Node) disjunction {
	var best disjunction
	most := int64(-1)
	consider := func(q variable, sum int32) {
		s := disjunction{variable: q, count: int(sum / bound.One), fraction: sum % bound.One}
		if min(s.fraction, bound.One-s.fraction) <= bound.One/tuning.Integrality {
			return
		}
		score := b.score(s)
		if isWhole := int(q.to-q.from) == len(b.regions.sites); isWhole && b.instance.IsShortOfCapacity(node) {
			score = math.MaxInt64 - q.size
		}
		if score >= most && b.divides(node, s) {
			best, most = s, score
		}
	}
	for _, size := range b.sizes {
		sums := b.regions.sums(b.instance, node, size)
		for _, r := range b.regions.all {
			if size == 0 || !r.isSite() {
				consider(variable{r, size}, sums[r.to]-sums[r.from])
			}
		}
	}
	larger := int32(0) // the fractions of an option and of those after it at its site
	for i := len(node.Options) - 1; i > 0; i-- {
		larger += node.Fractions[i]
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
		return disjunction{arc: node.Undecided}
	}
	return b.anyDisjunction(node)
}

// score ranks a disjunction by what its children are likely to gain. The lesser counts most.
func (b *brancher) score(s disjunction) int64 {
	gains := b.pseudocosts.Estimate(s.variable, bound.One)
	down := problem.MulDiv(gains[0], int64(s.fraction), bound.One)
	up := problem.MulDiv(gains[1], int64(bound.One-s.fraction), bound.One)
	return min(down, up)/8*4 + max(down, up)/8
}

// hasSmaller reports whether a node has a smaller model at the site of its option i.
func (b *brancher) hasSmaller(node *bound.Node, i int) bool {
	return i > 0 && b.instance.SiteOf(node.Options[i-1]) == b.instance.SiteOf(node.Options[i])
}

// about asks whether a site has an option, or a larger one.
func (b *brancher) about(option int32) variable {
	return variable{b.regions.of(b.instance.SiteOf(option)), b.instance.Options[option].Size}
}

// anyDisjunction serves where the fractions are a plan, but the bound does not yet rule out its rivals.
func (b *brancher) anyDisjunction(node *bound.Node) disjunction {
	best := disjunction{fraction: bound.One / 2}
	most := int32(-1)
	for i, o := range node.Options {
		site := b.instance.SiteOf(o)
		switch {
		case node.Fractions[i] <= most:
			continue
		case !slices.Contains(node.Forced, site):
			best.variable = variable{region: b.regions.of(site)}
		case b.hasSmaller(node, i):
			best.variable = b.about(o)
		default:
			continue
		}
		most = node.Fractions[i]
	}
	return best
}

// divides is false if the node already lies on one side of the disjunction, as fractions that lag behind may suggest.
func (b *brancher) divides(node *bound.Node, s disjunction) bool {
	switch {
	case s.isSite():
		return s.count == 0 && (s.size > 0 || !slices.Contains(node.Forced, b.regions.sites[s.from]))
	case s.size > 0:
		key := s.key()
		return !slices.ContainsFunc(node.Quotas, func(quota bound.Row) bool { return quota.Key == key })
	}
	limit, _ := cardinalityOf(node, s.region)
	return limit.Least <= s.count && s.count < limit.Most
}
