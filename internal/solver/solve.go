package solver

import "context"

// Solve returns the optimal plan. Its errors are an [*InfeasibleError], the
// Err values of this package, and the error of ctx.
func Solve(ctx context.Context, p Problem, progress Progress) (Plan, error) {
	s, err := newSolver(ctx, p, progress)
	if err != nil {
		return Plan{}, err
	}
	return s.solve()
}

// Curve returns the least cost for each allowed number of cores that has a plan,
// in ascending order. One run of the counted DP gives them all; only a count
// whose plan overfills a core is solved again. Its errors are those of [Solve].
func Curve(ctx context.Context, p Problem, progress Progress) ([]CurvePoint, error) {
	s, err := newSolver(ctx, p, progress)
	if err != nil {
		return nil, err
	}
	if err := s.checkRules(); err != nil {
		return nil, err
	}
	unpriced, limitsPorts := price{scale: 1}, s.limitsPorts()
	dp := s.newCountedDP(unpriced, s.counts)
	dp.disabled = !limitsPorts
	ends, err := dp.run()
	if err != nil {
		return nil, err
	}
	var points []CurvePoint
	for _, end := range ends {
		plan := Plan{Cost: end.money}
		if limitsPorts {
			s.counts = countRange{end.count, end.count}
			plan, err = s.respectPorts(unpriced.sampleOf(end.choice, dp.members(end.set)))
		}
		if err == nil {
			points = append(points, CurvePoint{Cores: end.count, Cost: plan.Cost})
		} else if !isInfeasible(err) {
			return nil, err
		}
	}
	if len(points) == 0 {
		return nil, err
	}
	return points, nil
}

// solver is the state of one call.
type solver struct {
	*tree
	*meter
	schedule

	// The rules, which enumerate.go varies.
	roles      []Role
	candidates int // switches that may be cores
	counts     countRange

	priced pricedDP
	helper *helper // or nil
}

func newSolver(ctx context.Context, p Problem, progress Progress) (*solver, error) {
	t, err := newTree(p)
	if err != nil {
		return nil, err
	}
	s := &solver{tree: t, meter: newMeter(ctx, progress), schedule: newSchedule(t)}
	s.priced = s.newPricedDP()
	s.helper = s.newHelper()
	roles := make([]Role, len(p.Switches))
	for v := range roles {
		roles[v] = p.Switches[v].Role
	}
	s.setRules(roles, countRange{p.MinCores, p.MaxCores})
	s.check()
	return s, s.err
}

func (s *solver) setRules(roles []Role, counts countRange) {
	s.roles, s.candidates = roles, 0
	for _, role := range roles {
		if role != Forbidden {
			s.candidates++
		}
	}
	s.counts = countRange{counts.least, min(counts.most, s.candidates)}
}

func (s *solver) newJoiner() joiner {
	return joiner{ledger: ledger{base: len(s.switches)}, horizon: s.height, convex: s.limited == 0}
}

func (s *solver) solve() (Plan, error) {
	if err := s.checkRules(); err != nil {
		return Plan{}, err
	}
	relaxed, err := s.chooseCores()
	if err != nil {
		return Plan{}, err
	}
	return s.respectPorts(relaxed)
}

// chooseCores returns the best cores without regard to ports. Some plan exists.
func (s *solver) chooseCores() (sample, error) {
	best, err := s.runPriced(free)
	if err != nil || s.counts.contains(best.count()) {
		return best, err
	}
	target, mostCores := s.counts.nearest(best.count()), s.candidates
	if target < best.count() {
		// At a positive price, a part has at most one core more than it is forced to have.
		_, _, forced := s.coresForSites()
		mostCores = max(forced+s.limited, target) + 2
	}
	search := s.newPriceSearch(s.runPriced, target, mostCores)
	bound, err := search.find(best)
	if err != nil || bound.count() == target {
		return bound, err
	}
	if search.tied {
		if best, proven, err := s.settleTies(bound.price, search.width(), target); proven || err != nil {
			return best, err
		}
	}
	return s.widen(s.runCounted, bound, target)
}
