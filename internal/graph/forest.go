package graph

import (
	"iter"
	"slices"
)

// Forest holds each vertex's parent, or else [Root] or [Unreached].
type Forest []int32

// What a [Forest] holds for a vertex that has no parent.
const (
	Root      = -1
	Unreached = -2
)

// NewForest has n vertices, all unreached.
func NewForest(n int) Forest { return slices.Repeat(Forest{Unreached}, n) }

// Grow attaches what the roots reach in g, breadth first, and returns it in that
// order. It passes over the vertices that are attached already.
func (f Forest) Grow(g Graph, roots ...int32) (reached []int32) {
	for _, root := range roots {
		if f[root] == Unreached {
			f[root] = Root
			reached = append(reached, root)
		}
	}
	for i := 0; i < len(reached); i++ {
		for _, arc := range g.Arcs(reached[i]) {
			if f[arc.To] == Unreached {
				f[arc.To] = reached[i]
				reached = append(reached, arc.To)
			}
		}
	}
	return reached
}

// GrowAll hangs each part of g from its lowest vertex, and returns the vertices with each parent before its children.
func (f Forest) GrowAll(g Graph) []int32 {
	order := make([]int32, 0, len(f))
	for root := range int32(len(f)) {
		order = append(order, f.Grow(g, root)...)
	}
	return order
}

// Roots gives each vertex the root of its tree. It takes all vertices, with each parent before its children.
func (f Forest) Roots(order []int32) []int32 {
	roots := make([]int32, len(f))
	for _, v := range order {
		roots[v] = v
		if parent := f[v]; parent != Root {
			roots[v] = roots[parent]
		}
	}
	return roots
}

// Uses reports whether k joins a vertex to its parent.
func (f Forest) Uses(k Link) bool { return f[k.From] == k.To || f[k.To] == k.From }

// PathToRoot lists v and the vertices above it.
func (f Forest) PathToRoot(v int32) (path []int32) {
	for ; v >= 0; v = f[v] {
		path = append(path, v)
	}
	return path
}

// Loop is the walk that k closes: from the vertex where its ends' paths meet, over
// k and back. If the ends have different roots, it runs from one root to the other.
func (f Forest) Loop(k Link) []int32 {
	down, up := f.PathToRoot(k.From), f.PathToRoot(k.To)
	for len(down) > 1 && len(up) > 1 && down[len(down)-2] == up[len(up)-2] {
		down, up = down[:len(down)-1], up[:len(up)-1]
	}
	slices.Reverse(down)
	return append(down, up...)
}

// Cycles yields each walk by parents that comes back to its start. A true forest has none.
func (f Forest) Cycles() iter.Seq[[]int32] {
	return func(yield func([]int32) bool) {
		walkOf := make([]int32, len(f)) // the walk that first came by, from 1
		for start := range int32(len(f)) {
			v := start
			for ; v >= 0 && walkOf[v] == 0; v = f[v] {
				walkOf[v] = start + 1
			}
			if v < 0 || walkOf[v] != start+1 {
				continue
			}
			cycle := []int32{v}
			for u := f[v]; u != v; u = f[u] {
				cycle = append(cycle, u)
			}
			if !yield(append(cycle, v)) {
				return
			}
		}
	}
}

// Middle is the middle of the path with the most links in a tree, of which end is
// one end. Of two middles, it is the lower.
func (g Graph) Middle(end int32) int32 {
	f := NewForest(g.Len())
	reached := f.Grow(g, end)
	path := f.PathToRoot(reached[len(reached)-1])
	return min(path[(len(path)-1)/2], path[len(path)/2])
}
