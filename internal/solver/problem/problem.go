// Package problem states what the solver is asked and what it answers, in integers.
package problem

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/graph"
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

// Switch is one vertex of the network. No number in it is negative, but for a
// Parent of [None].
type Switch struct {
	Parent      int   // in a forest that spans the network
	Distance    int64 // length of the link to the parent
	Weight      int64 // 0 marks a passive point, which needs no core
	UpgradeCost int64
	Reach       int64 // greatest distance to its core, or Unlimited
	Ports       int64 // most cables that it takes as a core, or Unlimited
	Hash        int64 // breaks ties between plans; below 1<<HashBits
	Role        Role
	Dual        bool // it needs cables to two cores
}

// HasReach reports whether a switch needs a cable, and limits its length.
func HasReach(s Switch) bool { return s.Weight > 0 && s.Reach != Unlimited }

// Link is a link that is not in the forest of parents.
type Link struct {
	From, To int
	Distance int64
}

// Problem asks for the plan with the least cost of cores and cables. In its plain form that is
//
//	sum of the cores' UpgradeCost + Rate * sum of Weight * (CableSlack + distance to the serving core).
//
// A cable takes the shortest way over all links, unless [Routing] says otherwise.
type Problem struct {
	Switches []Switch
	Loops    []Link
	Rate     int64
	MinCores int // at least 1
	MaxCores int // at least MinCores; may exceed the number of switches

	// CableSlack makes each new cable longer than its distance, in its price and against any reach.
	// Trunks have no weights, so theirs is a part of TrunkTypes.
	CableSlack int64

	Hardware
	Routing
	Loading
	FixedCharges

	// Tolerance lets a plan cost this many millionths of its cost more than the least.
	// If it is nil, ties are settled too.
	Tolerance *int64
}

// Million is a [Problem.Tolerance] of the whole cost.
const Million = 1_000_000

// Core is a switch that is a core, and the index of its model among [Problem.ModelsAt].
type Core struct{ Switch, Model int }

// CoresAt makes cores of some switches, each with its cheapest model.
func CoresAt(switches []int) []Core {
	cores := make([]Core, len(switches))
	for i, v := range switches {
		cores[i].Switch = v
	}
	return cores
}

// SitesOf lists the switches of some cores.
func SitesOf(cores []Core) []int32 {
	sites := make([]int32, len(cores))
	for i, core := range cores {
		sites[i] = int32(core.Switch)
	}
	return sites
}

// Plan is a choice of cores, and the best cabling to them.
type Plan struct {
	Cost       int64
	LowerBound int64   // no plan costs less
	Cores      []Core  // ascending
	Cables     []Cable // ascending by switch; of two, the shorter first, and then the lower core
	Paths      []Path  // ascending by cable
	Trunks     []Trunk // ascending by core, distance and gateway

	// Paid is the priced links that new cables or trunks run over, ascending. Cost has their prices.
	Paid []int32

	// Routes has the path of each cable, and after those that of each trunk. They are spelt out when they are first asked for.
	Routes func() *graph.Paths
}

// Precedes reports whether a plan comes before another by cost, then by its number of cores, and then by the sum of their hashes.
func (p *Problem) Precedes(a, b Plan) bool {
	hashOf := func(plan Plan) (hash int64) {
		for _, core := range plan.Cores {
			hash += p.ModelOf(core).Hash
		}
		return hash
	}
	return cmp.Or(cmp.Compare(a.Cost, b.Cost), cmp.Compare(len(a.Cores), len(b.Cores)), cmp.Compare(hashOf(a), hashOf(b))) < 0
}

// Cable runs from a switch to a core. Cores and passive points have none.
type Cable struct {
	Switch, Core int32
	Distance     int64
}

// Alternative is the best plan in which a switch is not a core.
type Alternative struct {
	Without int
	Cores   []Core // nil if there is no such plan
	Cost    int64
}

// CurvePoint is the least cost with exactly Cores cores.
type CurvePoint struct {
	Cores            int
	Cost, LowerBound int64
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

// CheckRanges returns [ErrMalformed] if a number is out of its range.
func (p Problem) CheckRanges() error {
	n := len(p.Switches)
	badSize := n == 0 || n > MaxSwitches
	badCounts := p.MinCores < 1 || p.MaxCores < p.MinCores
	if badSize || badCounts || min(p.Rate, p.CableSlack) < 0 {
		return fmt.Errorf("%w: %d switches, rate %d, slack %d, %d to %d cores", ErrMalformed, n, p.Rate, p.CableSlack, p.MinCores, p.MaxCores)
	}
	for v := range p.Switches {
		s := &p.Switches[v]
		negative := min(s.Distance, s.Weight, s.UpgradeCost, s.Reach, s.Ports, s.Hash) < 0
		badParent := s.Parent < None || s.Parent >= n
		tooLarge := s.Hash >= 1<<HashBits || s.Role > Forbidden
		if negative || badParent || tooLarge {
			return fmt.Errorf("%w: switch %d is %+v", ErrMalformed, v, *s)
		}
	}
	if p.Prices != nil && (len(p.Prices) != p.LinkCount() || slices.ContainsFunc(p.Prices, func(price int64) bool { return price < 0 })) {
		return fmt.Errorf("%w: the prices of the links", ErrMalformed)
	}
	for _, k := range p.Loops {
		if min(k.From, k.To) < 0 || max(k.From, k.To) >= n || k.Distance < 0 {
			return fmt.Errorf("%w: a link is %+v", ErrMalformed, k)
		}
	}
	return nil
}
