package topology

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/queue"
)

// way is a path from a switch to a gateway.
type way struct {
	length decimal.Decimal
	hops   int
	parent int

	end    int
	uplink decimal.Decimal
}

// compare prefers the shorter way, then fewer hops, then the parent whose name sorts first.
func (w way) compare(other way) int {
	return cmp.Or(w.length.Compare(other.length), cmp.Compare(w.hops, other.hops), cmp.Compare(w.parent, other.parent))
}

// keepShortestPaths is Dijkstra's algorithm from all gateways at once.
func (l *loader) keepShortestPaths(g graph, gateways []int) {
	l.detachAll()
	ways := queue.New(func(a, b way) bool { return a.compare(b) < 0 })
	for _, gateway := range gateways {
		ways.Push(way{parent: NoParent, end: gateway})
	}
	for ways.Len() > 0 {
		best := ways.Pop()
		s := &l.Switches[best.end]
		if s.Parent != unattached {
			continue
		}
		s.Parent, s.Distance = best.parent, best.uplink
		for _, index := range g.linksAt(best.end) {
			k := &g.links[index]
			if u := k.otherEnd(best.end); l.Switches[u].Parent == unattached {
				ways.Push(way{length: best.length.Add(k.distance), hops: best.hops + 1, parent: best.end, end: u, uplink: k.distance})
			}
		}
	}

	for _, k := range l.cutLinks(g.links) {
		l.DroppedLinks = append(l.DroppedLinks, Link{From: l.Switches[min(k.from, k.to)].Name, To: l.Switches[max(k.from, k.to)].Name})
	}
	slices.SortFunc(l.DroppedLinks, func(a, b Link) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	l.DroppedLinks = slices.Compact(l.DroppedLinks)
}
