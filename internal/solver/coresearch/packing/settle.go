package packing

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
)

// layIfFits gives a switch a cable that it lacks, if the site is a core within reach and has room.
func (p *Packer) layIfFits(v, site int32) {
	if p.lacks(v) == 0 || !p.isCore(site) || !p.fits(v, site) {
		return
	}
	near := p.lists.Near
	for rank := 0; near.Reaches(v, rank, p.meter); rank++ {
		p.steps++
		offers, _ := near.Of(v)
		if offers[rank].Site != site {
			continue
		}
		c := cable{site: site, rank: int32(rank), cost: offers[rank].Cost}
		if w, ok := p.with(v, p.switches[v].uplinks, c); ok {
			p.set(v, none, w)
		}
		return
	}
}

// laySuggested lays the cables that fit, the likeliest first, and then the built ones.
func (p *Packer) laySuggested(cables []bound.Arc) {
	p.suggested = append(p.suggested[:0], cables...)
	slices.SortStableFunc(p.suggested, func(a, b bound.Arc) int { return cmp.Compare(b.Fraction, a.Fraction) })
	p.steps += 16 * len(cables)
	for _, c := range p.suggested {
		p.layIfFits(c.Switch, c.Site)
	}
	for _, v := range p.heaviestFirst {
		for _, c := range p.instance.BuiltFrom(v) {
			p.layIfFits(v, c.Core)
		}
	}
}

// supply gives a switch the cables that it lacks, by the shortest chains that it can.
func (p *Packer) supply(v int32, mostLinks int) {
	for links := 0; links <= mostLinks && p.lacks(v) > 0; {
		if !p.shift(v, none, anyMoney, links) {
			links++
		}
	}
}

// cheapen reports whether it has found a chain that starts with one of a switch's cables and saves money.
func (p *Packer) cheapen(v int32, mostLinks int) bool {
	w := p.switches[v].uplinks
	for links := 0; links <= mostLinks && !p.isAtItsBest(v); links++ {
		for _, c := range w.cables[:w.laid] {
			if p.shift(v, c.site, 0, links) {
				return true
			}
		}
	}
	return false
}

func (p *Packer) isAtItsBest(v int32) bool {
	w := &p.switches[v].uplinks
	if w.laid == 0 {
		return true
	}
	var least int64
	choices := p.choicesOf(v)
	for _, c := range choices[:min(w.laid, len(choices))] {
		least += c.cost
	}
	return w.money <= least
}

// settle gives some switches their cables, and moves those while that saves money. The heavier should come first.
func (p *Packer) settle(switches []int32, mostLinks int) {
	for _, v := range switches {
		p.supply(v, mostLinks)
	}
	for changed := true; changed && p.spend(); {
		changed = false
		for _, v := range switches {
			p.steps += 4
			for p.cheapen(v, mostLinks) {
				changed = true
			}
		}
	}
}

// drawNear moves each cable to a nearer core with room, where that costs the same.
func (p *Packer) drawNear() {
	for _, v := range p.heaviestFirst {
		w := p.switches[v].uplinks
		if w.laid == 0 {
			continue
		}
		farthest := w.cables[w.laid-1]
		mark := len(p.log)
		if p.shift(v, farthest.site, 1, 0) && p.switches[v].cables[w.laid-1].rank > farthest.rank {
			p.undo(mark)
		}
	}
}
