package forest

import (
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Every DP here builds a site from parts. A part is a switch, or two parts that
// meet at one switch; it touches the rest of the network only there. The
// schedule lists the joins in postfix order, so a DP is a loop over a stack.
//
// The largest child of a switch is built first and joined last, which keeps the
// stack shallow and touches the largest tables least. The other children are
// joined in pairs, so a switch with many children takes few large joins.

// Operation is what a step does.
type Operation uint8

// The operations.
const (
	OpSwitch    Operation = iota // push a switch that has children
	OpLeaf                       // push a switch that has none
	OpJoin                       // join the top two parts
	OpCloseSite                  // the top part is a whole site; no cable leaves it
)

// Step is one operation on the stack of parts.
type Step struct {
	Depth int64 // of the switch, or of the point where the parts meet
	Index int32 // the switch, or the site
	Op    Operation

	Climbs bool // it completes the subtree of switch Index, and the link above that has a price
}

// Station is what the envelopes need of a switch. Stations lie in the order of
// the schedule, so that a pass reads memory from front to back.
type Station struct {
	Weight, UpgradeCost, Hash int64
	Until                     int64 // the last position of a core within its reach
}

// Schedule is the steps, and a station for each that pushes a switch.
type Schedule struct {
	Steps    []Step
	Stations []Station
}

type scheduler struct {
	Schedule
	tree    *Forest
	largest []int32 // each switch's child with the most switches under it
}

// Schedule lists the joins that build the forest.
func (f *Forest) Schedule() Schedule {
	n := len(f.Switches)
	s := scheduler{tree: f, largest: largestChildren(f)}
	s.Steps = make([]Step, 0, 2*n+len(f.Demand))
	s.Stations = make([]Station, 0, n)
	for site, gateway := range f.gateways() {
		s.subtree(gateway)
		s.Steps = append(s.Steps, Step{Op: OpCloseSite, Index: int32(site)})
		s.pairUp(site+1, len(f.Demand), 0)
	}
	return s.Schedule
}

func largestChildren(f *Forest) []int32 {
	size := make([]int32, len(f.order))
	largest := make([]int32, len(f.order))
	for _, v := range slices.Backward(f.order) {
		size[v] = 1
		largest[v] = problem.None
		for _, child := range f.childrenOf(v) {
			size[v] += size[child]
			if largest[v] == problem.None || size[child] > size[largest[v]] {
				largest[v] = child
			}
		}
	}
	return largest
}

// subtree climbs the path of largest children that ends at top. It recurses
// only into the smaller children, so at most log n deep.
func (s *scheduler) subtree(top int32) {
	v := top
	for s.largest[v] != problem.None {
		v = s.largest[v]
	}
	s.push(v, OpLeaf)
	s.climb(v)
	for v != top {
		v = int32(s.tree.Switches[v].Parent)
		depth := s.tree.depth[v]
		children := s.tree.childrenOf(v)
		s.push(v, OpSwitch)
		pushed := 1
		for _, child := range children {
			if child != s.largest[v] {
				s.subtree(child)
				pushed++
				s.pairUp(pushed, len(children), depth)
			}
		}
		s.Steps = append(s.Steps, Step{Op: OpJoin, Depth: depth})
		s.climb(v)
	}
}

// climb marks the last step, which completed the subtree of v.
func (s *scheduler) climb(v int32) {
	if f := s.tree; f.Prices != nil && f.Prices[v] > 0 {
		last := &s.Steps[len(s.Steps)-1]
		last.Index = v
		last.Climbs = true
	}
}

// pairUp joins parts as a binary counter carries, after so many of a row of
// parts have been pushed. After the last it joins all that are left.
func (s *scheduler) pairUp(pushed, total int, depth int64) {
	joins := bits.TrailingZeros(uint(pushed))
	if pushed == total {
		joins += bits.OnesCount(uint(pushed)) - 1
	}
	for range joins {
		s.Steps = append(s.Steps, Step{Op: OpJoin, Depth: depth})
	}
}

func (s *scheduler) push(v int32, op Operation) {
	f := s.tree
	sw := &f.Switches[v]
	until := f.Horizon
	if sw.Weight > 0 {
		until = min(f.Height, sw.Reach-f.CableSlack-f.depth[v])
	}
	s.Steps = append(s.Steps, Step{Op: op, Index: v, Depth: f.depth[v]})
	s.Stations = append(s.Stations, Station{
		Weight: sw.Weight * f.Rate, UpgradeCost: sw.UpgradeCost, Hash: sw.Hash, Until: until,
	})
}
