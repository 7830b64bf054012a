package paired

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/routing/mesh"
)

// mostRounds is how often a descent solves near new picks, while its bound rises.
const mostRounds = 4

// descend looks for better cablings among those that the clients allow, from some duals. It returns the duals
// of its best bound, and a client to branch on, if it knows one. It reports false if none is left.
func (p *Pricer) descend(start []int64, rounds int) (duals []int64, branching *client, isOpen bool) {
	highest, ok := p.lowerBound(start)
	if !ok || highest > p.limit {
		return nil, nil, false
	}
	p.layPicks()
	if highest > p.limit {
		return nil, nil, false
	}
	duals = start
	for range rounds {
		next, misjudged := p.linearize(p.penalty)
		if p.meter.Err() != nil {
			return nil, nil, false
		}
		least, _ := p.lowerBound(next)
		if max(least, highest) > p.limit {
			return nil, nil, false
		}
		branching = misjudged
		if branching == nil {
			branching = p.mostRegretful(next)
		}
		if least <= highest {
			break
		}
		highest, duals = least, next
	}
	return duals, branching, true
}

// layPicks records the clients' picks as a cabling, if they fit the ports.
func (p *Pricer) layPicks() {
	free := slices.Clone(p.ports)
	for _, c := range p.clients {
		c.laid = c.pick
		for _, core := range [...]int32{c.pick.a, c.pick.b} {
			if core != none {
				free[core]--
			}
		}
	}
	if slices.Min(free) >= 0 {
		p.record()
	}
}

func (c *client) isUnanchored() bool { return c.need == 2 && c.anchor == none }

// mostRegretful is the unanchored client with the most regret, which is what it pays beyond its pick in the last cabling, or nil if none does.
func (p *Pricer) mostRegretful(duals []int64) (regretful *client) {
	var most int64
	for _, c := range p.clients {
		if !c.isUnanchored() {
			continue
		}
		regret := p.penalty
		if c.laid != noChoice {
			regret = withDuals(c.laid, duals) - c.lowest
		}
		if regret > most {
			regretful, most = c, regret
		}
	}
	return regretful
}

// prove finds the best of the cablings that the clients allow, if it beats the best so far.
func (p *Pricer) prove(start []int64) {
	duals, c, isOpen := p.descend(start, mostRounds)
	if !isOpen {
		return
	}
	if c == nil {
		unanchored := slices.IndexFunc(p.clients, (*client).isUnanchored)
		if unanchored < 0 { // every price is exact, and only the penalties can have misled
			p.linearize(mesh.Nowhere)
			return
		}
		c = p.clients[unanchored]
	}
	core := c.pick.a
	if c.laid.has(core) {
		core = c.pick.b
	}
	c.anchor = core
	p.prove(duals)
	c.anchor = none
	c.banned = append(c.banned, core)
	p.prove(duals)
	c.banned = c.banned[:len(c.banned)-1]
}
