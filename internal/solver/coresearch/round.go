package coresearch

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
)

// siteFraction is a site, and the fractions of its options in a node.
type siteFraction struct {
	place    int32
	options  []int32
	fraction int32
	size     int64 // times One
}

// round turns a node's fractions into a set of cores. It walks the sites in the order of their places, and takes
// the largest fraction out of each run that adds up to one core. Its model is the one that keeps closest to the size of the fractions so far.
func (r *regions) round(in *bound.Instance, node *bound.Node) []int32 {
	var (
		picked []int32
		best   siteFraction
		size   int64
	)
	cores := int32(bound.One / 2)
	fractions := r.fractionsBySite(in, node)
	for i, s := range fractions {
		cores += s.fraction
		size += s.size
		if s.fraction > best.fraction {
			best = s
		}
		if cores < bound.One {
			continue
		}
		cores -= bound.One
		option := closestModel(in, best.options, size+sizeToWhole(fractions[i:], bound.One/2-cores))
		size -= sizeOf(in, option) * bound.One
		picked = append(picked, option)
		best = siteFraction{}
	}
	slices.Sort(picked)
	return picked
}

// sizeToWhole is the size, times One, in so much of a core after the first of some fractions. That brings the fractions so
// far to a whole number of cores, since a run ends half way to one. The part is below 0 if the first fraction has passed it.
func sizeToWhole(fractions []siteFraction, part int32) (size int64) {
	if part < 0 {
		return fractions[0].size * int64(part) / int64(fractions[0].fraction)
	}
	for _, s := range fractions[1:] {
		taken := min(part, s.fraction)
		size += s.size * int64(taken) / int64(s.fraction)
		part -= taken
		if part == 0 {
			break
		}
	}
	return size
}

// fractionsBySite lists the sites that have a fraction, by place.
func (r *regions) fractionsBySite(in *bound.Instance, node *bound.Node) (fractions []siteFraction) {
	for first := 0; first < len(node.Options); {
		site := in.SiteOf(node.Options[first])
		s := siteFraction{place: r.places[site]}
		end := first
		for ; end < len(node.Options) && in.SiteOf(node.Options[end]) == site; end++ {
			s.fraction += node.Fractions[end]
			s.size += int64(node.Fractions[end]) * sizeOf(in, node.Options[end])
		}
		s.options = node.Options[first:end]
		if s.fraction > 0 {
			fractions = append(fractions, s)
		}
		first = end
	}
	slices.SortFunc(fractions, func(a, b siteFraction) int { return cmp.Compare(a.place, b.place) })
	return fractions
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
