package knapsack

import (
	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
)

// setDuals finds the best dual of the room for the last one of the ports, and then the best of the ports for
// that. It leaves the items in the order of their gain for their load.
func (s *Solver) setDuals(items []Item, t *Duals) {
	if len(items) <= s.ports {
		t.port = 0
	}
	for i := range items {
		item := &items[i]
		item.key = (t.port - item.Gain) / max(t.units(item.Load), 1)
	}
	s.sort(items)
	s.Steps += 3 * len(items)
	t.unit = 0
	room := s.room
	for _, item := range items {
		room -= item.Load
		if room < 0 {
			t.unit = min(max(-item.key, 0), problem.MaxTotal/4/t.tooMany)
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

// sortOut finds the bound and the items that are worth flipping, and returns the set that the duals take.
func (s *Solver) sortOut(items []Item, duals *Duals) (taken filling) {
	s.bound = duals.Of(s.room, s.ports)
	for i := range items {
		item := &items[i]
		item.key = item.Gain - duals.On(item.Load)
		if item.key > 0 {
			s.bound += item.key
			taken = taken.with(*item)
		}
	}
	s.ins = s.ins[:0]
	s.outs = s.outs[:0]
	gap := s.bound - s.best
	for _, item := range items {
		switch {
		case 0 < item.key && item.key < gap:
			s.ins = append(s.ins, item)
		case -gap < item.key && item.key <= 0:
			item.key = -item.key
			s.outs = append(s.outs, item)
		}
	}
	s.sort(s.ins)
	s.sort(s.outs)
	s.Steps += 2 * len(items)
	return taken
}
