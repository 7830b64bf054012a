package problem

import (
	"iter"
	"slices"
)

// FixedCharges is the rule that some links are paid for once, if any new cable or trunk runs over them. The zero value has none.
//
// A plan chooses some of the priced links. With the free ones they are a network in which every other rule holds. Chokepoints, the
// number of gateways that a core could reach, and the ways of kept cables are those of the whole network.
type FixedCharges struct {
	// Prices is by link. It is nil if all links are free.
	Prices []int64

	// Closed is, by link, those that are not chosen. Only [Problem.Within] sets it.
	Closed []bool
}

// Links yields each link with its id. Those count from 0: first the link from each switch to its parent, and then Loops.
func (p *Problem) Links() iter.Seq2[int32, Link] {
	return func(yield func(int32, Link) bool) {
		var id int32
		for v := range p.Switches {
			s := &p.Switches[v]
			if s.Parent == None {
				continue
			}
			if !yield(id, Link{From: v, To: s.Parent, Distance: s.Distance}) {
				return
			}
			id++
		}
		for i, k := range p.Loops {
			if !yield(id+int32(i), k) {
				return
			}
		}
	}
}

// LinkCount is the number of all links.
func (p *Problem) LinkCount() (count int) {
	for range p.Links() {
		count++
	}
	return count
}

// PriceOf is that of some links together.
func (f *FixedCharges) PriceOf(links []int32) (price int64) {
	for _, link := range links {
		price = CappedSum(price, f.Prices[link])
	}
	return price
}

// Span is the length of all links together, which no route passes.
func (p *Problem) Span() (span int64) {
	for _, k := range p.Links() {
		span = CappedSum(span, k.Distance)
	}
	return span
}

// Within is the problem that is left once the links are chosen. It has no prices, and a type for its trunks.
// Package mesh makes a closed link longer than any two routes, so it is enough that nothing reaches that far.
func (p Problem) Within(closed []bool) Problem {
	p.FixedCharges = FixedCharges{}
	if p.Trunks > 0 && p.TrunkTypes == nil {
		p.TrunkTypes = []CableType{{Reach: Unlimited, Rate: p.Rate}}
	}
	return p.Closing(closed)
}

// Closing is the problem with some links closed. If there are any, its trunks have a type.
func (p Problem) Closing(closed []bool) Problem {
	if !slices.Contains(closed, true) {
		return p
	}
	p.Closed = closed
	span := p.Span()
	p.Switches = slices.Clone(p.Switches)
	for v := range p.Switches {
		p.Switches[v].Reach = min(p.Switches[v].Reach, CappedSum(span, p.CableSlack))
	}
	p.TrunkTypes = slices.Clone(p.TrunkTypes)
	for i := range p.TrunkTypes {
		p.TrunkTypes[i].Reach = min(p.TrunkTypes[i].Reach, span)
	}
	return p
}

// IsForest reports whether the links to parents are all that there is, and all are open.
func (p *Problem) IsForest() bool { return len(p.Loops) == 0 && p.Closed == nil }
