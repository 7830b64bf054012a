// Package steiner finds a cheap forest that joins some terminals to some roots.
//
// A forest pays once for each of its links, and each terminal pays for its way to its root. That is the cable trench
// problem (Vasko et al., 2002), which is the Steiner tree problem where cables are free.
//
// [Grow] adds the shortest path to the nearest terminal, again and again (Takahashi and Matsuyama, 1980).
// Over the arcs that a dual ascent has saturated, that is nearly the best. exchange.go improves any forest.
package steiner

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/work"
)

const (
	// A vertex has one of these in place of the link to its parent.
	atRoot  = -1
	outside = -2

	// stepsPerVisit is the work of settling a vertex, beside that of its links.
	stepsPerVisit = 16
)

// Problem has costs whose sum, over any forest, fits in an int64 with room to spare.
type Problem struct {
	Graph      graph.Graph
	Links      []graph.Link
	Prices     []int64 // by link
	Rates      []int64 // by link: what each cable pays for it
	IsTerminal []bool  // by vertex: it has one cable
	Roots      []int32
	Ports      map[int32]int64 // of the roots that take only so many cables
}

// Forest is a solution. Each of its leaves is a terminal or a root.
type Forest struct {
	*Problem
	uplinks []int32 // by vertex: the link to its parent
	meter   *work.Meter
}

func newForest(p *Problem, meter *work.Meter) *Forest {
	f := &Forest{Problem: p, uplinks: slices.Repeat([]int32{outside}, p.Graph.Len()), meter: meter}
	for _, root := range p.Roots {
		f.uplinks[root] = atRoot
	}
	return f
}

// Grow joins each terminal that can be joined. It takes the links that are favoured on the way from a vertex to a root, and others only where those do not suffice.
func Grow(p *Problem, isFavoured func(from, link int32) bool, meter *work.Meter) *Forest {
	f := newForest(p, meter)
	f.join(isFavoured, true)
	f.join(func(_, _ int32) bool { return true }, true)
	return f
}

// Nearest joins each terminal to its nearest root over some links.
func Nearest(p *Problem, isOpen func(link int32) bool, meter *work.Meter) *Forest {
	f := newForest(p, meter)
	f.join(func(_, link int32) bool { return isOpen(link) }, false)
	return f
}

// join is one run of Dijkstra's algorithm from the forest. If it pays for links, each path that is added becomes a source.
func (f *Forest) join(mayLeave func(from, link int32) bool, pays bool) {
	distances := slices.Repeat([]int64{math.MaxInt64}, len(f.uplinks))
	via := make([]int32, len(f.uplinks))
	var waiting queue.Keyed
	left := 0
	for v, uplink := range f.uplinks {
		if uplink != outside {
			distances[v] = 0
			waiting.Push(queue.Entry{ID: int64(v)})
		} else if f.IsTerminal[v] {
			left++
		}
	}
	for left > 0 && len(waiting) > 0 && f.meter.Err() == nil {
		next := waiting.Pop()
		v := int32(next.ID)
		if f.IsTerminal[v] && !f.Has(v) {
			left--
		}
		for u := v; f.IsTerminal[v] && !f.Has(u); u = f.parent(u) {
			f.uplinks[u] = via[u]
			if pays {
				distances[u] = 0
				waiting.Push(queue.Entry{ID: int64(u)})
			}
		}
		if next.Key > distances[v] {
			continue
		}
		for _, arc := range f.visit(v) {
			distance := next.Key + f.Rates[arc.Link]
			if pays {
				distance += f.Prices[arc.Link]
			}
			if distance < distances[arc.To] && mayLeave(arc.To, arc.Link) {
				distances[arc.To] = distance
				via[arc.To] = arc.Link
				waiting.Push(queue.Entry{Key: distance, ID: int64(arc.To)})
			}
		}
	}
}

// visit counts the work of looking at the links of a vertex.
func (f *Forest) visit(v int32) []graph.Arc {
	arcs := f.Graph.Arcs(v)
	f.meter.Spend(stepsPerVisit + 2*len(arcs))
	return arcs
}

// parent is that of a vertex in the forest that is no root.
func (f *Forest) parent(v int32) int32 { return f.Links[f.uplinks[v]].Opposite(v) }

// Uses reports whether a link is in the forest.
func (f *Forest) Uses(link int32) bool {
	k := f.Links[link]
	return f.uplinks[k.From] == link || f.uplinks[k.To] == link
}

// Has reports whether a vertex is in the forest.
func (f *Forest) Has(v int32) bool { return f.uplinks[v] != outside }

// Price is that of all its links.
func (f *Forest) Price() (price int64) {
	for _, uplink := range f.uplinks {
		if uplink >= 0 {
			price += f.Prices[uplink]
		}
	}
	return price
}
