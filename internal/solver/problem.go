package solver

import "math"

const (
	// None stands for no switch: the parent of a gateway, the core of a passive point.
	None = -1

	// Unlimited lifts a limit on reach or ports.
	Unlimited = math.MaxInt64

	// HashBits is the width of [Switch.Hash].
	HashBits = 40

	// MaxSwitches keeps any sum of hashes within an int64.
	MaxSwitches = 1 << 21

	// MaxTotal bounds the cost of the dearest conceivable plan. The rest of an
	// int64 is headroom for prices and for differences between costs.
	MaxTotal = 1 << 60
)

// Role says whether a switch may be a core.
type Role uint8

// The roles of a switch.
const (
	Optional Role = iota
	Required
	Forbidden
)

// Switch is one vertex of the forest. No number in it is negative, but for a
// Parent of [None].
type Switch struct {
	Parent      int
	Distance    int64 // length of the link to the parent
	Weight      int64 // 0 marks a passive point, which needs no core
	UpgradeCost int64
	Reach       int64 // greatest distance to its core, or Unlimited
	Ports       int64 // most other switches that it serves as a core, or Unlimited
	Hash        int64 // breaks ties between plans; below 1<<HashBits
	Role        Role
}

// Problem asks for the plan that minimises
//
//	sum of the cores' UpgradeCost + Rate * sum of Weight * distance to the serving core.
//
// A switch that is equally near to two cores goes to the one with the lower index.
type Problem struct {
	Switches []Switch
	Rate     int64
	MinCores int // at least 1
	MaxCores int // at least MinCores; may exceed the number of switches
}

// Plan is an optimal choice of cores, and the cabling to them.
type Plan struct {
	Cost     int64
	Cores    []int   // ascending
	Serving  []int   // each switch's core; None for cores and passive points
	Distance []int64 // each switch's distance to Serving
}

// CurvePoint is the least cost with exactly Cores cores.
type CurvePoint struct {
	Cores int
	Cost  int64
}

// Check reports whether the problem is well formed and its totals fit: the
// errors that [Solve] would give before it starts on the plan.
func (p Problem) Check() error {
	_, err := newTree(p)
	return err
}
