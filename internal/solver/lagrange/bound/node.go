package bound

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/master"
	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// One is 1 in a fractional solution.
const One = volume.One

// Pruned is the bound of a node that holds no plan within the cutoff.
const Pruned = math.MaxInt64

// Node is a set of plans, and what is known about it. Its slices are shared, and never changed.
type Node struct {
	Restrictions
	Multipliers // that gave the bound
	Bound       int64

	Opened    []int32 // the options that the master opens at those multipliers
	Fractions []int32 // y in the fractional solution, for each of Options

	// Only with loads.
	Arcs      []Arc // x in the fractional solution
	Undecided *Arc  // the one to branch on; nil if all are decided
}

// Restrictions are what branching and fixing have decided.
type Restrictions struct {
	Options       []int32 // that are left; ascending
	Forced        []int32 // sites that are open
	Cardinalities []master.Cardinality
	Quotas        []Row      // on the number of large cores in a region
	Decisions     []Decision // ascending by switch
}

// Multipliers give a bound for any node of an instance, since their cuts hold for all its plans.
type Multipliers struct {
	Demand  []int64   // λ, by switch
	Linking []Linking // π; ascending by switch
	Cuts    []Row     // the rows of the model come first
}

// Linking is the multiplier that links a client's pair to an arc, or with itself as the site, to its being a core.
type Linking struct {
	Switch, Site int32
	Multiplier   int64
}

// Decision fixes an arc: x is 1 if it is laid, and else 0. If it is laid, its site is forced and has only options that hold all such arcs, and its switch has no options.
type Decision struct {
	Switch, Site int32
	IsLaid       bool
}

// Arc is a cable from a switch to a site, and its value in a fractional solution.
type Arc struct{ Switch, Site, Fraction int32 }

// Root is the node of all plans in which the banned switch is not a core. With [problem.None], that is all plans.
func (in *Instance) Root(start Multipliers, banned int) *Node {
	root := &Node{Multipliers: start}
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

// FirstMultipliers guesses at those for so many cores, and begins the lists. It reports false if the meter stops it.
func (in *Instance) FirstMultipliers(cores int, lists Lists, meter *work.Meter) (Multipliers, bool) {
	rank := in.Sites / cores
	if !lists.Near.Begin(rank*3/2, meter) {
		return Multipliers{}, false
	}
	if lists.Pairs != nil && !lists.Pairs.Foresee(meter) {
		return Multipliers{}, false
	}
	first := Multipliers{Demand: make([]int64, len(in.Switches)), Cuts: in.modelRows()}
	for v := range in.Switches {
		if offers, _ := lists.Near.Of(int32(v)); len(offers) > 0 {
			offer := offers[min(rank*in.Need(v)/2, len(offers)-1)]
			first.Demand[v] = min(in.Scale.Of(offer.Cost), in.maxMultiplier)
		}
	}
	return first, true
}

// rows lists all that a node dualizes, its quotas first.
func (n *Node) rows() []Row { return slices.Concat(n.Quotas, n.Cuts) }

// Bytes is about the memory that a node takes.
func (n *Node) Bytes() int {
	const sharers = 4 // of a cut
	bytes := 200 + 8*len(n.Demand) + 8*cap(n.Options) + 24*len(n.Cardinalities) + 8*len(n.Opened) + 16*cap(n.Linking)
	bytes += 12*len(n.Decisions) + 12*cap(n.Arcs)
	for _, row := range n.rows() {
		bytes += 24 + row.bytes()/sharers
	}
	return bytes
}

// HasItsCores reports whether the node holds just one set of cores.
func (n *Node) HasItsCores() bool { return len(n.Options) == len(n.Forced) }

// IsLeaf reports whether the node has its cores, and with loads its cables too.
func (n *Node) IsLeaf() bool { return n.HasItsCores() && n.Undecided == nil }

func (l Linking) owner() int32 { return l.Switch }

func (d Decision) owner() int32 { return d.Switch }

// runOf is the entries of one switch, among some that ascend by switch.
func runOf[T interface{ owner() int32 }](entries []T, v int32) []T {
	bySwitch := func(entry T, v int32) int { return int(entry.owner() - v) }
	from, _ := slices.BinarySearchFunc(entries, v, bySwitch)
	to, _ := slices.BinarySearchFunc(entries, v+1, bySwitch)
	return entries[from:to]
}
