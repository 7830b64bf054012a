package linksearch

import (
	"math"

	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// Solver finds the best plan for a problem without prices.
type Solver func(problem.Problem, *work.Meter) (problem.Plan, error)

const (
	none  = -1
	lanes = 2
)

type search struct {
	problem.Problem
	solver  Solver
	meter   *work.Meter
	network *commodity.Network

	incumbent problem.Plan
	nodes     *queue.Queue[*relax.Node] // by their bounds
	leaves    int64                     // the least bound of those that are settled, in money

	bounders    [lanes]*relax.Bounder
	pseudocosts pseudocosts
	solved      map[string]solution // by the links that are closed

	runs     uint64 // of annealing, so far
	failures int64  // since annealing last found a better plan; it waits so many times as long as it took
	credit   int64  // the steps that annealing is owed
}

func (s *search) tolerates(gap int64) bool { return s.Tolerance != nil && gap <= *s.Tolerance }

// cutoff is the scaled cost of the incumbent. A node at that bound may hold a plan that wins the tie.
func (s *search) cutoff() int64 { return s.network.Scaled(s.incumbent.Cost) }

func (s *search) keep(node *relax.Node) {
	if node.Bound <= s.cutoff() {
		s.nodes.Push(node)
	}
}

func (s *search) lowerBound() int64 {
	least := min(s.incumbent.Cost, s.leaves)
	if s.nodes.Len() > 0 {
		least = min(least, s.network.Units.Money(s.nodes.Peek().Bound))
	}
	return least
}

func (s *search) inLanes(do func(lane int, meter *work.Meter)) {
	second := s.meter.Branch(math.MaxInt64)
	var wait crash.Group
	wait.Go(func() { do(1, second) })
	do(0, s.meter)
	wait.Wait()
	s.meter.Merge(second)
	s.meter.Spend(0) // the lanes together may have passed the limit
}

// solution is the best plan over some links, as if they were free.
type solution struct {
	used  []int32 // its priced links
	bound int64   // above [problem.MaxTotal] if there is no plan
}
