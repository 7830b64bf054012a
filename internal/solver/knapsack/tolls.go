package knapsack

import (
	"math/bits"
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
