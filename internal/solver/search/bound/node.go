package bound

import (
	"math"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// One is a share of 1.
const One = 1 << 12

// Impossible is the bound of a node that holds no plan.
const Impossible = math.MaxInt64

// Node is a set of plans, and what is known about it. Its slices are shared, and never changed.
type Node struct {
	Options []int32 // that are left; ascending
	Forced  []int32 // sites that are cores
	Limits  []Limit

	Bound   int64
	Rewards []int64 // that gave the bound: one for each switch, and last the premium on the cap
	Shares  []int32 // for each of Options, how often the ascent picked it
	Picked  []int32 // the options that the rewards pick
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
func (in *Instance) Root(rewards []int64, banned int) *Node {
	root := &Node{Rewards: rewards}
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

// FirstRewards guesses at the rewards for so many cores, and begins the lists. It returns nil if the meter stops it.
func (in *Instance) FirstRewards(cores int, near *mesh.Near, meter *work.Meter) []int64 {
	rank := in.Sites / cores
	if !near.Begin(rank*3/2, meter) {
		return nil
	}
	rewards := make([]int64, len(in.Switches)+1)
	for v := range in.Switches {
		if offers, _ := near.Of(int32(v)); len(offers) > 0 {
			rewards[v] = min(in.Scale.Of(offers[min(rank*in.Need(v)/2, len(offers)-1)].Cost), in.mostReward)
		}
	}
	return rewards
}

// Bytes is about the memory that a node takes.
func (n *Node) Bytes() int {
	return 8*len(n.Rewards) + 8*cap(n.Options) + 24*len(n.Limits) + 8*len(n.Picked)
}

// IsPlan reports whether the node holds just one set of cores.
func (n *Node) IsPlan() bool { return len(n.Options) == len(n.Forced) }
