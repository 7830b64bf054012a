package packing

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/search/local"
)

// A move of cores is judged by making it, and settling the cables around it.

// move closes the core at a site and opens an option, which takes its members. Either may be none.
type move struct{ closes, opens int32 }

// mostSites is how many other sites are tried for each core.
const mostSites = 2

// prospect is a site, and about how much nearer it is to a core's members than any other would be.
type prospect struct {
	site   int32
	saving int64
}

// try makes a move, and takes it back unless the layout is better for it.
func (p *Packer) try(m move, around int32) bool {
	before := p.score()
	p.log = p.log[:0]
	p.nearby = p.appendNearby(p.nearby[:0], around)
	var orphans []int32
	if m.closes != none {
		orphans = append(slices.Clone(p.switches[m.closes].members), m.closes)
		for _, v := range orphans[:len(orphans)-1] {
			p.set(v, none, p.switches[v].without(m.closes))
		}
		p.set(m.closes, none, way{})
	}
	if m.opens != none {
		site := p.instance.SiteOf(m.opens)
		p.set(site, m.opens, way{})
		p.sortByLoad(orphans)
		for _, v := range orphans {
			p.layIfFits(v, site)
		}
	}
	if p.score().overspent <= before.overspent || before.missing > 0 {
		p.settle(p.nearby, trialLinks)
	}
	p.steps += 20 * len(p.log)
	if p.score().beats(before) {
		return true
	}
	p.undo(0)
	return false
}

// appendNearby lists a switch, and the members of it and of the cores that are nearest to it.
func (p *Packer) appendNearby(switches []int32, v int32) []int32 {
	switches = append(switches, v)
	switches = append(switches, p.switches[v].members...)
	for _, c := range p.choicesOf(v) {
		switches = append(switches, p.switches[c.site].members...)
	}
	p.sortByLoad(switches)
	return slices.Compact(switches)
}

// prospects lists the sites that would serve a core's members best in its place.
func (p *Packer) prospects(core int32, scope local.Scope) (best []prospect) {
	in := p.instance
	members := append(slices.Clone(p.switches[core].members), core)
	savings := map[int32]int64{}
	for _, v := range members {
		offers, _ := p.lists.Near.Of(v)
		offers = offers[:min(len(offers), 2*len(members)+8)]
		if len(offers) == 0 {
			continue
		}
		far := offers[len(offers)-1].Cost
		savings[v] += far + max(p.switches[v].money-far, 0)
		for _, offer := range offers {
			savings[offer.Site] += far - offer.Cost
		}
		p.steps += 4 * len(offers)
	}
	for site, saving := range savings {
		first, end := in.OptionsAt(site)
		if first < end && !p.isCore(site) && int(site) != scope.Banned {
			best = append(best, prospect{site, saving - in.Options[first].Cost})
		}
	}
	slices.SortFunc(best, func(a, b prospect) int { return cmp.Or(cmp.Compare(b.saving, a.saving), cmp.Compare(a.site, b.site)) })
	p.steps += 20 * len(best)
	return best[:min(len(best), mostSites)]
}

// alike is the option at a site that is nearest in size to another.
func (p *Packer) alike(site, option int32) int32 {
	first, end := p.instance.OptionsAt(site)
	_, otherEnd := p.instance.OptionsAt(p.instance.SiteOf(option))
	return max(end-(otherEnd-option), first)
}

// movesOf lists what could become of a core.
func (p *Packer) movesOf(core int32, scope local.Scope) (moves []move) {
	own := p.switches[core].option
	if !p.isRequired(core) {
		for _, other := range p.prospects(core, scope) {
			moves = append(moves, move{closes: core, opens: p.alike(other.site, own)})
		}
		if p.count > scope.Least {
			moves = append(moves, move{closes: core, opens: none})
		}
	}
	first, end := p.instance.OptionsAt(core)
	for option := first; option < end; option++ {
		if option != own {
			moves = append(moves, move{closes: core, opens: option})
		}
	}
	return moves
}

// isWorthACore reports whether a switch lacks a cable, or pays a good part of what it would cost as a core.
func (p *Packer) isWorthACore(v int32, scope local.Scope) bool {
	first, end := p.instance.OptionsAt(v)
	if first == end || p.isCore(v) || int(v) == scope.Banned || p.count >= scope.Most {
		return false
	}
	return p.lacks(v) > 0 || 3*p.switches[v].money > p.instance.Options[first].Cost
}

// sweep tries the moves of each switch in turn, and makes the first that is better.
func (p *Packer) sweep(scope local.Scope, aim local.Aim) {
	for v := range int32(len(p.switches)) {
		now := p.score()
		if now.isWhole() && now.money <= aim.Enough || !p.spend() {
			return
		}
		switch {
		case p.isCore(v):
			for _, m := range p.movesOf(v, scope) {
				if p.try(m, v) {
					break
				}
			}
		case p.isWorthACore(v, scope):
			first, _ := p.instance.OptionsAt(v)
			p.try(move{closes: none, opens: first}, v)
		}
	}
	p.settle(p.heaviestFirst, fullLinks)
}
