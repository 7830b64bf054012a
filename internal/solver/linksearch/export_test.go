package linksearch

import (
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// RootOfLarge takes the steps that bound a large network, on any. It returns the root's bound, in money, and the links that it closes.
func RootOfLarge(p problem.Problem, solver Solver, meter *work.Meter) (bound int64, closed []int32, err error) {
	s, err := newSearch(p, solver, 0, meter)
	if err != nil {
		return 0, nil, err
	}
	free, err := solver(p.Within(nil), meter)
	if err != nil {
		return 0, nil, err
	}
	if p.Trunks == 0 {
		s.boundWithRoots(len(free.Cores))
	}
	s.fixByAscent(free.LowerBound, s.bounders[0].Ascend(nil, meter))
	root := s.nodes.Peek()
	for link, state := range root.States[:len(p.Prices)] {
		if state == relax.Closed {
			closed = append(closed, int32(link))
		}
	}
	return s.network.Units.Money(root.Bound), closed, meter.Err()
}

// CostOfCores returns what the search takes the cores of any plan to cost at least, and what some cost.
func CostOfCores(p problem.Problem, cores []problem.Core, solver Solver, meter *work.Meter) (least, cost int64, err error) {
	s, err := newSearch(p, solver, 0, meter)
	if err != nil {
		return 0, 0, err
	}
	for _, option := range s.network.OptionsOf(cores) {
		cost += s.network.Options[option].Cost
	}
	return s.network.LeastForCores, cost, nil
}
