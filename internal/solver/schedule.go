package solver

import (
	"math/bits"
	"slices"
)

// Every DP here builds a site from parts. A part is a switch, or two parts that
// meet at one switch; it touches the rest of the network only there. The
// schedule lists the joins in postfix order, so a DP is a loop over a stack.
//
// The largest child of a switch is built first and joined last, which keeps the
// stack shallow and touches the largest tables least. The other children are
// joined in pairs, so a switch with many children takes few large joins.

type operation uint8

const (
	opSwitch    operation = iota // push a switch that has children
	opLeaf                       // push a switch that has none
	opJoin                       // join the top two parts
	opCloseSite                  // the top part is a whole site; no cable leaves it
)

type step struct {
	depth int64 // of the switch, or of the point where the parts meet
	index int32 // the switch, or the site
	op    operation
}

// station is what the envelopes need of a switch. Stations lie in the order of
// the schedule, so that a pass reads memory from front to back.
type station struct {
	weight, upgradeCost, hash int64
	until                     int64 // the last position of a core within its reach
}

type schedule struct {
	steps    []step
	stations []station
}

type scheduler struct {
	schedule
	tree    *tree
	largest []int32 // each switch's child with the most switches under it
}

func newSchedule(t *tree) schedule {
	n := len(t.switches)
	s := scheduler{tree: t, largest: largestChildren(t)}
	s.steps = make([]step, 0, 2*n+len(t.demand))
	s.stations = make([]station, 0, n)
	for site, gateway := range t.gateways() {
		s.subtree(gateway)
		s.steps = append(s.steps, step{op: opCloseSite, index: int32(site)})
		s.pairUp(site+1, len(t.demand), 0)
	}
	return s.schedule
}

func largestChildren(t *tree) []int32 {
	size, largest := make([]int32, len(t.order)), make([]int32, len(t.order))
	for _, v := range slices.Backward(t.order) {
		size[v], largest[v] = 1, None
		for _, child := range t.childrenOf(v) {
			size[v] += size[child]
			if largest[v] == None || size[child] > size[largest[v]] {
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
	for s.largest[v] != None {
		v = s.largest[v]
	}
	s.push(v, opLeaf)
	for v != top {
		v = int32(s.tree.switches[v].Parent)
		depth, children := s.tree.depth[v], s.tree.childrenOf(v)
		s.push(v, opSwitch)
		pushed := 1
		for _, child := range children {
			if child != s.largest[v] {
				s.subtree(child)
				pushed++
				s.pairUp(pushed, len(children), depth)
			}
		}
		s.steps = append(s.steps, step{op: opJoin, depth: depth})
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
		s.steps = append(s.steps, step{op: opJoin, depth: depth})
	}
}

func (s *scheduler) push(v int32, op operation) {
	t, sw := s.tree, &s.tree.switches[v]
	until := t.height
	if sw.Weight > 0 {
		until = min(until, sw.Reach-t.depth[v])
	}
	s.steps = append(s.steps, step{op: op, index: v, depth: t.depth[v]})
	s.stations = append(s.stations, station{
		weight: sw.Weight * t.rate, upgradeCost: sw.UpgradeCost, hash: sw.Hash, until: until,
	})
}
