package graph

import (
	"cmp"

	"terraform-provider-coreplan/internal/queue"
)

// Length is a number that is not negative. Its zero value is 0.
type Length[L any] interface {
	Add(L) L
	Compare(L) int
}

// ShortestPaths gives each vertex its shortest way to any root: of equal ways the
// one with the fewest links, and then the one with the lowest parent.
func ShortestPaths[L Length[L]](g Graph, lengths []L, roots ...int32) Forest {
	f := NewForest(g.Len())
	GrowShortest(f, g, lengths, func(int32) bool { return true }, roots...)
	return f
}

// GrowShortest attaches vertices to f by that rule, nearest first, until goOn is false of the
// one that it has just attached. It is Dijkstra's algorithm, in O(m log m) time.
func GrowShortest[L Length[L]](f Forest, g Graph, lengths []L, goOn func(v int32) bool, roots ...int32) {
	Explore(f, g, lengths, func(v int32, _ L) Turn {
		if goOn(v) {
			return GoOn
		}
		return Stop
	}, roots...)
}

// Turn is what a search does at a vertex that it has just attached.
type Turn uint8

// The turns.
const (
	GoOn    Turn = iota
	DeadEnd      // no way leads through this vertex
	Stop
)

// Explore is [GrowShortest] for a caller who needs the length of each way, or bars some.
func Explore[L Length[L]](f Forest, g Graph, lengths []L, arrive func(v int32, length L) Turn, roots ...int32) {
	type way struct {
		length            L
		hops, parent, end int32
	}
	ways := queue.New(func(a, b way) bool {
		return cmp.Or(a.length.Compare(b.length), cmp.Compare(a.hops, b.hops), cmp.Compare(a.parent, b.parent)) < 0
	})
	for _, root := range roots {
		ways.Push(way{parent: Root, end: root})
	}
	for ways.Len() > 0 {
		best := ways.Pop()
		if f[best.end] != Unreached {
			continue
		}
		f[best.end] = best.parent
		switch arrive(best.end, best.length) {
		case Stop:
			return
		case DeadEnd:
			continue
		case GoOn:
		}
		for _, arc := range g.Arcs(best.end) {
			if f[arc.To] == Unreached {
				ways.Push(way{best.length.Add(lengths[arc.Link]), best.hops + 1, best.end, arc.To})
			}
		}
	}
}
