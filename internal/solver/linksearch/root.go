package linksearch

import (
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// The root gets its first plans and bounds in about linear time. On a street map those meet the tolerance, and no Lagrangian bound is needed.

// newSearch starts from a plan for the whole network. Where there is none, fewer links would not help.
func newSearch(p problem.Problem, solver Solver, spare int64, meter *work.Meter) (*search, error) {
	s := &search{Problem: p, solver: solver, meter: meter, leaves: problem.MaxTotal, solved: map[string]solution{}}
	start := meter.Spent()
	whole := p.Within(nil)
	whole.Tolerance = new(int64(problem.Million))
	free, err := s.solve(whole, tuning.FreeRuns*s.runSteps(), meter) // the solver would polish it for a part of its steps
	if work.IsLimit(err) {
		free, err = s.solve(whole, meter.Left(), meter)
	}
	if err != nil {
		return nil, err
	}
	s.incumbent = free
	s.network, err = commodity.New(p, s.incumbent.Cost, meter)
	if err != nil {
		return nil, err
	}
	s.network.JoinsGateways = s.joinsGateways()
	s.network.LeastForCores = s.leastForCores()
	unpriced := free
	unpriced.Cost -= s.PriceOf(free.Paid)
	for lane := range s.bounders {
		s.bounders[lane] = relax.NewBounder(s.network, unpriced)
	}
	s.pseudocosts.Prior = 1
	s.nodes = branch.NewQueue[*relax.Node](&branch.Memory{Meter: meter})
	root := s.bounders[0].Root()
	ascent := s.bounders[0].Ascend(nil, meter)
	root.Bound += ascent.Bound
	s.keep(root)
	s.polished = start + min(spare, tuning.PolishRuns*s.runSteps(), meter.Left()/2)
	s.planFirstSteps(free, ascent)
	return s, nil
}

// joinsGateways reports whether each plan that could beat the incumbent has new trunks from one core to both of two gateways. Only those whose cores are all gateways lack them.
func (s *search) joinsGateways() bool {
	if s.Trunks != 2 || len(s.Gateways) != 2 || len(s.BuiltTrunks) > 0 || s.network.Parts > 1 {
		return false
	}
	only := s.Within(nil)
	only.Switches = slices.Clone(only.Switches)
	for v := range only.Switches {
		switch role := &only.Switches[v].Role; {
		case s.IsGateway(int32(v)):
		case *role == problem.Required:
			return true
		default:
			*role = problem.Forbidden
		}
	}
	only.Tolerance = new(int64(problem.Million))
	plan, err := s.solve(only, s.runSteps(), s.meter)
	return errors.As(err, new(*problem.InfeasibleError)) || err == nil && plan.LowerBound > s.incumbent.Cost
}

// leastForCores bounds what the cores of any plan cost with their trunks, by a short search in which cables are free. Where the ports of
// the cheaper models just fall short, that shows at once what branching on counts does not. It is 0 if there are no models, or the search is stopped.
func (s *search) leastForCores() int64 {
	if s.Models == nil {
		return 0
	}
	bare := s.network.WithFreeCables()
	bare.Routing = problem.Routing{} // the trunks are in the prices of its models
	return s.lowerBound(bare, tuning.GuessTolerance, s.runSteps()/4)
}

// lowerBound is what the solver proves of a problem within a tolerance. It is 0 if that takes more than some steps.
func (s *search) lowerBound(p problem.Problem, tolerance, steps int64) int64 {
	p.Tolerance = &tolerance
	var plan problem.Plan
	s.meter.Try(steps, func(own *work.Meter) { plan, _ = s.solver(p, own) })
	return plan.LowerBound
}

// planFirstSteps lists those that come before any Lagrangian bound. In a large network, nothing after them is worth doing for polish alone.
func (s *search) planFirstSteps(free problem.Plan, ascent relax.Ascent) {
	isLarge := len(s.Switches)+len(s.Prices) > tuning.LargeNetwork
	hasForest := !s.HasDual() && s.Trunks < 2
	if hasForest {
		s.reroute(free)
	}
	if isLarge && s.Trunks == 0 && s.network.Sites > len(free.Cores) {
		s.first = append(s.first, func() { s.boundWithRoots(len(free.Cores)) })
	}
	if hasForest {
		s.first = append(s.first, func() { s.tryTree(free, ascent) })
	}
	if isLarge {
		s.first = append(s.first, func() { s.fixByAscent(free.LowerBound, ascent) })
	}
	s.mayPolish = !isLarge || !hasForest
}

// boundWithRoots is for a problem without trunks, where the ascent takes any site for a root and so sees few links. It moves a part
// of each core's cost into the ascent: the one that gains most, if each of so many cores then costs that much less with free links.
func (s *search) boundWithRoots(cores int) {
	n := s.network
	sharesOf := func(most int64) (money, scaled []int64) {
		for v := range s.Switches {
			money = append(money, min(most, s.ModelsAt(v)[0].Cost))
			scaled = append(scaled, n.AtLeast(money[v]))
		}
		return money, scaled
	}
	var best, bestGain, bestBound int64
	for share := s.PriceOf(s.incumbent.Paid)/int64(len(s.incumbent.Paid)+1) + 1; s.meter.Err() == nil; share += share/3 + 1 {
		_, scaled := sharesOf(share)
		bound := s.bounders[0].Ascend(scaled, s.meter).Bound
		gain := bound - int64(cores)*n.AtLeast(share)
		if best > 0 && gain <= bestGain {
			break
		}
		best, bestGain, bestBound = share, gain, bound
	}
	discounts, _ := sharesOf(best)
	cheaper := s.Within(nil).Repriced(func(core problem.Core) int64 { return s.ModelOf(core).Cost - discounts[core.Switch] })
	cheaper.MaxUpgradeCost = nil
	rest := s.lowerBound(cheaper, problem.Million, s.meter.Left()/2)
	root := *s.nodes.Pop()
	root.Bound = max(root.Bound, bestBound+n.AtLeast(rest))
	s.keep(&root)
}

// fixByAscent closes the links whose reduced costs pass the gap, and bounds the rest of the cost without them, for as long as that closes many more.
// Where a few switches are added to a built network, it keeps their cables from seeming to take short cuts that nobody would dig.
func (s *search) fixByAscent(rest int64, ascent relax.Ascent) {
	n := s.network
	root := *s.nodes.Pop()
	root.States = slices.Clone(root.States)
	for s.meter.Err() == nil {
		room := s.cutoff() - ascent.Bound - n.AtLeast(rest)
		closing, left := 0, 0
		for link, state := range root.States[:len(n.Links)] {
			if state == relax.Undecided && ascent.ReducedCost(link) > room {
				root.States[link] = relax.Closed
				closing++
			} else if state == relax.Undecided {
				left++
			}
		}
		if closing <= left/8 {
			break
		}
		plan, ok := s.guess(s.Within(n.Closed(func(link int) bool { return root.States[link] != relax.Closed })), tuning.GuessTolerance, s.runSteps(), s.meter)
		if !ok {
			break
		}
		s.offer(plan)
		rest = max(rest, plan.LowerBound)
		root.Bound = max(root.Bound, ascent.Bound+n.AtLeast(rest))
	}
	s.keep(&root)
}
