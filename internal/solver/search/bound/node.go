package bound

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// One is a share of 1.
const (
	One     = 1 << oneBits
	oneBits = 12
)

// Impossible is the bound of a node that holds no plan.
const Impossible = math.MaxInt64

// Node is a set of plans, and what is known about it. Its slices are shared, and never changed.
type Node struct {
	Options  []int32 // that are left; ascending
	Forced   []int32 // sites that are cores
	Limits   []Limit
	Verdicts []Verdict // ascending by switch

	Bound  int64
	Prices         // that gave the bound
	Shares []int32 // for each of Options, how often the ascent picked it
	Picked []int32 // the options that the prices pick

	// Only with loads.
	Cables []CableShare // how often the ascent laid them
	Doubt  *CableShare  // the one to split on; nil if all are decided
}

// Verdict says whether a cable is laid. If it is, its site is forced and has only options that hold all such cables, and its switch has no options.
type Verdict struct {
	Switch, Site int32
	IsLaid       bool
}

// Prices are what a bound is found from. Any will do for any node of an instance.
type Prices struct {
	Rewards []int64 // by switch: for each of its cables
	Bonuses []Bonus // ascending by switch
	Cuts    []PricedCut
}

// Limit bounds the number of cores among the sites whose places are From up to To.
// Any two limits are apart, or one lies within the other.
type Limit struct {
	From, To    int32
	Least, Most int
}

// Goal says what to bound, and how far.
type Goal struct {
	Counts problem.Counts
	Places []int32 // for each site, its place in the order of the limits
	Extra  []int64 // for each option, a cost beside its money; may be nil

	Cutoff int64 // no plan above it is wanted
	Enough int64 // a bound above it needs no raising
	Effort Effort
}

// Root is the node of all plans in which one switch is not a core. That may be [problem.None].
func (in *Instance) Root(prices Prices, banned int) *Node {
	root := &Node{Prices: prices}
	for i, o := range in.Options {
		if o.Switch != banned {
			root.Options = append(root.Options, int32(i))
		}
		if o.Model == 0 && in.Switches[o.Switch].Role == problem.Required {
			root.Forced = append(root.Forced, int32(o.Switch))
		}
	}
	return root
}

// FirstPrices guesses at the prices for so many cores, and begins the lists. It reports false if the meter stops it.
func (in *Instance) FirstPrices(cores int, lists Lists, meter *work.Meter) (Prices, bool) {
	rank := in.Sites / cores
	if !lists.Near.Begin(rank*3/2, meter) {
		return Prices{}, false
	}
	if lists.Pairs != nil && !lists.Pairs.Foresee(meter) {
		return Prices{}, false
	}
	prices := Prices{Rewards: make([]int64, len(in.Switches))}
	for v := range in.Switches {
		if offers, _ := lists.Near.Of(int32(v)); len(offers) > 0 {
			offer := offers[min(rank*in.Need(v)/2, len(offers)-1)]
			prices.Rewards[v] = min(in.Scale.Of(offer.Cost), in.mostReward)
		}
	}
	if in.budget != nil {
		prices.Cuts = []PricedCut{{Cut: in.budget}}
	}
	return prices, true
}

// Bytes is about the memory that a node takes.
func (n *Node) Bytes() int {
	const sharers = 4 // of a cut
	bytes := 200 + 8*len(n.Rewards) + 8*cap(n.Options) + 24*len(n.Limits) + 8*len(n.Picked) + 24*cap(n.Cuts) + 16*cap(n.Bonuses)
	bytes += 12*len(n.Verdicts) + 12*cap(n.Cables)
	for _, cut := range n.Cuts {
		bytes += cut.bytes() / sharers
	}
	return bytes
}

// HasItsCores reports whether the node holds just one set of cores.
func (n *Node) HasItsCores() bool { return len(n.Options) == len(n.Forced) }

// IsPlan reports whether the node has its cores, and with loads its cables too.
func (n *Node) IsPlan() bool { return n.HasItsCores() && n.Doubt == nil }

// Effort says how long an ascent goes on.
type Effort struct {
	Round    int   // the steps between two looks at the progress
	Rounds   int   // at most
	Progress int64 // the part of the gap, in thousandths, that a round has to close
	Blend    int32 // the most weight of a new shortfall in the average, times One
	Boldness int64 // of the first step, in 1024ths of the one that would just reach the target

	CutFrom, CutEvery int // new cuts are sought after this round, and then again after so many
}

// Bonus is what a switch offers a site beyond its reward. With itself as the site, it is for being a core.
type Bonus struct {
	Switch, Site int32
	Amount       int64
}

func (b Bonus) owner() int32 { return b.Switch }

func (on Verdict) owner() int32 { return on.Switch }

// runOf is the entries of one switch, among some that ascend by switch.
func runOf[T interface{ owner() int32 }](entries []T, v int32) []T {
	bySwitch := func(entry T, v int32) int { return int(entry.owner() - v) }
	from, _ := slices.BinarySearchFunc(entries, v, bySwitch)
	to, _ := slices.BinarySearchFunc(entries, v+1, bySwitch)
	return entries[from:to]
}
