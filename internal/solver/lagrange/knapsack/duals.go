package knapsack

import "math/bits"

// unitBits is the width of a core's room, in the units that duals are counted in. Loads are rounded down to those, so what fits still does.
const unitBits = 16

// Duals are prices for the ports and the room of one core. Whatever they are, no set that
// fits gains more than the duals of the core plus what each item gains beyond its own.
type Duals struct {
	unit, port int64
	shift      uint8
	tooMany    int64 // units: more than the core has room for
}

// NewDuals are duals of 0 for a core with at most so much room.
func NewDuals(room int64) Duals {
	shift := uint8(max(bits.Len64(uint64(room))-unitBits, 0))
	return Duals{shift: shift, tooMany: room>>shift + 1}
}

func (t *Duals) units(load int64) int64 { return min(load>>(t.shift&63), t.tooMany) }

// On is what the duals charge one member.
func (t *Duals) On(load int64) int64 { return t.port + t.unit*t.units(load) }

// Of is what they charge for all of a core.
func (t *Duals) Of(room int64, ports int) int64 { return t.port*int64(ports) + t.unit*t.units(room) }
