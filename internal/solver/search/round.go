package search

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

// siteShare is a site, and the shares of its options in a node.
type siteShare struct {
	place   int32
	options []int32
	share   int32
	size    int64 // times One
}

// round turns a node's shares into a set of cores. It walks the sites in the order of their places, and takes
// the largest share out of each run that adds up to one core. Its model is the one that keeps closest to the size of the shares so far.
func (r *regions) round(in *bound.Instance, node *bound.Node) []int32 {
	var (
		picked []int32
		best   siteShare
		size   int64
	)
	cores := int32(bound.One / 2)
	shares := r.sharesBySite(in, node)
	for i, s := range shares {
		cores += s.share
		size += s.size
		if s.share > best.share {
			best = s
		}
		if cores < bound.One {
			continue
		}
		cores -= bound.One
		option := closestModel(in, best.options, size+sizeToWhole(shares[i:], bound.One/2-cores))
		size -= sizeOf(in, option) * bound.One
		picked = append(picked, option)
		best = siteShare{}
	}
	slices.Sort(picked)
	return picked
}

// sizeToWhole is the size, times One, in so much of a core after the first of some shares. That brings the shares so
// far to a whole number of cores, since a run ends half way to one. The part is below 0 if the first share has passed it.
func sizeToWhole(shares []siteShare, part int32) (size int64) {
	if part < 0 {
		return shares[0].size * int64(part) / int64(shares[0].share)
	}
	for _, s := range shares[1:] {
		taken := min(part, s.share)
		size += s.size * int64(taken) / int64(s.share)
		part -= taken
		if part == 0 {
			break
		}
	}
	return size
}

// sharesBySite lists the sites that have a share, by place.
func (r *regions) sharesBySite(in *bound.Instance, node *bound.Node) (shares []siteShare) {
	for first := 0; first < len(node.Options); {
		site := in.SiteOf(node.Options[first])
		s := siteShare{place: r.places[site]}
		end := first
		for ; end < len(node.Options) && in.SiteOf(node.Options[end]) == site; end++ {
			s.share += node.Shares[end]
			s.size += int64(node.Shares[end]) * sizeOf(in, node.Options[end])
		}
		s.options = node.Options[first:end]
		if s.share > 0 {
			shares = append(shares, s)
		}
		first = end
	}
	slices.SortFunc(shares, func(a, b siteShare) int { return cmp.Compare(a.place, b.place) })
	return shares
}

func sizeOf(in *bound.Instance, option int32) int64 {
	return min(in.Options[option].Size, int64(len(in.Switches)))
}

// closestModel is the option whose size, times One, is closest to the one that is wanted.
func closestModel(in *bound.Instance, options []int32, wanted int64) int32 {
	miss := func(o int32) int64 {
		difference := sizeOf(in, o)*bound.One - wanted
		return max(difference, -difference)
	}
	return slices.MinFunc(options, func(a, b int32) int { return cmp.Compare(miss(a), miss(b)) })
}
