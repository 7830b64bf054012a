// Package linksearch chooses the priced links together with the cores, by branch and bound. It is a layer over the
// solver for networks without prices, which makes every plan that is returned, and so applies every rule.
//
// Package commodity sees the problem as network design. On that, package relax gives a node its Lagrangian bound, and package anneal
// suggests links and cores. Here, links.go picks each step. branch.go divides a node, with pseudocosts.go. settle.go bounds a node by solving it with
// its undecided links free, which ends the search where none of them is used. incumbent.go turns suggestions into plans.
//
// The work runs in two lanes, whose results are taken in order. So it comes out the same on any number of processors.
package linksearch

import (
	"math/bits"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Solve returns the first plan by [problem.Problem.Precedes], or one within the tolerance. It goes on
// for a better one until it has taken up to spare steps. Its errors are those of the solver.
func Solve(p problem.Problem, solver Solver, spare int64, meter *work.Meter) (problem.Plan, error) {
	s, err := newSearch(p, solver, meter)
	if err != nil {
		return problem.Plan{}, err
	}
	err = s.close(min(spare, tuning.PolishRuns*s.runSteps()))
	plan := s.incumbent
	plan.LowerBound = s.lowerBound()
	if err != nil && !work.IsLimit(err) {
		return problem.Plan{}, err
	}
	if err != nil && !s.tolerates(problem.Gap(plan.Cost, plan.LowerBound)) {
		return problem.Plan{}, &problem.UnprovenError{Limit: err, Found: true, Cost: plan.Cost, LowerBound: plan.LowerBound}
	}
	for i := 0; p.TrunkTypes == nil && i < len(plan.Trunks); i++ {
		plan.Trunks[i].Type = problem.None // the type was that of [problem.Problem.Within]
	}
	return plan, nil
}

// newSearch starts from a plan for the whole network. Where there is none, fewer links would not help.
func newSearch(p problem.Problem, solver Solver, meter *work.Meter) (*search, error) {
	s := &search{Problem: p, solver: solver, meter: meter, leaves: problem.MaxTotal, solved: map[string]solution{}}
	whole := p.Within(nil)
	whole.Tolerance = new(int64(problem.Million))
	free, err := s.solve(whole, meter.Left(), meter)
	if err != nil {
		return nil, err
	}
	s.incumbent = free
	s.network, err = commodity.New(p, s.incumbent.Cost, meter)
	if err != nil {
		return nil, err
	}
	free.Cost -= s.PriceOf(free.Paid)
	for lane := range s.bounders {
		s.bounders[lane] = relax.NewBounder(s.network, free)
	}
	s.nodes = queue.New(func(a, b *relax.Node) bool { return a.Bound < b.Bound })
	s.keep(s.bounders[0].Root())
	return s, nil
}

// close works on the node with the least bound, until none is left or the tolerance is met.
func (s *search) close(spare int64) error {
	start, allowance := s.meter.Spent(), s.meter.Left()
	doubt := forecast{next: allowance / tuning.FirstDoubt / 2, allowance: allowance}
	for s.nodes.Len() > 0 && s.nodes.Peek().Bound <= s.cutoff() {
		gap := problem.Gap(s.incumbent.Cost, s.lowerBound())
		spent := s.meter.Spent() - start
		s.meter.SetGap(gap)
		isPolished := gap <= tuning.LinkPolishGap || spent >= min(spare, allowance/2)
		if s.tolerates(gap) && isPolished {
			return nil
		}
		if s.Tolerance == nil && doubt.isHopeless(gap, spent) {
			return work.ErrForeseen
		}
		if err := s.step(); err != nil {
			return err
		}
	}
	return nil
}

// step leaves the nodes a true bound, even if it is stopped.
func (s *search) step() error {
	node := s.nodes.Peek()
	switch {
	case s.hangsOnCores(node):
		return s.settle()
	case !node.IsConverged:
		s.boundAndAnneal()
	case s.credit >= 0:
		s.annealTwice(node)
	default:
		return s.branch()
	}
	return s.meter.Err()
}

// boundAndAnneal raises the least bound in one lane, for as long as a run of annealing takes in the other.
func (s *search) boundAndAnneal() {
	node := s.nodes.Pop()
	schedule := s.schedule(node, tuning.WarmRun)
	var found problem.Plan
	s.inLanes(func(lane int, meter *work.Meter) {
		if lane == 0 {
			node = s.bounders[0].Bound(node, s.cutoff(), tuning.LinkRootEffort, schedule.Steps, meter)
		} else {
			found = s.anneal(s.incumbent, schedule, meter)
		}
	})
	s.offer(found)
	s.keep(node)
}

// forecast looks at the gap each time that the work has doubled. A search by least bound closes about as much of it with each doubling.
type forecast struct {
	next, allowance int64 // in steps
	gap             int64 // at the last look; 0 before the first
}

func (f *forecast) isHopeless(gap, spent int64) bool {
	if spent < f.next {
		return false
	}
	closed := f.gap - gap
	isFirst := f.gap == 0
	f.gap = gap
	f.next = 2 * spent
	doublings := int64(bits.Len64(uint64(f.allowance / max(spent, 1))))
	return !isFirst && gap > tuning.Optimism*closed*doublings
}

// branch divides the node with the least bound on the variable whose children are likely to gain most. The lesser gain counts most.
func (s *search) branch() error {
	node := s.nodes.Peek()
	best, bestScore := none, int64(0)
	for variable := range node.Fractions {
		distances, isFractional := node.Distances(variable)
		if !isFractional {
			continue
		}
		cost := s.costOf(variable)
		down := s.pseudocosts.estimate(variable, 0, cost) / relax.One * distances[0]
		up := s.pseudocosts.estimate(variable, 1, cost) / relax.One * distances[1]
		if score := 4*min(down, up) + max(down, up); score > bestScore {
			best, bestScore = variable, score
		}
	}
	if best == none {
		return s.settle()
	}
	s.divide(s.nodes.Pop(), best)
	return s.meter.Err()
}
