package solver

import (
	"cmp"
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/routing/trunks"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// A tree seldom needs a search over its priced links. Without trunks, the envelopes choose the links with
// the cores. With trunks, nearly all links are paid for in any plan, and the rest is the problem without prices.

// byPricedTree tries to prove the best plan of a problem with prices. Its obstacles are those of the network without them.
func byPricedTree(p problem.Problem, meter *work.Meter) (plan problem.Plan, proven bool, err error) {
	switch {
	case !p.IsForest():
		return plan, false, nil
	case p.Trunks > 0:
		return byForcedLinks(p, meter)
	}
	n, err := begin(p, meter)
	if err != nil || n.forest == nil {
		return plan, false, err
	}
	relaxed, err := n.envelope.Best()
	if err != nil {
		return plan, false, err
	}
	plan, proven, err = n.byTree(n.forest, relaxed)
	plan.LowerBound = relaxed.Money // proven or not
	return plan, proven, err
}

// cabledOver gives some cores their best cables over the links that are not cut, and reports whether that meets all rules for the same money.
func (n *network) cabledOver(relaxed pricing.Sample) (problem.Plan, bool, error) {
	closed := make([]bool, len(n.Prices))
	for _, v := range relaxed.Cuts {
		closed[n.forest.Uplinks[v]] = true
	}
	m := mesh.New(n.Within(closed))
	if !m.Fits() {
		return problem.Plan{}, false, nil
	}
	plan, ok, err := n.cabled(m, relaxed.Cores)
	return plan, ok && plan.Cost == relaxed.Money, err
}

// byForcedLinks solves a tree with trunks as if its links were free, which is right if that plan uses no optional link.
func byForcedLinks(p problem.Problem, meter *work.Meter) (problem.Plan, bool, error) {
	links, price, err := forcedLinks(p)
	if err != nil {
		return problem.Plan{}, false, err
	}
	plan, err := solveFree(p, price, meter)
	if err != nil {
		return plan, false, err
	}
	plan, ok := p.Evaluate(plan)
	if !ok || slices.ContainsFunc(plan.Paid, links.IsOptional) {
		return plan, false, nil
	}
	plan.LowerBound += price
	rate := p.Rate
	if len(p.CableTypes) > 0 {
		rate = slices.MinFunc(p.CableTypes, func(a, b problem.CableType) int { return cmp.Compare(a.Rate, b.Rate) }).Rate
	}
	onlyGateways := price - p.PriceOf(links.Between) + problem.CappedProduct(rate, links.Haul) // at least
	if len(links.Between) == 0 || plan.Cost < onlyGateways {
		return plan, true, nil
	}
	return againstGateways(p, plan, meter)
}

// forcedLinks checks a tree with trunks, sorts its links, and prices the forced ones.
func forcedLinks(p problem.Problem) (links trunks.Links, price int64, err error) {
	if err := p.CheckRanges(); err != nil {
		return links, 0, err
	}
	links = trunks.SortLinks(p)
	price = p.PriceOf(links.Forced)
	if price > problem.MaxTotal {
		return links, 0, problem.ErrOverflow
	}
	return links, price, nil
}

// solveFree solves a problem without its prices. The tolerance, and what a refusal states, are of the cost with a fixed price.
func solveFree(p problem.Problem, fixed int64, meter *work.Meter) (problem.Plan, error) {
	p.Prices = nil
	plan, err := Solve(p, meter)
	refusal, isRefused := errors.AsType[*problem.UnprovenError](err)
	if !isRefused || !refusal.Found || p.Tolerance == nil || problem.Gap(refusal.Cost+fixed, refusal.LowerBound+fixed) > *p.Tolerance {
		return plan, withPrice(err, fixed)
	}
	p.Tolerance = new(problem.Gap(refusal.Cost, refusal.LowerBound))
	meter.Renew(work.Limit)
	return Solve(p, meter)
}

// withPrice adds a price to the costs that an error states, if it is a refusal with a plan.
func withPrice(err error, price int64) error {
	if refusal, ok := errors.AsType[*problem.UnprovenError](err); ok && refusal.Found {
		refusal.Cost += price
		refusal.LowerBound += price
	}
	return err
}

// againstGateways sets a plan against those whose cores are all gateways. They have no trunks, and so need not join the two.
func againstGateways(p problem.Problem, plan problem.Plan, meter *work.Meter) (problem.Plan, bool, error) {
	hasDiverse := p.HasDiverse()
	p.Switches = slices.Clone(p.Switches)
	for v := range p.Switches {
		switch s := &p.Switches[v]; {
		case p.IsGateway(int32(v)):
		case s.Role == problem.Required:
			return plan, true, nil
		default:
			s.Role = problem.Forbidden
		}
	}
	p.Trunks = 0
	p.Diverse = false
	meter.Renew(work.Limit)
	rival, proven, err := byPricedTree(p, meter)
	switch {
	case isInfeasible(err):
		return plan, true, nil
	case err != nil:
		return plan, false, err
	}
	bound := min(plan.LowerBound, rival.LowerBound)
	if rival.LowerBound <= plan.Cost && (!proven || hasDiverse) {
		return plan, false, nil
	}
	if proven && p.Precedes(rival, plan) {
		plan = rival
	}
	plan.LowerBound = bound
	return plan, true, nil
}

// curveByPricedTree returns the points of a problem with prices that the methods on trees prove, and the counts that are left.
func curveByPricedTree(p problem.Problem, meter *work.Meter) (points []problem.CurvePoint, rest []int, err error) {
	if !p.IsForest() {
		return nil, allowedCounts(p), nil
	}
	if p.Trunks == 0 {
		n, err := begin(p, meter)
		if err != nil {
			return nil, nil, err
		}
		return n.curveByTree()
	}
	links, price, err := forcedLinks(p)
	if err != nil || len(links.Optional) > 0 {
		return nil, allowedCounts(p), err
	}
	p.Prices = nil
	free, err := Curve(p, meter)
	for _, point := range free {
		if len(links.Between) > 0 && point.Cores <= len(p.Gateways) {
			rest = append(rest, point.Cores)
			continue
		}
		point.Cost += price
		point.LowerBound += price
		points = append(points, point)
	}
	return points, rest, withPrice(err, price)
}
