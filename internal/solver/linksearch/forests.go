package linksearch

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/linksearch/steiner"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// Where each switch has one cable, a plan's cables lie in a forest. Package steiner finds good ones in about linear time, and
// the solver then cables them under all the rules. On a street map, that plan and a dual ascent are all that there is time for.

// tryTree builds the cheapest tree first, and places the cores on that, if the links are most of the bill.
func (s *search) tryTree(free problem.Plan, ascent relax.Ascent) {
	if 2*s.PriceOf(s.incumbent.Paid) < s.incumbent.Cost {
		return
	}
	if s.Trunks == 0 && len(free.Cores) < s.network.Sites {
		rootPrices := slices.Repeat([]int64{commodity.Never}, len(s.Switches))
		for _, core := range free.Cores {
			rootPrices[core.Switch] = 0
		}
		ascent = s.bounders[0].Ascend(rootPrices, s.meter)
	}
	p := s.forestProblem(ascent.Roots, ascent.IsTerminal)
	for link, rate := range p.Rates { // a trunk serves many cables, so only one counts
		p.Prices[link] += rate
		p.Rates[link] = 0
	}
	tree := steiner.Grow(p, ascent.IsSaturated, s.meter)
	tree.Improve()
	s.placeOn(tree)
	if problem.Gap(tree.Price(), ascent.Bound) > tuning.LinkPolishGap {
		s.meter.Try(s.runSteps(), tree.Shake)
		s.placeOn(tree)
	}
}

// placeOn finds the best cores on a tree.
func (s *search) placeOn(tree *steiner.Forest) {
	within := s.Within(s.network.Closed(func(link int) bool { return tree.Uses(int32(link)) }))
	within.Switches = slices.Clone(within.Switches)
	for v := range within.Switches {
		if !tree.Has(int32(v)) && within.Switches[v].Role == problem.Optional {
			within.Switches[v].Role = problem.Forbidden
		}
	}
	if plan, ok := s.guess(within, tuning.GuessTolerance, 2*s.runSteps(), s.meter); ok {
		s.offer(plan)
		s.reroute(plan)
	}
}

// reroute keeps the cores and the trunks of a plan, and finds a cheaper forest for its new cables.
func (s *search) reroute(plan problem.Plan) {
	cores := problem.SitesOf(plan.Cores)
	ports := map[int32]int64{}
	for _, core := range plan.Cores {
		ports[int32(core.Switch)] = s.ModelOf(core).Ports
	}
	isNew := make([]bool, len(s.Switches))
	for _, run := range s.Runs(&plan) {
		isNew[run.Switch] = !run.Kept
		if run.Kept {
			ports[run.Core]--
		}
	}
	p := s.forestProblem(cores, isNew)
	p.Ports = ports
	trunks := plan.Routes().Counts(len(s.Prices), func(route int) bool { return route >= len(plan.Cables) && !plan.Trunks[route-len(plan.Cables)].Kept })
	isOpen := make([]bool, len(s.Prices))
	for link, count := range trunks {
		isOpen[link] = s.Prices[link] == 0 && !s.IsFull(link)
		if count > 0 {
			p.Prices[link] = 0
		}
	}
	for _, link := range plan.Paid {
		isOpen[link] = true
	}
	forest := steiner.Nearest(p, func(link int32) bool { return isOpen[link] }, s.meter)
	forest.Improve()
	closed := s.network.Closed(func(link int) bool { return trunks[link] > 0 || forest.Uses(int32(link)) })
	if plan, ok := s.guess(withCores(s.Within(closed), cores), problem.Million, s.meter.Left()/4, s.meter); ok {
		s.offer(plan)
	}
}

func (s *search) forestProblem(roots []int32, isTerminal []bool) *steiner.Problem {
	n := s.network
	p := &steiner.Problem{Graph: n.Graph, Roots: roots, IsTerminal: isTerminal}
	for link, k := range n.Links {
		p.Links = append(p.Links, k.Link)
		p.Prices = append(p.Prices, n.PriceToUse(link))
		p.Rates = append(p.Rates, n.MeanRate(int32(link)))
	}
	return p
}
