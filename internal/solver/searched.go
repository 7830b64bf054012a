package solver

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/cabling"
	"terraform-provider-coreplan/internal/solver/coresearch"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// unloadedLimit is the work that may go into a plan that passes over the loads.
const unloadedLimit = work.Limit / 10

// withoutLoads searches as if there were no loads, which is faster, and reports whether its plan carries them. None can then come before it.
func (n *network) withoutLoads() (problem.Plan, bool) {
	m := mesh.New(unloaded(n.Problem))
	plan, err := searched(m, coresearch.New(m, n.meter), unloadedLimit, n.meter)
	if err != nil {
		return plan, false
	}
	for i, core := range plan.Cores {
		if n.Models != nil && n.Models[core.Switch] != nil {
			plan.Cores[i].Model = slices.Index(n.Models[core.Switch], m.ModelOf(core))
		}
	}
	return n.Evaluate(plan)
}

// unloaded is a problem without loads, and without the models that give no more ports than a cheaper one.
func unloaded(p problem.Problem) problem.Problem {
	p.Loading = problem.Loading{}
	p.Models = slices.Clone(p.Models)
	for v, models := range p.Models {
		var kept []problem.Model
		for _, model := range models {
			if kept == nil || model.Ports > kept[len(kept)-1].Ports {
				kept = append(kept, model)
			}
		}
		p.Models[v] = kept
	}
	return p
}

// searched is the plan of a search that may take so many steps, with its cables.
func searched(m *mesh.Mesh, s *coresearch.Search, steps int64, meter *work.Meter) (problem.Plan, error) {
	meter.Renew(steps)
	best, err := s.Best()
	if err != nil {
		return problem.Plan{}, err
	}
	meter.Renew(work.Limit)
	if m.HasDiverse() || m.HasLoads() {
		return s.Cabled(best)
	}
	plan, _, err := cabling.Best(m, best.Cores, meter)
	plan.LowerBound = best.LowerBound
	return plan, err
}
