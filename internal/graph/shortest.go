package graph

import (
	"cmp"

	"terraform-provider-coreplan/internal/queue"
)

// Length is a number that is not negative. Its zero value is 0.
type Length[L any] interface {
	Add(L) L
	Sub(L) L
	Compare(L) int
}

// ShortestPaths gives each vertex its shortest way to any root: of equal ways the
// one with the fewest links, then the one with the lowest parent, and then the one over the lowest link.
func ShortestPaths[L Length[L]](g Graph, lengths []L, roots ...int32) Forest {
	f := NewForest(g.Len())
	Explore(f, g, lengths, func(Arrival[L]) Turn { return GoOn }, roots...)
	return f
}

// Turn is what a search does at a vertex that it has just attached.
type Turn uint8

// The turns.
const (
	GoOn    Turn = iota
	DeadEnd      // no way leads through this vertex
	Stop
)

// Arrival is a way to a vertex, by its last link.
type Arrival[L any] struct {
	Length       L
	Vertex, Link int32
	hops, parent int32
}

// Explore attaches vertices to f by the rule of [ShortestPaths], nearest first, and asks at each what
// to do next. It is Dijkstra's algorithm, in O(m log m) time.
func Explore[L Length[L]](f Forest, g Graph, lengths []L, arrive func(Arrival[L]) Turn, roots ...int32) {
	ways := queue.New(func(a, b Arrival[L]) bool {
		if order := a.Length.Compare(b.Length); order != 0 {
			return order < 0
		}
		return cmp.Or(cmp.Compare(a.hops, b.hops), cmp.Compare(a.parent, b.parent), cmp.Compare(a.Link, b.Link)) < 0
	})
	for _, root := range roots {
		ways.Push(Arrival[L]{Vertex: root, Link: Root, parent: Root})
	}
	for ways.Len() > 0 {
		best := ways.Pop()
		if f[best.Vertex] != Unreached {
			continue
		}
		f[best.Vertex] = best.parent
		switch arrive(best) {
		case Stop:
			return
		case DeadEnd:
			continue
		case GoOn:
		}
		for _, arc := range g.Arcs(best.Vertex) {
			if f[arc.To] == Unreached {
				ways.Push(Arrival[L]{best.Length.Add(lengths[arc.Link]), arc.To, arc.Link, best.hops + 1, best.Vertex})
			}
		}
	}
}
