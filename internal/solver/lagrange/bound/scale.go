package bound

import (
	"math/bits"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Scale turns money into the finer units of a bound. It rounds down, and so keeps a bound true.
type Scale struct {
	Grain int64 // every cost is a multiple of it
	shift int

	// Dividing a multiple of the grain takes only a shift, and a product with the inverse of its odd part modulo 2^64.
	twos    int
	inverse uint64
}

// NewScale makes a grain 1<<shift units. The shift may be negative.
func NewScale(grain int64, shift int) Scale {
	s := Scale{Grain: grain, shift: shift, twos: bits.TrailingZeros64(uint64(grain))}
	odd := uint64(grain >> s.twos)
	s.inverse = odd
	for odd*s.inverse != 1 {
		s.inverse *= 2 - odd*s.inverse // Newton's method
	}
	return s
}

// Of scales a cost that is a multiple of the grain.
func (s Scale) Of(money int64) int64 {
	return int64(uint64(money>>s.twos)*s.inverse) << max(s.shift, 0) >> max(-s.shift, 0)
}

// Money is the least cost that a bound allows, up to [problem.MaxTotal] or a little more.
func (s Scale) Money(bound int64) int64 {
	if bound <= 0 {
		return 0
	}
	grains := (bound-1)>>max(s.shift, 0) + 1
	return problem.CappedProduct(problem.CappedProduct(grains, 1<<max(-s.shift, 0)), s.Grain)
}
