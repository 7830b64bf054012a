package linksearch

import (
	"errors"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/linksearch/anneal"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

func (s *search) offer(plan problem.Plan) {
	if s.Precedes(plan, s.incumbent) {
		s.incumbent = plan
	}
}

// stepsPerVisit is the work of laying routes, for each switch that is visited.
const stepsPerVisit = 32

// solve gives the solver at most so many steps for some of the links. Its plan then pays for those that it uses. Its bound stays that of free links.
func (s *search) solve(within problem.Problem, steps int64, meter *work.Meter) (plan problem.Plan, err error) {
	meter.Try(steps, func(own *work.Meter) { plan, err = s.solver(within, own) })
	if err != nil {
		return plan, err
	}
	plan, ok := s.Evaluate(plan)
	if !ok {
		return plan, fmt.Errorf("%w: a plan for some of its links breaks a rule", problem.ErrMalformed)
	}
	meter.Spend(stepsPerVisit * plan.Routes().Visits)
	return plan, nil
}

func (s *search) runSteps() int64 {
	return min(tuning.RunSteps*int64(len(s.Prices)+len(s.Switches)), tuning.LongestRun)
}

// schedule is the next run, drawn to a node's fractional solution. The first is cold, since it has far to go down.
func (s *search) schedule(node *relax.Node, temperature int64) anneal.Schedule {
	s.runs++
	if s.runs == 1 {
		return anneal.Schedule{Temperature: tuning.ColdRun, Steps: s.runSteps() / 2}
	}
	return anneal.Schedule{Seed: s.runs, Temperature: temperature, Steps: s.runSteps(), Fractions: node.Fractions}
}

// annealTwice makes a cold run from a node's rounded links, if they have a plan, and a hot one from the incumbent.
func (s *search) annealTwice(node *relax.Node) {
	schedules := [work.Lanes]anneal.Schedule{s.schedule(node, tuning.ColdRun), s.schedule(node, tuning.HotRun)}
	var found [work.Lanes]problem.Plan
	before := s.meter.Spent()
	s.meter.InLanes(work.Lanes, func(lane int, meter *work.Meter) {
		start := s.incumbent
		if lane == 0 {
			start = s.round(node, meter)
		}
		found[lane] = s.anneal(start, schedules[lane], meter)
	})
	cost := s.incumbent.Cost
	for _, plan := range found {
		s.offer(plan)
	}
	s.failures++
	if s.incumbent.Cost < cost {
		s.failures = 1
	}
	s.credit -= (s.meter.Spent()-before)*min(s.failures, tuning.LongestWait) + 1
}

// round returns the best plan over the links whose fractions reach one of some thresholds, or the incumbent if there is none.
func (s *search) round(node *relax.Node, meter *work.Meter) problem.Plan {
	best := s.incumbent
	best.Cost = problem.MaxTotal
	var last []bool
	for _, eighths := range [...]int32{2, 4, 6, 7} {
		closed := s.network.Closed(func(link int) bool { return node.Fractions[link] >= eighths*relax.One/8 })
		if slices.Equal(closed, last) {
			continue
		}
		last = closed
		if plan, ok := s.guess(s.Within(closed), problem.Million, s.runSteps()/2, meter); ok && plan.Cost < best.Cost {
			best = plan
		}
	}
	if best.Cost == problem.MaxTotal {
		return s.incumbent
	}
	return best
}

// guess returns the solver's plan within a tolerance. If some steps do not prove that, it cables the best cores that they found.
func (s *search) guess(within problem.Problem, tolerance, steps int64, meter *work.Meter) (problem.Plan, bool) {
	within.Tolerance = &tolerance
	plan, err := s.solve(within, steps, meter)
	if refusal, ok := errors.AsType[*problem.UnprovenError](err); ok && refusal.Cores != nil && tolerance < problem.Million {
		plan, ok := s.guess(withCores(within, problem.SitesOf(refusal.Cores)), problem.Million, steps, meter)
		plan.LowerBound = refusal.LowerBound
		return plan, ok
	}
	return plan, err == nil
}

// anneal returns the plan that a run suggests, if that promises to beat the incumbent, or else its start. It changes nothing.
func (s *search) anneal(start problem.Plan, schedule anneal.Schedule, meter *work.Meter) problem.Plan {
	choice, ok := anneal.Anneal(s.network, &start, schedule, meter)
	if !ok || choice.Cost >= s.cutoff() {
		return start
	}
	within := s.Within(s.network.Closed(func(link int) bool { return choice.IsUsed[link] }))
	if cabled, ok := s.guess(withCores(within, choice.Cores), problem.Million, s.runSteps()/2, meter); ok && cabled.Cost < start.Cost {
		start = cabled
	}
	if best, ok := s.guess(within, 0, s.runSteps()/2, meter); ok && best.Cost < start.Cost { // those links may suit other cores still better
		start = best
	}
	return start
}

// withCores is a problem that leaves only the models and the cables to choose.
func withCores(p problem.Problem, sites []int32) problem.Problem {
	p.Switches = slices.Clone(p.Switches)
	for v := range p.Switches {
		p.Switches[v].Role = problem.Forbidden
	}
	for _, v := range sites {
		p.Switches[v].Role = problem.Required
	}
	return p
}
