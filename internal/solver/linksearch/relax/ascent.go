package relax

import (
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Wong's dual ascent raises the multiplier of the cut round a terminal until an arc has no slack left, and lets the set grow over that arc. The
// smallest cuts go first. Each turn of a terminal is one run of Dijkstra's algorithm on the slacks, which are only brought up to date at its end.
// A turn has to list its set anew, so it goes on until the set has grown by some part (Pajor, Uchoa and Werneck, 2018).

// Ascent is what that algorithm shows of all plans, without any rows.
type Ascent struct {
	Bound      int64 // on the price of their links, and what their cores pay to be roots
	IsTerminal []bool
	Roots      []int32 // that are reached

	cutter *cutter
	slack  []int64
}

// IsSaturated reports whether a link has no slack left on the way from one of its ends to a root.
func (a Ascent) IsSaturated(from, link int32) bool {
	return a.slack[a.cutter.arcFrom(from, link, outward)] == 0
}

// ReducedCost is what a plan that pays for a link costs at least, beyond the bound.
func (a Ascent) ReducedCost(link int) int64 { return min(a.slack[2*link], a.slack[2*link+1]) }

// Ascend takes, by switch, what a core there pays to be a root where there are no trunks, or nil. It needs little more than linear time, and no more memory.
func (b *Bounder) Ascend(rootPrices []int64, meter *work.Meter) Ascent {
	c := b.cutter
	a := Ascent{IsTerminal: c.isTerminal[outward], cutter: c, slack: c.prices()}
	copy(a.slack[c.rootArc(0):], rootPrices)
	a.Bound = c.ascend(outward, a.slack, func(int64) {}, meter)
	for v := range int32(len(c.Switches)) {
		if c.isRoot[outward][v] || c.hasRootArc(v) && a.slack[c.rootArc(v)] == 0 {
			a.Roots = append(a.Roots, v)
		}
	}
	return a
}

// prices is the first slack of each arc. Those to the root have none.
func (c *cutter) prices() []int64 {
	slack := make([]int64, 2*len(c.Links)+len(c.Switches))
	for e := range c.Links {
		slack[2*e] = c.PriceToUse(e)
		slack[2*e+1] = c.PriceToUse(e)
	}
	return slack
}

// ascent is that algorithm in one direction.
type ascent struct {
	*cutter
	direction int32
	slack     []int64 // by arc
	leads     []int32 // by switch: another that arcs without slack lead to, or none. A root, and a terminal that still takes turns, has itself
	onRaise   func(rise int64)

	// Of the turn at hand.
	terminal int32
	raised   int64
	before   []int32     // by member: the one from which it was reached
	joinedAt []int64     // by member: what had been raised when it joined
	leaving  queue.Keyed // the arcs from members, by what is raised when they have no slack left
	width    int64       // how many of those lead out of the set
	scanned  int         // of the members
}

// ascend shares out some slack for each arc among cuts, and returns the sum of their multipliers. onRaise is called while the set of each is at hand.
func (c *cutter) ascend(direction int32, slack []int64, onRaise func(rise int64), meter *work.Meter) (sum int64) {
	a := ascent{cutter: c, direction: direction, slack: slack, onRaise: onRaise}
	a.leads = slices.Repeat([]int32{none}, len(c.Switches))
	a.before = make([]int32, len(c.Switches))
	a.joinedAt = make([]int64, len(c.Switches))
	var waiting queue.Keyed
	for v := range int32(len(c.Switches)) {
		if c.isRoot[direction][v] || c.isTerminal[direction][v] {
			a.leads[v] = v
		}
		if !c.isRoot[direction][v] && c.isTerminal[direction][v] {
			waiting.Push(queue.Entry{Key: int64(len(c.Graph.Arcs(v))), ID: int64(v)})
		}
	}
	for len(waiting) > 0 && meter.Collect(&c.steps) {
		terminal := int32(waiting.Pop().ID)
		widest := int64(len(slack))
		if len(waiting) > 0 {
			widest = waiting[0].Key + waiting[0].Key/tuning.TurnWidening
		}
		if a.turn(terminal, widest, meter) {
			waiting.Push(queue.Entry{Key: a.width, ID: int64(terminal)})
		}
		a.settle()
		sum += a.raised
	}
	return sum
}

// turn raises the cuts of a terminal until they get too wide. It reports whether it has any left.
func (a *ascent) turn(terminal int32, widest int64, meter *work.Meter) bool {
	a.forget()
	a.raised, a.width, a.scanned = 0, 0, 0
	a.leaving = a.leaving[:0]
	a.terminal = terminal
	a.admit(terminal, none)
	if !a.scan() {
		return false
	}
	least := 0
	if a.width <= widest {
		least = len(a.members) + len(a.members)/tuning.TurnGrowth
	}
	for (a.width <= widest || len(a.members) < least) && meter.Allows(a.steps) {
		if a.width == 0 {
			return false
		}
		next := a.leaving.Pop()
		a.steps += 8
		tail, head := int32(next.ID>>32), int32(next.ID)
		if head != tail && a.arcInto[head] != 0 {
			continue
		}
		if rise := next.Key - a.raised; rise > 0 {
			a.onRaise(rise)
			a.raised = next.Key
		}
		if head == tail {
			return a.retire(tail, tail)
		}
		a.admit(head, tail)
		if !a.scan() {
			return false
		}
	}
	return true
}

// retire ends the turns of the terminal, whose set has reached a goal by way of a member. Whatever reaches that way reaches the goal too.
func (a *ascent) retire(member, goal int32) bool {
	for v := member; v != none; v = a.before[v] {
		a.leads[v] = goal
	}
	return false
}

// goalOf is the root or the terminal that a switch is known to lead to, or none.
func (a *ascent) goalOf(v int32) int32 {
	for v != none && a.leads[v] != v {
		if next := a.leads[v]; next != none {
			a.leads[v] = a.leads[next]
		}
		v = a.leads[v]
	}
	return v
}

func (a *ascent) admit(v, before int32) {
	a.before[v] = before
	a.arcInto[v] = admitted
	a.joinedAt[v] = a.raised
	a.members = append(a.members, v)
}

// A member has one of these in place of the arc that led to it.
const (
	admitted = 1
	scanned  = 2
)

// scan follows the arcs without slack from the new members. It reports false if they lead to a root, or to another terminal that takes turns.
func (a *ascent) scan() bool {
	for ; a.scanned < len(a.members); a.scanned++ {
		v := a.members[a.scanned]
		if goal := a.goalOf(v); goal != none && goal != a.terminal {
			return a.retire(v, goal)
		}
		if a.hasRootArc(v) && a.slack[a.rootArc(v)] == 0 {
			return a.retire(v, v)
		}
		if a.hasRootArc(v) {
			a.width++
			a.leaving.Push(queue.Entry{Key: a.raised + a.slack[a.rootArc(v)], ID: int64(v)<<32 | int64(v)})
		}
		a.steps += 6 + 4*len(a.Graph.Arcs(v))
		for _, next := range a.Graph.Arcs(v) {
			if a.arcInto[next.To] == scanned {
				a.width--
				continue
			}
			if next.To != v {
				a.width++
			}
			if a.arcInto[next.To] != 0 {
				continue
			}
			if slack := a.slack[a.arcFrom(v, next.Link, a.direction)]; slack == 0 || a.direction == inward && a.IsBridge(next.Link) {
				a.admit(next.To, v)
			} else {
				a.leaving.Push(queue.Entry{Key: a.raised + slack, ID: int64(v)<<32 | int64(next.To)})
			}
		}
		a.arcInto[v] = scanned
	}
	return true
}

// settle takes from each arc what was raised while it left the set.
func (a *ascent) settle() {
	for _, v := range a.members {
		if a.joinedAt[v] == a.raised {
			return
		}
		if a.hasRootArc(v) {
			a.slack[a.rootArc(v)] -= a.raised - a.joinedAt[v]
		}
		a.steps += 2 + 2*len(a.Graph.Arcs(v))
		for _, next := range a.Graph.Arcs(v) {
			until := a.raised
			if a.arcInto[next.To] != 0 {
				until = a.joinedAt[next.To]
			}
			a.slack[a.arcFrom(v, next.Link, a.direction)] -= max(until-a.joinedAt[v], 0)
		}
	}
}
