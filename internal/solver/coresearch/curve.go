package coresearch

import (
	"cmp"
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/problem"
)

// Curve returns a point for each of some counts that has a plan. They ascend. If none has, its error is the obstacle of the highest.
// Its [*problem.UnprovenError] names the highest count that is not settled.
func (s *Search) Curve(counts []int) ([]problem.CurvePoint, error) {
	trees, err := s.beginEach(counts)
	if err != nil {
		return nil, err
	}
	if reached, err := branch.Close(&s.driver, s.workers.meter, trees...); err != nil {
		unsettled := slices.IndexFunc(trees, func(t *tree) bool { return t.isSpoilt || t.Bounds().Gap() > s.driver.Tolerance })
		return nil, AtCount(s.refusal(err, &reached), trees[unsettled].scope.Least)
	}
	var points []problem.CurvePoint
	for _, t := range slices.Backward(trees) {
		points = append(points, problem.CurvePoint{Cores: t.scope.Least, Cost: t.incumbent.money, LowerBound: t.Bounds().LowerBound})
	}
	return points, nil
}

// beginEach returns a tree for each count that has a plan, the highest first.
func (s *Search) beginEach(counts []int) (trees []*tree, noPlan error) {
	for _, count := range slices.Backward(counts) {
		scope := local.Scope{Counts: problem.Counts{Least: count, Most: count}, Banned: problem.None}
		// The trees take turns on the same workers, so none may cut a step short for the tolerance: that would change the others' steps.
		t, err := s.begin(scope, 0, 0, nil)
		if obstacle, ok := errors.AsType[*problem.InfeasibleError](err); ok {
			noPlan = cmp.Or(noPlan, err)
			if obstacle.Obstacle == problem.RulesNeedMore {
				break // fewer cores cannot do better
			}
			continue
		}
		if err != nil {
			return nil, AtCount(err, count)
		}
		trees = append(trees, t)
		s.multipliers = t.multipliers
	}
	if len(trees) == 0 {
		return nil, noPlan
	}
	return trees, nil
}

// AtCount names the count of cores in a refusal.
func AtCount(err error, count int) error {
	if refusal, ok := errors.AsType[*problem.UnprovenError](err); ok {
		refusal.Unsettled = count
	}
	return err
}
