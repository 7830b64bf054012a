package paired

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
)

// client is a switch that needs cables, and its choices to its nearest cores. Those are listed only as far as they could matter.
type client struct {
	vertex    int32
	need      int
	isDiverse bool

	cores   []listed
	choices []choice
	read    int   // of its list of sites
	beyond  int64 // the least that a cable to any other core costs, or mesh.Nowhere

	anchor int32   // a core that its choice must have, or none
	banned []int32 // cores that it must not have

	pick   choice // its cheapest with the duals
	lowest int64  // what that costs with them
	laid   choice // in the last cabling
}

// listed is a core that a client could have a cable to.
type listed struct {
	core int32
	rank int   // on its list of sites
	cost int64 // of the cable alone, on the shortest route
}

// choice is one or two cores, in the order of the client's list, and the cost of the cables.
type choice struct {
	a, b  int32
	money int64
}

const bytesPerChoice = 16

var noChoice = choice{a: none, b: none, money: diverse.Never}

func (w choice) has(core int32) bool { return w.a == core || w.b == core }

// other is the core of a choice that is not this one.
func (w choice) other(core int32) int32 { return w.a + w.b - core }

func (c *client) allows(w choice) bool {
	return (c.anchor == none || w.has(c.anchor)) && !slices.ContainsFunc(c.banned, w.has)
}

// choiceOf is the client's allowed choice to two cores, or noChoice.
func (c *client) choiceOf(a, b int32) choice {
	for _, w := range c.choices {
		if a != b && w.has(a) && w.has(b) && c.allows(w) {
			return w
		}
	}
	return noChoice
}

// farther is the least that a choice to a core that is not listed costs, or mesh.Nowhere.
func (c *client) farther() int64 {
	switch {
	case c.beyond == mesh.Nowhere || c.need == 1:
		return c.beyond
	case len(c.cores) == 0:
		return 2 * c.beyond
	}
	return c.cores[0].cost + c.beyond
}

// open takes up a set of cores, and gives each client the first of them on its list.
func (p *Pricer) open(options []int32) {
	in := p.instance
	for _, site := range p.sites {
		p.coreAt[site] = none
	}
	p.sites = p.sites[:0]
	p.ports = p.ports[:0]
	for i, index := range options {
		p.coreAt[in.SiteOf(index)] = int32(i)
		p.sites = append(p.sites, in.SiteOf(index))
		p.ports = append(p.ports, min(in.Options[index].Ports, int64(len(p.coreAt))))
	}
	p.clients = p.clients[:0]
	p.choices = 0
	for v := range int32(len(p.coreAt)) {
		if in.Need(int(v)) > 0 && p.coreAt[v] == none {
			p.clients = append(p.clients, p.enrol(v))
		}
	}
}

// spareCores is how many more cores than it needs a client lists at first.
const spareCores = 1

func (p *Pricer) enrol(v int32) *client {
	c := &p.all[v]
	*c = client{vertex: v, need: p.instance.Need(int(v)), anchor: none, laid: noChoice, cores: c.cores[:0], choices: c.choices[:0]}
	c.isDiverse = p.instance.IsDiverse(v)
	p.list(c, c.need+spareCores)
	return c
}

// list adds up to so many more cores from what there is of a client's list.
func (p *Pricer) list(c *client, more int) {
	offers, beyond := p.lists.Near.Of(c.vertex)
	first, known := c.read, len(c.choices)
	for ; c.read < len(offers); c.read++ {
		offer := offers[c.read]
		core := p.coreAt[offer.Site]
		if core == none {
			continue
		}
		if more == 0 {
			beyond = offer.Cost
			break
		}
		p.addCore(c, listed{core: core, rank: c.read, cost: offer.Cost})
		more--
	}
	c.beyond = beyond
	p.meter.Spend(8 + (c.read-first)/2 + 2*len(c.choices))
	p.choices += len(c.choices) - known
	p.meter.Hold(p.choices, bytesPerChoice)
}

// widen gives a client one more core, or at least a dearer beyond.
func (p *Pricer) widen(c *client) {
	p.lists.Near.Reaches(c.vertex, c.read, p.meter)
	p.list(c, 1)
}

func (p *Pricer) addCore(c *client, next listed) {
	if c.need == 1 {
		c.choices = append(c.choices, choice{a: next.core, b: none, money: next.cost})
	}
	for i := 0; c.need == 2 && i < len(c.cores); i++ {
		if money := p.pairCost(c, c.cores[i], next); money != diverse.Never {
			c.choices = append(c.choices, choice{a: c.cores[i].core, b: next.core, money: money})
		}
	}
	c.cores = append(c.cores, next)
}

// pairCost is the cost of a client's cables to two sites, or [diverse.Never].
func (p *Pricer) pairCost(c *client, a, b listed) int64 {
	if !c.isDiverse {
		return a.cost + b.cost
	}
	return p.lists.Pairs.Row(c.vertex, max(a.rank, b.rank), p.meter)[min(a.rank, b.rank)]
}

// withDuals is the cost of a choice with the duals of its cores.
func withDuals(w choice, duals []int64) int64 {
	if w.b == none {
		return w.money + duals[w.a]
	}
	return w.money + duals[w.a] + duals[w.b]
}

// pickCheapest gives a client its cheapest allowed choice with the duals, and of equals the one that it has. It reports false if it has none.
func (p *Pricer) pickCheapest(c *client, duals []int64) bool {
	c.pick = noChoice
	c.lowest = diverse.Never
	for seen := 0; ; p.widen(c) {
		for _, w := range c.choices[seen:] {
			paid := withDuals(w, duals)
			isBetter := paid < c.lowest || paid == c.lowest && w == c.laid
			if isBetter && c.allows(w) {
				c.pick = w
				c.lowest = paid
			}
		}
		p.meter.Spend(4 + len(c.choices) - seen)
		seen = len(c.choices)
		if c.lowest <= c.farther() || p.meter.Err() != nil {
			return c.pick != noChoice
		}
	}
}

// lowerBound picks each client's choice, and returns what no cabling costs less than at these duals. It reports false if there is no cabling.
func (p *Pricer) lowerBound(duals []int64) (least int64, ok bool) {
	for _, c := range p.clients {
		if !p.pickCheapest(c, duals) {
			return 0, false
		}
		least += c.lowest
	}
	for core, dual := range duals {
		least -= min(problem.CappedProduct(dual, p.ports[core]), least)
	}
	return least, true
}
