package failure

import (
	"iter"
	"math"
	"slices"
)

// Parts is a set of sites and links, by their places in a [Ducts]. It is held as spans of places, so that a long route is a short list.
type Parts struct {
	bounds []int32 // strictly ascending; by turns the first place of a span, and the one after its last
}

// partsWithin takes the bounds of spans that do not overlap, in any order.
func partsWithin(bounds []int32) Parts {
	slices.Sort(bounds)
	kept := bounds[:0]
	for _, bound := range bounds {
		last := len(kept) - 1
		if last >= 0 && kept[last] == bound { // two spans touch
			kept = kept[:last]
		} else {
			kept = append(kept, bound)
		}
	}
	return Parts{kept}
}

func only(place int32) Parts { return Parts{[]int32{place, place + 1}} }

// spans yields the first place of each span, and the one after its last.
func (p Parts) spans() iter.Seq2[int32, int32] {
	return func(yield func(first, end int32) bool) {
		for span := range slices.Chunk(p.bounds, 2) {
			if !yield(span[0], span[1]) {
				return
			}
		}
	}
}

// Len counts the sites and the links.
func (p Parts) Len() (count int) {
	for first, end := range p.spans() {
		count += int(end - first)
	}
	return count
}

func (p Parts) has(place int32) bool {
	passed, _ := slices.BinarySearch(p.bounds, place+1)
	return isOdd(p.bounds[:passed])
}

// firstOf finds the first of some ascending places that is in the set.
func (p Parts) firstOf(places []int32) (place int32, ok bool) {
	for first, end := range p.spans() {
		i, _ := slices.BinarySearch(places, first)
		if i < len(places) && places[i] < end {
			return places[i], true
		}
	}
	return 0, false
}

func (p Parts) or(q Parts) Parts {
	return combine(p, q, func(inP, inQ bool) bool { return inP || inQ })
}

func (p Parts) and(q Parts) Parts {
	return combine(p, q, func(inP, inQ bool) bool { return inP && inQ })
}

func (p Parts) without(q Parts) Parts {
	return combine(p, q, func(inP, inQ bool) bool { return inP && !inQ })
}

// combine sweeps the bounds of both sets. A place is in a set while an odd number of its bounds are still ahead.
func combine(p, q Parts, keeps func(inP, inQ bool) bool) Parts {
	a := p.bounds
	b := q.bounds
	bounds := make([]int32, 0, len(a)+len(b))
	for len(a)+len(b) > 0 {
		place := min(next(a), next(b))
		if next(a) == place {
			a = a[1:]
		}
		if next(b) == place {
			b = b[1:]
		}
		if keeps(isOdd(a), isOdd(b)) != isOdd(bounds) {
			bounds = append(bounds, place)
		}
	}
	return Parts{bounds}
}

func isOdd(bounds []int32) bool { return len(bounds)%2 == 1 }

func next(bounds []int32) int32 {
	if len(bounds) == 0 {
		return math.MaxInt32
	}
	return bounds[0]
}
