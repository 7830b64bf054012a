package solver

import "context"

// SolveUnpruned solves by the counted DP alone: no price, no pruning, no ports.
func SolveUnpruned(ctx context.Context, p Problem) (Plan, error) {
	s, err := newSolver(ctx, p, nil)
	if err != nil {
		return Plan{}, err
	}
	dp := s.newCountedDP(price{scale: 1}, s.counts)
	ends, err := dp.run()
	best, _ := dp.price.bestOf(ends, s.counts, &dp.ledger)
	return s.cableToNearest(best), err
}

// SolveFromPrice takes the path of a count that no price buys, from a price of
// the caller's choosing. It reports false if the limits on the count do not bind.
func SolveFromPrice(ctx context.Context, p Problem, money, scale, hash int64, step int) (Plan, bool, error) {
	s, err := newSolver(ctx, p, nil)
	if err != nil {
		return Plan{}, false, err
	}
	start, err := s.runPriced(free)
	if err != nil || s.counts.contains(start.count()) {
		return Plan{}, false, err
	}
	target := s.counts.nearest(start.count())
	if target > start.count() {
		money = 1 - money
	}
	bound, err := s.runPriced(price{money: money, scale: scale, hash: hash})
	if err != nil {
		return Plan{}, false, err
	}
	best, proven, err := s.settleTies(bound.price, step, target)
	if err == nil && !proven {
		best, err = s.widen(s.runCounted, bound, target)
	}
	return s.cableToNearest(best), true, err
}

// SolveInPlace joins in place wherever that is valid, however small the parts.
func SolveInPlace(ctx context.Context, p Problem) (Plan, error) {
	s, err := newSolver(ctx, p, nil)
	if err != nil {
		return Plan{}, err
	}
	s.priced.absorbFrom = 0
	return s.solve()
}

// SolveByEnumeration skips the flow DP.
func SolveByEnumeration(ctx context.Context, p Problem) (Plan, error) {
	s, err := newSolver(ctx, p, nil)
	if err != nil {
		return Plan{}, err
	}
	cabling, err := s.enumerate()
	if err != nil {
		return Plan{}, err
	}
	return cabling.plan()
}

// SolveWithin solves under a lower work limit.
func SolveWithin(ctx context.Context, p Problem, limit int64) (Plan, error) {
	s, err := newSolver(ctx, p, nil)
	if err != nil {
		return Plan{}, err
	}
	s.limit = limit
	return s.solve()
}
