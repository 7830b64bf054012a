package knapsack

import (
	"math/bits"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
)

// unitBits is the width of a core's room, in the units that tolls are paid on. Loads are rounded down to those, so what fits still does.
const unitBits = 16

// Tolls are prices for the ports and the room of one core. Whatever they are, no set that
// fits gains more than the tolls of the core plus what each item gains beyond its own.
type Tolls struct {
	unit, port int64
	shift      uint8
	tooMany    int64 // units: more than the core has room for
}

// NewTolls are free tolls for a core with at most so much room.
func NewTolls(room int64) Tolls {
	shift := uint8(max(bits.Len64(uint64(room))-unitBits, 0))
	return Tolls{shift: shift, tooMany: room>>shift + 1}
}

func (t *Tolls) units(load int64) int64 { return min(load>>(t.shift&63), t.tooMany) }

// On is the toll on one member.
func (t *Tolls) On(load int64) int64 { return t.port + t.unit*t.units(load) }

// Of is the toll on all of a core.
func (t *Tolls) Of(room int64, ports int) int64 { return t.port*int64(ports) + t.unit*t.units(room) }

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
