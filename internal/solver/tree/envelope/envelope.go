// Package envelope finds the best cores on a forest, without regard to ports.
//
// It reads in this order:
//
//   - outward.go, inward.go and part.go summarise a part by two small envelopes,
//     which replace the "serving switch" index of Tamir's O(p n²) table (1996).
//   - priced.go joins parts with a price on each core in place of a core count,
//     and halves.go spreads such a pass over two processors.
//   - counted.go and convolve.go join parts with a core count. That draws the cost
//     curve and, cut down by prune.go and ties.go, settles the counts that no price buys.
//   - links.go charges for the links that are paid for once.
package envelope

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// Solver answers questions about one forest, and keeps its buffers between them.
type Solver struct {
	pass
	meter  *work.Meter
	priced pricedDP
	helper *helper // or nil
}

// New makes a solver whose work counts on a meter.
func New(f *forest.Forest, meter *work.Meter) *Solver {
	s := &Solver{pass: pass{f, f.Schedule()}, meter: meter}
	sets := pricing.NewLedger(len(f.Switches), false)
	s.priced = s.newPricedDP(sets)
	s.helper = newHelper(&s.priced)
	return s
}

// For turns the solver to the same forest under other rules. It keeps its schedule and its buffers.
func (s *Solver) For(f *forest.Forest) *Solver {
	s.forest = f
	s.priced.forest = f
	if s.helper != nil {
		s.helper.forest = f
	}
	return s
}

// Best returns the best cores. Some plan exists.
func (s *Solver) Best() (pricing.Sample, error) {
	f := s.forest
	best, err := s.runPriced(pricing.Free)
	if err != nil || f.Counts.Contains(best.Count()) {
		return best, err
	}
	target := f.Counts.Nearest(best.Count())
	mostCores := f.Candidates
	if target < best.Count() {
		// At a positive price, a part has at most one core more than it is forced to have.
		_, _, forced := f.CoresForSites()
		mostCores = max(forced+f.Limited, target) + 2
	}
	search := pricing.NewSearch(s.runPriced, target, mostCores, len(f.Switches), f.Ceiling)
	bound, err := search.Find(best)
	if err != nil || bound.Count() == target {
		return bound, err
	}
	if search.Tied() {
		best, proven, err := s.settleTies(s.meter, bound.Price, search.Width(), target)
		if proven || err != nil {
			return best, err
		}
	}
	return pricing.Widen(s.runCounted, bound, f.Counts, target)
}

// Fewest is the fewest cores that keep every switch within reach. Some number does.
func (s *Solver) Fewest() (int, error) {
	sparest, err := s.runPriced(pricing.CountOnly)
	return sparest.Count(), err
}

// Curve returns the least cost for each allowed count that has a plan, ascending.
// It also gives the cores of each, through a function that only works if withCores is set.
func (s *Solver) Curve(withCores bool) (points []problem.CurvePoint, best func(point int) pricing.Sample, err error) {
	dp := s.newCountedDP(s.meter, pricing.Price{Scale: 1}, s.forest.Counts, !withCores)
	ends, err := dp.run()
	for _, end := range ends {
		points = append(points, problem.CurvePoint{Cores: end.Count, Cost: end.Money, LowerBound: end.Money})
	}
	best = func(i int) pricing.Sample {
		return dp.Sample(dp.price, ends[i].Choice)
	}
	return points, best, err
}

// runPriced returns the best plan at a price. Some plan exists.
func (s *Solver) runPriced(pr pricing.Price) (pricing.Sample, error) {
	dp := &s.priced
	dp.reset()
	if s.helper != nil {
		s.helper.runWith(dp, s.meter, pr)
	} else {
		dp.runSteps(s.meter, s.schedule.Steps, s.schedule.Stations, pr)
	}
	if err := s.meter.Err(); err != nil {
		return pricing.Sample{}, err
	}
	best := dp.stack[0].outward[0].Choice
	return dp.Sample(pr, best), nil
}

// runCounted is the narrowDP on envelopes.
func (s *Solver) runCounted(pr pricing.Price, slack int64, counts problem.Counts) (best pricing.Sample, found bool, err error) {
	dp := s.newCountedDP(s.meter, pr, counts, false)
	dp.pruning = pruning{slack: pricing.Choice{Money: slack + 1}, modulus: 1} // a tie in money may have any hash
	ends, err := dp.run()
	if err != nil {
		return pricing.Sample{}, false, err
	}
	best, found = pr.BestOf(ends, counts, dp.Ledger)
	return best, found, nil
}
