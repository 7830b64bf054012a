package linksearch

import (
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Solver finds the best plan for a problem without prices.
type Solver func(problem.Problem, *work.Meter) (problem.Plan, error)

const none = -1

// search is a [branch.Tree].
type search struct {
	problem.Problem
	solver  Solver
	meter   *work.Meter
	network *commodity.Network

	incumbent problem.Plan
	nodes     branch.Queue[*relax.Node]
	leaves    int64 // the least bound of those that are settled, in money

	bounders    [work.Lanes]*relax.Bounder
	pseudocosts branch.Pseudocosts[int]
	solved      map[string]solution // by the links that are closed
	solvedBytes int

	first     []func() // the steps that are left before the root is bounded
	mayPolish bool     // after those

	runs     uint64 // of annealing, so far
	failures int64  // since annealing last found a better plan; it waits so many times as long as it took
	credit   int64  // the steps that annealing is owed
	polished int64  // the count of steps at which a plan within the tolerance will do
}

// cutoff is the scaled cost of the incumbent. A node at that bound may hold a plan that wins the tie.
func (s *search) cutoff() int64 { return s.network.Scaled(s.incumbent.Cost) }

func (s *search) keep(node *relax.Node) {
	if node.Bound <= s.cutoff() {
		s.nodes.Push(node, node.Bound, 0)
	}
}

// Bounds implements [branch.Tree].
func (s *search) Bounds() branch.Bounds {
	least := min(s.incumbent.Cost, s.leaves)
	if s.nodes.Len() > 0 {
		least = min(least, s.network.Units.Money(s.nodes.Peek().Bound))
	}
	return branch.Bounds{Cost: s.incumbent.Cost, LowerBound: least}
}

// IsDone implements [branch.Tree].
func (s *search) IsDone() bool { return s.nodes.Len() == 0 || s.nodes.Peek().Bound > s.cutoff() }

// GoesOn reports whether ties have to be settled, or the plan is worth polishing.
func (s *search) GoesOn(gap int64) bool {
	return s.Tolerance == nil || (len(s.first) > 0 || s.mayPolish && gap > tuning.LinkPolishGap) && s.meter.Spent() < s.polished
}

// bytesPerSolution is the memory of one in a map, beside its key and its links.
const bytesPerSolution = 64

// solution is the best plan over some links, as if they were free.
type solution struct {
	used  []int32 // its priced links
	bound int64   // above [problem.MaxTotal] if there is no plan
}
