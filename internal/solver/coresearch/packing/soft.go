package packing

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// Cost implements [local.SoftCabling].
func (p *Packer) Cost() (money int64, isFeasible bool) { return p.cost(), p.isFeasible() }

// Cores implements [local.SoftCabling].
func (p *Packer) Cores() int { return p.count }

// OptionAt implements [local.SoftCabling].
func (p *Packer) OptionAt(v int32) int32 { return p.switches[v].option }

// Stranded implements [local.SoftCabling].
func (p *Packer) Stranded() []int32 { return p.stranded }

// SetPenalty implements [local.SoftCabling].
func (p *Packer) SetPenalty(v int32, penalty int64) {
	p.penalty += int64(p.lacks(v)) * (penalty - p.penalties[v])
	p.penalties[v] = penalty
}

// Keep implements [local.SoftCabling].
func (p *Packer) Keep() { p.log = p.log[:0] }

// Restore implements [local.SoftCabling].
func (p *Packer) Restore() {
	p.steps += 20 * len(p.log)
	p.undo(0)
	p.stranded = p.stranded[:0]
}

// TryWithin implements [local.SoftCabling].
func (p *Packer) TryWithin(m local.Move, allowance int64) bool {
	limit := p.cost() + allowance
	mark := len(p.log)
	hope := p.cables / int64(p.count) / 2 // what moving other cables might save
	p.nearby = append(p.nearby[:0], p.stranded...)
	p.apply(m)
	isMade := p.rehome(limit + hope)
	if isMade && m.Opens != none {
		p.attract(p.instance.SiteOf(m.Opens))
	}
	isMade = isMade && p.cost() < limit
	p.steps += 20 * (len(p.log) - mark)
	if !isMade {
		p.undo(mark)
		return false
	}
	p.stranded = p.stranded[:0]
	for _, v := range p.nearby {
		if p.lacks(v) > 0 && !slices.Contains(p.stranded, v) {
			p.stranded = append(p.stranded, v)
		}
	}
	return p.spend()
}

// rehome gives the switches of nearby their cables, the heavier first, if need be in place of others. It reports false once the cost is sure to reach a limit.
func (p *Packer) rehome(limit int64) bool {
	p.sortByLoad(p.nearby)
	p.nearby = slices.Compact(p.nearby)
	var lost int64
	for i := 0; i < len(p.nearby); i++ { //nolint:intrange // eject adds to the list
		if p.cost()-p.penalty+lost >= limit {
			return false
		}
		v := p.nearby[i]
		p.supply(v, tuning.TrialLinks)
		for range p.lacks(v) {
			p.eject(v)
		}
		lost += int64(p.lacks(v)) * p.penalties[v]
	}
	return p.cost() < limit
}

// eject gives a switch a cable in place of the one that is missed least, if that is missed less.
func (p *Packer) eject(v int32) {
	var best uplinks
	victim, from := int32(none), int32(none)
	own := p.switches[v].uplinks
	least := own.money + p.penalties[v]
	for _, c := range p.choicesOf(v) {
		after, ok := p.with(v, own, c)
		core := &p.switches[c.site]
		p.steps += 4 + 2*len(core.members)
		for _, u := range core.members {
			mayYield := p.penalties[u] < p.penalties[v] && core.room+p.loads[u] >= p.loads[v]
			if cost := after.money + p.penalties[u]; ok && mayYield && cost < least {
				best, victim, from, least = after, u, c.site, cost
			}
		}
	}
	if victim == none {
		return
	}
	p.set(victim, none, p.switches[victim].without(from))
	p.set(v, none, best)
	p.nearby = append(p.nearby, victim)
}

// attract lets the members of a new core, and of those around it, move to cheaper ones.
func (p *Packer) attract(site int32) {
	p.around = append(p.around[:0], p.switches[site].members...)
	for _, c := range p.choicesOf(site) {
		p.around = append(p.around, p.switches[c.site].members...)
	}
	for _, v := range p.around {
		p.steps += 4
		p.cheapen(v, 0)
	}
}
