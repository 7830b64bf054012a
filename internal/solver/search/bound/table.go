package bound

import "slices"

// mostShortfall keeps the sums over a direction within an int64.
const mostShortfall = 64 * One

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

	// Only with loads.
	holds    []hold // by option
	pairLoad []int64
	pairLaid []bool
	docket   docket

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
	t := table{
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
	if in.HasLoads() {
		t.docket.bySite = make([]verdict, n)
	}
	return t
}

func (t *table) endsOf(v int32) []end { return t.ends[t.firstEnd[v]:t.firstEnd[v+1]] }

func (t *table) pairsOf(s *site) (clients []int32, costs []int64) {
	return t.pairClient[s.firstPair:s.endPair], t.pairCost[s.firstPair:s.endPair]
}

// resized is a buffer of a given length. What it holds is left over from earlier uses.
func resized[T any](buffer []T, length int) []T { return slices.Grow(buffer[:0], length)[:length] }

// bareValue is what an option adds before its cables. A core needs none, and is not paid for them.
func (t *table) bareValue(s *site, o *option, rewards []int64) int64 {
	return o.cost - rewards[s.vertex]*int64(t.needs[s.vertex])
}
