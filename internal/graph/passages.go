package graph

import (
	"cmp"
	"iter"
	"slices"
)

// Passage is some paths that pass a vertex, between two of its links.
type Passage struct {
	Vertex int32
	Links  [2]int32
	Weight int64
}

// Weights adds up, for each of so many links, the weights of the paths that run over it. Each path with a weight is set.
func (p *Paths) Weights(links int, weights []int64) []int64 {
	return overLinks(p, links, leaving(p, func(i int) int64 { return weights[i] }))
}

// Passages yields all that the paths with a weight make. The same one may come several times, each with a part of its weight.
func (p *Paths) Passages(weights []int64) iter.Seq[Passage] {
	return func(yield func(Passage) bool) {
		onward := leaving(p, func(i int) int64 { return weights[i] }) // by node: what climbs on past its parent
		below := p.childFinder()
		for _, i := range p.lowestFirst(weights) {
			path := p.All[i]
			var sides []int32
			for _, end := range [...]int32{path.From, path.To} {
				if end != path.Top {
					child := below(path.Top, end)
					onward[child] -= weights[i]
					sides = append(sides, p.Uplinks[child])
				}
			}
			if len(sides) == 2 && !yield(Passage{p.Vertices[path.Top], [2]int32(sides), weights[i]}) {
				return
			}
		}
		for node, weight := range onward {
			parent := p.Parents[node]
			if weight > 0 && !yield(Passage{p.Vertices[parent], [2]int32{p.Uplinks[node], p.Uplinks[parent]}, weight}) {
				return
			}
		}
	}
}

// lowestFirst lists the paths with a weight, each before those whose tops lie above its own.
func (p *Paths) lowestFirst(weights []int64) (paths []int) {
	for i, weight := range weights {
		if weight > 0 {
			paths = append(paths, i)
		}
	}
	slices.SortFunc(paths, func(i, j int) int { return cmp.Compare(p.All[j].Top, p.All[i].Top) })
	return paths
}

// childFinder gives a function for the child of a node that another lies under. It compresses the paths
// that it climbs, so it must be asked of no node after one that lies above it.
func (p *Paths) childFinder() func(top, node int32) int32 {
	jumps := slices.Clone(p.Parents)
	return func(top, node int32) int32 {
		child := node
		for p.Parents[child] != top {
			child = jumps[child]
		}
		for node != child {
			node, jumps[node] = jumps[node], child
		}
		return child
	}
}
