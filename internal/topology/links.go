package topology

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
)

// Link joins two switches, by their indices. From is the lower.
type Link struct {
	From, To int32
	Distance decimal.Decimal
}

// Pair is the ends of a link, the lower first.
type Pair [2]int32

// PairOf takes two switches in either order.
func PairOf(u, v int32) Pair { return Pair{min(u, v), max(u, v)} }

// AllLinks lists the links, and after them those that were dropped.
func (n *Network) AllLinks() []Link { return slices.Concat(n.Links, n.DroppedLinks) }

// Edges is some links as a graph takes them, in the same order.
func Edges(links []Link) []graph.Link {
	edges := make([]graph.Link, len(links))
	for i, k := range links {
		edges[i] = graph.Link{From: k.From, To: k.To}
	}
	return edges
}

// LinkIndex finds some links by their ends.
type LinkIndex map[Pair]int

// IndexLinks takes at most one link for a pair of switches.
func IndexLinks(links []Link) LinkIndex {
	index := make(LinkIndex, len(links))
	for i, k := range links {
		index[PairOf(k.From, k.To)] = i
	}
	return index
}

// Between takes two switches in either order.
func (x LinkIndex) Between(u, v int32) (link int, found bool) {
	link, found = x[PairOf(u, v)]
	return link, found
}
