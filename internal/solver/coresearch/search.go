// Package coresearch finds the best cores on any network, under every rule, by branch and bound.
//
// Package branch drives it. Package bound states the model and gives each node its Lagrangian bound, which package cuts tightens. Package local turns
// fractional solutions into plans. Packages assign, paired and packing cable given cores: plainly, on diverse routes, and with loads.
//
// Here, tree.go, root.go and step.go select and bound the nodes. branch.go picks a disjunction by pseudocosts, over the regions of
// regions.go, and children.go applies it. round.go, incumbent.go and annealing.go are the primal heuristics. ties.go settles the ties,
// and feasibility.go whether any plan exists.
//
// The tolerance only says when to stop, and changes nothing before that. So a search that is refused would succeed
// under any tolerance that it had reached by then. One that meets a wide tolerance at once goes on a little, for a better plan.
package coresearch

import (
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// patience is the work after which a search with no plan asks whether there is any.
const patience = work.Limit / 100

// Search is the search on one problem. Its parts share the lists of near sites, and each starts from the multipliers of the last.
type Search struct {
	workers     *workers
	multipliers bound.Multipliers
	driver      branch.Driver
}

// New makes a search whose work counts on a meter.
func New(m *mesh.Mesh, meter *work.Meter) *Search {
	s := &Search{workers: newWorkers(bound.NewInstance(m), meter)}
	if m.Tolerance != nil {
		s.driver.Tolerance = *m.Tolerance
	}
	return s
}

// Result is some cores, their cost with the best cables, and what no others cost less than.
type Result struct {
	Cores []problem.Core
	branch.Bounds

	assignments []local.Assignment // where some cables are kept apart, or there are loads
}

// Best returns the best cores, or some within the problem's tolerance. Its errors are a
// [*problem.InfeasibleError], a [*problem.UnprovenError] and that of the meter's context.
func (s *Search) Best() (Result, error) {
	t, err := s.begin(s.scope(), s.driver.Tolerance, s.workers.meter.Left(), nil)
	if err != nil {
		return Result{}, err
	}
	result, err := s.prove(t)
	s.multipliers = t.multipliers
	return result, err
}

// Without is [Search.Best] for the plans in which a switch is not a core. It starts from the cores of a plan in which it is.
func (s *Search) Without(v int, planned []problem.Core) (Result, error) {
	in := s.workers.instance
	scope := s.scope()
	scope.Banned = v
	isBanned := func(o int32) bool { return int(in.SiteOf(o)) == v }
	t, err := s.begin(scope, s.driver.Tolerance, 0, slices.DeleteFunc(in.OptionsOf(planned), isBanned))
	if err != nil {
		return Result{}, err
	}
	return s.prove(t)
}

func (s *Search) scope() local.Scope {
	in := s.workers.instance
	return local.Scope{Counts: problem.Counts{Least: in.MinCores, Most: min(in.MaxCores, in.Sites)}, Banned: problem.None}
}

func (s *Search) prove(t *tree) (Result, error) {
	defer func() { s.workers.waiting.Bytes = 0 }()
	reached, err := branch.Close(&s.driver, s.workers.meter, t)
	if err == nil && t.instance.Tolerance == nil {
		err = t.settleTies()
	}
	if err != nil {
		err = s.refusal(err, &reached)
	}
	cores := t.instance.Cores(t.incumbent.options)
	if refusal, ok := errors.AsType[*problem.UnprovenError](err); ok {
		refusal.Cores = cores
	}
	return Result{Cores: cores, Bounds: reached, assignments: t.incumbent.assignments}, err
}

// begin returns a tree that has a plan. similar is some options to start from, or nil.
func (s *Search) begin(scope local.Scope, tolerance, spare int64, similar []int32) (*tree, error) {
	in := s.workers.instance
	meter := s.workers.meter
	if s.multipliers.Demand == nil {
		multipliers, ok := in.FirstMultipliers(scope.Most, s.workers.all[0].lists, meter)
		if !ok {
			return nil, s.refusal(meter.Err(), nil)
		}
		s.multipliers = multipliers
	}
	t := newTree(s.workers, scope, in.Root(s.multipliers, scope.Banned))
	t.tolerance = tolerance
	t.spare = spare
	if similar != nil {
		t.improve([]local.Start{{Options: similar}}, local.Goal{})
	}
	isPatient := func() bool { return t.root != nil || t.spent < patience }
	for !t.hasPlan() && !t.IsDone() && isPatient() {
		if err := t.Step(); err != nil {
			return nil, s.refusal(err, nil)
		}
	}
	if !t.hasPlan() {
		if err := t.findAnyPlan(); err != nil {
			return nil, s.refusal(err, nil)
		}
	}
	return t, s.refusal(meter.Err(), nil)
}

func (s *Search) refusal(err error, reached *branch.Bounds) error {
	return branch.Refusal(err, reached, s.driver.Early(s.workers.meter.Spent()))
}
