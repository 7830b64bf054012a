// Package tuning holds the constants that decide how fast the two searches are, each with what it trades.
//
// None of them decides what the search proves, but a change may give another plan under a tolerance.
// They were chosen on real networks, and on the generated families of the benchmarks.
package tuning

import (
	"math/bits"
	"math/rand/v2"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Effort says how long the multipliers of a node are improved. More effort gives a higher bound, and so fewer but slower nodes.
type Effort struct {
	Iterations  int   // in a round, after which variables are fixed and progress is judged
	Rounds      int   // at most
	MinProgress int64 // the part of the gap, in thousandths, that a round has to close for another to follow
	MaxAlpha    int32 // the most weight of a new subgradient in the direction, in 4096ths
	StepSize    int64 // at first, in 1024ths of the step that would just reach the target

	CutFrom, CutEvery int // cuts are separated after this round, and then again after so many

	MayWiden bool // an ascent that its caps choke gets many more arcs, which makes the knapsacks of all later nodes harder
}

// The efforts for a first look at the root, which only has to suggest a plan, for the root itself, and for any other node.
var (
	FirstEffort = Effort{Iterations: 32, Rounds: 6, MinProgress: 10, MaxAlpha: 500, StepSize: 70, CutFrom: 2, CutEvery: 1}
	RootEffort  = Effort{Iterations: 30, Rounds: 60, MinProgress: 16, MaxAlpha: 500, StepSize: 120, CutFrom: 1, CutEvery: 1, MayWiden: true}
	NodeEffort  = Effort{Iterations: 20, Rounds: 12, MinProgress: 120, MaxAlpha: 400, StepSize: 300, CutFrom: 2, CutEvery: 3}
)

// The volume algorithm.
const (
	// The step size changes by these percentages after a step that gains, and after one that does not.
	// Values nearer to 100 converge further, and more slowly.
	StepUp   = 125
	StepDown = 88

	// AlphaRange is the most weight of a new subgradient over the least. A wide range smooths the direction, which then lags.
	AlphaRange = 32

	// Lift is the percentage of their mean direction that is added to each demand multiplier's own.
	// More lift finds the common level of those multipliers sooner, and overshoots it more.
	Lift = 350

	// A line search finds a multiplier to within one LineSearchPrecision-th of the dearest core. Each doubling is one more solution of the master.
	LineSearchPrecision = 512
)

// The step scales of other multipliers, in percent of those of the demand multipliers of their switches. A multiplier
// that is too slow never reaches its value, and one that is too fast shrinks the steps of all the others.
const (
	LinkingScale  = 250
	UplinkScale   = 300
	RoundingScale = 800
	QuotaScale    = 1000
	BudgetScale   = 1600
)

// Column generation and cuts.
const (
	// A switch gets the arcs that cost up to one SpareCost-th more than its multiplier, and SpareArcs more.
	// More arcs make each iteration slower, and have to be generated again less often.
	SpareCost = 8
	SpareArcs = 1

	// An ascent is choked if its step size is below one ChokedStep-th, and its bound lacks one ChokedGap-th of the incumbent.
	// Each switch then gets the arcs up to one WideArcs-th of the dearest core above its multiplier.
	ChokedStep = 16
	ChokedGap  = 6
	WideArcs   = 128

	// A cut is added if it is violated by one CutViolation-th of a core, and stays without a multiplier while it is
	// violated by one KeptViolation-th. Weaker cuts raise the bound little, and each costs a pass over its arcs.
	CutViolation  = 14
	KeptViolation = 40

	// StepAfterCuts is the least step size after new cuts, in 1024ths. It lets their multipliers rise, and shakes the others.
	StepAfterCuts = 32

	// Separation grows a set up to these sizes. Larger sets find more cuts, which are denser.
	RegionSwitches = 100
	RegionCores    = 10
	GroupCores     = 8
	CrowdSwitches  = 10

	// SeedCores is how many cores around a seed are no seeds themselves. With more, separation is faster and misses more.
	SeedCores = 2

	// Divisors is how many are tried in rounding one set.
	Divisors = 16
)

// Branching and node selection.
const (
	// A count within one Integrality-th of a whole number is not branched on, since the fractional solution is no more exact.
	Integrality = 20

	// BranchingSizes is how many of the larger models are counted by region. Each costs a pass over the regions at every node.
	BranchingSizes = 3

	// PseudocostMemory is how many observations a pseudocost holds before the older ones fade.
	PseudocostMemory = 16

	// A step branches on one more node for each NodesPerParent that have been queued, up to MostParents.
	// That keeps both workers busy, at the price of some nodes that need not have been bounded.
	NodesPerParent = 16
	MostParents    = 4
)

// Primal heuristics.
const (
	// These percentages of all work may go into pricing the cores that nodes suggest, and into local search. The rest goes into bounds.
	PricingShare   = 10
	ImprovingShare = 12

	// A sweep of the local search ends once so many moves in a row, and one more for each core, were no better than they looked.
	// Another follows if it closed SweepGain thousandths of the gap. Both trade the time of a descent against its depth.
	SweepFailures = 6
	SweepGain     = 30

	// With more than ManyCables, the first plan starts from cores that have SparePorts percent to spare, if so many Enlargements
	// of the fractions give that. More spare ports make it quicker to cable, and leave more cores to be dropped.
	ManyCables   = 2000
	SparePorts   = 25
	Enlargements = 30

	// PatchCores is the most cores that are cabled anew to try a move. A larger patch judges it better, and more slowly.
	PatchCores = 10

	// An ejection chain has so many links after its first, or TrialLinks while a move is tried, and looks at up to ChainLooks moves.
	// Each switch in it chooses from ChainCores more cores than it needs. Longer chains pack tighter, at a cost that grows fast.
	ChainLinks = 3
	TrialLinks = 1
	ChainLooks = 200
	ChainCores = 4
)

// Annealing, with loads or diverse routes.
const (
	// It gets AnnealingShare percent of the other work for each percent of the gap, and half of that after each of up to AnnealingFailures
	// calls that found nothing. A call takes at least AnnealingSteps, so a search that is soon over pays for none.
	AnnealingShare    = 12
	AnnealingFailures = 1
	AnnealingSteps    = 4_000_000

	// A window holds WindowCores, and gets Stages of Trials each. Larger and longer windows find rarer savings, and fewer of the common ones.
	WindowCores = 7
	Stages      = 24
	Trials      = 50

	// The temperature starts at so many thousandths of the cost per core, and Cooling percent of it is left after each stage.
	// A hotter search crosses higher barriers, and spends more trials on bad plans.
	Temperature = 100
	Cooling     = 90

	// The penalty of a switch starts at PenaltyFloor percent of its share of the cost, and rises by PenaltyRise percent of that share with each
	// trial that leaves it stranded. PenaltyKept percent of the rise is left after a stage. Higher penalties drop fewer cores, and mend sooner.
	PenaltyFloor = 150
	PenaltyRise  = 5
	PenaltyKept  = 80

	// A move for a stranded switch opens one of its NearSites. More of them are tried less often each.
	NearSites = 16
)

// PolishGap is a gap, in millionths, at which no plan is worth polishing.
const PolishGap = 10_000

// Polishing is how long a search goes on at some gap, though its tolerance is met. It is a thousandth of the steps that the search had for each
// percent above PolishGap, up to 8, and ten times as many if the first plans are poor. That buys a plan near the best for a fraction of a second.
func Polishing(gap, steps int64, startsPoor bool) int64 {
	const percent = 10_000
	steps = steps / 1000 * min(gap-PolishGap, 8*percent) / percent
	if startsPoor {
		return 10 * steps
	}
	return steps
}

// Allowance is what a move of annealing may lose. It is about exponentially distributed, with the temperature as its mean.
func Allowance(random *rand.Rand, temperature int64) int64 {
	halvings := int64(bits.LeadingZeros32(random.Uint32() | 1<<24))
	return problem.MulDiv(temperature, 16*halvings+random.Int64N(16), 24) + 1
}
