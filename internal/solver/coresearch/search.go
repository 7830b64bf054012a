// Package coresearch finds the best cores on any network, under every rule, by branch and bound.
//
// Package bound states the model and gives each node its Lagrangian bound, which package cuts tightens. Package local turns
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
	"cmp"
	"slices"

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
	milestones  milestones
}

// New makes a search whose work counts on a meter.
func New(m *mesh.Mesh, meter *work.Meter) *Search {
	return &Search{workers: newWorkers(bound.NewInstance(m), meter)}
}

// Result is some cores, their cost with the best cables, and what no others cost less than.
type Result struct {
	Cores            []problem.Core
	Cost, LowerBound int64

	assignments []local.Assignment // where some cables are kept apart, or there are loads
}

// Best returns the best cores, or some within the problem's tolerance. Its errors are a
// [*problem.InfeasibleError], a [*problem.UnprovenError] and that of the meter's context.
func (s *Search) Best() (Result, error) {
	t, err := s.begin(s.scope(), s.tolerance(), s.workers.meter.Left(), nil)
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
	t, err := s.begin(scope, s.tolerance(), 0, slices.DeleteFunc(in.OptionsOf(planned), isBanned))
	if err != nil {
		return Result{}, err
	}
	return s.prove(t)
}

func (s *Search) scope() local.Scope {
	in := s.workers.instance
	return local.Scope{Counts: problem.Counts{Least: in.MinCores, Most: min(in.MaxCores, in.Sites)}, Banned: problem.None}
}

// tolerance is the gap that will do, before any ties are settled.
func (s *Search) tolerance() int64 {
	if given := s.workers.instance.Tolerance; given != nil {
		return *given
	}
	return 0
}

func (s *Search) prove(t *tree) (Result, error) {
	defer func() { s.workers.held = 0 }()
	if err := s.close([]*tree{t}); err != nil {
		return Result{}, err
	}
	result := Result{Cost: t.incumbent.money, LowerBound: t.lowerBound()}
	if t.instance.Tolerance == nil {
		if err := t.settleTies(); err != nil {
			return Result{}, s.unproven(err, &result)
		}
	}
	result.assignments = t.incumbent.assignments
	result.Cores = t.instance.Cores(t.incumbent.options)
	return result, nil
}

// begin returns a tree that has a plan. similar is some options to start from, or nil.
func (s *Search) begin(scope local.Scope, tolerance, spare int64, similar []int32) (*tree, error) {
	in := s.workers.instance
	meter := s.workers.meter
	if s.multipliers.Demand == nil {
		multipliers, ok := in.FirstMultipliers(scope.Most, s.workers.all[0].lists, meter)
		if !ok {
			return nil, s.unproven(meter.Err(), nil)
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
	for !t.hasPlan() && !t.isDone() && isPatient() {
		if err := t.step(); err != nil {
			return nil, s.unproven(err, nil)
		}
	}
	if !t.hasPlan() {
		if err := t.findAnyPlan(); err != nil {
			return nil, s.unproven(err, nil)
		}
	}
	return t, s.unproven(meter.Err(), nil)
}

// close works on the tree with the widest gap, until none is wider than the tolerance.
func (s *Search) close(trees []*tree) error {
	meter := s.workers.meter
	for {
		widest := slices.MaxFunc(trees, func(a, b *tree) int { return cmp.Compare(a.gap(), b.gap()) })
		reached := Result{Cost: widest.incumbent.money, LowerBound: widest.lowerBound()}
		gap := widest.gap()
		meter.SetGap(gap)
		s.milestones.pass(gap, meter.Spent())
		if gap <= s.tolerance() && !widest.isWorthPolishing(gap) {
			return nil
		}
		if err := widest.step(); err != nil {
			return s.unproven(err, &reached)
		}
	}
}

// unproven adds to the error of a limit what had been reached, if anything.
func (s *Search) unproven(err error, reached *Result) error {
	switch {
	case !work.IsLimit(err):
		return err
	case reached == nil:
		return &problem.UnprovenError{Limit: err}
	}
	return &problem.UnprovenError{
		Limit:      err,
		Found:      true,
		Cost:       reached.Cost,
		LowerBound: reached.LowerBound,
		Early:      s.milestones.early(s.workers.meter.Spent()),
	}
}
