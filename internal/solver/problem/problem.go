// Package problem states what the solver is asked and what it answers, in integers.
package problem

import (
	"fmt"
	"math"
	"math/bits"
)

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

// Counts is the numbers of cores that a plan may have.
type Counts struct{ Least, Most int }

// Contains reports whether k is allowed.
func (r Counts) Contains(k int) bool { return r.Least <= k && k <= r.Most }

// Nearest is the allowed count that is nearest to k.
func (r Counts) Nearest(k int) int { return max(r.Least, min(r.Most, k)) }

// Around keeps the counts that are within spread of k.
func (r Counts) Around(k, spread int) Counts {
	return Counts{max(r.Least, k-spread), min(r.Most, k+spread)}
}

// CappedSum is a + b for numbers that are not negative. It stops at MaxTotal+1.
func CappedSum(a, b int64) int64 { return min(min(a, MaxTotal+1)+min(b, MaxTotal+1), MaxTotal+1) }

// CappedProduct is to a * b as [CappedSum] is to a + b.
func CappedProduct(a, b int64) int64 {
	if high, low := bits.Mul64(uint64(a), uint64(b)); high == 0 && low <= MaxTotal {
		return int64(low)
	}
	return MaxTotal + 1
}

// CheckRanges returns [ErrMalformed] if a number is out of its range.
func (p Problem) CheckRanges() error {
	n := len(p.Switches)
	if n == 0 || n > MaxSwitches || p.Rate < 0 || p.MinCores < 1 || p.MaxCores < p.MinCores {
		return fmt.Errorf("%w: %d switches, rate %d, %d to %d cores", ErrMalformed, n, p.Rate, p.MinCores, p.MaxCores)
	}
	for v := range p.Switches {
		s := &p.Switches[v]
		negative := min(s.Distance, s.Weight, s.UpgradeCost, s.Reach, s.Ports, s.Hash) < 0
		if negative || s.Parent < None || s.Parent >= n || s.Hash >= 1<<HashBits || s.Role > Forbidden {
			return fmt.Errorf("%w: switch %d is %+v", ErrMalformed, v, *s)
		}
	}
	return nil
}
