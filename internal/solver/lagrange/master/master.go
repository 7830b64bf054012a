// Package master opens the sites with the least sum of values, within cardinality constraints on sets of sites that nest.
//
// Such a family is laminar, so a greedy choice from the inside out is exact: each set opens the cheapest sites
// that it needs, drops the dearest that it has no room for, and leaves the rest to the set around it.
package master

import (
	"cmp"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/problem"
)

// Cardinality bounds the number of open sites among those whose places are From up to To.
// Any two are disjoint, or one lies within the other.
type Cardinality struct {
	From, To    int32
	Least, Most int
}

// Site is a variable of the problem.
type Site struct {
	Value    int64
	Place    int32
	IsForced bool
	IsOpen   bool // in the last solution

	set int32 // the smallest that holds it
}

// Problem is some sites and their constraints. The caller may change the values between solutions.
type Problem struct {
	Sites []Site

	sets      []set // each before those around it, so that the last holds all sites
	undecided []int32
	values    []int64 // scratch
}

type set struct {
	Cardinality
	parent int32
	free   []int32 // the sites that lie in no smaller set and are not forced
	forced int

	open, start int // its open sites so far, and where its undecided ones begin
}

const none = -1

// Constrain gives the sites their constraints, and limits on their count in all.
func (p *Problem) Constrain(constraints []Cardinality, total problem.Counts) {
	p.sets = slices.Grow(p.sets[:0], len(constraints)+1)[:len(constraints)+1]
	all := Cardinality{To: math.MaxInt32, Least: total.Least, Most: total.Most}
	for i := range p.sets {
		s := &p.sets[i]
		*s = set{Cardinality: all, free: s.free[:0], parent: none}
		if i < len(constraints) {
			s.Cardinality = constraints[i]
		}
	}
	slices.SortFunc(p.sets, func(a, b set) int { return cmp.Or(cmp.Compare(a.To, b.To), cmp.Compare(b.From, a.From)) })
	around := func(first int, place int32) int32 {
		holds := func(s set) bool { return s.From <= place && place < s.To }
		return int32(first + slices.IndexFunc(p.sets[first:], holds))
	}
	for i := range constraints {
		p.sets[i].parent = around(i+1, p.sets[i].From)
	}
	for i := range p.Sites {
		site := &p.Sites[i]
		site.set = around(0, site.Place)
		if s := &p.sets[site.set]; site.IsForced {
			s.forced++
		} else {
			s.free = append(s.free, int32(i))
		}
	}
}

// Steps is the work of one solution.
func (p *Problem) Steps() int { return 3*len(p.Sites) + 8*len(p.sets) }

// Solve opens the best sites, or reports false if the constraints cannot be met.
func (p *Problem) Solve() bool {
	for i := range p.Sites {
		p.Sites[i].IsOpen = p.Sites[i].IsForced
	}
	for i := range p.sets {
		s := &p.sets[i]
		s.open = s.forced
		s.start = math.MaxInt
	}
	p.undecided = p.undecided[:0]
	for i := range p.sets {
		s := &p.sets[i]
		s.start = min(s.start, len(p.undecided))
		p.undecided = append(p.undecided, s.free...)
		own := p.undecided[s.start:]
		needed := max(0, s.Least-s.open)
		room := s.Most - s.open
		if needed > min(room, len(own)) {
			return false
		}
		own = p.cheapest(own, room)
		for _, site := range p.cheapest(own, needed) {
			p.Sites[site].IsOpen = true
		}
		p.undecided = append(p.undecided[:s.start], own[needed:]...)
		if s.parent != none {
			around := &p.sets[s.parent]
			around.open += s.open + needed
			around.start = min(around.start, s.start)
		}
	}
	for _, site := range p.undecided {
		p.Sites[site].IsOpen = p.Sites[site].Value < 0
	}
	return true
}

// cheapest moves up to k of the cheapest sites to the front, and returns them.
func (p *Problem) cheapest(among []int32, k int) []int32 {
	if k == 0 || k >= len(among) {
		return among[:min(k, len(among))]
	}
	p.values = p.values[:0]
	for _, site := range among {
		p.values = append(p.values, p.Sites[site].Value)
	}
	queue.Partition(p.values, k-1)
	count := 0
	for _, limit := range [...]int64{p.values[k-1], p.values[k-1] + 1} {
		for i := count; i < len(among) && count < k; i++ {
			if p.Sites[among[i]].Value < limit {
				among[i], among[count] = among[count], among[i]
				count++
			}
		}
	}
	return among[:k]
}

// never is the value of an exchange that the constraints do not allow.
const never = 4 * problem.MaxTotal

// Exchanges returns, for each site, the value that takes its place if it is flipped in the last solution: the least that has to
// join if it closes, or the most that can leave if it opens. One exchange is always enough. The answer is false if there is none.
func (p *Problem) Exchanges() func(site int) (int64, bool) {
	leaves := slices.Repeat([]int64{-never}, len(p.sets))
	joins := slices.Repeat([]int64{never}, len(p.sets))
	counts := make([]int, len(p.sets))
	for _, site := range p.Sites {
		switch {
		case !site.IsOpen:
			joins[site.set] = min(joins[site.set], site.Value)
		case !site.IsForced:
			leaves[site.set] = max(leaves[site.set], site.Value)
			fallthrough
		default:
			counts[site.set]++
		}
	}
	for i, s := range p.sets[:len(p.sets)-1] {
		counts[s.parent] += counts[i]
		if counts[i] > s.Least {
			leaves[s.parent] = max(leaves[s.parent], leaves[i])
		}
		if counts[i] < s.Most {
			joins[s.parent] = min(joins[s.parent], joins[i])
		}
	}
	for i, s := range slices.Backward(p.sets) {
		var leavesOutside, joinsOutside int64
		if s.parent != none {
			leavesOutside, joinsOutside = leaves[s.parent], joins[s.parent]
		}
		if counts[i] < s.Most {
			leaves[i] = max(leaves[i], leavesOutside)
		}
		if counts[i] > s.Least {
			joins[i] = min(joins[i], joinsOutside)
		}
	}
	return func(i int) (int64, bool) {
		site := &p.Sites[i]
		if site.IsOpen {
			return joins[site.set], joins[site.set] != never
		}
		return leaves[site.set], leaves[site.set] != -never
	}
}
