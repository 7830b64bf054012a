package bound

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Only a pair whose cable costs less than the switch's reward can matter. The table holds
// those and a few more, site by site, and no reward may pass the first pair that it leaves out.

// A switch gets the pairs up to an eighth beyond its reward, and one more.
const (
	spareShift  = 3
	spareOffers = 1
)

func withSpare(price int64) int64 { return price + max(price, 0)>>spareShift }

const none = -1

// table is the sites, options, pairs and cuts of one node.
type table struct {
	instance *Instance

	sites   []site
	options []option
	clients []int32 // the switches that may need cables
	needs   []int32 // by switch: its cables; 0 if it is no client
	ceiling []int64 // by switch: the most that its reward and its rebate may be together

	// The pairs, site by site.
	pairClient []int32
	pairCost   []int64 // with what the cuts charge, and less the bonus

	// The same pairs, switch by switch.
	ends     []end
	firstEnd []int32

	wayTable

	rows       []row
	rowEntries int
	rowSizes   int64
	refund     int64   // the prices of all rows, for their limits
	rebates    []int64 // by switch: the most that cuts take off the cost of one of its cables

	// The last choice: 1 for what it takes, and else 0.
	pairTaken, optionTaken []uint8

	siteAt   []int32 // by switch: its index among sites, or none
	optionAt []int32 // by option of the instance: its index among options, or none
	marked   []bool  // by switch; scratch, and false between uses
}

type site struct {
	vertex                 int32
	firstOption, endOption int32
	firstPair, endPair     int32
	group                  int32
	forced                 bool

	best   int32 // its option with the least value
	value  int64
	chosen bool
}

type option struct {
	index int32 // in the instance
	ports int
	cost  int64 // scaled, with the goal's extra and what the cuts charge

	value int64 // at most what it adds to the bound
	toll  int64 // a cable has to gain more than this to get a port
	exact bool  // the value is all that it adds
}

// end is one of a switch's pairs.
type end struct {
	site, pair int32
	cost       int64
}

func newTable(in *Instance) table {
	n := len(in.Switches)
	return table{
		instance: in,
		needs:    make([]int32, n),
		ceiling:  make([]int64, n),
		firstEnd: make([]int32, n+1),
		rebates:  make([]int64, n),
		siteAt:   slices.Repeat([]int32{none}, n),
		optionAt: slices.Repeat([]int32{none}, len(in.Options)),
		marked:   make([]bool, n),
		wayTable: wayTable{bonusFor: make([]int64, n)},
	}
}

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
}

// fill finds the pairs around the most that each switch would pay for a cable. It reports false if a switch
// has too few sites left, or the meter stops it.
func (t *table) fill(lists Lists, prices Prices, willing []int64, meter *work.Meter) bool {
	t.ends = t.ends[:0]
	for v := range int32(len(t.needs)) {
		ok := true
		switch {
		case t.needs[v] == 0:
		case t.instance.IsDiverse(v):
			ok = t.addWays(lists, v, prices, willing[v], meter)
		default:
			ok = t.addEnds(lists.Near, v, willing[v], meter)
		}
		if !ok {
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
	return meter.Spend(2*len(t.ends) + 4*len(t.needs) + 4*len(t.options))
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
		if site == none {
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

func (t *table) endsOf(v int32) []end { return t.ends[t.firstEnd[v]:t.firstEnd[v+1]] }

func (t *table) pairsOf(s *site) (clients []int32, costs []int64) {
	return t.pairClient[s.firstPair:s.endPair], t.pairCost[s.firstPair:s.endPair]
}

// resized is a buffer of a given length. What it holds is left over from earlier uses.
func resized[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }
