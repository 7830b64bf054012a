// Package search finds the best cores on any network, under every rule, by branch and bound.
//
// Package bound gives each node its lower bound, and package local turns nodes into plans. Here,
// regions.go and branch.go split a node, best.go keeps the best plan, aim.go says what beats it,
// and tree.go puts those together. cover.go settles whether any plan exists.
//
// No step depends on the tolerance, which only says when to stop. So a search that
// is refused would succeed under the tolerance that it had reached by then.
package search

import (
	"cmp"
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/local"
	"terraform-provider-coreplan/internal/solver/work"
)

// patience is the work after which a search with no plan asks whether there is any.
const patience = work.Limit / 100

// Search is the search on one problem. Its parts share the lists of near sites, and each starts from the rewards of the last.
type Search struct {
	lanes   *lanes
	rewards []int64
}

// New makes a search whose work counts on a meter.
func New(m *mesh.Mesh, meter *work.Meter) *Search {
	return &Search{lanes: newLanes(bound.NewInstance(m), meter)}
}

// Result is some cores, their cost with the best cables, and what no others cost less than.
type Result struct {
	Cores            []problem.Core
	Cost, LowerBound int64
}

// Best returns the best cores, or some within the problem's tolerance. Its errors are a
// [*problem.InfeasibleError], a [*problem.UnprovenError] and that of the meter's context.
func (s *Search) Best() (Result, error) {
	t, err := s.begin(s.scope(), nil)
	if err != nil {
		return Result{}, err
	}
	result, err := s.prove(t)
	s.rewards = t.rewards
	return result, err
}

// Without is [Search.Best] for the plans in which a switch is not a core. It starts from the cores of a plan in which it is.
func (s *Search) Without(v int, planned []problem.Core) (Result, error) {
	scope := s.scope()
	scope.Banned = v
	t, err := s.begin(scope, s.lanes.instance.OptionsOf(planned))
	if err != nil {
		return Result{}, err
	}
	return s.prove(t)
}

func (s *Search) scope() local.Scope {
	in := s.lanes.instance
	return local.Scope{Counts: problem.Counts{Least: in.MinCores, Most: min(in.MaxCores, in.Sites)}, Banned: problem.None}
}

func (s *Search) prove(t *tree) (Result, error) {
	defer func() { s.lanes.held = 0 }()
	if err := s.close([]*tree{t}); err != nil {
		return Result{}, err
	}
	result := Result{Cost: t.best.money, LowerBound: t.lowerBound()}
	if t.instance.Tolerance == nil {
		if err := t.settleTies(); err != nil {
			return Result{}, unproven(err, &result)
		}
	}
	result.Cores = t.instance.Cores(t.best.options)
	return result, nil
}

// Curve returns a point for each of some counts that has a plan. They ascend. If none has, its error is the obstacle of the highest.
func (s *Search) Curve(counts []int) ([]problem.CurvePoint, error) {
	var (
		trees  []*tree
		noPlan error
	)
	for _, count := range slices.Backward(counts) {
		t, err := s.begin(local.Scope{Counts: problem.Counts{Least: count, Most: count}, Banned: problem.None}, nil)
		if obstacle, ok := errors.AsType[*problem.InfeasibleError](err); ok {
			noPlan = cmp.Or(noPlan, err)
			if obstacle.Obstacle == problem.RulesNeedMore {
				break // fewer cores cannot do better
			}
			continue
		}
		if err != nil {
			return nil, err
		}
		trees = append(trees, t)
		s.rewards = t.rewards
	}
	if len(trees) == 0 {
		return nil, noPlan
	}
	if err := s.close(trees); err != nil {
		return nil, err
	}
	var points []problem.CurvePoint
	for _, t := range slices.Backward(trees) {
		points = append(points, problem.CurvePoint{Cores: t.scope.Least, Cost: t.best.money, LowerBound: t.lowerBound()})
	}
	return points, nil
}

// begin returns a tree that has a plan. similar is the options of a plan that has the banned switch, or nil.
func (s *Search) begin(scope local.Scope, similar []int32) (*tree, error) {
	in := s.lanes.instance
	meter := s.lanes.meter
	if s.rewards == nil {
		s.rewards = in.FirstRewards(scope.Most, s.lanes.all[0].near, meter)
		if s.rewards == nil {
			return nil, unproven(meter.Err(), nil)
		}
	}
	t := newTree(s.lanes, scope, in.Root(s.rewards, scope.Banned))
	if similar != nil {
		isBanned := func(o int32) bool { return int(in.SiteOf(o)) == scope.Banned }
		t.improve([][]int32{slices.DeleteFunc(similar, isBanned)})
	}
	isPatient := func() bool { return t.root != nil || t.spent < patience }
	for !t.hasPlan() && !t.isDone() && isPatient() {
		if err := t.step(); err != nil {
			return nil, unproven(err, nil)
		}
	}
	if t.hasPlan() {
		return t, unproven(meter.Err(), nil)
	}
	p := in.Problem
	if scope.Banned != problem.None {
		if t.isDone() { // and nobody asks why
			return nil, &problem.InfeasibleError{Obstacle: problem.RulesNeedMore}
		}
		p.Switches = slices.Clone(p.Switches)
		p.Switches[scope.Banned].Role = problem.Forbidden
	}
	cores, err := anyPlan(p, scope.Counts, meter)
	if err == nil {
		t.price([][]int32{in.OptionsOf(cores)})
	}
	return t, unproven(cmp.Or(err, meter.Err()), nil)
}

// close works on the tree with the widest gap, until none is wider than the tolerance.
func (s *Search) close(trees []*tree) error {
	var tolerance int64
	if given := s.lanes.instance.Tolerance; given != nil {
		tolerance = *given
	}
	for {
		widest := slices.MaxFunc(trees, func(a, b *tree) int { return cmp.Compare(a.gap(), b.gap()) })
		reached := Result{Cost: widest.best.money, LowerBound: widest.lowerBound()}
		gap := widest.gap()
		s.lanes.meter.SetGap(gap)
		if gap <= tolerance {
			return nil
		}
		if err := widest.step(); err != nil {
			return unproven(err, &reached)
		}
	}
}

// unproven adds to the error of a limit what had been reached, if anything.
func unproven(err error, reached *Result) error {
	switch {
	case !work.IsLimit(err):
		return err
	case reached == nil:
		return &problem.UnprovenError{Limit: err}
	}
	return &problem.UnprovenError{Limit: err, Found: true, Cost: reached.Cost, LowerBound: reached.LowerBound}
}
