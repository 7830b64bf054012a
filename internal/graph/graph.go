// Package graph finds the parts, loops and shortest paths of a graph whose vertices are 0 to n-1.
package graph

// Link joins two vertices, without direction.
type Link struct{ From, To int32 }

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

func (g Graph) add(v int32, arc Arc) {
	g.arcs[g.first[v+1]] = arc
	g.first[v+1]++
}

// Len is the number of vertices.
func (g Graph) Len() int { return len(g.first) - 2 }

// Arcs lists the links at v, in the order in which they were given.
func (g Graph) Arcs(v int32) []Arc { return g.arcs[g.first[v]:g.first[v+1]] }
