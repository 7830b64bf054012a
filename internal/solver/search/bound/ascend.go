package bound

import (
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// The rewards are found by the volume algorithm (Barahona and Anbil, 2000). It steps from the
// best rewards so far along a running average of the shortfalls. The same average of the
// choices tends to a solution of the linear relaxation, which guides the search.

// Effort says how long an ascent goes on.
type Effort struct {
	Round    int   // the steps between two looks at the progress
	Rounds   int   // at most
	Progress int64 // the part of the gap, in thousandths, that a round has to close
	Blend    int32 // the most weight of a new shortfall in the average, times One
	Boldness int64 // of the first step
}

// These decide how fast the bound rises, and never whether it holds. They were chosen on the
// benchmarks of meshes.
const (
	boldnessUp   = 125  // percent, after a step that gains
	boldnessDown = 80   // percent, after one that does not
	mostBoldness = 2048 // twice the step that would just reach the target
	blendRange   = 4    // the most weight of a new shortfall over the least
	mostPace     = 256

	// Whether enough is paid for cores overall is a slow direction for single rewards to find,
	// so each also moves by this multiple of the mean direction.
	meanLift = 2
)

// Climber raises the bounds of nodes. It keeps its buffers between them, and serves one goroutine.
type Climber struct {
	evaluator
	near *mesh.Near

	best, trial          []int64 // rewards
	direction, shortfall []int32
	paces                []int32 // by switch: how far its reward moves, relative to the others
	moving               []int32 // the clients, and the premium on the cap
}

// NewClimber makes a climber that reads, and extends, these lists.
func NewClimber(in *Instance, near *mesh.Near) *Climber {
	size := len(in.Switches) + 1
	return &Climber{
		evaluator: evaluator{instance: in},
		near:      near,
		trial:     make([]int64, size),
		direction: make([]int32, size),
		shortfall: make([]int32, size),
		paces:     make([]int32, size),
	}
}

// Ascend returns the node with a higher bound and fewer options. If the meter stops it, the result is not to be used.
func (c *Climber) Ascend(node *Node, goal *Goal, meter *work.Meter) *Node {
	c.best = slices.Clone(node.Rewards)
	a := ascent{Climber: c, goal: goal, boldness: goal.Effort.Boldness}
	loaded := node
	for round := 0; ; round++ {
		hasShrunk := len(node.Options) < len(c.options)*7/8
		if round == 0 || a.cramped || hasShrunk {
			loaded = node
			c.load(c.instance, node, goal.Extra)
			c.arrange(c.sites, node.Limits, goal)
			if len(c.sites) == 0 {
				return &Node{Bound: Impossible}
			}
			if !c.fill(c.instance, c.near, c.best, meter) {
				return &Node{Bound: Impossible}
			}
			a.begin(round == 0)
		}
		before := a.bound
		a.climb(meter)
		if a.bound > goal.Cutoff {
			return &Node{Bound: Impossible}
		}
		stalled := a.bound-before < (a.target()-before)/1000*goal.Effort.Progress && !a.cramped
		c.evaluate(c.best)
		node = c.narrow(loaded, c.best, a.bound, goal.Cutoff)
		givesUp := round+1 >= goal.Effort.Rounds || stalled && round > 0
		isSettled := a.isOver() || node.IsPlan()
		if isSettled || givesUp || meter.Err() != nil {
			return node
		}
	}
}

// ascent is the state of one call of Ascend.
type ascent struct {
	*Climber
	goal *Goal

	bound    int64 // of the best rewards
	boldness int64 // the length of a step, in 1024ths of the one that would just reach the target
	steps    int32
	cramped  bool // a reward has met its ceiling
	arrived  bool // no rewards give a higher bound
}

// isOver reports whether the bound need not rise any further, or cannot.
func (a *ascent) isOver() bool { return a.bound > a.goal.Enough || a.arrived }

// climb takes one round of steps. Before each, it pays for the evaluator's work so far.
func (a *ascent) climb(meter *work.Meter) {
	for range a.goal.Effort.Round {
		if a.isOver() {
			return
		}
		if !meter.Spend(a.evaluator.steps) {
			return
		}
		a.evaluator.steps = 0
		a.step()
	}
}

// begin takes up a table that has just been filled.
func (a *ascent) begin(first bool) {
	premium := int32(len(a.best) - 1)
	var total int64
	for v, need := range a.needs {
		if need == 0 {
			a.best[v] = 0
		}
		a.trial[v] = 0
		total += a.best[v]
	}
	a.moving = append(a.moving[:0], a.clients...)
	mean := total/int64(max(1, len(a.clients))) + 1
	for _, v := range a.clients {
		a.paces[v] = int32(min(mostPace-1, 8+problem.MulDiv(a.best[v], 8, mean)))
	}
	if a.instance.MaxUpgradeCost != nil {
		a.moving = append(a.moving, premium)
		a.paces[premium] = mostPace
	}
	a.cramped = false
	a.bound = a.evaluate(a.best)
	if first && a.bound != Impossible {
		a.shortfalls(a.best, a.direction)
		for _, v := range a.moving {
			a.direction[v] = max(a.direction[v], -mostShortfall)
		}
		a.share(One)
	}
}

// target is the bound to aim for: the cutoff, unless that is far off.
func (a *ascent) target() int64 {
	bound := max(a.bound, 0)
	pastCutoff := a.goal.Cutoff + a.instance.Scale.Of(a.instance.Scale.Grain)/256 + 1
	nearby := bound + bound/4 + a.instance.mostReward>>(headroom+2)
	return min(pastCutoff, nearby)
}

func (a *ascent) step() {
	if !a.move() {
		a.arrived = !a.cramped
		return
	}
	bound := a.evaluate(a.trial)
	a.shortfalls(a.trial, a.shortfall)

	var dd, ds, ss int64
	for _, v := range a.moving {
		s := max(a.shortfall[v], -mostShortfall)
		if s < 0 && a.trial[v] == 0 {
			s = 0
		}
		a.shortfall[v] = s
		d := int64(a.direction[v])
		pace := int64(a.paces[v])
		paced := pace * int64(s)
		dd += d * d * pace
		ds += d * paced
		ss += paced * int64(s)
	}
	// The blend that leaves the shortest direction, within limits.
	a.steps++
	most := max(a.goal.Effort.Blend, One/(a.steps+1))
	blend := most
	if dd <= ds {
		blend = most / blendRange
	} else if spread := dd - 2*ds + ss; spread > 0 {
		blend = int32(max(int64(most/blendRange), min(int64(most), problem.MulDiv(dd-ds, One, spread))))
	}
	if ss == 0 && bound >= a.bound { // the choice is a plan, and costs its bound
		blend = One
		a.arrived = true
	}
	for _, v := range a.moving {
		a.direction[v] += int32((int64(a.shortfall[v]-a.direction[v])*int64(blend) + One/2) >> 12)
	}
	a.share(blend)
	a.evaluator.steps += 3 * len(a.moving)

	if bound > a.bound || a.arrived {
		a.bound = bound
		a.best, a.trial = a.trial, a.best
		if ds >= 0 {
			a.boldness = min(a.boldness*boldnessUp/100+1, mostBoldness)
		}
	} else {
		a.boldness = max(a.boldness*boldnessDown/100, 1)
	}
}

// move sets the trial rewards, or reports false if there is no direction.
func (a *ascent) move() bool {
	var norm, sum, paces int64
	for _, v := range a.moving {
		if d := int64(a.direction[v]); d > 0 || a.best[v] > 0 {
			pace := int64(a.paces[v])
			norm += d * d * pace
			sum += d * pace
			paces += pace
		}
	}
	lift := max(-mostShortfall, min(mostShortfall, meanLift*sum/max(paces, 1)))
	norm += lift * sum
	if norm == 0 {
		return false
	}
	// A reward moves by length * One * pace * direction / norm. The factor keeps 32 bits.
	length := problem.MulDiv(a.target()-a.bound, a.boldness, 1024)
	shift := min(max(20+bits.Len64(uint64(norm))-bits.Len64(uint64(length)), 0), 50)
	factor := min(problem.MulDiv(length, One<<shift, norm), 1<<33)
	for _, v := range a.moving {
		reward := a.best[v] + factor*int64(a.paces[v])*(int64(a.direction[v])+lift)>>shift
		ceiling := a.instance.mostReward
		if int(v) < len(a.ceiling) && a.ceiling[v] < ceiling {
			ceiling = a.ceiling[v]
			a.cramped = a.cramped || a.best[v] == ceiling && reward > ceiling
		}
		a.trial[v] = max(0, min(reward, ceiling))
	}
	return true
}

// share blends the last choice into the shares.
func (a *ascent) share(blend int32) {
	for i := range a.options {
		o := &a.options[i]
		o.share -= (o.share*blend + One - 1) >> 12
	}
	for i := range a.sites {
		if a.sites[i].chosen {
			a.options[a.sites[i].best].share += blend
		}
	}
}
