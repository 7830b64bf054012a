// Package trunks joins cores to gateways.
//
// A core's trunks depend on its site alone, so they are a part of its price, and every method keeps them at its own speed.
// nearest.go finds them on the shortest paths, apart.go where two are kept apart, ties.go the cheapest of such pairs that are
// equally short, and kept.go where some are built. links.go finds the priced links of a tree that trunks make every plan pay for.
package trunks

import (
	"cmp"
	"slices"
	"sync"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Trunks knows the trunks that each switch of a problem would have as a core.
type Trunks struct {
	// Untrunked is the switches that might be cores, but for a trunk that no type spans.
	Untrunked []problem.Untrunked

	problem problem.Problem
	mesh    func() *mesh.Mesh // laid out when it is first needed
	ends    []end             // by switch, as many for each as it has trunks
	router  *router           // nil unless two trunks are kept apart
	built   map[int32][]problem.Trunk
}

// New finds the trunks of a problem that has some, and whose ranges have been checked.
// Its errors are [problem.ErrMalformed], [problem.ErrOverflow] and those of the meter.
func New(p problem.Problem, meter *work.Meter) (*Trunks, error) {
	t := &Trunks{problem: p, ends: make([]end, p.Trunks*len(p.Switches))}
	t.mesh = sync.OnceValue(func() *mesh.Mesh { return mesh.New(p) })
	var err error
	switch {
	case p.Diverse && p.Trunks == 2:
		err = t.findApart(meter)
	case t.hangsFromGateways():
		err = t.findRoots()
	default:
		err = t.findNearest(meter)
	}
	if err != nil {
		return nil, err
	}
	t.findKept(meter)
	return t, meter.Err()
}

// Priced is the problem with each site's trunks in its price, and without the sites that cannot have theirs.
// It lists those in Untrunked.
func (t *Trunks) Priced() problem.Problem {
	p := t.problem
	p.Switches = slices.Clone(p.Switches)
	p.Models = slices.Clone(p.Models)
	if p.MaxUpgradeCost != nil {
		p.Uncapped = make([]int64, len(p.Switches))
	}
	var trunks []problem.Trunk
	for v := range p.Switches {
		s := &p.Switches[v]
		if s.Role == problem.Forbidden {
			continue
		}
		var ok bool
		trunks, ok = t.appendTrunks(trunks[:0], int32(v))
		if !ok {
			last := trunks[len(trunks)-1]
			t.Untrunked = append(t.Untrunked, problem.Untrunked{Switch: v, Gateway: int(last.Gateway), Distance: last.Distance})
			s.Role = problem.Forbidden
			continue
		}
		addCost(&p, v, costOf(trunks))
	}
	return p
}

func addCost(p *problem.Problem, v int, cost int64) {
	p.Switches[v].UpgradeCost = problem.CappedSum(p.Switches[v].UpgradeCost, cost)
	if p.Uncapped != nil {
		p.Uncapped[v] = cost
	}
	if p.Models == nil {
		return
	}
	p.Models[v] = slices.Clone(p.Models[v])
	for i := range p.Models[v] {
		p.Models[v][i].Cost = problem.CappedSum(p.Models[v][i].Cost, cost)
	}
}

// Of lists the trunks of some cores that ascend, in the order of [problem.Plan]. If the meter stops it, some lack their routes.
func (t *Trunks) Of(cores []problem.Core) (trunks []problem.Trunk) {
	for _, c := range cores {
		core := int32(c.Switch)
		first := len(trunks)
		trunks, _ = t.appendTrunks(trunks, core)
		own := trunks[first:]
		if _, isBuilt := t.built[core]; t.router != nil && len(own) > 0 && !isBuilt && t.router.meter.Err() == nil {
			for i, leg := range t.router.routesFrom(core) {
				own[i].Route = t.router.ducts.RouteOf(leg)
			}
		}
		slices.SortStableFunc(own, func(a, b problem.Trunk) int {
			return cmp.Or(cmp.Compare(a.Distance, b.Distance), cmp.Compare(a.Gateway, b.Gateway))
		})
	}
	return trunks
}
