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

	// Closed is, by link, those that no new cable or trunk may take. Only [Problem.Within] and [Problem.Avoiding] set it.
	Closed []bool

	// Full is, by link, those that no plan may choose, and that chokepoints are judged without. They are among Closed. Only [Problem.Avoiding] sets it.
	Full []bool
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

// Avoiding is the problem in which no new cable or trunk runs over some links, whatever they cost.
func (p Problem) Avoiding(full []bool) Problem {
	if !slices.Contains(full, true) {
		return p
	}
	prices := slices.Clone(p.Prices)
	for link := range prices {
		if full[link] {
			prices[link] = 0
		}
	}
	p.Full = full
	p = p.Within(nil)
	if slices.ContainsFunc(prices, func(price int64) bool { return price > 0 }) {
		p.Prices = prices
	}
	return p
}

// IsFull reports whether no plan may choose a link.
func (f *FixedCharges) IsFull(link int) bool { return f.Full != nil && f.Full[link] }

// OrFull adds the full links to some that are closed. Either may be nil.
func (f *FixedCharges) OrFull(closed []bool) []bool {
	if f.Full == nil {
		return closed
	}
	all := slices.Clone(f.Full)
	for link, isClosed := range closed {
		all[link] = all[link] || isClosed
	}
	return all
}

// Within is the problem that is left once the links are chosen. It has no prices, and a type for its trunks.
// Package mesh makes a closed link longer than any two routes, so it is enough that nothing reaches that far.
func (p Problem) Within(closed []bool) Problem {
	closed = p.OrFull(closed)
	p.FixedCharges = FixedCharges{Full: p.Full}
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
