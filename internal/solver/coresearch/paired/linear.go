package paired

import (
	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
)

// half is one cable of a client, as the transportation problem sees it. It is priced as if the client's other cable stayed.
type half struct {
	*client
	stays   int32 // the core of the other cable, or none if there is no other
	isFixed bool  // it cannot move
	rebate  int64 // taken off each price, so that the two halves together charge the client's choice once
}

// split makes the halves of each client, around its pick. A client that is held, or has an anchor, keeps one cable where it is.
func (p *Pricer) split(isHeld map[*client]bool) {
	p.halves = p.halves[:0]
	for _, c := range p.clients {
		if c.need == 1 {
			p.halves = append(p.halves, half{client: c, stays: none})
			continue
		}
		first := c.pick.a
		if c.anchor != none {
			first = c.anchor
		}
		p.halves = append(p.halves,
			half{client: c, stays: c.pick.other(first), rebate: c.pick.money, isFixed: c.anchor != none || isHeld[c]},
			half{client: c, stays: first},
		)
	}
}

// offer gives the solver the moves of a half, and a stand-in for those to cores that are not listed, or else for the penalty.
func (p *Pricer) offer(h half, penalty int64) {
	for i, w := range h.choices {
		if !w.has(h.stays) || !h.allows(w) || h.isFixed && w != h.pick {
			continue
		}
		core := w.other(h.stays)
		cost := transport.Cost{Money: w.money - h.rebate, Length: int64(i)}
		if !p.instance.IsBuilt(h.vertex, p.sites[core]) {
			cost.Unkept = 1
		}
		p.solver.Offer(core, cost)
	}
	standIn := penalty
	if h.mayWiden() {
		standIn = h.costOf(h.stays) + h.beyond - h.rebate
	}
	if standIn != mesh.Nowhere {
		p.solver.OfferBeyond(1, transport.Cost{Money: standIn, Unkept: 2})
	}
	p.solver.AddClient(1)
	p.meter.Spend(8 + len(h.choices))
}

// costOf is the least that a client's cable to a listed core costs, or 0 for none.
func (c *client) costOf(core int32) int64 {
	for _, l := range c.cores {
		if l.core == core {
			return l.cost
		}
	}
	return 0
}

func (h half) mayWiden() bool { return !h.isFixed && h.beyond != mesh.Nowhere }

// takenBy is the offer that a half has taken. It reports false if that is a stand-in, or there is none.
func (p *Pricer) takenBy(half int) (transport.Offer, bool) {
	for _, o := range p.solver.Offers(half) {
		if o.Taken {
			return o, o.Core() >= 0
		}
	}
	return transport.Offer{}, false
}

// solveHalves solves the transportation problem, with more cores for each client that would take one that is not listed.
// penalty may be mesh.Nowhere.
func (p *Pricer) solveHalves(penalty int64) {
	for widened := true; widened && p.meter.Err() == nil; {
		p.solver.Reset()
		for _, ports := range p.ports {
			p.solver.AddCore(ports)
		}
		for _, h := range p.halves {
			p.offer(h, penalty)
		}
		p.solver.Solve(p.meter)
		widened = false
		for i, h := range p.halves {
			if _, isCable := p.takenBy(i); !isCable && h.mayWiden() {
				p.widen(h.client)
				p.widen(h.client)
				widened = true
			}
		}
	}
}

// layHalves gives each client the choice that its halves took, or noChoice. It returns those whose cables
// have both moved, to no choice or to one at another price.
func (p *Pricer) layHalves() (misjudged []*client) {
	for i := 0; i < len(p.halves); i += p.halves[i].need {
		c := p.halves[i].client
		c.laid = noChoice
		first, isLaid := p.takenBy(i)
		if !isLaid {
			continue
		}
		if c.need == 1 {
			c.laid = choice{a: first.Core(), b: none, money: first.Cost.Money}
			continue
		}
		second, isLaid := p.takenBy(i + 1)
		if !isLaid {
			continue
		}
		c.laid = c.choiceOf(first.Core(), second.Core())
		if c.laid.money != first.Cost.Money+second.Cost.Money {
			misjudged = append(misjudged, c)
		}
	}
	p.meter.Spend(8 * len(p.halves))
	return misjudged
}

// linearize solves near the clients' picks, records what cablings it finds, and returns the duals. It also
// returns a client that it has misjudged, or nil.
func (p *Pricer) linearize(penalty int64) (duals []int64, misjudged *client) {
	isHeld := map[*client]bool{}
	for p.meter.Err() == nil {
		p.split(isHeld)
		p.solveHalves(penalty)
		wrong := p.layHalves()
		if duals == nil {
			duals = make([]int64, len(p.ports))
			for core := range duals {
				duals[core] = min(p.solver.Dual(int32(core)), 2*p.penalty)
			}
		}
		p.record()
		if len(wrong) == 0 {
			break
		}
		if misjudged == nil {
			misjudged = wrong[0]
		}
		for _, c := range wrong {
			isHeld[c] = true
		}
	}
	return duals, misjudged
}
