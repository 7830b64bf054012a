package feasible

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
)

// Ports returns an *InfeasibleError unless the ports suffice, reach aside.
func Ports(f *forest.Forest) error {
	shortage := &problem.InfeasibleError{Obstacle: problem.PortsNeedMore}
	for _, demand := range f.Demand {
		shortage.Count += demand
	}
	cores, enough := coresForPorts(f)
	if enough {
		shortage.Fewest = len(cores)
		if shortage.Fewest <= f.Counts.Most {
			return nil
		}
	}
	for _, core := range cores[:min(len(cores), f.Counts.Most)] {
		own := min(f.DemandOf(core.index), core.covers)
		shortage.Count -= own
		shortage.Ports += core.covers - own
	}
	return shortage
}

// supplier is a core, and how many switches it takes care of, itself included.
type supplier struct{ index, covers int }

// coresForPorts picks the fewest cores whose ports suffice: the required ones
// and then, while a site is short, those that cover the most. They come in the
// order in which a smaller budget should take them.
func coresForPorts(f *forest.Forest) (cores []supplier, enough bool) {
	for v, role := range f.Roles {
		if role != problem.Forbidden {
			cores = append(cores, supplier{v, f.PortsOf(v) + f.DemandOf(v)})
		}
	}
	bestFirst := func(a, b supplier) int {
		return cmp.Or(
			cmp.Compare(f.Roles[b.index], f.Roles[a.index]),
			cmp.Compare(b.covers, a.covers),
			cmp.Compare(a.index, b.index),
		)
	}
	slices.SortFunc(cores, bestFirst)
	short := slices.Clone(f.Demand)
	picked := cores[:0]
	for _, core := range cores {
		site := f.Site[core.index]
		core.covers = min(core.covers, short[site])
		short[site] -= core.covers
		if core.covers > 0 || f.Roles[core.index] == problem.Required {
			picked = append(picked, core)
		}
	}
	slices.SortFunc(picked, bestFirst)
	return picked, slices.Max(short) == 0
}

// FewestForPorts is the fewest cores whose ports suffice, if any number does.
func FewestForPorts(f *forest.Forest) (int, bool) {
	cores, enough := coresForPorts(f)
	return len(cores), enough
}
