package solver

import (
	"cmp"
	"errors"
	"slices"
)

// checkRules is checkFeasible and checkPorts. If both find too few cores, it
// reports the one that asks for more.
func (s *solver) checkRules() error {
	err := s.checkFeasible()
	var first, second *InfeasibleError
	if err != nil && (!errors.As(err, &first) || first.Fewest == 0) || !s.limitsPorts() {
		return err
	}
	if errors.As(s.checkPorts(), &second) && (first == nil || second.Fewest == 0 || second.Fewest > first.Fewest) {
		return second
	}
	return err
}

// checkPorts returns an *InfeasibleError unless the ports suffice, reach aside.
func (s *solver) checkPorts() error {
	shortage := &InfeasibleError{Obstacle: PortsNeedMore}
	for _, demand := range s.demand {
		shortage.Count += demand
	}
	cores, enough := s.coresForPorts()
	if enough {
		if shortage.Fewest = len(cores); shortage.Fewest <= s.counts.most {
			return nil
		}
	}
	for _, core := range cores[:min(len(cores), s.counts.most)] {
		own := min(s.demandOf(core.index), core.covers)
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
func (s *solver) coresForPorts() (cores []supplier, enough bool) {
	for v, role := range s.roles {
		if role != Forbidden {
			cores = append(cores, supplier{v, s.portsOf(v) + s.demandOf(v)})
		}
	}
	bestFirst := func(a, b supplier) int {
		return cmp.Or(cmp.Compare(s.roles[b.index], s.roles[a.index]), cmp.Compare(b.covers, a.covers), cmp.Compare(a.index, b.index))
	}
	slices.SortFunc(cores, bestFirst)
	short, picked := slices.Clone(s.demand), cores[:0]
	for _, core := range cores {
		site := s.site[core.index]
		core.covers = min(core.covers, short[site])
		short[site] -= core.covers
		if core.covers > 0 || s.roles[core.index] == Required {
			picked = append(picked, core)
		}
	}
	slices.SortFunc(picked, bestFirst)
	return picked, slices.Max(short) == 0
}
