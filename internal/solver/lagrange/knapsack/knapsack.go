// Package knapsack fills one core with the members that gain most, within its ports and its room for load.
//
// A dual for the ports and one for the room bound the gain, and give each item a reduced cost.
// The search then flips only items whose reduced cost is less than the gap, as in
// Pisinger's expanding core (1995). No table grows with the size of the loads.
package knapsack

import (
	"cmp"
	"slices"
)

// Item is a possible member. Its gain is above 0.
type Item struct {
	Gain, Load int64
	ID         int32

	key int64 // what it is sorted by
}

// Items that all gain alike for their load make a search very long. So after each so many tries it doubles a tolerance, from a
// small part of its gap, and passes over sets that could gain no more than that. Its bound then grows by degrees. A bound that
// jumped when a search was cut short would trap the ascent, which climbs to the edge of the jump.
const (
	triesPerDoubling = 50
	firstTolerance   = 64 // of these make the gap
)

// Solver keeps its buffers between problems, and serves one goroutine.
type Solver struct {
	Steps int // so far

	room  int64
	ports int
	bound int64

	ins, outs []Item // that the duals take and leave, and that are cheap to flip; the cheapest first
	flips     []int32
	tries     int

	tolerance  int64
	unexplored int64 // the most that a set which was passed over could gain

	best      int64
	bestFlips []int32
	beyond    []int64 // scratch
}

// filling is a set of items, as far as the search needs to know it.
type filling struct {
	gain, load int64
	count      int
	loss       int64 // what its flips take off the bound
	ins, outs  int   // the first of each that may still be flipped
}

// Fill appends the IDs of the best items within some room and ports to members. It also returns what no set gains more
// than, which is their gain unless the search was cut short. It reorders the items, and updates the duals.
func (s *Solver) Fill(items []Item, room int64, ports int, duals *Duals, members []int32) (_ []int32, most int64) {
	s.room = room
	s.ports = ports
	items = slices.DeleteFunc(items, func(item Item) bool { return item.Load > room })
	s.Steps += 4 + len(items)
	var all filling
	for _, item := range items {
		all = all.with(item)
	}
	if s.holds(all) {
		duals.unit = 0
		duals.port = 0
		return appendIDs(members, items), all.gain
	}

	s.setDuals(items, duals)
	first := len(members)
	members = s.takeGreedily(items, members)
	start := s.sortOut(items, duals)
	s.tries = 0
	s.tolerance = 0
	s.unexplored = 0
	greedy := s.best
	s.search(start)
	s.Steps += 2 * s.tries
	if s.best > greedy {
		members = s.appendBest(members[:first], items)
	}
	return members, min(max(s.best, s.unexplored), all.gain)
}

func appendIDs(members []int32, items []Item) []int32 {
	for _, item := range items {
		members = append(members, item.ID)
	}
	return members
}

func (f filling) with(item Item) filling {
	f.gain += item.Gain
	f.load += item.Load
	f.count++
	return f
}

func (f filling) without(item Item) filling {
	f.gain -= item.Gain
	f.load -= item.Load
	f.count--
	return f
}

func (s *Solver) holds(f filling) bool { return f.load <= s.room && f.count <= s.ports }

// takeGreedily makes the items that fit, in their order, the best set.
func (s *Solver) takeGreedily(items []Item, members []int32) []int32 {
	var taken filling
	for _, item := range items {
		if more := taken.with(item); s.holds(more) {
			taken = more
			members = append(members, item.ID)
		}
	}
	s.best = taken.gain
	return members
}

// sort puts the least key first.
func (s *Solver) sort(items []Item) {
	const few = 32
	s.Steps += 4 * len(items)
	if len(items) > few {
		slices.SortFunc(items, func(a, b Item) int { return cmp.Or(cmp.Compare(a.key, b.key), cmp.Compare(a.ID, b.ID)) })
		s.Steps += 8 * len(items)
		return
	}
	for i, item := range items {
		for ; i > 0 && items[i-1].key > item.key; i-- {
			items[i] = items[i-1]
		}
		items[i] = item
	}
}

// search tries the sets that more flips lead to. One that fits can only gain by another item, and one that does not has to lose one.
func (s *Solver) search(f filling) {
	s.tries++
	if s.tries%triesPerDoubling == 0 {
		s.tolerance = max(2*s.tolerance, (s.bound-s.best)/firstTolerance+1)
	}
	if !s.holds(f) {
		for ; f.ins < len(s.ins) && s.mayGain(f, s.ins[f.ins]); f.ins++ {
			next := f.without(s.ins[f.ins])
			next.ins++
			s.flip(next, s.ins[f.ins])
		}
		return
	}
	if f.gain > s.best {
		s.best = f.gain
		s.bestFlips = append(s.bestFlips[:0], s.flips...)
	}
	for ; f.outs < len(s.outs) && s.mayGain(f, s.outs[f.outs]); f.outs++ {
		next := f.with(s.outs[f.outs])
		next.outs++
		s.flip(next, s.outs[f.outs])
	}
}

func (s *Solver) mayGain(f filling, flipped Item) bool {
	bound := s.bound - f.loss - flipped.key
	if bound > s.best+s.tolerance {
		return true
	}
	s.unexplored = max(s.unexplored, bound)
	return false
}

func (s *Solver) flip(next filling, item Item) {
	next.loss += item.key
	s.flips = append(s.flips, item.ID)
	s.search(next)
	s.flips = s.flips[:len(s.flips)-1]
}

func (s *Solver) appendBest(members []int32, items []Item) []int32 {
	for _, item := range items {
		isIn := item.key > 0
		if isIn != slices.Contains(s.bestFlips, item.ID) {
			members = append(members, item.ID)
		}
	}
	return members
}
