package diverse

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// Stranded lists the switches that cannot be cores, and have no two diverse cables to any that can. Each has two such sites within reach.
func (d *Ducts) Stranded(meter *work.Meter) (stranded []problem.Stranded, err error) {
	p := d.NewPrices(d.NewNear())
	for v := range int32(len(d.Switches)) {
		if d.Switches[v].Role == problem.Forbidden && d.IsDiverse(v) && !p.hasPair(v, meter) {
			stranded = append(stranded, p.whyStranded(v, meter))
		}
	}
	return stranded, meter.Err()
}

// hasPair goes down a switch's list only as far as its first pair.
func (p *Prices) hasPair(v int32, meter *work.Meter) bool {
	isPriced := func(money int64) bool { return money != Never }
	for rank := 1; p.near.Reaches(v, rank, meter); rank++ {
		if slices.ContainsFunc(p.Row(v, rank, meter), isPriced) {
			return true
		}
	}
	return false
}

// whyStranded looks at the pairs of the sites within a switch's reach, which its list holds.
func (p *Prices) whyStranded(v int32, meter *work.Meter) problem.Stranded {
	s := problem.Stranded{Switch: int(v), Second: true, Nearest: problem.None, Diversity: problem.NoDiversePair}
	offers, _ := p.near.Of(v)
	p.finder.From(v)
	for rank := 1; rank < len(offers) && meter.Err() == nil; rank++ {
		p.finder.Take(offers[rank].Site)
		for _, earlier := range offers[:rank] {
			legs, ok := p.finder.PairTo(earlier.Site, false)
			if !meter.Allows(p.finder.Steps) {
				break
			}
			if !ok {
				continue
			}
			wish := shorterThan(&s, legs[0].Length+legs[1].Length)
			wish.Meter = meter
			if wish.Wants(legs[0].Length, legs[0].Length) {
				wish.Found(legs)
			}
			p.finder.Ties(earlier.Site, wish)
		}
		meter.Collect(&p.finder.Steps)
	}
	for _, cable := range p.ducts.BuiltFrom(v) {
		if _, _, canBeLaid := p.ducts.NewCable(v, cable.Distance); !canBeLaid {
			s.Diversity = problem.KeptInTheWay
			s.Nearest = int(cable.Core)
			s.Distance = cable.Distance
		}
	}
	return s
}

// shorterThan wishes for a pair of a total length whose longer route is shorter than the one that s names, and names it there.
func shorterThan(s *problem.Stranded, total int64) Wish {
	return Wish{
		Wants: func(_, most int64) bool { return s.Diversity == problem.NoDiversePair || total-most < s.Distance },
		Found: func(legs [2]Leg) {
			s.Diversity = problem.PairTooLong
			s.Nearest = int(legs[1].End)
			s.Distance = legs[1].Length
		},
	}
}
