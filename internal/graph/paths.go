package graph

import (
	"math"
	"slices"
)

// Paths holds many paths in little room. They lie in a forest whose nodes stand for vertices, and share the nodes where they
// run together. So what is asked of all of them takes time in the size of that forest, however long they are in all.
type Paths struct {
	// By node. Each node comes after its parent.
	Parents  Forest
	Vertices []int32
	Uplinks  []int32 // the link to the parent's vertex

	All []Path

	// Visits counts the vertices that were visited to find them. Once it passes MostVisits, no more paths are found.
	Visits, MostVisits int
}

// Path climbs from one node to Top, and then descends to another. All three are [Unreached] if there is no such path.
type Path struct{ From, Top, To int32 }

// NewPaths has room for so many paths, of which none is set.
func NewPaths(count int) *Paths {
	return &Paths{All: slices.Repeat([]Path{{Unreached, Unreached, Unreached}}, count), MostVisits: math.MaxInt}
}

// Has reports whether a path is set.
func (p *Paths) Has(i int) bool { return p.All[i].Top != Unreached }

func (p *Paths) addNode(parent, vertex, uplink int32) int32 {
	p.Parents = append(p.Parents, parent)
	p.Vertices = append(p.Vertices, vertex)
	p.Uplinks = append(p.Uplinks, uplink)
	return int32(len(p.Parents) - 1)
}

// Set spells out a path. There is a link between each two of its vertices.
func (p *Paths) Set(i int, vertices, links []int32) {
	top := p.addNode(Root, vertices[len(links)], Root)
	node := top
	for j, link := range slices.Backward(links) {
		node = p.addNode(node, vertices[j], link)
	}
	p.All[i] = Path{From: node, Top: top, To: top}
}

// AppendVertices appends those of a path that is set, in order and with both ends.
func (p *Paths) AppendVertices(dst []int32, i int) []int32 {
	path := p.All[i]
	dst = p.appendClimb(dst, p.Vertices, path.From, p.Parents[path.Top])
	return p.appendDescent(dst, p.Vertices, path.Top, path.To)
}

// AppendLinks appends those of a path that is set, in order.
func (p *Paths) AppendLinks(dst []int32, i int) []int32 {
	path := p.All[i]
	dst = p.appendClimb(dst, p.Uplinks, path.From, path.Top)
	return p.appendDescent(dst, p.Uplinks, path.Top, path.To)
}

// appendClimb appends the values of the nodes from one up to another, which is left out.
func (p *Paths) appendClimb(dst, values []int32, from, top int32) []int32 {
	for node := from; node != top; node = p.Parents[node] {
		dst = append(dst, values[node])
	}
	return dst
}

func (p *Paths) appendDescent(dst, values []int32, top, to int32) []int32 {
	turn := len(dst)
	dst = p.appendClimb(dst, values, to, top)
	slices.Reverse(dst[turn:])
	return dst
}

// Counts says of each of so many links how many of some paths run over it. Those paths are set.
func (p *Paths) Counts(links int, isCounted func(i int) bool) []int32 {
	return overLinks(p, links, leaving(p, func(i int) int32 {
		if isCounted(i) {
			return 1
		}
		return 0
	}))
}

// leaving adds up, by node, the weights of the paths that leave its subtree.
func leaving[W int32 | int64](p *Paths, weightOf func(i int) W) []W {
	sums := make([]W, len(p.Parents))
	for i, path := range p.All {
		if weight := weightOf(i); weight > 0 {
			sums[path.From] += weight
			sums[path.To] += weight
			sums[path.Top] -= 2 * weight
		}
	}
	for node, parent := range slices.Backward(p.Parents) {
		if parent != Root {
			sums[parent] += sums[node]
		}
	}
	return sums
}

// overLinks adds up the weights of the nodes by their uplinks.
func overLinks[W int32 | int64](p *Paths, links int, byNode []W) []W {
	sums := make([]W, links)
	for node, parent := range p.Parents {
		if parent != Root {
			sums[p.Uplinks[node]] += byNode[node]
		}
	}
	return sums
}

// Lengths has that of each path, and 0 for one that is not set.
func Lengths[L Length[L]](p *Paths, ofLinks []L) []L {
	depths := make([]L, len(p.Parents))
	for node, parent := range p.Parents {
		if parent != Root {
			depths[node] = depths[parent].Add(ofLinks[p.Uplinks[node]])
		}
	}
	lengths := make([]L, len(p.All))
	for i, path := range p.All {
		if p.Has(i) {
			up := depths[path.From].Sub(depths[path.Top])
			down := depths[path.To].Sub(depths[path.Top])
			lengths[i] = up.Add(down)
		}
	}
	return lengths
}

// Ends asks for the path with some index to run between two vertices.
type Ends struct {
	Path     int
	From, To int32
}

// SetShortest sets some paths by the rule of [ShortestPaths], with To as the root. It passes over those whose ends are not joined.
// In a graph without loops all paths share one forest, and else those to one end share a tree.
func SetShortest[L Length[L]](p *Paths, g Graph, lengths []L, wanted []Ends) {
	if len(wanted) == 0 {
		return
	}
	p.Visits += g.Len()
	forest := NewForest(g.Len())
	order := forest.GrowAll(g)
	roots := forest.Roots(order)
	wanted = slices.DeleteFunc(slices.Clone(wanted), func(e Ends) bool { return roots[e.From] != roots[e.To] })
	uplinks, hasLoops := g.uplinksIn(forest)
	if hasLoops {
		setByEnd(p, g, lengths, wanted)
		return
	}
	nodes := make([]int32, g.Len())
	p.Parents, p.Vertices, p.Uplinks = slices.Grow(p.Parents, len(order)), slices.Grow(p.Vertices, len(order)), slices.Grow(p.Uplinks, len(order))
	for _, v := range order {
		parent := forest[v]
		if parent != Root {
			parent = nodes[parent]
		}
		nodes[v] = p.addNode(parent, v, uplinks[v])
	}
	ancestry := NewAncestry(forest, order)
	for _, e := range wanted {
		p.All[e.Path] = Path{From: nodes[e.From], Top: nodes[ancestry.Meet(e.From, e.To)], To: nodes[e.To]}
	}
}

// uplinksIn finds the link to each vertex's parent in a forest that spans g, unless g has other links too.
func (g Graph) uplinksIn(forest Forest) (uplinks []int32, hasLoops bool) {
	uplinks = make([]int32, g.Len())
	arcs := 0
	for v, parent := range forest {
		if parent != Root {
			own := g.Arcs(int32(v))
			uplinks[v] = own[slices.IndexFunc(own, func(arc Arc) bool { return arc.To == parent })].Link
			arcs += 2
		}
	}
	return uplinks, arcs < len(g.arcs)
}

// setByEnd goes out from each end only as far as its last path, and keeps only the nodes that lie on one.
func setByEnd[L Length[L]](p *Paths, g Graph, lengths []L, wanted []Ends) {
	byEnd := make([][]Ends, g.Len())
	for _, e := range wanted {
		byEnd[e.To] = append(byEnd[e.To], e)
	}
	forest := NewForest(g.Len())
	uplinks := make([]int32, g.Len())
	nodes := slices.Repeat([]int32{Unreached}, g.Len())
	var reached, climb []int32
	for end, own := range byEnd {
		if own == nil || p.Visits > p.MostVisits {
			continue
		}
		waiting := make(map[int32]bool, len(own))
		for _, e := range own {
			waiting[e.From] = true
		}
		Explore(forest, g, lengths, func(at Arrival[L]) Turn {
			reached = append(reached, at.Vertex)
			uplinks[at.Vertex] = at.Link
			delete(waiting, at.Vertex)
			if len(waiting) == 0 {
				return Stop
			}
			return GoOn
		}, int32(end))
		nodes[end] = p.addNode(Root, int32(end), Root)
		for _, e := range own {
			for v := e.From; nodes[v] == Unreached; v = forest[v] {
				climb = append(climb, v)
			}
			for _, v := range slices.Backward(climb) {
				nodes[v] = p.addNode(nodes[forest[v]], v, uplinks[v])
			}
			climb = climb[:0]
			p.All[e.Path] = Path{From: nodes[e.From], Top: nodes[end], To: nodes[end]}
		}
		for _, v := range reached {
			forest[v] = Unreached
			nodes[v] = Unreached
		}
		p.Visits += len(reached)
		reached = reached[:0]
	}
}
