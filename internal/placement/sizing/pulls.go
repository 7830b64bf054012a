package sizing

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/topology"
)

// To choose the sizes for a link is an unbounded knapsack problem. A set is efficient if it has more fibres than each that
// comes before it, and the answer is the first efficient one that has enough. Such a set stays efficient without any one
// of its cables, so each is an earlier one with one more cable, and they can be listed in order (Nemhauser and Ullmann, 1969).
//
// Once all answers over the span of the largest size hold some one size, so do all later ones (Gilmore and Gomory, 1966).
// The list then ends, and any need is met by an earlier answer and more of that size.

// mostSets is far more than any real price list has.
const mostSets = 100_000

// Pull is the new shared cables in a link.
type Pull struct {
	counts         []int64 // by size
	fibres, cables int64
	cost           decimal.Decimal // by distance
	sizes          []topology.Size
}

// Cables is how many there are. p may be nil.
func (p *Pull) Cables() int64 { return cmp.Or(p, &Pull{}).cables }

// Bundle is some cables of one size.
type Bundle struct {
	topology.Size
	Count int64
}

// Bundles lists the largest size first. p may be nil.
func (p *Pull) Bundles() (bundles []Bundle) {
	for i, count := range cmp.Or(p, &Pull{}).counts {
		if count > 0 {
			bundles = append(bundles, Bundle{p.sizes[i], count})
		}
	}
	slices.SortFunc(bundles, func(a, b Bundle) int { return cmp.Compare(b.Fibres, a.Fibres) })
	return bundles
}

func (p *Pull) with(size int, count int64) *Pull {
	more := *p
	more.counts = slices.Clone(p.counts)
	more.counts[size] += count
	more.cables += count
	more.fibres += count * int64(p.sizes[size].Fibres)
	more.cost = p.cost.Add(p.sizes[size].CostPerDistance.Mul(whole(count)))
	return &more
}

// comparePulls puts the cheapest first, then the fewest cables, then the most fibres, and then the first by name.
func comparePulls(a, b *Pull) int {
	return cmp.Or(a.cost.Compare(b.cost), cmp.Compare(a.cables, b.cables), cmp.Compare(b.fibres, a.fibres), slices.Compare(b.counts, a.counts))
}

// stock lists the efficient sets as far as they are needed.
type stock struct {
	sets    []*Pull // from the empty one
	offers  []offer // by size
	span    int64   // the fibres of the largest size
	repeats int     // the size that all later answers hold, or None
	beyond  map[int64]*Pull
}

// offer is the first set with one more cable of some size that has more fibres than all so far.
type offer struct {
	*Pull
	base    int   // the set that it adds to
	lastNot int64 // the fibres of the last set without that size
}

func newStock(sizes []topology.Size) *stock {
	empty := &Pull{counts: make([]int64, len(sizes)), sizes: sizes}
	s := &stock{sets: []*Pull{empty}, repeats: topology.None, beyond: map[int64]*Pull{}}
	for i, size := range sizes {
		s.offers = append(s.offers, offer{Pull: empty.with(i, 1)})
		s.span = max(s.span, int64(size.Fibres))
	}
	return s
}

// cheapest has at least so many fibres. It is nil if that takes too many sets to find.
func (s *stock) cheapest(need int64) *Pull {
	for s.most() < need && s.repeats == topology.None {
		if len(s.sets) > mostSets {
			return nil
		}
		s.extend()
	}
	if need <= s.most() {
		i, _ := slices.BinarySearchFunc(s.sets, need, func(p *Pull, need int64) int { return cmp.Compare(p.fibres, need) })
		return s.sets[i]
	}
	each := int64(s.sets[0].sizes[s.repeats].Fibres)
	count := (need-s.most()-1)/each + 1
	pull := s.cheapest(need-count*each).with(s.repeats, count)
	if s.beyond[pull.fibres] == nil { // no two answers have the same fibres
		s.beyond[pull.fibres] = pull
	}
	return s.beyond[pull.fibres]
}

func (s *stock) most() int64 { return s.sets[len(s.sets)-1].fibres }

// extend adds the next efficient set.
func (s *stock) extend() {
	next := slices.MinFunc(s.offers, func(a, b offer) int { return comparePulls(a.Pull, b.Pull) }).Pull
	s.sets = append(s.sets, next)
	for size := range s.offers {
		o := &s.offers[size]
		for o.fibres <= next.fibres {
			o.base++
			o.Pull = s.sets[o.base].with(size, 1)
		}
		if next.counts[size] == 0 {
			o.lastNot = next.fibres
		} else if next.fibres-o.lastNot >= s.span {
			s.repeats = size
		}
	}
}
