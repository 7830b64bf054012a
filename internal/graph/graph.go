// Package graph finds the parts, loops and shortest paths of a graph whose vertices are 0 to n-1.
package graph

import (
	"cmp"
	"slices"
)

// Link joins two vertices, without direction.
type Link struct{ From, To int32 }

// Opposite is the end of the link that is not v.
func (k Link) Opposite(v int32) int32 { return k.From ^ k.To ^ v }

// Arc is a link as seen from one of its ends.
type Arc struct {
	To   int32
	Link int32 // its index among the links
}

// Graph lists the links at each vertex.
type Graph struct {
	first []int32 // the arcs at v are arcs[first[v]:first[v+1]]
	arcs  []Arc
}

// New makes a graph of n vertices. Links may be parallel, or join a vertex to itself.
func New(n int, links []Link) Graph { return NewOf(n, links, func(int) bool { return true }) }

// NewOf is [New] for only some of the links, which keep their indices.
func NewOf(n int, links []Link, keeps func(link int) bool) Graph {
	g := Graph{first: make([]int32, n+2)}
	for i, k := range links {
		if keeps(i) {
			g.first[k.From+2]++
			g.first[k.To+2]++
		}
	}
	for v := 2; v < len(g.first); v++ {
		g.first[v] += g.first[v-1]
	}
	g.arcs = make([]Arc, g.first[n+1])
	for i, k := range links {
		if keeps(i) {
			g.add(k.From, Arc{k.To, int32(i)})
			g.add(k.To, Arc{k.From, int32(i)})
		}
	}
	return g
}

// Without is the graph but for some links, which are marked by their indices.
func (g Graph) Without(isLeftOut []bool) Graph {
	rest := Graph{first: make([]int32, len(g.first))}
	for v := range int32(g.Len()) {
		for _, arc := range g.Arcs(v) {
			if !isLeftOut[arc.Link] {
				rest.arcs = append(rest.arcs, arc)
			}
		}
		rest.first[v+1] = int32(len(rest.arcs))
	}
	return rest
}

func (g Graph) add(v int32, arc Arc) {
	g.arcs[g.first[v+1]] = arc
	g.first[v+1]++
}

// Len is the number of vertices.
func (g Graph) Len() int { return len(g.first) - 2 }

// Arcs lists the links at v, in the order in which they were given.
func (g Graph) Arcs(v int32) []Arc { return g.arcs[g.first[v]:g.first[v+1]] }

// Simple has only the shortest link between each two vertices, and then the lowest. The arcs at each vertex ascend, whatever the order of the links.
func Simple[L any](g Graph, lengths []L, compare func(a, b L) int) Graph {
	simple := Graph{first: make([]int32, len(g.first)), arcs: make([]Arc, 0, len(g.arcs))}
	var own []Arc
	for v := range int32(g.Len()) {
		own = append(own[:0], g.Arcs(v)...)
		slices.SortFunc(own, func(a, b Arc) int {
			return cmp.Or(cmp.Compare(a.To, b.To), compare(lengths[a.Link], lengths[b.Link]), cmp.Compare(a.Link, b.Link))
		})
		own = slices.DeleteFunc(own, func(arc Arc) bool { return arc.To == v })
		simple.arcs = append(simple.arcs, slices.CompactFunc(own, func(a, b Arc) bool { return a.To == b.To })...)
		simple.first[v+1] = int32(len(simple.arcs))
	}
	return simple
}

// Between is the link that joins two vertices of a [Simple] graph, or [Unreached].
func (g Graph) Between(u, v int32) int32 {
	arcs := g.Arcs(u)
	if i, found := slices.BinarySearchFunc(arcs, v, func(arc Arc, v int32) int { return cmp.Compare(arc.To, v) }); found {
		return arcs[i].Link
	}
	return Unreached
}
