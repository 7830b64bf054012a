// Package linksearch chooses the priced links together with the cores, by branch and bound. It is a layer over the
// solver for networks without prices, which makes every plan that is returned, and so applies every rule.
//
// Package commodity sees the problem as network design. On that, package relax gives a node its Lagrangian bound, and package anneal
// suggests links and cores. Package branch drives the steps, which links.go picks. root.go has the first ones, whose bounds
// come from dual ascent, and whose plans forests.go builds on the forests of package steiner. branch.go divides a node. settle.go bounds a node by solving it with
// its undecided links free, which ends the search where none of them is used. incumbent.go turns suggestions into plans.
package linksearch

import (
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Solve returns the first plan by [problem.Problem.Precedes], or one within the tolerance. It goes on
// for a better one until it has taken up to spare steps. Its errors are those of the solver.
func Solve(p problem.Problem, solver Solver, spare int64, meter *work.Meter) (problem.Plan, error) {
	s, err := newSearch(p, solver, spare, meter)
	if err != nil {
		return problem.Plan{}, err
	}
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

// Step works on the node with the least bound. It leaves the nodes a true bound, even if it is stopped.
func (s *search) Step() error {
	node := s.nodes.Peek()
	switch {
	case len(s.first) > 0:
		s.first[0]()
		s.first = s.first[1:]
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
