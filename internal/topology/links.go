package topology

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
)

// Link joins two switches, by their indices. From is the lower. Its id is its index in [Network.Links], in every stage.
type Link struct {
	From, To int32
	Distance decimal.Decimal
	Beside   int32 // the shortest link between the same ends, which is itself unless it is parallel
	Kind     LinkKind

	// Neither is nil. Links may share them, so they are never changed.
	Duct   *Duct
	Source *Source
}

// LinkKind is what a link is to a plan.
type LinkKind uint8

// The kinds, in the order of [Network.Links].
const (
	Uplink    LinkKind = iota // it joins a switch to its parent
	Loop                      // it closes a loop
	Parallel                  // it lies beside one of those, and costs less than each link there that is no longer and not avoided, or holds a built cable
	Dominated                 // it lies beside one of those, and no plan needs it
	Dropped                   // it was cut to leave a tree
)

// Source is what a drawing or an inventory tells of a link.
type Source struct {
	Path      measure.Path   // from its lower switch to its higher; nil if it is not drawn
	IsDrop    bool           // drop_distance added it
	IsPlanned bool           // it is not there yet
	At        document.Place // which the pieces of one line share
}

// Duct is what it costs to use a link at all, the room that it has, and what its owner calls it.
type Duct struct {
	Cost, CostPerDistance decimal.Decimal
	FreeWays              int // or NoLimit
	FreeWaysAt            document.Place
	IsPaid                bool // the built plan has paid for it, so both costs are 0

	// GivenFibres is the field spare_fibres, and SpareFibres what is left of that after the built plan.
	GivenFibres, SpareFibres int

	Label string
}

// MarkPaid takes the price off a link that the built plan has paid for.
func (k *Link) MarkPaid() {
	duct := *k.Duct
	duct.Cost = decimal.Decimal{}
	duct.CostPerDistance = decimal.Decimal{}
	duct.IsPaid = true
	k.Duct = &duct
}

// IsPriced reports whether [Link.Price] is more than 0.
func (k Link) IsPriced() bool {
	return !k.Duct.Cost.IsZero() || !k.Duct.CostPerDistance.IsZero() && !k.Distance.IsZero()
}

// Price is paid once, if any new cable or trunk runs over the link.
func (k Link) Price() decimal.Decimal { return k.Duct.Cost.Add(k.Duct.CostPerDistance.Mul(k.Distance)) }

// Opposite is the end of the link that is not v.
func (k Link) Opposite(v int32) int32 { return k.From ^ k.To ^ v }

// Pair is the ends of the link.
func (k Link) Pair() Pair { return Pair{k.From, k.To} }

// CompareLinks orders links by their ends, and parallel ones by which a cable would rather take.
func CompareLinks(a, b Link) int {
	if a.From != b.From || a.To != b.To {
		return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To))
	}
	return cmp.Or(
		a.Distance.Compare(b.Distance),
		a.Price().Compare(b.Price()),
		cmp.Compare(b.Duct.GivenFibres, a.Duct.GivenFibres),
		cmp.Compare(b.Duct.FreeWays, a.Duct.FreeWays),
		a.Duct.Cost.Compare(b.Duct.Cost),
	)
}

// LinksUpTo lists the links of a kind and of all earlier ones, by their ids. Up to [Loop], there is at most one for a pair of switches.
func (n *Network) LinksUpTo(last LinkKind) []Link { return slices.Clip(n.Links[:n.firstOf(last+1)]) }

// LinksOf lists the links of a kind.
func (n *Network) LinksOf(kind LinkKind) []Link { return n.LinksUpTo(kind)[n.firstOf(kind):] }

func (n *Network) firstOf(kind LinkKind) int {
	first, _ := slices.BinarySearchFunc(n.Links, kind, func(k Link, kind LinkKind) int { return cmp.Compare(k.Kind, kind) })
	return first
}

// IsDrawn reports whether any link has a path.
func (n *Network) IsDrawn() bool {
	return slices.ContainsFunc(n.Links, func(k Link) bool { return k.Source.Path != nil })
}

// Drops counts the links that drop_distance added.
func (n *Network) Drops() (count int) {
	for _, k := range n.Links {
		if k.Source.IsDrop {
			count++
		}
	}
	return count
}

// ShortestLinks lists the shortest link between each two switches that have any. Those that were dropped come last.
func (n *Network) ShortestLinks() []Link { return slices.Concat(n.LinksUpTo(Loop), n.LinksOf(Dropped)) }

// Avoids reports whether a link is full and has no fibres to spare, and so takes no new cable or trunk.
func (n *Network) Avoids(k Link) bool {
	return n.AvoidFullLinks && k.Duct.IsFull(n.Shared)
}

// SetAsideDominated sorts the parallel links into their two kinds, which settles all ids, also on the built routes. It comes once the prices are final.
func (n *Network) SetAsideDominated() {
	first := int32(n.firstOf(Parallel))
	parallels := n.LinksOf(Parallel)
	if len(parallels) == 0 {
		return
	}
	var rival Link // the cheapest so far beside the same link
	for i, k := range parallels {
		if i == 0 || rival.Beside != k.Beside {
			rival = n.Links[k.Beside]
		}
		if !n.Avoids(k) && (n.Avoids(rival) || n.EstimateOf(k).Compare(n.EstimateOf(rival)) < 0) {
			rival = k
		} else {
			parallels[i].Kind = Dominated
		}
	}
	var used []*int32 // the parallel links on the built routes
	for _, route := range n.Built.routes() {
		for i, link := range route.Links {
			if link >= first {
				n.Links[link].Kind = Parallel
				used = append(used, &route.Links[i])
			}
		}
	}
	ids := make([]int32, len(parallels))
	next := first
	for i, k := range parallels {
		if k.Kind == Parallel {
			ids[i] = next
			next++
		}
	}
	for _, link := range used {
		*link = ids[*link-first]
	}
	slices.SortStableFunc(parallels, func(a, b Link) int { return cmp.Compare(a.Kind, b.Kind) })
}

// Pair is the ends of a link, the lower first.
type Pair [2]int32

// PairOf takes two switches in either order.
func PairOf(u, v int32) Pair { return Pair{min(u, v), max(u, v)} }

// Edges is some links as a graph takes them, in the same order.
func Edges(links []Link) []graph.Link {
	edges := make([]graph.Link, len(links))
	for i, k := range links {
		edges[i] = graph.Link{From: k.From, To: k.To}
	}
	return edges
}
