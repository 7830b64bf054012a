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

// table is the sites, options and pairs of one node.
type table struct {
	sites   []site
	options []option
	clients []int32 // the switches that may need cables
	needs   []int32 // by switch: its cables, times One; 0 if it is no client
	ceiling []int64 // by switch: the most that its reward may be

	pairClient []int32
	pairCost   []int64

	indexOf []int32 // by switch: its index among sites, or none
	lengths []int   // scratch
}

const none = -1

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
	cost  int64 // scaled, with the goal's extra

	value int64 // at most what it adds to the bound
	toll  int64 // a cable has to gain more than this to get a port
	exact bool  // the value is all that it adds
	share int32
}

// load lays out a node, but for its pairs.
func (t *table) load(in *Instance, node *Node, extra []int64) {
	n := len(in.Switches)
	if t.indexOf == nil {
		t.indexOf = slices.Repeat([]int32{none}, n)
		t.needs = make([]int32, n)
		t.ceiling = make([]int64, n)
	}
	for i := range t.sites {
		t.indexOf[t.sites[i].vertex] = none
	}
	t.sites = t.sites[:0]
	t.options = t.options[:0]
	for i, index := range node.Options {
		o := &in.Options[index]
		if t.indexOf[o.Switch] == none {
			t.indexOf[o.Switch] = int32(len(t.sites))
			t.sites = append(t.sites, site{vertex: int32(o.Switch), firstOption: int32(i)})
		}
		t.sites[len(t.sites)-1].endOption = int32(i + 1)
		loaded := option{index: index, ports: int(min(o.Ports, int64(n))), cost: in.Scale.Of(o.Cost)}
		if extra != nil {
			loaded.cost += extra[index]
		}
		if node.Shares != nil {
			loaded.share = node.Shares[i]
		}
		t.options = append(t.options, loaded)
	}
	for v := range t.needs {
		t.needs[v] = int32(in.Need(v)) * One
	}
	for _, v := range node.Forced {
		t.sites[t.indexOf[v]].forced = true
		t.needs[v] = 0
	}
	t.clients = t.clients[:0]
	for v, need := range t.needs {
		if need > 0 {
			t.clients = append(t.clients, int32(v))
		}
	}
}

// fill finds the pairs around some rewards. It reports false if a switch has too few sites left, or the meter stops it.
func (t *table) fill(in *Instance, near *mesh.Near, rewards []int64, meter *work.Meter) bool {
	for i := range t.sites {
		t.sites[i].endPair = 0
	}
	t.lengths = t.lengths[:0]
	for _, v := range t.clients {
		length, ok := t.count(in, near, v, rewards[v], meter)
		t.lengths = append(t.lengths, length)
		if !ok {
			return false
		}
	}
	next := int32(0)
	for i := range t.sites {
		s := &t.sites[i]
		pairs := s.endPair
		s.firstPair, s.endPair = next, next
		next += pairs
	}
	t.pairClient = resized(t.pairClient, int(next))
	t.pairCost = resized(t.pairCost, int(next))
	for i, v := range t.clients {
		offers, _ := near.Of(v)
		for _, offer := range offers[:t.lengths[i]] {
			if site := t.indexOf[offer.Site]; site != none {
				s := &t.sites[site]
				t.pairClient[s.endPair] = v
				t.pairCost[s.endPair] = in.Scale.Of(offer.Cost)
				s.endPair++
			}
		}
	}
	return true
}

// count returns how much of a client's list goes into the table, counts that at the sites, and sets the client's ceiling.
func (t *table) count(in *Instance, near *mesh.Near, v int32, reward int64, meter *work.Meter) (length int, ok bool) {
	wanted := in.Scale.Money(reward + reward>>spareShift)
	spare := spareOffers
	var found int32
	offers, beyond := near.Of(v)
	for ; length < len(offers) || beyond <= wanted; length++ {
		if length == len(offers) {
			if !near.Extend(v, 0, meter) {
				return 0, false
			}
			offers, beyond = near.Of(v)
			if length == len(offers) {
				break
			}
		}
		site := t.indexOf[offers[length].Site]
		if site == none {
			continue
		}
		if offers[length].Cost > wanted {
			if spare == 0 {
				beyond = offers[length].Cost
				break
			}
			spare--
		}
		t.sites[site].endPair++
		found += One
	}
	t.ceiling[v] = in.mostReward
	if beyond != mesh.Nowhere {
		t.ceiling[v] = min(in.Scale.Of(beyond), in.mostReward)
	}
	if !meter.Spend(length) {
		return length, false
	}
	mayBeServed := beyond != mesh.Nowhere || found >= t.needs[v]
	mayBeCore := t.indexOf[v] != none
	return length, mayBeServed || mayBeCore
}

// resized returns a buffer of n entries, in the same array if they fit. They may hold anything.
func resized[T any](buffer []T, n int) []T { return slices.Grow(buffer[:0], n)[:n] }

func (t *table) pairsOf(s *site) ([]int32, []int64) {
	return t.pairClient[s.firstPair:s.endPair], t.pairCost[s.firstPair:s.endPair]
}
