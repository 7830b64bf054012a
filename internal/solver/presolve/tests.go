package presolve

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
)

// tests is a graph from which links are being removed.
type tests struct {
	links   []graph.Link
	graph   graph.Graph
	isGone  []bool  // by link: it is removed, or is in a chain already
	degrees []int32 // by switch: its links that are not removed
	stays   []bool  // by switch: it is no junction, or chains end there
}

func newTests(p *problem.Problem, links []graph.Link) *tests {
	n := len(p.Switches)
	t := &tests{links: links, degrees: make([]int32, n), stays: make([]bool, n)}
	var ends []int32
	for v := range int32(n) {
		if s := &p.Switches[v]; s.Weight > 0 || s.Role != problem.Forbidden || p.IsGateway(v) {
			t.stays[v] = true
			ends = append(ends, v)
		}
	}
	t.isGone = t.needless(p)
	t.graph = graph.NewOf(n, links, func(link int) bool { return !t.isGone[link] })
	for _, v := range graph.NewForest(n).Grow(t.graph, ends...) { // a part with only junctions has no degrees, and so no chains
		t.degrees[v] = int32(len(t.graph.Arcs(v)))
	}
	return t
}

// needless marks the closed links in which nothing is kept, unless a rule is judged on the whole network: that on chokepoints, or on the gateways of trunks.
func (t *tests) needless(p *problem.Problem) []bool {
	none := make([]bool, len(t.links))
	if p.Closed == nil || p.Diverse {
		return none
	}
	isNeedless := make([]bool, len(t.links))
	parts := graph.NewSets(len(p.Switches))
	for link, kept := range p.KeptCounts() {
		isNeedless[link] = p.Closed[link] && kept == 0
		if !isNeedless[link] {
			parts.Unite(t.links[link].From, t.links[link].To)
		}
	}
	for i := 1; p.Trunks == 1 && i < len(p.Gateways); i++ { // any of them will do
		parts.Unite(p.Gateways[0], p.Gateways[i])
	}
	if p.Trunks > 0 && t.areApart(parts) {
		return none
	}
	return isNeedless
}

// areApart reports whether links join two parts that each have a switch which stays. It uses up the parts.
func (t *tests) areApart(parts graph.Sets) bool {
	matters := make([]bool, len(parts))
	for v, stays := range t.stays {
		matters[parts.Find(int32(v))] = matters[parts.Find(int32(v))] || stays
	}
	for _, k := range t.links {
		a, b := matters[parts.Find(k.From)], matters[parts.Find(k.To)]
		if parts.Unite(k.From, k.To) && a && b {
			return true
		}
		matters[parts.Find(k.From)] = a || b
	}
	return false
}

// onward is a link at v that is not gone. There is one.
func (t *tests) onward(v int32) graph.Arc {
	arcs := t.graph.Arcs(v)
	return arcs[slices.IndexFunc(arcs, func(arc graph.Arc) bool { return !t.isGone[arc.Link] })]
}

// prune removes the dead ends.
func (t *tests) prune() {
	for leaf := range int32(len(t.degrees)) {
		for v := leaf; !t.stays[v] && t.degrees[v] == 1; {
			arc := t.onward(v)
			t.isGone[arc.Link] = true
			t.degrees[v]--
			t.degrees[arc.To]--
			v = arc.To
		}
	}
}

// contract lists the chains that the links make. It leaves out those that come back to their start. Parallel links
// count as one route, so a chain keeps a junction where it would become parallel to another.
func (t *tests) contract() (chains []chain) {
	for v, degree := range t.degrees {
		t.stays[v] = t.stays[v] || degree > 2
	}
	all := make([]int32, 0, len(t.isGone))
	for v := range int32(len(t.stays)) {
		for _, arc := range t.graph.Arcs(v) {
			if !t.stays[v] || t.isGone[arc.Link] {
				continue
			}
			first := len(all)
			for ; !t.stays[arc.To]; arc = t.onward(arc.To) {
				t.isGone[arc.Link] = true
				all = append(all, arc.Link)
			}
			t.isGone[arc.Link] = true
			all = append(all, arc.Link)
			if arc.To != v {
				chains = append(chains, chain{from: v, to: arc.To, links: all[first:]})
			}
		}
	}
	return t.withoutParallels(chains)
}

// withoutParallels splits each chain after its first link, if an earlier one or a single link has the same ends.
func (t *tests) withoutParallels(chains []chain) []chain {
	isJoined := make(map[graph.Link]bool, len(chains)) // each chain starts at its lower end
	for _, c := range chains {
		if len(c.links) == 1 {
			isJoined[graph.Link{From: c.from, To: c.to}] = true
		}
	}
	for i, c := range chains {
		ends := graph.Link{From: c.from, To: c.to}
		if len(c.links) > 1 && isJoined[ends] {
			junction := t.links[c.links[0]].Opposite(c.from)
			t.stays[junction] = true
			chains[i] = chain{from: c.from, to: junction, links: c.links[:1]}
			chains = append(chains, chain{from: junction, to: c.to, links: c.links[1:]})
		}
		isJoined[ends] = true
	}
	return chains
}
