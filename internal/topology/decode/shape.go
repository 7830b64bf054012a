package decode

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/record"
)

// shape is the links of a network, as [topology.Network] has them.
type shape struct {
	links    []topology.Link
	uplinks  []int32
	gateways []int32
}

// shapeOf lists the links of a forest, given each switch's link to its parent.
func shapeOf(forest graph.Forest, uplinkOf func(v int) topology.Link) shape {
	s := shape{links: make([]topology.Link, 0, len(forest)), uplinks: slices.Repeat([]int32{topology.None}, len(forest))}
	for v, parent := range forest {
		if parent >= 0 {
			s.uplinks[v] = s.add(uplinkOf(v), topology.Uplink)
		}
	}
	return s
}

// add gives an id to a link that is the shortest between its ends.
func (s *shape) add(k topology.Link, kind topology.LinkKind) (id int32) {
	k.Kind = kind
	k.Beside = int32(len(s.links))
	s.links = append(s.links, k)
	return k.Beside
}

// along lays out the links of a forest. The others are dropped, unless loops are kept. Of
// parallel links the best counts, and the rest stay beside it only where links have ducts.
func (l links) along(forest graph.Forest, keepsLoops bool) shape {
	best := slices.Repeat([]int{topology.None}, len(forest)) // of the links to each switch's parent
	var others []topology.Link
	for i, k := range l.ends {
		below := lowerEnd(k, forest)
		switch {
		case !forest.Uses(k):
			others = append(others, l.at(i))
		case best[below] == topology.None:
			best[below] = i
		case byPreference(l.at(i), l.at(best[below])) < 0:
			others = append(others, l.at(best[below]))
			best[below] = i
		default:
			others = append(others, l.at(i))
		}
	}
	s := shapeOf(forest, func(v int) topology.Link { return l.at(best[v]) })
	slices.SortStableFunc(others, byPreference)
	var parallels, dropped []topology.Link
	for i, k := range others {
		ends := graph.Link{From: k.From, To: k.To}
		isBest := i == 0 || others[i-1].Pair() != k.Pair()
		k.Kind = topology.Parallel
		switch {
		case forest.Uses(ends):
			k.Beside = s.uplinks[lowerEnd(ends, forest)]
			parallels = append(parallels, k)
		case !keepsLoops && isBest && k.From != k.To && l.holdCables && l.isAvoided(k.Duct): // it is no way round for a new cable, and kept ones stay in it
			s.add(k, topology.Loop)
		case !keepsLoops && isBest:
			dropped = append(dropped, k)
		case !keepsLoops || k.From == k.To:
		case isBest:
			s.add(k, topology.Loop)
		default:
			k.Beside = int32(len(s.links) - 1)
			parallels = append(parallels, k)
		}
	}
	if l.haveDucts {
		s.links = append(s.links, parallels...)
	}
	for _, k := range dropped {
		s.add(k, topology.Dropped)
	}
	return s
}

// lowerEnd is the child, if a link lies in a forest.
func lowerEnd(k graph.Link, forest graph.Forest) int32 {
	if forest[k.From] == k.To {
		return k.From
	}
	return k.To
}

// byPreference is [topology.CompareLinks]. Of links that are alike, one that is there comes first, and then one that is drawn.
func byPreference(a, b topology.Link) int {
	rank := func(k topology.Link) int {
		switch {
		case k.Source.IsPlanned:
			return 2
		case k.Source.Path != nil:
			return 0
		}
		return 1
	}
	return cmp.Or(topology.CompareLinks(a, b), cmp.Compare(rank(a), rank(b)), cmp.Compare(a.Duct.Label, b.Duct.Label))
}

func (s *shape) hasPrices() bool {
	return slices.ContainsFunc(s.links, func(k topology.Link) bool { return k.IsPriced() && k.Kind != topology.Dropped })
}

func (s *shape) hasLabels() bool {
	return slices.ContainsFunc(s.links, func(k topology.Link) bool { return k.Duct.Label != "" })
}

var noSource topology.Source

func linkOf(u, v int32, distance decimal.Decimal, duct *topology.Duct) topology.Link {
	return topology.Link{From: min(u, v), To: max(u, v), Distance: distance, Duct: duct, Source: &noSource}
}

func quoted(records *record.Records, v int32) string { return document.Quote(records.Switches[v].Name) }

// route spells out a walk through the switches, without its middle if it is long.
func route(records *record.Records, walk []int32, arrow string) string {
	const ends = 8
	if len(walk) > 2*ends+1 {
		middle := "(" + document.Count(len(walk)-2*ends) + " more)"
		return route(records, walk[:ends], arrow) + arrow + middle + arrow + route(records, walk[len(walk)-ends:], arrow)
	}
	names := make([]string, len(walk))
	for i, v := range walk {
		names[i] = document.Bare(records.Switches[v].Name)
	}
	return strings.Join(names, arrow)
}
