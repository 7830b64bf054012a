package search

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
)

// history is what the two halves of a split have added to bounds, for a whole core of difference.
type history struct {
	gains [2]int64
	tries int64
}

// mostTries is how many tries a history holds before the older ones fade. That keeps its sums small, too.
const mostTries = 16

// histories is what has been learnt about questions. The zero value knows none.
type histories struct {
	byQuestion map[question]*history
	overall    history
}

// estimate is the merit that a split is likely to have, and whether its own question has been tried.
func (hs *histories) estimate(s split) (merit int64, known bool) {
	h, known := hs.byQuestion[s.question]
	if !known {
		h = &hs.overall
	}
	return meritOf(h.gain(0, s.fraction), h.gain(1, bound.One-s.fraction)), known
}

// gain is what a half is likely to add, when it moves the shares so far.
func (h *history) gain(half int, distance int32) int64 {
	if h.tries == 0 {
		return int64(distance)
	}
	return problem.MulDiv(h.gains[half]/h.tries, int64(distance), bound.One)
}

// meritOf ranks a split by what its halves gain. The lesser counts most.
func meritOf(a, b int64) int64 { return min(a, b)/8*4 + max(a, b)/8 }

func (hs *histories) learn(s split, gains [2]int64) {
	if hs.byQuestion == nil {
		hs.byQuestion = map[question]*history{}
	}
	if hs.byQuestion[s.question] == nil {
		hs.byQuestion[s.question] = new(history)
	}
	hs.byQuestion[s.question].add(s, gains)
	hs.overall.add(s, gains)
}

func (h *history) add(s split, gains [2]int64) {
	if h.tries == mostTries {
		h.gains[0] /= 2
		h.gains[1] /= 2
		h.tries /= 2
	}
	h.tries++
	for half, distance := range [...]int32{s.fraction, bound.One - s.fraction} {
		h.gains[half] += min(problem.MulDiv(gains[half], bound.One, int64(distance)), problem.MaxTotal/mostTries)
	}
}
