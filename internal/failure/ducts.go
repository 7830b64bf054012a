package failure

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
)

// Part is what can be lost: the link between two switches, the lower first, or the site that is both.
type Part struct{ From, To int32 }

// Kind is the word for a part.
type Kind string

// The kinds.
const (
	Link Kind = "link"
	Site Kind = "site" // a switch or a passive point
)

// Kind tells a link from a site.
func (p Part) Kind() Kind {
	if p.From == p.To {
		return Site
	}
	return Link
}

func partOf(u, v int32) Part { return Part{min(u, v), max(u, v)} }

// Ducts gives each site and each link of a network a place in one row.
//
// A forest that hangs from the gateways is cut into heavy paths (Sleator and Tarjan, 1983), and each path
// lies in the row in its own order: link, site, link, site. So a way within one tree is O(log n) spans of
// places, however long it is. The links that close loops come last.
type Ducts struct {
	graph    graph.Graph
	gateways []int32
	forest   graph.Forest
	order    []int32 // each switch after its parent
	heads    []int32 // the highest switch on each one's heavy path

	parts []Part         // by place
	sites []int32        // the place of each switch; the link to its parent has the one before
	loops map[Part]int32 // the places of the other links
}

// NewDucts takes a network of n switches, with at most one link between any two. The gateways ascend, and there may be none.
func NewDucts(n int, links []graph.Link, gateways []int32) *Ducts {
	d := &Ducts{graph: graph.New(n, links), gateways: gateways, forest: graph.NewForest(n), loops: map[Part]int32{}}
	d.order = d.forest.Grow(d.graph, gateways...)
	d.order = append(d.order, d.forest.GrowAll(d.graph)...)
	d.placeForest()
	for _, k := range links {
		if !d.forest.Uses(k) {
			part := partOf(k.From, k.To)
			d.loops[part] = int32(len(d.parts))
			d.parts = append(d.parts, part)
		}
	}
	return d
}

func (d *Ducts) placeForest() {
	heirs := d.heirs()
	d.sites = make([]int32, len(d.forest))
	d.heads = make([]int32, len(d.forest))
	for _, head := range d.order {
		parent := d.forest[head]
		if parent != graph.Root && heirs[parent] == head {
			continue
		}
		for v := head; v != noHeir; v = heirs[v] {
			if d.forest[v] != graph.Root {
				d.parts = append(d.parts, partOf(v, d.forest[v]))
			}
			d.heads[v] = head
			d.sites[v] = int32(len(d.parts))
			d.parts = append(d.parts, Part{v, v})
		}
	}
}

const noHeir = -1

// heirs gives each switch the child that has the most switches below it.
func (d *Ducts) heirs() []int32 {
	heirs := slices.Repeat([]int32{noHeir}, len(d.forest))
	sizes := make([]int32, len(d.forest))
	for _, v := range slices.Backward(d.order) {
		sizes[v]++
		parent := d.forest[v]
		if parent == graph.Root {
			continue
		}
		sizes[parent] += sizes[v]
		if heirs[parent] == noHeir || sizes[v] > sizes[heirs[parent]] {
			heirs[parent] = v
		}
	}
	return heirs
}

// wayUp is the parts from a switch to the root of its tree.
func (d *Ducts) wayUp(v int32) Parts {
	var bounds []int32
	for ; d.forest[d.heads[v]] != graph.Root; v = d.forest[d.heads[v]] {
		bounds = append(bounds, d.sites[d.heads[v]]-1, d.sites[v]+1)
	}
	return partsWithin(append(bounds, d.sites[d.heads[v]], d.sites[v]+1))
}

func (d *Ducts) placeOf(part Part) int32 {
	if part.Kind() == Site {
		return d.sites[part.From]
	}
	return d.placeOfLink(part.From, part.To)
}

// placeOfLink takes two neighbours.
func (d *Ducts) placeOfLink(u, v int32) int32 {
	switch {
	case d.forest[u] == v:
		return d.sites[u] - 1
	case d.forest[v] == u:
		return d.sites[v] - 1
	}
	return d.loops[partOf(u, v)]
}

// areInRow reports whether two neighbours and their link have three places in a row.
func (d *Ducts) areInRow(u, v int32) bool {
	link := d.placeOfLink(u, v)
	return min(d.sites[u], d.sites[v]) == link-1 && max(d.sites[u], d.sites[v]) == link+1
}
