package bound

import (
	"math"

	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/work"
)

// The two cables of a client with diverse routes have one joint cost, which no costs of single arcs add up to. So that client
// gets a copy z of its arcs, and of its being a core (Guignard and Kim, 1987). The links z = x are dualized with multipliers π, which are taken
// off the costs of the arcs. The client's own subproblem is to take its cheapest pair of arcs, or be a core, where each copy costs what
// the site would gain by it. That value takes the place of need * λ in the bound. Pairs are generated like arcs, and those left out are bounded.

// pairs is the subproblems of the clients with diverse routes.
type pairs struct {
	layout  *layout
	clients []pairClient
	all     []pair

	// By copy.
	applied    []int64 // π, as the costs have it
	surcharges []int64 // what a pair pays for the copy, beside its own cost

	ranks  []int32 // scratch: of one client's arcs, on its list
	bySite []int64 // scratch: one client's π, and 0 between uses
}

// pairClient is a client with diverse routes. Its copies are one for being a core, and then one for each of its arcs.
type pairClient struct {
	vertex             int32
	firstCopy          int32
	firstPair, endPair int32

	farArc  int64 // the least cost of an arc that is left out, or noPair
	farPair int64 // the least cost of a pair that is left out though its arcs are not, or noPair

	taken      [2]int32 // the copies of its last solution, or none
	needsPairs bool     // that solution was one that is left out
}

// pair is two copies, and the cost of both cables.
type pair struct {
	a, b int32
	cost int64
}

// noPair is more than any pair costs, and may still be added to.
const noPair = math.MaxInt64 / 4

// copyOf is the copy of a client's arc i.
func (c *pairClient) copyOf(i int) int32 { return c.firstCopy + 1 + int32(i) }

func (p *pairs) reset() {
	p.clients = p.clients[:0]
	p.all = p.all[:0]
	p.applied = p.applied[:0]
	p.surcharges = p.surcharges[:0]
}

func (p *pairs) addCopy(surcharge int64) {
	p.applied = append(p.applied, 0)
	p.surcharges = append(p.surcharges, surcharge)
}

// spread lists a client's multipliers by site, until the function that it returns is called.
func (p *pairs) spread(linking []Linking) (restore func()) {
	for _, link := range linking {
		p.bySite[link.Site] = link.Multiplier
	}
	return func() {
		for _, link := range linking {
			p.bySite[link.Site] = 0
		}
	}
}

// addClient is [layout.addArcs] for a client with diverse routes. It generates arcs until no pair that is left out could be near the cheapest.
func (p *pairs) addClient(lists Lists, v int32, d *decided, start Multipliers, wanted int64, meter *work.Meter) bool {
	l := p.layout
	linking := runOf(start.Linking, v)
	defer p.spread(linking)()
	demand := start.Demand[v]
	discount := wanted - demand
	highest := wanted
	for _, link := range linking {
		if link.Site != v {
			highest = max(highest, wanted+link.Multiplier)
		}
	}
	c := pairClient{vertex: v, firstCopy: int32(len(p.applied)), firstPair: int32(len(p.all)), farArc: noPair}
	bestPair, bestArc := int64(noPair), int64(noPair) // with their surcharges
	if l.siteAt[v] != none {
		bestPair = 2*demand + p.bySite[v]
	}
	p.addCopy(0)
	p.ranks = p.ranks[:0]
	for rank := 0; lists.Near.Reaches(v, rank, meter); rank++ {
		offers, _ := lists.Near.Of(v)
		site, cost := offers[rank].Site, l.instance.Scale.Of(offers[rank].Cost)
		if l.siteAt[site] == none {
			continue
		}
		if cost > withSpare(highest) && bestArc+cost-2*discount > withSpare(bestPair) {
			c.farArc = cost
			break
		}
		if d.forbids(site) {
			continue
		}
		surcharge := max(0, demand+p.bySite[site]-cost)
		p.addCopy(surcharge)
		bestArc = min(bestArc, cost+surcharge)
		bestPair = min(bestPair, p.addPairs(&c, d, site, lists.Pairs.Row(v, rank, meter)))
		p.ranks = append(p.ranks, int32(rank))
		l.addArc(site, cost)
	}
	meter.Spend(8*len(p.ranks) + 2*(len(p.all)-int(c.firstPair)))
	p.dropPairs(&c, withSpare(withSpare(bestPair))+2*discount)
	p.clients = append(p.clients, c)
	l.caps[v] = min(c.farArc, l.instance.maxMultiplier)
	return meter.Err() == nil && bestPair < noPair
}

// addPairs pairs the latest copy with the earlier ones, and returns the least that one of those pairs costs with its surcharges.
func (p *pairs) addPairs(c *pairClient, d *decided, site int32, costs []int64) int64 {
	l := p.layout
	least := int64(noPair)
	earlier := l.outArcs[len(l.outArcs)-len(p.ranks):]
	for i, rank := range p.ranks {
		if costs[rank] == diverse.Never || d.laidTo(site, earlier[i].site) < d.laid {
			continue
		}
		both := pair{a: c.copyOf(i), b: c.copyOf(len(p.ranks)), cost: l.instance.Scale.Of(costs[rank])}
		p.all = append(p.all, both)
		least = min(least, both.cost+p.surcharges[both.a]+p.surcharges[both.b])
	}
	return least
}

// dropPairs leaves out the client's pairs that cost more than a limit.
func (p *pairs) dropPairs(c *pairClient, limit int64) {
	c.farPair = noPair
	kept := p.all[:c.firstPair]
	for _, both := range p.all[c.firstPair:] {
		if both.cost <= limit {
			kept = append(kept, both)
		} else {
			c.farPair = min(c.farPair, both.cost)
		}
	}
	p.all = kept
	c.endPair = int32(len(kept))
}

// apply takes the multiplier of each copy off the cost of its arc, or of its client's options.
func (p *pairs) apply(multipliers []int64) {
	l := p.layout
	for i := range p.clients {
		c := &p.clients[i]
		if at := l.siteAt[c.vertex]; at != none {
			rise := multipliers[c.firstCopy] - p.applied[c.firstCopy]
			for o := l.sites[at].firstOption; o < l.sites[at].endOption; o++ {
				l.options[o].cost -= rise
			}
		}
		for j, out := range l.arcsFrom(c.vertex) {
			l.arcs.Costs[out.arc] -= multipliers[c.copyOf(j)] - p.applied[c.copyOf(j)]
		}
	}
	copy(p.applied, multipliers)
}

// solve gives a client with some demand multiplier its cheapest pair, and returns the value of that.
func (p *pairs) solve(c *pairClient, demand int64) int64 {
	l := p.layout
	bestArc, bestCopy := int64(noPair), int32(none)
	for j, out := range l.arcsFrom(c.vertex) {
		z := c.copyOf(j)
		paid := p.applied[z] + max(demand, l.arcs.Costs[out.arc]) // the cable, the rows' multipliers and the site's gain
		p.surcharges[z] = paid - out.cost
		if paid < bestArc {
			bestArc, bestCopy = paid, z
		}
	}
	least := int64(noPair)
	c.taken = [2]int32{none, none}
	if l.siteAt[c.vertex] != none {
		least = 2*demand + p.applied[c.firstCopy]
		c.taken[0] = c.firstCopy
	}
	for _, both := range p.all[c.firstPair:c.endPair] {
		if paid := both.cost + p.surcharges[both.a] + p.surcharges[both.b]; paid < least {
			least = paid
			c.taken = [2]int32{both.a, both.b}
		}
	}

	// A site gains nothing by an arc that is left out, but the rows may give that a discount.
	discount := l.discounts[c.vertex]
	farArc := c.farArc - discount
	leftOut := min(min(bestArc, farArc)+farArc, c.farPair-2*discount)
	c.needsPairs = leftOut < least
	if c.needsPairs {
		c.taken = [2]int32{bestCopy, none}
	}
	return min(least, leftOut)
}

// subgradient writes z - x for each copy, times One.
func (p *pairs) subgradient(isOpen func(site int32) bool, subgradient []int32) {
	l := p.layout
	for i := range p.clients {
		c := &p.clients[i]
		subgradient[c.firstCopy] = 0
		if at := l.siteAt[c.vertex]; at != none && isOpen(at) {
			subgradient[c.firstCopy] = -One
		}
		for j, out := range l.arcsFrom(c.vertex) {
			subgradient[c.copyOf(j)] = -One * int32(l.arcs.Taken[out.arc])
		}
		for _, z := range c.taken {
			if z != none {
				subgradient[z] += One
			}
		}
	}
}

// appendByCopy adds the multiplier of each copy to a point.
func (p *pairs) appendByCopy(point []int64, linking []Linking) []int64 {
	for _, c := range p.clients {
		restore := p.spread(runOf(linking, c.vertex))
		point = append(point, p.bySite[c.vertex])
		for _, out := range p.layout.arcsFrom(c.vertex) {
			point = append(point, p.bySite[out.site])
		}
		restore()
	}
	return point
}

// linking lists the multipliers that are applied. It leaves out one whose arc no subproblem would take, with it or without.
func (p *pairs) linking(demand []int64) (linking []Linking) {
	for _, c := range p.clients {
		v := c.vertex
		linking = append(linking, Linking{Switch: v, Site: v, Multiplier: p.applied[c.firstCopy]})
		for j, out := range p.layout.arcsFrom(v) {
			multiplier := p.applied[c.copyOf(j)]
			if multiplier != 0 && demand[v]+p.layout.discounts[v]+max(multiplier, 0) > out.cost {
				linking = append(linking, Linking{Switch: v, Site: out.site, Multiplier: multiplier})
			}
		}
	}
	return linking
}
