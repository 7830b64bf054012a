package packing

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// In an ejection chain (Glover, 1996), a switch moves to a core that it prefers. If that is then overfull, one of its members moves on, and
// so on for a few links. A chain goes on only while it has saved money, as in Lin and Kernighan's search (1973).

// anyMoney is a budget that no chain passes.
const anyMoney = 2 * problem.MaxTotal

// choices is the nearest cores of a switch, for one version of the cores.
type choices struct {
	cables  []cable
	version int
}

// link is a switch's new uplinks.
type link struct {
	uplinks
	v int32
}

// chainer finds the chains of a layout.
type chainer struct {
	choices []choices // by switch
	links   []link
	entered []int32 // the core that each link goes to
	looks   int
}

func (p *Packer) choicesOf(v int32) []cable {
	c := &p.choices[v]
	if c.version != p.version {
		c.version = p.version
		c.cables = p.nearestCores(v, p.instance.Need(int(v))+tuning.ChainCores, c.cables[:0])
	}
	return c.cables
}

// nearestCores appends so many of them. It lengthens the switch's list only while that has too few for its cables and one more.
func (p *Packer) nearestCores(v int32, most int, cables []cable) []cable {
	near := p.lists.Near
	offers, _ := near.Of(v)
	rank := 0
	for ; len(cables) < min(most, p.count); rank++ {
		if rank == len(offers) {
			if len(cables) > most-tuning.ChainCores || !near.Reaches(v, rank, p.meter) {
				break
			}
			offers, _ = near.Of(v)
		}
		if offer := offers[rank]; p.isCore(offer.Site) {
			cables = append(cables, cable{site: offer.Site, rank: int32(rank), cost: offer.Cost})
		}
	}
	p.steps += 4 + rank/2
	return cables
}

// with is a switch's uplinks with one more cable. It reports false if that cannot be laid.
func (p *Packer) with(v int32, w uplinks, c cable) (uplinks, bool) {
	if w.has(c.site) {
		return w, false
	}
	w.cables[w.laid] = c
	w.laid++
	w.money += c.cost
	if w.laid == 2 && c.rank < w.cables[0].rank {
		w.cables[0], w.cables[1] = c, w.cables[0]
	}
	if w.laid == 2 && p.instance.IsDiverse(v) {
		w.money = p.lists.Pairs.Row(v, int(w.cables[1].rank), p.meter)[w.cables[0].rank]
	}
	return w, w.money != diverse.Never
}

// shift looks for a chain that starts with a switch's cable to a core, or with one that it lacks if that is
// none, and that adds less than a budget. It makes the first that it finds. Every loop over cables ends here once the meter stops it.
func (p *Packer) shift(v, from int32, budget int64, links int) bool {
	if !p.meter.Allows(p.steps) {
		return false
	}
	p.links = p.links[:0]
	p.entered = p.entered[:0]
	p.looks = 0
	found := p.move(v, from, budget, links)
	p.steps += 4 + 5*p.looks
	if !found {
		return false
	}
	for _, l := range p.links {
		p.set(l.v, none, l.uplinks)
	}
	return true
}

// move adds a link to the chain, and finishes that. The layout's rooms are changed only while it looks.
func (p *Packer) move(v, from int32, budget int64, links int) (found bool) {
	before := p.switches[v].uplinks
	rest := before
	if from != none {
		rest = before.without(from)
		p.occupy(from, v, -1)
	}
	for _, c := range p.choicesOf(v) {
		if found || rest.money+c.cost-before.money >= budget {
			break
		}
		p.looks++
		if c.site == from || links == 0 && !p.fits(v, c.site) {
			continue
		}
		after, ok := p.with(v, rest, c)
		if ok && after.money-before.money < budget {
			found = p.follow(link{uplinks: after, v: v}, c.site, budget-(after.money-before.money), links)
		}
	}
	if from != none {
		p.occupy(from, v, 1)
	}
	return found
}

func (p *Packer) follow(l link, site int32, budget int64, links int) bool {
	p.links = append(p.links, l)
	p.entered = append(p.entered, site)
	p.occupy(site, l.v, 1)
	found := p.relieve(budget, links)
	p.occupy(site, l.v, -1)
	if !found {
		p.links = p.links[:len(p.links)-1]
		p.entered = p.entered[:len(p.entered)-1]
	}
	return found
}

// relieve finishes a chain with up to so many links, so that no core is overfull.
func (p *Packer) relieve(budget int64, links int) bool {
	site := int32(none)
	overfull := 0
	for _, entered := range p.entered {
		if entered != site && p.isOverfull(entered) {
			site = entered
			overfull++
		}
	}
	if overfull == 0 || overfull > links {
		return overfull == 0
	}
	core := &p.switches[site]
	for _, u := range core.members {
		p.looks++
		if p.looks > tuning.ChainLooks {
			return false
		}
		isTooLight := overfull == links && core.room+p.loads[u] < 0
		if isTooLight || slices.ContainsFunc(p.links, func(l link) bool { return l.v == u }) {
			continue
		}
		if p.move(u, site, budget, links-1) {
			return true
		}
	}
	return false
}
