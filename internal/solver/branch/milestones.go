package branch

import "terraform-provider-coreplan/internal/solver/problem"

// Most of a search's work goes into the last of its gap. So a refusal also tells of a round tolerance that comes cheap.

// earlyPercent is the part of all the work within which a tolerance counts as reached early.
const earlyPercent = 5

// milestones is the round tolerances that a search has met, widest first.
type milestones []milestone

type milestone struct{ tolerance, spent int64 }

// pass takes note of the gap after so much work.
func (ms *milestones) pass(gap, spent int64) {
	tolerance := roundTolerance(gap)
	last := len(*ms) - 1
	if tolerance < problem.Million && (last < 0 || tolerance < (*ms)[last].tolerance) {
		*ms = append(*ms, milestone{tolerance, spent})
	}
}

// roundTolerance is the least of 0, 1, 2, 5, 10, 20, 50 and so on that allows a gap.
func roundTolerance(gap int64) int64 {
	if gap == 0 {
		return 0
	}
	for power := int64(1); ; power *= 10 {
		for _, digit := range [...]int64{1, 2, 5} {
			if gap <= digit*power {
				return digit * power
			}
		}
	}
}

// Early is the least tolerance that was met early in so much work, or else the first, if that took no more than half. It may be nil.
func (ms milestones) Early(spent int64) *problem.Shortcut {
	var found *problem.Shortcut
	for i, m := range ms {
		percent := int(problem.MulDiv(m.spent, 100, spent+1)) + 1
		if percent <= earlyPercent || i == 0 && percent <= 50 {
			found = &problem.Shortcut{Tolerance: m.tolerance, Percent: percent}
		}
	}
	return found
}
