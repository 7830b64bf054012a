package pricing

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/work"
)

// Ledger records unions, so that a choice knows its cores and the DP needs no
// second walk to trace them.
type Ledger struct {
	base     int // the number of the set before its first union
	unions   [][2]CoreSet
	partner  *Ledger // holds the unions above partnerBase
	disabled bool    // only costs are wanted

	_ work.CachePadding
}

// NewLedger records the unions of so many switches. If only costs are wanted, it records nothing.
func NewLedger(switches int, onlyCosts bool) *Ledger {
	return &Ledger{base: switches, disabled: onlyCosts}
}

// Partner makes a ledger for another goroutine, whose sets l can then use.
func (l *Ledger) Partner() *Ledger {
	l.partner = &Ledger{base: partnerBase}
	return l.partner
}

// Reserve makes room for so many unions.
func (l *Ledger) Reserve(unions int) { l.unions = slices.Grow(l.unions, unions) }

// Len is the number of unions.
func (l *Ledger) Len() int { return len(l.unions) }

// Truncate forgets all but the first n unions.
func (l *Ledger) Truncate(n int) { l.unions = l.unions[:n] }

// partnerBase is more than the unions that fit in the memory limit.
const partnerBase = 1 << 30

// UnionBytes is the memory that a union takes.
const UnionBytes = 8

// Add combines the choices of two disjoint parts.
func (l *Ledger) Add(a, b Choice) Choice {
	set := a.Set | b.Set
	if a.Set != 0 && b.Set != 0 && !l.disabled {
		l.unions = append(l.unions, [2]CoreSet{a.Set, b.Set})
		set = CoreSet(l.base + len(l.unions))
	}
	return Choice{Money: a.Money + b.Money, Hash: a.Hash + b.Hash, Cores: a.Cores + b.Cores, Set: set}
}

// Cut marks a set as one that does not pay for the link above v. An empty one needs no mark.
func (l *Ledger) Cut(set CoreSet, v int32) CoreSet {
	if set == 0 {
		return set
	}
	return l.Add(Choice{Set: set}, Choice{Set: -singleCore(v)}).Set
}

// Sample is the plan of a choice at a price.
func (l *Ledger) Sample(pr Price, priced Choice) Sample {
	cores, cuts := l.members(priced.Set)
	sample := pr.SampleOf(priced, cores)
	sample.Cuts = cuts
	return sample
}

// members lists the cores of a set in ascending order, and the switches whose links it cuts.
func (l *Ledger) members(set CoreSet) (members, cuts []int) {
	for pending := []CoreSet{set}; len(pending) > 0; {
		next := int(pending[len(pending)-1])
		pending = pending[:len(pending)-1]
		switch {
		case next > partnerBase:
			pending = append(pending, l.partner.unions[next-partnerBase-1][:]...)
		case next > l.base:
			pending = append(pending, l.unions[next-l.base-1][:]...)
		case next > 0:
			members = append(members, next-1)
		case next < 0:
			cuts = append(cuts, -next-1)
		}
	}
	slices.Sort(members)
	return members, cuts
}
