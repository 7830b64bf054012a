package graph

import "slices"

// Chokepoints knows, for each vertex, the other vertices and the links whose loss would cut it off from all roots.
// They lie in a row on its way there, so it is enough to know the first.
type Chokepoints struct {
	// Next is each vertex's first chokepoint, or [Root] if it has none, or [Unreached].
	Next Forest

	// Order lists the vertices that the roots reach, each after its chokepoints.
	Order []int32

	bridged      []bool  // by vertex: the link to its next is a chokepoint too
	first, count []int32 // the vertices behind v, itself included, have the places from first[v], and number count[v]

	ofUnreached *Chokepoints // or nil
}

// NewChokepoints takes linear time. It is Hopcroft and Tarjan's search for blocks, from a vertex
// that is joined to each root. No two links of g are parallel.
func NewChokepoints(g Graph, roots []int32) *Chokepoints {
	c := &Chokepoints{Next: NewForest(g.Len()), bridged: make([]bool, g.Len())}
	d := newDepthFirst(g, roots)
	for _, root := range roots {
		d.searchFrom(root)
	}
	c.Order = d.order
	for _, v := range c.Order {
		switch parent := d.parents[v]; {
		case parent == Root:
			c.Next[v] = Root
		case d.highest[v] >= d.numbers[parent]:
			c.Next[v] = parent
			c.bridged[v] = d.highest[v] > d.numbers[parent]
		default:
			c.Next[v] = c.Next[parent]
		}
	}
	c.place()
	return c
}

// place numbers the vertices so that those behind each one come in a run.
func (c *Chokepoints) place() {
	c.first = make([]int32, len(c.Next))
	c.count = make([]int32, len(c.Next))
	for _, v := range slices.Backward(c.Order) {
		c.count[v]++
		if next := c.Next[v]; next != Root {
			c.count[next] += c.count[v]
		}
	}
	free := make([]int32, len(c.Next)) // the next place behind each vertex
	var freeAtTop int32
	for _, v := range c.Order {
		cursor := &freeAtTop
		if next := c.Next[v]; next != Root {
			cursor = &free[next]
		}
		c.first[v] = *cursor
		*cursor += c.count[v]
		free[v] = c.first[v] + 1
	}
}

// Or has [Chokepoints.IsAt] and [Chokepoints.IsBetween] go by a graph with more links for a vertex that no root reaches.
func (c *Chokepoints) Or(other *Chokepoints) *Chokepoints {
	c.ofUnreached = other
	return c
}

func (c *Chokepoints) of(v int32) *Chokepoints {
	if c.ofUnreached != nil && c.Next[v] == Unreached {
		return c.ofUnreached
	}
	return c
}

// IsAt reports whether u is v, or one of its chokepoints.
func (c *Chokepoints) IsAt(v, u int32) bool {
	c = c.of(v)
	return c.first[u] <= c.first[v] && c.first[v] < c.first[u]+c.count[u]
}

// IsBridged reports whether one link is the only way from v to its next chokepoint.
func (c *Chokepoints) IsBridged(v int32) bool { return c.bridged[v] }

// IsBetween reports whether the link that joins a and b is a chokepoint of v.
func (c *Chokepoints) IsBetween(v, a, b int32) bool {
	c = c.of(v)
	if c.Next[b] == a {
		a, b = b, a
	}
	return c.Next[a] == b && c.bridged[a] && c.IsAt(v, a)
}

// depthFirst is a search that does not recurse, since a chain may be a million long.
type depthFirst struct {
	Graph
	parents Forest
	order   []int32
	numbers []int32 // by vertex: its place in the order, from 1
	highest []int32 // by vertex: the least number that its subtree has another link to; 0 if that holds a root
	tried   []int32 // by vertex: how many of its arcs
}

func newDepthFirst(g Graph, roots []int32) *depthFirst {
	n := g.Len()
	d := &depthFirst{Graph: g, parents: NewForest(n), numbers: make([]int32, n), tried: make([]int32, n)}
	d.highest = slices.Repeat([]int32{int32(n) + 1}, n)
	for _, root := range roots {
		d.highest[root] = 0
	}
	return d
}

func (d *depthFirst) enter(v, parent int32) {
	d.parents[v] = parent
	d.order = append(d.order, v)
	d.numbers[v] = int32(len(d.order))
}

func (d *depthFirst) searchFrom(root int32) {
	if d.parents[root] != Unreached {
		return
	}
	d.enter(root, Root)
	for v := root; v != Root; {
		arcs, parent := d.Arcs(v), d.parents[v]
		if int(d.tried[v]) == len(arcs) {
			if parent != Root {
				d.highest[parent] = min(d.highest[parent], d.highest[v])
			}
			v = parent
			continue
		}
		to := arcs[d.tried[v]].To
		d.tried[v]++
		if d.parents[to] == Unreached {
			d.enter(to, v)
			v = to
		} else if to != parent {
			d.highest[v] = min(d.highest[v], d.numbers[to])
		}
	}
}
