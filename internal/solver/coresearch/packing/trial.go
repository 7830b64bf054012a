package packing

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Begin implements [local.Cabling].
func (p *Packer) Begin(start local.Start, meter *work.Meter) (local.Plan, bool) {
	p.begin(start, meter)
	return p.plan()
}

// Settle implements [local.Cabling].
func (p *Packer) Settle([]int32) (local.Plan, bool) {
	p.settle(p.heaviestFirst, tuning.ChainLinks)
	return p.plan()
}

// CablesOf implements [local.Cabling]. The two cables of a pair share its detour.
func (p *Packer) CablesOf(v int32) [2]mesh.Offer {
	u := &p.switches[v].uplinks
	missing := mesh.Offer{Site: none, Cost: p.penalties[v]}
	cables := [2]mesh.Offer{missing, missing}
	detour := u.money
	for _, c := range u.cables[:u.laid] {
		detour -= c.cost
	}
	for i, c := range u.cables[:u.laid] {
		cables[i] = mesh.Offer{Site: c.site, Cost: c.cost + detour/2}
	}
	return cables
}

// DualOf implements [local.Cabling]. It is 0 if the core has room for a mean load, and else the least that a member would lose by leaving.
func (p *Packer) DualOf(site int32) int64 {
	core := &p.switches[site]
	if core.ports > 0 && core.room >= p.meanLoad {
		return 0
	}
	least := int64(anyMoney)
	for _, v := range core.members {
		before := p.switches[v].uplinks
		for _, c := range p.choicesOf(v) {
			if after, ok := p.with(v, before.without(site), c); ok && c.site != site {
				least = min(least, max(after.money-before.money, 0))
			}
		}
	}
	if least == anyMoney {
		return 0
	}
	return least
}

// Try implements [local.Cabling].
func (p *Packer) Try(m local.Move, suitors []int32) bool {
	before := p.cost()
	p.log = p.log[:0]
	p.nearby = append(p.nearby[:0], suitors...)
	p.apply(m)
	p.sortByLoad(p.nearby)
	p.settle(slices.Compact(p.nearby), tuning.TrialLinks)
	p.steps += 20 * len(p.log)
	if p.cost() < before {
		return true
	}
	p.undo(0)
	return false
}

// apply changes the cores, and adds to nearby the switches that lose a cable by it.
func (p *Packer) apply(m local.Move) {
	if m.Closes != none {
		site := p.instance.SiteOf(m.Closes)
		first := len(p.nearby)
		p.nearby = append(p.nearby, p.switches[site].members...)
		for _, v := range p.nearby[first:] {
			p.set(v, none, p.switches[v].without(site))
		}
		p.nearby = append(p.nearby, site)
		p.set(site, none, uplinks{})
	}
	if m.Opens != none {
		p.set(p.instance.SiteOf(m.Opens), m.Opens, uplinks{})
	}
}
