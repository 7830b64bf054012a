package coresearch

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
)

// Cabled is the plan of a result with loads, or in which some cables are kept apart. Its cabling is the one that the search found.
func (s *Search) Cabled(r Result) (problem.Plan, error) {
	plan := problem.Plan{Cost: r.Cost, LowerBound: r.LowerBound, Cores: r.Cores, Cables: make([]problem.Cable, 0, len(r.assignments))}
	in, pairs := s.workers.instance, s.workers.all[0].lists.Pairs
	explorer, meter := in.NewExplorer(), s.workers.meter
	hops := 0
	for _, w := range r.assignments {
		if !meter.Spend(explorer.Steps) || !meter.Hold(hops, diverse.BytesPerHop) || pairs != nil && !meter.Allows(pairs.Tally()) {
			return problem.Plan{}, meter.Err()
		}
		if !in.IsDiverse(w.Switch) {
			plan.Cables = append(plan.Cables, explorer.CablesTo(w.Switch, w.Cores())...)
			continue
		}
		for _, laid := range pairs.Lay(w.Switch, w.Earlier, w.Later) {
			hops += len(laid.Switches)
			plan.Paths = append(plan.Paths, problem.Path{Cable: len(plan.Cables), Kept: laid.Kept, Route: pairs.RouteOf(w.Switch, laid)})
			plan.Cables = append(plan.Cables, problem.Cable{Switch: w.Switch, Core: laid.End, Distance: laid.Length})
		}
	}
	return plan, nil
}
