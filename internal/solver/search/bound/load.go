package bound

import (
	"terraform-provider-coreplan/internal/solver/knapsack"
	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// load lays out the sites, options and clients of a node.
func (t *table) load(node *Node, extra []int64) {
	t.clear()
	for _, index := range node.Options {
		t.addOption(index, extra)
	}
	t.optionTaken = resized(t.optionTaken, len(t.options))
	for v := range t.needs {
		t.needs[v] = int32(t.instance.Need(v))
	}
	for _, v := range node.Forced {
		t.sites[t.siteAt[v]].forced = true
		t.needs[v] = 0
	}
	for v, need := range t.needs {
		if need > 0 {
			t.clients = append(t.clients, int32(v))
		}
	}
}

func (t *table) clear() {
	t.clearRows()
	for i := range t.sites {
		t.siteAt[t.sites[i].vertex] = none
	}
	for i := range t.options {
		t.optionAt[t.options[i].index] = none
	}
	t.sites = t.sites[:0]
	t.options = t.options[:0]
	t.holds = t.holds[:0]
	t.clients = t.clients[:0]
	t.pickies = t.pickies[:0]
	t.ways = t.ways[:0]
	t.dues = t.dues[:0]
}

func (t *table) addOption(index int32, extra []int64) {
	in := t.instance
	o := &in.Options[index]
	at := int32(len(t.options))
	if t.siteAt[o.Switch] == none {
		t.siteAt[o.Switch] = int32(len(t.sites))
		t.sites = append(t.sites, site{vertex: int32(o.Switch), firstOption: at})
	}
	t.sites[len(t.sites)-1].endOption = at + 1
	cost := in.Scale.Of(o.Cost)
	if extra != nil {
		cost += extra[index]
	}
	t.optionAt[index] = at
	t.options = append(t.options, option{index: index, ports: int(min(o.Ports, int64(len(in.Switches)))), cost: cost})
	if in.HasLoads() {
		t.holds = append(t.holds, hold{room: o.Room, tolls: knapsack.NewTolls(o.Room)})
	}
}

// fill finds the pairs around the most that each switch would pay for a cable. It reports false if a switch
// has too few sites left, or the meter stops it.
func (t *table) fill(lists Lists, node *Node, willing []int64, meter *work.Meter) bool {
	t.ends = t.ends[:0]
	for v := range int32(len(t.needs)) {
		if t.needs[v] > 0 && !t.addClient(lists, node, v, willing[v], meter) {
			return false
		}
		t.firstEnd[v+1] = int32(len(t.ends))
	}
	t.bonuses = resized(t.bonuses, len(t.dues))
	clear(t.bonuses)
	next := int32(0)
	for i := range t.sites {
		s := &t.sites[i]
		pairs := s.endPair
		s.firstPair, s.endPair = next, next
		next += pairs
	}
	t.pairClient = resized(t.pairClient, len(t.ends))
	t.pairCost = resized(t.pairCost, len(t.ends))
	t.pairTaken = resized(t.pairTaken, len(t.ends))
	for _, v := range t.clients {
		ends := t.endsOf(v)
		for i := range ends {
			s := &t.sites[t.siteAt[ends[i].site]]
			ends[i].pair = s.endPair
			t.pairClient[s.endPair] = v
			t.pairCost[s.endPair] = ends[i].cost
			s.endPair++
		}
	}
	if t.instance.HasLoads() {
		t.loadPairs(node.Verdicts)
	}
	return meter.Spend(2*len(t.ends) + 4*len(t.needs) + 4*len(t.options))
}

func (t *table) addClient(lists Lists, node *Node, v int32, willing int64, meter *work.Meter) bool {
	if t.instance.HasLoads() {
		verdicts := runOf(node.Verdicts, v)
		t.docket.open(verdicts, t.needs[v])
		defer t.docket.close(verdicts)
		willing = max(willing, t.leastWilling(lists.Near, v, meter))
	}
	if t.instance.IsDiverse(v) {
		return t.addWays(lists, v, node.Prices, willing, meter)
	}
	return t.addEnds(lists.Near, v, willing, meter)
}

// addEnds lists the pairs of a client, counts them at their sites, and sets its ceiling.
func (t *table) addEnds(near *mesh.Near, v int32, willing int64, meter *work.Meter) bool {
	in := t.instance
	wanted := in.Scale.Money(withSpare(willing))
	offers, beyond := near.Of(v)
	for beyond <= wanted {
		if !near.Extend(v, 0, meter) {
			return false
		}
		offers, beyond = near.Of(v)
	}
	first := len(t.ends)
	spare := spareOffers
	seen := 0
	for _, offer := range offers {
		seen++
		site := t.siteAt[offer.Site]
		if site == none || t.docket.forbids(offer.Site) {
			continue
		}
		if offer.Cost > wanted {
			spare--
		}
		if spare < 0 {
			beyond = offer.Cost
			break
		}
		t.sites[site].endPair++
		t.ends = append(t.ends, end{site: offer.Site, cost: in.Scale.Of(offer.Cost)})
	}
	t.ceiling[v] = in.mostReward
	if beyond != mesh.Nowhere {
		t.ceiling[v] = min(in.Scale.Of(beyond), in.mostReward)
	}
	hasWay := beyond != mesh.Nowhere || len(t.ends)-first >= int(t.needs[v]) || t.siteAt[v] != none
	return meter.Spend(seen/2) && hasWay
}
