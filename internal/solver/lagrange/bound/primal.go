package bound

import "terraform-provider-coreplan/internal/solver/lagrange/site"

// primal is the fractional solution: a running average of the solutions of the relaxation, which tends to an optimum of its
// linear program. Older solutions are not made to fade one by one. Each new one weighs more instead.
type primal struct {
	layout   *layout
	byOption []int64
	byArc    []int64 // empty if arcs are not averaged
	total    int64   // of all weights
}

// The total is kept between these.
const (
	minTotal = One << 10
	maxTotal = One << 30
)

// minFraction is the least at which an arc is listed.
const minFraction = One / 64

// restart begins the average on a new layout, from a fractional solution.
func (p *primal) restart(fractions []int32, arcs []Arc, withArcs bool) {
	l := p.layout
	p.total = minTotal
	p.byOption = resized(p.byOption, len(l.options))
	clear(p.byOption)
	for i, fraction := range fractions {
		p.byOption[i] = int64(fraction) * (minTotal / One)
	}
	p.byArc = p.byArc[:0]
	if !withArcs {
		return
	}
	p.byArc = resized(p.byArc, len(l.outArcs))
	clear(p.byArc)
	for _, arc := range arcs {
		if i := l.arcBetween(arc.Switch, arc.Site); i != none {
			p.byArc[i] = int64(arc.Fraction) * (minTotal / One)
		}
	}
}

// add gives the last solution the weight alpha.
func (p *primal) add(alpha int32) {
	l := p.layout
	weight := p.total
	if alpha == One {
		clear(p.byOption)
		clear(p.byArc)
	} else {
		weight = p.total * int64(alpha) / int64(One-alpha)
		p.total += weight
	}
	for i := range l.sites {
		s := &l.sites[i]
		if l.opened[s.best] == 0 {
			continue
		}
		p.byOption[s.best] += weight
		if len(p.byArc) > 0 {
			sums := p.byArc[s.firstArc:s.endArc]
			for j, taken := range l.arcs.Taken[s.firstArc:s.endArc] {
				sums[j] += weight * int64(taken)
			}
		}
	}
	if p.total > maxTotal {
		p.shrink()
	}
}

func (p *primal) shrink() {
	const factor = maxTotal / minTotal
	p.total /= factor
	for _, sums := range [...][]int64{p.byOption, p.byArc} {
		for i := range sums {
			sums[i] /= factor
		}
	}
}

func (p *primal) fraction(sum int64) int32 { return int32(sum * One / p.total) }

// appendArcs adds the arcs that have a fraction worth a look, client by client.
func (p *primal) appendArcs(arcs []Arc) []Arc {
	if len(p.byArc) == 0 {
		return arcs
	}
	least := p.total * minFraction / One
	for _, v := range p.layout.clients {
		for _, out := range p.layout.arcsFrom(v) {
			if sum := p.byArc[out.arc]; sum >= least {
				arcs = append(arcs, Arc{Switch: v, Site: out.site, Fraction: p.fraction(sum)})
			}
		}
	}
	return arcs
}

// undecided is the arc to branch on, or nil if all are fixed: a heavy one that is most fractional, or else the likeliest.
func (p *primal) undecided() *Arc {
	l := p.layout
	var best Arc
	most := int64(-1)
	for _, v := range l.clients {
		weight := l.instance.relativeLoad(v)
		for _, out := range l.arcsFrom(v) {
			fraction := p.fraction(p.byArc[out.arc])
			score := int64(min(fraction, One-fraction))*weight*One + int64(fraction)
			if score > most && l.arcs.States[out.arc] == site.Free {
				best = Arc{Switch: v, Site: out.site, Fraction: fraction}
				most = score
			}
		}
	}
	if most < 0 {
		return nil
	}
	return &best
}
