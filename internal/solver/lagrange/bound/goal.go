package bound

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// Goal says what to bound, and how far.
type Goal struct {
	Counts problem.Counts
	Places []int32 // by switch: its position in an order of the sites in which each cardinality constraint is on a range
	Extra  []int64 // by option: a cost beside its money, with which the search settles ties; may be nil

	Cutoff int64 // no plan above it is wanted, so pruning and fixing go by it
	Enough int64 // at most Cutoff; the ascent stops above it, where only ties or gains within the tolerance are left
	Effort tuning.Effort
}
