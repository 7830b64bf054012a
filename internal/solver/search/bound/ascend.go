package bound

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/work"
)

// An ascent goes in rounds. After each, it rules out what the bound forbids, drops the cuts that
// have no price, and adds those that the shares pass.

func (e Effort) cutsAfter(round int) bool {
	return round >= e.CutFrom && (round-e.CutFrom)%e.CutEvery == 0
}

// Cutter finds cuts that the shares of a node and of its cables pass.
type Cutter interface {
	Passed(node *Node, cables []CableShare, meter *work.Meter) []PricedCut
}

// Climber raises the bounds of nodes. It keeps its buffers between them, and serves one goroutine.
type Climber struct {
	volume
	lists  Lists
	cutter Cutter

	loaded  *Node // what the table holds
	shares  []CableShare
	willing []int64 // by switch; scratch
}

// NewClimber makes a climber that reads, and extends, these lists. The cutter may be nil.
func NewClimber(in *Instance, lists Lists, cutter Cutter) *Climber {
	c := &Climber{lists: lists, cutter: cutter}
	c.table = newTable(in)
	return c
}

// These, too, decide only how fast the bound rises.
const (
	boldnessAfterCuts = whole / 32 // at least
	keptExcess        = One / 40   // a cut with no price stays while the shares pass it by this
)

// Ascend returns the node with a higher bound and fewer options. If the meter stops it, the result is not to be used.
func (c *Climber) Ascend(node *Node, goal *Goal, meter *work.Meter) *Node {
	defer c.spend(meter)
	c.boldness = goal.Effort.Boldness * whole / 1024
	c.age = 0
	c.arrived = false
	c.shares = c.shares[:0]
	if node.Bound == Impossible || !c.layOut(node, goal, meter) || c.bound > goal.Cutoff {
		return &Node{Bound: Impossible}
	}
	c.face()
	for round := 1; ; round++ {
		progressed := c.climb(goal, meter)
		if c.bound > goal.Cutoff {
			return &Node{Bound: Impossible}
		}
		node = c.result(goal)
		isSettled := c.bound > goal.Enough || c.arrived || node.IsPlan()
		isSpent := round == goal.Effort.Rounds || !progressed && round > 1
		if isSettled || isSpent || meter.Err() != nil {
			return node
		}
		if !c.renew(node, goal, round, meter) {
			return &Node{Bound: Impossible}
		}
	}
}

// climb takes the steps of a round, and reports whether another is worth taking.
func (c *Climber) climb(goal *Goal, meter *work.Meter) (progressed bool) {
	before := c.bound
	for range goal.Effort.Round {
		c.spend(meter)
		if c.bound > goal.Enough || c.arrived || meter.Err() != nil {
			break
		}
		c.step(c.target(goal), goal.Effort.Blend)
	}
	wanted := (c.target(goal) - before) / 1000 * goal.Effort.Progress
	if c.cramped {
		wanted /= 2 // a larger table may do better
	}
	return c.bound-before >= wanted
}

func (c *Climber) spend(meter *work.Meter) {
	meter.Spend(c.steps)
	c.steps = 0
}

// target is the bound to aim for: the cutoff, unless that is far off.
func (c *Climber) target(goal *Goal) int64 {
	in := c.instance
	bound := max(c.bound, 0)
	pastCutoff := goal.Cutoff + in.Scale.Of(in.Scale.Grain)/256 + 1
	return min(pastCutoff, bound+bound/3+in.mostReward>>(headroom+2))
}

// result is the node with the best prices, less what they rule out.
func (c *Climber) result(goal *Goal) *Node {
	node := *c.loaded
	node.Bound = max(node.Bound, c.bound)
	node.Rewards = slices.Clone(c.best[:len(c.needs)])
	node.Cuts = make([]PricedCut, 0, len(c.rows))
	for i := range c.rows {
		entry := int32(c.firstRow() + i)
		cut := PricedCut{Cut: c.rows[i].Cut, Price: c.best[entry], Excess: int32(c.direction(entry))}
		if cut.Price > 0 || cut.Excess > keptExcess || cut.Lasting {
			node.Cuts = append(node.Cuts, cut)
		}
	}
	c.evaluate(c.best)
	node.Bonuses = c.bonusesFrom(c.best[len(c.needs):], c.best)
	c.narrow(&node, goal.Cutoff-c.bound)
	if c.instance.HasLoads() {
		node.Cables = c.cables(&c.table, nil)
		node.Doubt = c.doubt(&c.table)
		c.steps += 3 * len(c.ends)
	}
	return &node
}

// renew prepares the table for the next round. It reports false if the node holds no plan, or the meter stops it.
func (c *Climber) renew(node *Node, goal *Goal, round int, meter *work.Meter) bool {
	c.shares = c.cables(&c.table, c.shares[:0])
	if c.cutter != nil && goal.Effort.cutsAfter(round) {
		added := c.cutter.Passed(node, c.shares, meter)
		node.Cuts = append(node.Cuts, added...)
		if len(added) > 0 {
			c.boldness = max(c.boldness, boldnessAfterCuts)
		}
	}
	if c.cramped || len(node.Options) < len(c.options)*7/8 {
		return c.layOut(node, goal, meter)
	}
	if !slices.EqualFunc(node.Cuts, c.rows, func(cut PricedCut, r row) bool { return cut.Cut == r.Cut }) {
		c.takeUp(node.Prices)
	}
	return true
}

// layOut puts a node on the table. It reports false if the node holds no plan, or the meter stops it.
func (c *Climber) layOut(node *Node, goal *Goal, meter *work.Meter) bool {
	c.loaded = node
	c.cramped = false
	c.load(node, goal.Extra)
	c.arrange(c.sites, node.Limits, goal)
	c.steps += len(c.sites) * len(node.Limits) / 4
	if len(c.sites) == 0 || !c.fill(c.lists, node, c.willingness(node), meter) {
		return false
	}
	c.restart(&c.table, node, c.shares, c.cutter != nil || c.instance.HasLoads())
	c.average = resized(c.average, c.firstRow())
	clear(c.average[len(c.needs):]) // the spots are others now
	c.takeUp(node.Prices)
	return c.bound != Impossible
}

// willingness is the most that each switch would pay for a cable: its reward, and what the cuts may take off.
func (c *Climber) willingness(node *Node) []int64 {
	c.willing = append(c.willing[:0], node.Rewards...)
	for _, cut := range node.Cuts {
		if !cut.Leaving {
			continue
		}
		for _, v := range cut.Switches {
			c.willing[v] += cut.Price / cut.Unit * cut.AmountOf(v)
		}
	}
	return c.willing
}
