package diverse

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Never is the price of two cables that cannot be laid.
const Never = math.MaxInt64

// Two cables to given cores are both new, or one is kept and the other runs beside it, or both are kept.
// The cheapest of those counts, and then the one that keeps most.

// Laid is one of a switch's two cables.
type Laid struct {
	Leg
	Kept bool
}

// pair is two cables and their price.
type pair struct {
	cables [2]Laid
	money  int64
}

var noPair = pair{money: Never}

// layer lays the cables of one switch after another.
type layer struct {
	ducts  *Ducts
	finder *Finder
	types  []problem.CableType // scratch

	best        pair // of the ties so far; as a local variable it would be allocated for each pair
	isCurtailed bool // a search among ties gave up, in the last row
}

func newLayer(d *Ducts) layer { return layer{ducts: d, finder: d.NewFinder()} }

func (l *layer) priced(v int32, a, b Laid) pair {
	p := pair{cables: [2]Laid{a, b}}
	for _, cable := range p.cables {
		if cable.Kept {
			continue
		}
		money, _, ok := l.ducts.NewCable(v, cable.Length)
		if !ok {
			return noPair
		}
		p.money += money
	}
	return p
}

// kept is v's built cable to a core, or false if it has none to keep.
func (l *layer) kept(v, core int32) (Laid, bool) {
	cables := l.ducts.BuiltFrom(v)
	i := slices.IndexFunc(cables, func(c problem.Cable) bool { return c.Core == core })
	if i < 0 {
		return Laid{}, false
	}
	return Laid{Leg: Leg{End: core, Length: cables[i].Distance, Switches: l.ducts.BuiltRoute(v, core).Switches}, Kept: true}, true
}

// bothNew is the cheapest of the shortest pairs. It needs the finder to have taken the route to the later core.
func (l *layer) bothNew(v, earlier int32, withRoutes bool, meter *work.Meter) pair {
	legs, ok := l.finder.PairTo(earlier, withRoutes)
	if !ok {
		return noPair
	}
	l.best = l.priced(v, Laid{Leg: legs[0]}, Laid{Leg: legs[1]})
	isAsCheapAsAny := l.ducts.CableTypes == nil && l.best.money != Never
	if isAsCheapAsAny || !l.finder.hasSlack(earlier) {
		return l.best
	}
	l.types = l.ducts.AppendTypes(l.types[:0], v)
	tariff := Tariff{Types: l.types, Weight: l.ducts.Switches[v].Weight}
	total := legs[0].Length + legs[1].Length
	isComplete := l.finder.Ties(earlier, Wish{
		Wants:      func(least, most int64) bool { return tariff.Least(total, least, most) < l.best.money },
		Found:      func(tie [2]Leg) { l.best = l.priced(v, Laid{Leg: tie[0]}, Laid{Leg: tie[1]}) },
		WithRoutes: withRoutes,
		Meter:      meter,
	})
	l.isCurtailed = l.isCurtailed || !isComplete
	return l.best
}

func (l *layer) besideKept(v int32, kept Laid, core int32, withRoutes bool) pair {
	l.finder.Keep(kept.Switches)
	leg, ok := l.finder.Beside(core, withRoutes)
	if !ok {
		return noPair
	}
	return l.priced(v, kept, Laid{Leg: leg})
}

// withKept is the best of the pairs that keep a cable. Built cables come first on a list, so the later core has one only if the earlier does.
func (l *layer) withKept(v, earlier, later int32, withRoutes bool) pair {
	first, ok := l.kept(v, earlier)
	if !ok {
		return noPair
	}
	best := l.besideKept(v, first, later, withRoutes)
	second, ok := l.kept(v, later)
	if !ok {
		return best
	}
	if l.ducts.AreApart(first.Switches, second.Switches) {
		return l.priced(v, first, second)
	}
	if other := l.besideKept(v, second, earlier, withRoutes); other.money < best.money {
		return other
	}
	return best
}

// priceRow writes the price of v's cables to a later site and each of some earlier ones, as far as the meter allows.
func (l *layer) priceRow(v int32, earlier []mesh.Offer, later int32, row []int64, meter *work.Meter) {
	d := l.ducts
	l.finder.From(v)
	l.finder.Take(later)
	l.isCurtailed = false
	isByTotal := d.CableTypes == nil && !problem.HasReach(d.Switches[v])
	for i, offer := range earlier {
		if !meter.Allows(l.finder.Steps) {
			return
		}
		if !isByTotal {
			row[i] = l.bothNew(v, offer.Site, false, meter).money
		} else if total, ok := l.finder.TotalTo(offer.Site); ok {
			row[i], _, _ = d.NewCable(v, total+d.CableSlack) // one cable as long as the two
		}
	}
	for i := range min(len(earlier), len(d.BuiltFrom(v))) {
		row[i] = min(row[i], l.withKept(v, earlier[i].Site, later, false).money)
	}
}

// Tally is the steps of the cables that were laid since the last row.
func (l *layer) Tally() int { return l.finder.Steps }

// Lay returns the two cables whose price a row gave, with their routes: the shorter first, and then the one to the lower core.
func (l *layer) Lay(v, earlier, later int32) [2]Laid {
	l.finder.From(v)
	l.finder.Take(later)
	best := l.bothNew(v, earlier, true, nil)
	if keeping := l.withKept(v, earlier, later, true); keeping.money <= best.money {
		best = keeping
	}
	a, b := best.cables[0], best.cables[1]
	if b.Length < a.Length || b.Length == a.Length && b.End < a.End {
		return [2]Laid{b, a}
	}
	return best.cables
}
