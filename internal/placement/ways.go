package placement

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// A cable takes the shortest way from its switch to its core. The ways of many cables lie in one
// forest: all of them in a network that is a tree, and those to one core in a mesh. So what is asked
// of all ways takes time in the size of those forests, however long the ways are together.

// ducts is a network as a graph, whose links keep their indices.
type ducts struct {
	graph.Graph
	lengths []decimal.Decimal
	isTree  bool
}

func ductsOf(n *topology.Network) ducts {
	lengths := make([]decimal.Decimal, len(n.Links))
	for i, k := range n.Links {
		lengths[i] = k.Distance
	}
	return ducts{Graph: graph.New(len(n.Switches), topology.Edges(n.Links)), lengths: lengths, isTree: len(n.Loops()) == 0}
}

// bundle is a forest, and some ways that lie in it.
type bundle struct {
	forest graph.Forest
	order  []int32 // the switches in the forest, each after its parent
	ways   []way
}

// way climbs from a cable's switch to top, and then descends to its core.
type way struct {
	cable           int // its index among those that were asked about
	from, top, core int32
}

// bundles yields the ways of cables, each of which runs from a switch to a core. A cable
// whose ends no links join has none. A bundle is valid until the next is yielded.
func (d ducts) bundles(cables []graph.Link) iter.Seq[bundle] {
	whole := bundle{forest: graph.NewForest(d.Len())}
	whole.order = whole.forest.GrowAll(d.Graph)
	part := make([]int32, d.Len())
	for _, v := range whole.order {
		part[v] = v
		if parent := whole.forest[v]; parent != graph.Root {
			part[v] = part[parent]
		}
	}
	for i, cable := range cables {
		if part[cable.From] == part[cable.To] {
			whole.ways = append(whole.ways, way{cable: i, from: cable.From, top: cable.To, core: cable.To})
		}
	}
	if !d.isTree {
		return d.byCore(whole.ways)
	}
	ancestry := graph.NewAncestry(whole.forest, whole.order)
	for i, w := range whole.ways {
		whole.ways[i].top = ancestry.Meet(w.from, w.core)
	}
	return slices.Values([]bundle{whole})
}

// byCore goes out from each core only as far as its last cable.
func (d ducts) byCore(ways []way) iter.Seq[bundle] {
	waysTo := make([][]way, d.Len())
	for _, w := range ways {
		waysTo[w.core] = append(waysTo[w.core], w)
	}
	return func(yield func(bundle) bool) {
		forest := graph.NewForest(d.Len())
		for core, ways := range waysTo {
			if len(ways) == 0 {
				continue
			}
			waiting := make(map[int32]bool, len(ways))
			for _, w := range ways {
				waiting[w.from] = true
			}
			var order []int32
			graph.GrowShortest(forest, d.Graph, d.lengths, func(v int32) bool {
				order = append(order, v)
				delete(waiting, v)
				return len(waiting) > 0
			}, int32(core))
			if !yield(bundle{forest, order, ways}) {
				return
			}
			for _, v := range order {
				forest[v] = graph.Unreached
			}
		}
	}
}

// linkBetween is the index of the link that joins two neighbours.
func (d ducts) linkBetween(v, neighbour int32) int32 {
	arcs := d.Arcs(v)
	return arcs[slices.IndexFunc(arcs, func(arc graph.Arc) bool { return arc.To == neighbour })].Link
}

// measure gives the length of each cable's way, or [decimal.Infinite] if it has none.
func (d ducts) measure(cables []graph.Link) []decimal.Decimal {
	lengths := slices.Repeat([]decimal.Decimal{decimal.Infinite()}, len(cables))
	depth := make([]decimal.Decimal, d.Len())
	for b := range d.bundles(cables) {
		for _, v := range b.order {
			depth[v] = decimal.Decimal{}
			if parent := b.forest[v]; parent != graph.Root {
				depth[v] = depth[parent].Add(d.lengths[d.linkBetween(v, parent)])
			}
		}
		for _, w := range b.ways {
			up := depth[w.from].Sub(depth[w.top])
			down := depth[w.core].Sub(depth[w.top])
			lengths[w.cable] = up.Add(down)
		}
	}
	return lengths
}

// carrying says of each link whether one of the cables runs over it.
func (d ducts) carrying(cables []graph.Link) []bool {
	carries := make([]bool, len(d.lengths))
	leaving := make([]int32, d.Len()) // the ways that leave a switch's subtree; all 0 between bundles
	for b := range d.bundles(cables) {
		for _, w := range b.ways {
			leaving[w.from]++
			leaving[w.core]++
			leaving[w.top] -= 2
		}
		for _, v := range slices.Backward(b.order) {
			if leaving[v] > 0 {
				carries[d.linkBetween(v, b.forest[v])] = true
				leaving[b.forest[v]] += leaving[v]
				leaving[v] = 0
			}
		}
	}
	return carries
}
