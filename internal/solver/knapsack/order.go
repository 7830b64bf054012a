package knapsack

import (
	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
)

// setTolls finds the best toll on load for the last one on ports, and then the best on ports for
// that. It leaves the items in the order of their gain for their load.
func (s *Solver) setTolls(items []Item, t *Tolls) {
	if len(items) <= s.ports {
		t.port = 0
	}
	for i := range items {
		item := &items[i]
		item.merit = (t.port - item.Gain) / max(t.units(item.Load), 1)
	}
	s.sort(items)
	s.Steps += 3 * len(items)
	t.unit = 0
	room := s.room
	for _, item := range items {
		room -= item.Load
		if room < 0 {
			t.unit = min(max(-item.merit, 0), problem.MaxTotal/4/t.tooMany)
			break
		}
	}
	if len(items) <= s.ports {
		return
	}
	t.port = 0
	s.beyond = s.beyond[:0]
	for _, item := range items {
		s.beyond = append(s.beyond, t.On(item.Load)-item.Gain)
	}
	queue.Partition(s.beyond, s.ports)
	t.port = max(-s.beyond[s.ports], 0)
	s.Steps += 3 * len(items)
}

// sortOut finds the bound and the items that are worth flipping, and returns the set that the tolls take.
func (s *Solver) sortOut(items []Item, tolls *Tolls) (taken filling) {
	s.bound = tolls.Of(s.room, s.ports)
	for i := range items {
		item := &items[i]
		item.merit = item.Gain - tolls.On(item.Load)
		if item.merit > 0 {
			s.bound += item.merit
			taken = taken.with(*item)
		}
	}
	s.ins = s.ins[:0]
	s.outs = s.outs[:0]
	gap := s.bound - s.best
	for _, item := range items {
		switch {
		case 0 < item.merit && item.merit < gap:
			s.ins = append(s.ins, item)
		case -gap < item.merit && item.merit <= 0:
			item.merit = -item.merit
			s.outs = append(s.outs, item)
		}
	}
	s.sort(s.ins)
	s.sort(s.outs)
	s.Steps += 2 * len(items)
	return taken
}
