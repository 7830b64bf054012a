package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

// A core covers its own need for cables, and as many more as it has ports. What the cores at some
// sites do not cover of the need of some switches has to go elsewhere:
//
//	cables that leave + sum of cover over the cores >= need
//
// Where cores cover 6 and the need is 8, a blend takes 1⅓ of them. A plan takes two, or sends 2 cables
// away. Mixed-integer rounding (Nemhauser and Wolsey, 1990) says so, and holds for any divisor.
// Loads are rounded in the same way, with each cable counting for its switch's load.
// A site that is nearly always of one size is counted from that size, so that the rounding is of what it leaves.

const (
	roundingPace = 800

	// fullRest is the rest beyond which a shortage is ranked more by its cores than by its cables.
	fullRest = 16

	mostDivisors = 16
)

// rounding is a divisor, and what it leaves over of the need. Without a rest, the rounding says nothing new.
type rounding struct{ divisor, rest int64 }

func roundingOf(need, divisor int64) rounding {
	return rounding{divisor: divisor, rest: (need%divisor + divisor) % divisor}
}

// of is what a cover counts for, which may be below 0. Each whole divisor counts as much as the rest.
func (r rounding) of(cover int64) int64 {
	part := roundingOf(cover, r.divisor).rest
	return (cover-part)/r.divisor*r.rest + min(part, r.rest)
}

// supply is the share of the sites that are of some size in place of their usual one.
type supply struct {
	size, usual size
	share       int64
}

func (s supply) change(clients int64) int64 { return s.size.cover(clients) - s.usual.cover(clients) }

// balance is the need of some switches, and what the cores at some sites supply.
type balance struct {
	mean          int64 // amount of a cable
	clients, need int64
	usual         []size
	supplies      []supply
}

func (b *balance) reset() { *b = balance{mean: b.mean, usual: b.usual[:0], supplies: b.supplies[:0]} }

func (b *balance) addNeed(shares *blend, v int32) {
	b.clients += min(shares.need(v), int64(shares.amount(v)))
	b.need += shares.need(v)
}

// addSite counts the options of a site, with their shares.
func (b *balance) addSite(shares *blend, site int32) {
	if shares.cores[site] == 0 {
		return
	}
	usual := shares.usualAt(site)
	if usual != (size{}) {
		b.usual = append(b.usual, usual)
	}
	b.addSupply(supply{usual: usual, share: int64(one - shares.cores[site])})
	from, to := shares.instance.OptionsAt(site)
	for option := from; option < to; option++ {
		b.addSupply(supply{size: shares.sizeOf(option), usual: usual, share: int64(shares.options[option])})
	}
}

func (b *balance) addSupply(s supply) {
	if s.share == 0 || s.size == s.usual {
		return
	}
	i := slices.IndexFunc(b.supplies, func(t supply) bool { return t.size == s.size && t.usual == s.usual })
	if i < 0 {
		b.supplies = append(b.supplies, s)
	} else {
		b.supplies[i].share += s.share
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

// shortage is a rounding, and how many cables the shares lack under it, times one.
type shortage struct {
	rounding
	cables int64

	// merit ranks shortages. A large rest takes more cables to get round, and so is worth more than its share of a core says.
	merit int64
}

// worst is the shortage with the most merit when so many cables leave, times one. It is the zero value if there is none.
func (b *balance) worst(leaving int64) (worst shortage, steps int) {
	unmet := b.unmet()
	for _, divider := range b.supplies[:min(len(b.supplies), mostDivisors)] {
		change := divider.change(b.clients)
		s := shortage{rounding: roundingOf(unmet, max(change, -change, 1))}
		steps += 3
		if s.rest == 0 || s.rest*one <= leaving {
			continue
		}
		s.cables = s.of(unmet)*one - leaving
		for _, supply := range b.supplies {
			s.cables -= s.of(supply.change(b.clients)) * supply.share
		}
		steps += 4 * len(b.supplies)
		s.merit = s.cables * fullRest * b.mean / (fullRest*b.mean + s.rest)
		if s.cables > leastExcess*s.rest && s.merit > worst.merit {
			worst = s
		}
	}
	return worst, steps
}

// roundedCut states a shortage of the cores at some sites for some switches. It counts no cables.
func (f *Finder) roundedCut(switches, sites []int32, s shortage) bound.PricedCut {
	b := &f.balance
	b.reset()
	for _, v := range switches {
		b.addNeed(&f.blend, v)
	}
	for _, site := range sites {
		b.addSite(&f.blend, site)
	}
	least := s.of(b.unmet())
	for _, usual := range b.usual {
		least -= s.of(-usual.cover(b.clients))
	}
	weight := func(option int32) int64 {
		usual := f.usualAt(f.instance.SiteOf(option))
		without := supply{usual: usual}
		with := supply{size: f.sizeOf(option), usual: usual}
		return s.of(without.change(b.clients)) - s.of(with.change(b.clients))
	}
	cut := &bound.Cut{
		Switches: switches,
		Amounts:  f.amounts,
		Weights:  f.weights(sites, weight),
		Limit:    -least,
		Unit:     s.rest,
		Follow:   -s.rest * one / s.divisor,
		Pace:     roundingPace,
	}
	return bound.PricedCut{Cut: cut, Excess: int32(s.cables / s.rest)}
}
