package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// A core covers its own need for cables, and as many more as it has ports. What the cores at some
// sites do not cover of the need of some switches has to go elsewhere:
//
//	cables that leave + sum of cover over the cores >= need
//
// Where cores cover 6 and the need is 8, a fractional solution takes 1⅓ of them. A plan takes two, or sends 2 cables
// away. Mixed-integer rounding (Nemhauser and Wolsey, 1990) says so, and holds for any divisor.
// Loads are rounded in the same way, with each cable counting for its switch's load.
// A site that is nearly always of one size is counted from that size, so that the rounding is of what it leaves.

// fullRemainder is the remainder beyond which a violation is ranked more by its cores than by its cables.
const fullRemainder = 16

// rounding is a divisor, and what it leaves over of the need. Without a remainder, the rounding says nothing new.
type rounding struct{ divisor, remainder int64 }

func roundingOf(need, divisor int64) rounding {
	return rounding{divisor: divisor, remainder: (need%divisor + divisor) % divisor}
}

// of is what a cover counts for, which may be below 0. Each whole divisor counts as much as the remainder.
func (r rounding) of(cover int64) int64 {
	part := roundingOf(cover, r.divisor).remainder
	return (cover-part)/r.divisor*r.remainder + min(part, r.remainder)
}

// supply is the fraction of the sites that are of some size in place of their usual one.
type supply struct {
	size, usual size
	fraction    int64
}

func (s supply) change(clients int64) int64 { return s.size.cover(clients) - s.usual.cover(clients) }

// balance is the need of some switches, and what the cores at some sites supply.
type balance struct {
	mean          int64 // weight of a cable
	clients, need int64
	usual         []size
	supplies      []supply
}

func (b *balance) reset() { *b = balance{mean: b.mean, usual: b.usual[:0], supplies: b.supplies[:0]} }

func (b *balance) addNeed(fractions *fractional, v int32) {
	b.clients += min(fractions.need(v), int64(fractions.weight(v)))
	b.need += fractions.need(v)
}

// addSite counts the options of a site, with their fractions.
func (b *balance) addSite(fractions *fractional, site int32) {
	if fractions.cores[site] == 0 {
		return
	}
	usual := fractions.usualAt(site)
	if usual != (size{}) {
		b.usual = append(b.usual, usual)
	}
	b.addSupply(supply{usual: usual, fraction: int64(one - fractions.cores[site])})
	from, to := fractions.instance.OptionsAt(site)
	for option := from; option < to; option++ {
		b.addSupply(supply{size: fractions.sizeOf(option), usual: usual, fraction: int64(fractions.options[option])})
	}
}

func (b *balance) addSupply(s supply) {
	if s.fraction == 0 || s.size == s.usual {
		return
	}
	i := slices.IndexFunc(b.supplies, func(t supply) bool { return t.size == s.size && t.usual == s.usual })
	if i < 0 {
		b.supplies = append(b.supplies, s)
	} else {
		b.supplies[i].fraction += s.fraction
	}
}

// unmet is the need that the usual cores leave.
func (b *balance) unmet() int64 {
	unmet := b.need
	for _, usual := range b.usual {
		unmet -= usual.cover(b.clients)
	}
	return unmet
}

// violation is a rounding, and how many cables the fractions lack under it, times one.
type violation struct {
	rounding
	cables int64

	// score ranks violations. A large remainder takes more cables to get round, and so is worth more than its fraction of a core says.
	score int64
}

// worst is the violation with the highest score when so many cables leave, times one. It is the zero value if there is none.
func (b *balance) worst(leaving int64) (worst violation, steps int) {
	unmet := b.unmet()
	for _, divider := range b.supplies[:min(len(b.supplies), tuning.Divisors)] {
		change := divider.change(b.clients)
		s := violation{rounding: roundingOf(unmet, max(change, -change, 1))}
		steps += 3
		if s.remainder == 0 || s.remainder*one <= leaving {
			continue
		}
		s.cables = s.of(unmet)*one - leaving
		for _, supply := range b.supplies {
			s.cables -= s.of(supply.change(b.clients)) * supply.fraction
		}
		steps += 4 * len(b.supplies)
		s.score = s.cables * fullRemainder * b.mean / (fullRemainder*b.mean + s.remainder)
		if s.cables > minViolation*s.remainder && s.score > worst.score {
			worst = s
		}
	}
	return worst, steps
}

// roundedCut states a violation of the cores at some sites for some switches. It counts no cables.
func (sep *Separator) roundedCut(switches, sites []int32, s violation) bound.Row {
	b := &sep.balance
	b.reset()
	for _, v := range switches {
		b.addNeed(&sep.fractional, v)
	}
	for _, site := range sites {
		b.addSite(&sep.fractional, site)
	}
	least := s.of(b.unmet())
	for _, usual := range b.usual {
		least -= s.of(-usual.cover(b.clients))
	}
	weight := func(option int32) int64 {
		usual := sep.usualAt(sep.instance.SiteOf(option))
		without := supply{usual: usual}
		with := supply{size: sep.sizeOf(option), usual: usual}
		return s.of(without.change(b.clients)) - s.of(with.change(b.clients))
	}
	cut := &bound.Cut{
		Switches:  switches,
		Weights:   sep.weights,
		Terms:     sep.terms(sites, weight),
		RHS:       -least,
		Unit:      s.remainder,
		Coupling:  -s.remainder * one / s.divisor,
		StepScale: tuning.RoundingScale,
	}
	return bound.Row{Cut: cut, Violation: int32(s.cables / s.remainder)}
}
