package topology

import (
	"cmp"
	"container/heap"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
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

type ways []way

func (w ways) Len() int           { return len(w) }
func (w ways) Less(i, j int) bool { return w[i].compare(w[j]) < 0 }
func (w ways) Swap(i, j int)      { w[i], w[j] = w[j], w[i] }
func (w *ways) Push(x any)        { *w = append(*w, x.(way)) } //nolint:forcetypeassert // only ways are pushed

func (w *ways) Pop() any {
	last := (*w)[len(*w)-1]
	*w = (*w)[:len(*w)-1]
	return last
}

// keepShortestPaths is Dijkstra's algorithm from all gateways at once.
func (l *loader) keepShortestPaths(g graph, gateways []int) {
	l.detachAll()
	var queue ways
	for _, gateway := range gateways {
		queue = append(queue, way{parent: NoParent, end: gateway})
	}
	for len(queue) > 0 {
		best := queue[0]
		heap.Pop(&queue)
		s := &l.Switches[best.end]
		if s.Parent != unattached {
			continue
		}
		s.Parent, s.Distance = best.parent, best.uplink
		for _, index := range g.linksAt(best.end) {
			k := &g.links[index]
			if u := k.otherEnd(best.end); l.Switches[u].Parent == unattached {
				heap.Push(&queue, way{length: best.length.Add(k.distance), hops: best.hops + 1, parent: best.end, end: u, uplink: k.distance})
			}
		}
	}

	for _, k := range l.cutLinks(g.links) {
		l.DroppedLinks = append(l.DroppedLinks, Link{From: l.Switches[min(k.from, k.to)].Name, To: l.Switches[max(k.from, k.to)].Name})
	}
	slices.SortFunc(l.DroppedLinks, func(a, b Link) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	l.DroppedLinks = slices.Compact(l.DroppedLinks)
}
