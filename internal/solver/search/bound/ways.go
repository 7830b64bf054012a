package bound

import (
	"math"

	"terraform-provider-coreplan/internal/solver/diverse"
	"terraform-provider-coreplan/internal/solver/work"
)

// Two cables that are kept apart may cost any amount together, so one reward cannot stand for both. Such a switch
// also has a bonus for each site, and one for being a core. It pays each site what that would gain
// by it, and takes its cheapest way at those prices: a pair of sites, or being a core. That takes the place of its rewards in the bound.

// picky is a client with ways. Its spots are one for being a core, and then one for each of its ends.
type picky struct {
	vertex           int32
	firstSpot        int32
	firstWay, endWay int32

	beyond  int64 // the least that one cable to a site off the table costs, or noWay
	dropped int64 // the least that a way off the table costs between two sites on it, or noWay

	taken  [2]int32 // the spots of its last way, or none
	isOpen bool     // that way was off the table
}

// way is two spots, and the cost of both cables.
type way struct {
	a, b int32
	cost int64
}

// noWay is more than any way costs, and may still be added to.
const noWay = math.MaxInt64 / 4

// wayTable is the ways of the clients that have them.
type wayTable struct {
	pickies []picky
	ways    []way
	bonuses []int64 // by spot: what is being charged
	dues    []int64 // by spot: what a way pays for it, beside its cost

	ranks    []int32 // scratch: of one client's ends, on its list
	bonusFor []int64 // scratch: by site, and 0 between uses
}

// spread makes a switch's bonuses the ones by site, until the function that it returns is called.
func (t *table) spread(bonuses []Bonus) (restore func()) {
	for _, b := range bonuses {
		t.bonusFor[b.Site] = b.Amount
	}
	return func() {
		for _, b := range bonuses {
			t.bonusFor[b.Site] = 0
		}
	}
}

// addWays is addEnds for a client with ways. It lists sites until no way off the table could be near its cheapest.
// willing is its reward with its rebate.
func (t *table) addWays(lists Lists, v int32, prices Prices, willing int64, meter *work.Meter) bool {
	in := t.instance
	bonuses := runOf(prices.Bonuses, v)
	defer t.spread(bonuses)()
	reward := prices.Rewards[v]
	rebate := willing - reward
	highest := willing
	for _, b := range bonuses {
		if b.Site != v {
			highest = max(highest, willing+b.Amount)
		}
	}
	p := picky{vertex: v, firstSpot: int32(len(t.dues)), firstWay: int32(len(t.ways)), beyond: noWay}
	level, cheapest := int64(noWay), int64(noWay) // of a way, and of one cable, at these prices
	if t.siteAt[v] != none {
		level = 2*reward + t.bonusFor[v]
	}
	t.dues = append(t.dues, 0)
	t.ranks = t.ranks[:0]
	for rank := 0; lists.Near.Reaches(v, rank, meter); rank++ {
		offers, _ := lists.Near.Of(v)
		site, cost := offers[rank].Site, in.Scale.Of(offers[rank].Cost)
		if t.siteAt[site] == none {
			continue
		}
		if cost > withSpare(highest) && cheapest+cost-2*rebate > withSpare(level) {
			p.beyond = cost
			break
		}
		if t.docket.forbids(site) {
			continue
		}
		due := max(0, reward+t.bonusFor[site]-cost)
		cheapest = min(cheapest, cost+due)
		level = min(level, t.addSpot(&p, site, lists.Pairs.Row(v, rank, meter), due))
		t.ranks = append(t.ranks, int32(rank))
		t.sites[t.siteAt[site]].endPair++
		t.ends = append(t.ends, end{site: site, cost: cost})
	}
	meter.Spend(8*len(t.ranks) + 2*(len(t.ways)-int(p.firstWay)))
	t.dropWays(&p, withSpare(withSpare(level))+2*rebate)
	t.pickies = append(t.pickies, p)
	t.ceiling[v] = min(p.beyond, in.mostReward)
	return meter.Err() == nil && level < noWay
}

// addSpot adds the ways between a new site and the earlier ones, and returns the least that one of them is paid.
func (t *table) addSpot(p *picky, site int32, row []int64, due int64) int64 {
	spot, least := int32(len(t.dues)), int64(noWay)
	t.dues = append(t.dues, due)
	earlier := t.ends[len(t.ends)-len(t.ranks):]
	for i, rank := range t.ranks {
		lacksLaid := t.docket.laid > 0 && t.docket.countLaid(site)+t.docket.countLaid(earlier[i].site) < t.docket.laid
		if row[rank] == diverse.Never || lacksLaid {
			continue
		}
		w := way{a: p.firstSpot + 1 + int32(i), b: spot, cost: t.instance.Scale.Of(row[rank])}
		t.ways = append(t.ways, w)
		least = min(least, w.cost+t.dues[w.a]+due)
	}
	return least
}

// dropWays takes off the table the client's ways that cost more than a limit before any dues.
func (t *table) dropWays(p *picky, limit int64) {
	p.dropped = noWay
	kept := t.ways[:p.firstWay]
	for _, w := range t.ways[p.firstWay:] {
		if w.cost <= limit {
			kept = append(kept, w)
		} else {
			p.dropped = min(p.dropped, w.cost)
		}
	}
	t.ways = kept
	p.endWay = int32(len(kept))
}

// chargeBonuses takes each bonus off the cost of its pair, or of its switch's options.
func (t *table) chargeBonuses(bonuses []int64) {
	for i := range t.pickies {
		p := &t.pickies[i]
		if site := t.siteAt[p.vertex]; site != none {
			rise := bonuses[p.firstSpot] - t.bonuses[p.firstSpot]
			for o := t.sites[site].firstOption; o < t.sites[site].endOption; o++ {
				t.options[o].cost -= rise
			}
		}
		for j, e := range t.endsOf(p.vertex) {
			spot := int(p.firstSpot) + 1 + j
			t.pairCost[e.pair] -= bonuses[spot] - t.bonuses[spot]
		}
	}
	copy(t.bonuses, bonuses)
}

// takeWay gives a client its cheapest way, and returns what it pays for that.
func (t *table) takeWay(p *picky, reward int64) int64 {
	cheapest, nearest := int64(noWay), int32(none)
	for j, e := range t.endsOf(p.vertex) {
		spot := p.firstSpot + 1 + int32(j)
		paid := t.bonuses[spot] + max(reward, t.pairCost[e.pair]) // the cable, the cuts' charges and the site's gain
		t.dues[spot] = paid - e.cost
		if paid < cheapest {
			cheapest, nearest = paid, spot
		}
	}
	least := int64(noWay)
	p.taken = [2]int32{none, none}
	if t.siteAt[p.vertex] != none {
		least = 2*reward + t.bonuses[p.firstSpot]
		p.taken[0] = p.firstSpot
	}
	for _, w := range t.ways[p.firstWay:p.endWay] {
		if paid := w.cost + t.dues[w.a] + t.dues[w.b]; paid < least {
			least = paid
			p.taken = [2]int32{w.a, w.b}
		}
	}

	// A site off the table gains nothing, but the cuts may take a rebate off its cable.
	rebate := t.rebates[p.vertex]
	farther := min(cheapest, p.beyond-rebate) + p.beyond - rebate
	dropped := p.dropped - 2*rebate
	p.isOpen = min(farther, dropped) < least
	if p.isOpen {
		p.taken = [2]int32{nearest, none}
	}
	return min(least, farther, dropped)
}

// lacks writes, for each spot, whether the switch's way has it less whether the site's choice does, times One.
func (t *table) lacks(shortfalls []int32) {
	for i := range t.pickies {
		p := &t.pickies[i]
		shortfalls[p.firstSpot] = 0
		if site := t.siteAt[p.vertex]; site != none && t.sites[site].chosen {
			shortfalls[p.firstSpot] = -One
		}
		for j, e := range t.endsOf(p.vertex) {
			shortfalls[int(p.firstSpot)+1+j] = -One * int32(t.pairTaken[e.pair])
		}
		for _, spot := range p.taken {
			if spot != none {
				shortfalls[spot] += One
			}
		}
	}
}

// appendBonuses adds an amount for each spot, from bonuses by switch and site.
func (t *table) appendBonuses(amounts []int64, bonuses []Bonus) []int64 {
	for i := range t.pickies {
		v := t.pickies[i].vertex
		restore := t.spread(runOf(bonuses, v))
		amounts = append(amounts, t.bonusFor[v])
		for _, e := range t.endsOf(v) {
			amounts = append(amounts, t.bonusFor[e.site])
		}
		restore()
	}
	return amounts
}

// bonusesFrom is the inverse of appendBonuses. It leaves out a bonus that no more tempts its site than none would.
func (t *table) bonusesFrom(amounts, rewards []int64) (bonuses []Bonus) {
	for i := range t.pickies {
		p := &t.pickies[i]
		bonuses = append(bonuses, Bonus{Switch: p.vertex, Site: p.vertex, Amount: amounts[p.firstSpot]})
		for j, e := range t.endsOf(p.vertex) {
			amount := amounts[int(p.firstSpot)+1+j]
			if amount != 0 && rewards[p.vertex]+t.rebates[p.vertex]+max(amount, 0) > e.cost {
				bonuses = append(bonuses, Bonus{Switch: p.vertex, Site: e.site, Amount: amount})
			}
		}
	}
	return bonuses
}
