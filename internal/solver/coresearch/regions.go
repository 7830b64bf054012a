package coresearch

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// The relaxation tends to put, say, 2.4 cores into some corner of the network, spread over many
// sites. Ruling out one site only moves its fraction next door. So the search also branches on
// the number of cores in a region, and regions nest, as package bound needs.

// region is the sites whose places are from up to to.
type region struct{ from, to int32 }

func (r region) isSite() bool { return r.to-r.from == 1 }

func (r region) holds(place int32) bool { return r.from <= place && place < r.to }

// regions is a hierarchy of sites, by nearness.
type regions struct {
	places []int32  // by switch
	sites  []int32  // by place
	all    []region // the first is each single site, by place
}

// cluster is a region while the hierarchy is built.
type cluster struct {
	halves [2]int32 // none for a single site
	site   int32
	width  int64
	into   int32 // the cluster that it has joined, or itself
}

const none = -1

// newRegions joins the two nearest clusters of sites again and again. Nearness is the length of
// the way between two neighbouring sites, plus the mean width of their clusters.
func newRegions(in *bound.Instance, options []int32, meter *work.Meter) regions {
	m := in.Mesh
	sites := make([]int, len(options))
	for i, o := range options {
		sites[i] = in.Options[o].Switch
	}
	sites = slices.Compact(sites)
	labels := m.Nearest(sites, 1, meter)
	if labels == nil {
		return regions{}
	}
	clusters := make([]cluster, 0, 2*len(sites))
	for i, v := range sites {
		clusters = append(clusters, cluster{halves: [2]int32{none, none}, site: int32(v), into: int32(i)})
	}
	top := func(c int32) int32 {
		for clusters[c].into != c {
			above := clusters[c].into
			clusters[c].into = clusters[above].into // shortens the way for next time
			c = above
		}
		return c
	}
	join := func(a, b int32, width int64) {
		joined := int32(len(clusters))
		clusters[a].into, clusters[b].into = joined, joined
		clusters = append(clusters, cluster{halves: [2]int32{a, b}, width: width, into: joined})
	}

	borders := bordersOf(m, labels)
	var pending queue.Keyed
	for i, b := range borders {
		pending.Push(queue.Entry{Key: b.length, ID: int64(i)})
	}
	for len(pending) > 0 && meter.Spend(work.StepsPerJoin) {
		next := pending.Pop()
		border := borders[next.ID]
		a, b := top(border.a), top(border.b)
		if a == b {
			continue
		}
		width := problem.CappedSum(border.length, (clusters[a].width+clusters[b].width)/2)
		if width > next.Key {
			pending.Push(queue.Entry{Key: width, ID: next.ID})
		} else {
			join(a, b, next.Key)
		}
	}
	for c := range int32(len(sites)) { // separate parts
		a, b := top(0), top(c)
		if a != b {
			join(a, b, 0)
		}
	}
	return layOut(len(m.Switches), clusters, len(sites))
}

// border is the shortest way between two sites whose nearest switches touch.
type border struct {
	a, b   int32
	length int64
}

func bordersOf(m *mesh.Mesh, labels *mesh.Labels) (borders []border) {
	for v := range int32(m.Graph.Len()) {
		for _, arc := range m.Graph.Arcs(v) {
			here, there := labels.Of(v), labels.Of(arc.To)
			if len(here) > 0 && here[0].Source < there[0].Source {
				length := problem.CappedSum(problem.CappedSum(here[0].Distance, there[0].Distance), m.Lengths[arc.Link])
				borders = append(borders, border{here[0].Source, there[0].Source, length})
			}
		}
	}
	slices.SortFunc(borders, func(x, y border) int {
		return cmp.Or(cmp.Compare(x.a, y.a), cmp.Compare(x.b, y.b), cmp.Compare(x.length, y.length))
	})
	return slices.CompactFunc(borders, func(x, y border) bool { return x.a == y.a && x.b == y.b })
}

// layOut gives the sites places, so that each cluster is a run of them. The last cluster holds all.
func layOut(switches int, clusters []cluster, sites int) regions {
	sizes := make([]int32, len(clusters))
	for i, c := range clusters {
		if i < sites {
			sizes[i] = 1
		} else {
			sizes[i] = sizes[c.halves[0]] + sizes[c.halves[1]]
		}
	}
	r := regions{
		places: make([]int32, switches),
		sites:  make([]int32, sites),
		all:    make([]region, len(clusters)),
	}
	starts := make([]int32, len(clusters))
	for i, c := range slices.Backward(clusters) {
		start := starts[i]
		if i < sites {
			r.places[c.site] = start
			r.sites[start] = c.site
			r.all[start] = region{start, start + 1}
		} else {
			starts[c.halves[0]] = start
			starts[c.halves[1]] = start + sizes[c.halves[0]]
			r.all[i] = region{start, start + sizes[i]}
		}
	}
	return r
}

// of is the region of a single site.
func (r *regions) of(site int32) region { return r.all[r.places[site]] }

// sums returns the running sum, by place, of a node's fractions of the options of at least some size.
func (r *regions) sums(in *bound.Instance, node *bound.Node, size int64) []int32 {
	sums := make([]int32, len(r.sites)+1)
	for i, o := range node.Options {
		if in.Options[o].Size >= size {
			sums[r.places[in.SiteOf(o)]+1] += node.Fractions[i]
		}
	}
	for i := range r.sites {
		sums[i+1] += sums[i]
	}
	return sums
}
