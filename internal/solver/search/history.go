package search

import (
	"cmp"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
)

// split divides a node's plans in two: by the cores in a region, or by the model at a site.
type split struct {
	key      int   // a region, or the number of regions plus the first of the larger options
	count    int   // the first half has at most this many cores in the region
	fraction int32 // of a core beyond that, in the shares
}

// history is what the two halves of a split have added to bounds, for a whole core of difference.
type history struct {
	gains [2]int64
	tries int64
}

// histories is what has been learnt about splits. The zero value knows none.
type histories struct {
	byKey   map[int]*history
	overall history
}

func (hs *histories) isKnown(s split) bool { return hs.byKey[s.key] != nil }

// estimate is the merit that a split is likely to have.
func (hs *histories) estimate(s split) int64 {
	h := cmp.Or(hs.byKey[s.key], &hs.overall)
	gain := func(half int, distance int32) int64 {
		if h.tries == 0 {
			return int64(distance)
		}
		return problem.MulDiv(h.gains[half]/h.tries, int64(distance), bound.One)
	}
	return merit(gain(0, s.fraction), gain(1, bound.One-s.fraction))
}

// merit ranks a split by what its halves gain. The lesser counts most.
func merit(a, b int64) int64 { return min(a, b)/8*5 + max(a, b)/8 }

func (hs *histories) learn(s split, gains [2]int64) {
	if hs.byKey == nil {
		hs.byKey = map[int]*history{}
	}
	if hs.byKey[s.key] == nil {
		hs.byKey[s.key] = new(history)
	}
	for _, h := range [...]*history{hs.byKey[s.key], &hs.overall} {
		if h.tries == 16 { // older tries fade, and the sums stay small
			h.gains[0] /= 2
			h.gains[1] /= 2
			h.tries /= 2
		}
		h.tries++
		for half, distance := range [...]int32{s.fraction, bound.One - s.fraction} {
			h.gains[half] += min(problem.MulDiv(gains[half], bound.One, int64(distance)), problem.MaxTotal/16)
		}
	}
}
