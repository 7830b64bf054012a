// Package linksearch chooses the priced links together with the cores, by branch and bound. It is a layer over the
// solver for networks without prices, which makes every plan that is returned, and so applies every rule.
//
// Package commodity sees the problem as network design. On that, package relax gives a node its Lagrangian bound, and package anneal
// suggests links and cores. Package branch drives the steps, which links.go picks. branch.go divides a node. settle.go bounds a node by solving it with
// its undecided links free, which ends the search where none of them is used. incumbent.go turns suggestions into plans.
package linksearch

import (
	"terraform-provider-coreplan/internal/solver/branch"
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
	s.polished = meter.Spent() + min(spare, tuning.PolishRuns*s.runSteps(), meter.Left()/2)
	driver := branch.Driver{Forecasts: p.Tolerance == nil}
	if p.Tolerance != nil {
		driver.Tolerance = *p.Tolerance
	}
	_, err = branch.Close(&driver, meter, s)
	reached := s.Bounds()
	wasPolishing := work.IsLimit(err) && p.Tolerance != nil && reached.Gap() <= driver.Tolerance
	if err != nil && !wasPolishing {
		return problem.Plan{}, branch.Refusal(err, &reached, nil)
	}
	plan := s.incumbent
	plan.LowerBound = reached.LowerBound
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
	s.pseudocosts.Prior = 1
	s.nodes = branch.NewQueue[*relax.Node](&branch.Memory{Meter: meter})
	s.keep(s.bounders[0].Root())
	return s, nil
}

// Step works on the node with the least bound. It leaves the nodes a true bound, even if it is stopped.
func (s *search) Step() error {
	node := s.nodes.Peek()
	switch {
	case s.hangsOnCores(node):
		return s.settle()
	case !node.IsConverged:
		s.boundAndAnneal()
	case s.credit >= 0:
		s.annealTwice(node)
	default:
		return s.split()
	}
	return s.meter.Err()
}

// boundAndAnneal raises the least bound in one lane, for as long as a run of annealing takes in the other.
func (s *search) boundAndAnneal() {
	node := s.nodes.Pop()
	schedule := s.schedule(node, tuning.WarmRun)
	var found problem.Plan
	s.meter.InLanes(work.Lanes, func(lane int, meter *work.Meter) {
		if lane == 0 {
			node = s.bounders[0].Bound(node, s.cutoff(), tuning.LinkRootEffort, schedule.Steps, meter)
		} else {
			found = s.anneal(s.incumbent, schedule, meter)
		}
	})
	s.offer(found)
	s.keep(node)
}
