package topology

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// link joins two switches, without direction.
type link struct {
	from, to int32
	distance decimal.Decimal
	at       document.Place
}

func (k *link) otherEnd(v int) int { return int(k.from^k.to) ^ v }

// graph lists the links at each switch.
type graph struct {
	links   []link
	first   []int32 // the links at v are touches[first[v]:first[v+1]]
	touches []int32
}

func newGraph(switches int, links []link) graph {
	g := graph{links: links, first: make([]int32, switches+2), touches: make([]int32, 2*len(links))}
	for i := range links {
		g.first[links[i].from+2]++
		g.first[links[i].to+2]++
	}
	for v := 2; v < len(g.first); v++ {
		g.first[v] += g.first[v-1]
	}
	for i := range links {
		for _, v := range [...]int32{links[i].from, links[i].to} {
			g.touches[g.first[v+1]] = int32(i)
			g.first[v+1]++
		}
	}
	return g
}

func (g graph) linksAt(v int) []int32 { return g.touches[g.first[v]:g.first[v+1]] }

// growFromLinks shapes the tree from links.
func (l *loader) growFromLinks(links []link) {
	var roots []int
	for _, gateway := range l.listed(fieldGateways) {
		roots = append(roots, gateway.index)
	}
	if l.unreadable[fieldGateways] || l.unreadable[fieldLoops] || l.unreadable[fieldLinks] || l.partial {
		return
	}
	g, named := newGraph(len(l.Switches), links), len(roots) > 0
	if !named {
		roots = []int{0}
	}
	l.detachAll()
	reached := l.spread(g, roots)
	if len(reached) < len(l.Switches) {
		l.reportUnreached(g, roots[0], named)
		return
	}
	cut := l.cutLinks(links)
	switch {
	case len(cut) > 0 && l.cutLoops:
		l.keepShortestPaths(g, roots)
	case len(cut) > 0:
		for i := 0; i < len(cut) && i <= document.MaxErrors; i++ {
			l.reportLoop(cut[i])
		}
	case !named && l.Format != Numeric:
		l.hangFromMiddle(g, reached[len(reached)-1])
	}
}

func (l *loader) detachAll() {
	for v := range l.Switches {
		l.Switches[v].Parent = unattached
	}
}

// spread attaches what the roots reach, breadth first, and returns it in that
// order. Of parallel links, the shortest counts.
func (l *loader) spread(g graph, roots []int) []int {
	reached := make([]int, 0, len(roots))
	for _, root := range roots {
		if s := &l.Switches[root]; s.Parent == unattached {
			s.Parent, s.Distance = NoParent, decimal.Decimal{}
			reached = append(reached, root)
		}
	}
	for i := 0; i < len(reached); i++ {
		v := reached[i]
		for _, index := range g.linksAt(v) {
			k := &g.links[index]
			u := k.otherEnd(v)
			if s := &l.Switches[u]; s.Parent == unattached {
				s.Parent, s.Distance = v, k.distance
				reached = append(reached, u)
			} else if s.Parent == v && k.distance.Compare(s.Distance) < 0 {
				s.Distance = k.distance
			}
		}
	}
	return reached
}

// cutLinks lists the links that the tree does not use.
func (l *loader) cutLinks(links []link) []*link {
	var cut []*link
	for i := range links {
		if k := &links[i]; l.Switches[k.from].Parent != int(k.to) && l.Switches[k.to].Parent != int(k.from) {
			cut = append(cut, k)
		}
	}
	return cut
}

// hangFromMiddle roots a tree that has no named gateway at the middle of its
// longest path, of which end is one end. The root cannot change the plan, only
// how it is drawn.
func (l *loader) hangFromMiddle(g graph, end int) {
	l.detachAll()
	reached := l.spread(g, []int{end})
	path := l.pathToRoot(reached[len(reached)-1])
	l.detachAll()
	l.spread(g, []int{min(path[(len(path)-1)/2], path[len(path)/2])})
}

func (l *loader) reportUnreached(g graph, root int, named bool) {
	for v := range l.Switches {
		if l.Switches[v].Parent != unattached {
			continue
		}
		part := l.spread(g, []int{v})
		slices.Sort(part)
		names := make([]string, len(part))
		for i, u := range part {
			names[i] = l.Switches[u].Name
		}
		if named {
			l.report.Errorf(l.Switches[v].At, "no gateway reaches %s. Check the names in the links, add a link, or add the root of this part to gateways.", document.QuoteAll(names))
		} else {
			l.report.Errorf(l.Switches[v].At, "no link leads from %s to %s. Check the names in the links, add a link or, for separate sites, list each root in gateways.", l.quoted(root), document.QuoteAll(names))
		}
	}
}

func (l *loader) reportLoop(k *link) {
	const remedy = "Remove a link, or set loops to shortest_path, with gateways, to keep each switch's shortest way to a gateway."
	up, down := l.pathToRoot(int(k.from)), l.pathToRoot(int(k.to))
	if up[len(up)-1] != down[len(down)-1] {
		slices.Reverse(up)
		l.report.Errorf(k.at, "links join two gateways: %s. No cable runs between sites. %s", l.route(append(up, down...), " - "), remedy)
		return
	}
	for len(up) > 1 && len(down) > 1 && up[len(up)-2] == down[len(down)-2] {
		up, down = up[:len(up)-1], down[:len(down)-1]
	}
	slices.Reverse(up)
	l.report.Errorf(k.at, "links form a loop: %s. %s", l.route(append(up, down...), " - "), remedy)
}
