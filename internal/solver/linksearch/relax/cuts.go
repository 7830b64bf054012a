package relax

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Both ways to find cuts grow a set from a terminal, over the arcs that have some capacity left, until they meet a root. If they meet none, the
// set has a cut. Without trunks the only way to the root is the arc of a site.

// cutter finds cuts.
type cutter struct {
	*commodity.Network
	isRoot     []bool
	isTerminal [2][]bool // for the way to a root, and for the way back

	steps   int
	members []int32 // of the set
	arcInto []int32 // by switch: the arc over which it joined the set, plus 2; 1 for the terminal
}

// The directions of a cut.
const (
	outward = 0
	inward  = 1
)

func newCutter(n *commodity.Network) *cutter {
	size := len(n.Switches)
	c := &cutter{Network: n, isRoot: make([]bool, size), isTerminal: [2][]bool{make([]bool, size), make([]bool, size)}, arcInto: make([]int32, size)}
	areBothNew := func(c *commodity.Commodity) bool { return c.Kind == commodity.Disjoint && c.Kept == nil }
	for v := range int32(size) {
		cables, trunks := &n.Commodities[commodity.CablesOf(v)], &n.Commodities[commodity.TrunksOf(v)]
		isCore := n.Switches[v].Role == problem.Required
		c.isRoot[v] = n.Trunks > 0 && n.IsGateway(v)
		c.isTerminal[outward][v] = isCore || cables.Kind != commodity.Absent && !cables.MayKeepAll
		c.isTerminal[inward][v] = isCore && areBothNew(trunks) || areBothNew(cables) && n.Trunks != 1
	}
	for _, route := range n.BuiltTrunks {
		c.isRoot[route.Start()] = true
	}
	return c
}

func (c *cutter) rootArc(site int32) int32 { return int32(2*len(c.Links)) + site }

func (c *cutter) hasRootArc(v int32) bool {
	return c.Trunks == 0 && c.Switches[v].Role != problem.Forbidden
}

// arcFrom is the arc of a link that leaves a switch, or for an inward cut the one that enters it.
func (c *cutter) arcFrom(v, link, direction int32) int32 {
	if c.Links[link].From == v {
		return 2*link + direction
	}
	return 2*link + 1 - direction
}

// grow makes the set of a terminal. It stops at a switch that is a goal or whose arc to the root is passable, and returns that or none.
// Diverse routes may share a bridge, so no inward cut crosses one.
func (c *cutter) grow(terminal, direction int32, isPassable func(arc int32) bool, isGoal []bool) int32 {
	for _, v := range c.members {
		c.arcInto[v] = 0
	}
	c.members = append(c.members[:0], terminal)
	c.arcInto[terminal] = 1
	for i := 0; i < len(c.members); i++ { // the set grows
		v := c.members[i]
		if c.isRoot[v] || isGoal != nil && isGoal[v] || c.hasRootArc(v) && isPassable(c.rootArc(v)) {
			return v
		}
		c.steps += 4 + 2*len(c.Graph.Arcs(v))
		for _, next := range c.Graph.Arcs(v) {
			arc := c.arcFrom(v, next.Link, direction)
			if c.arcInto[next.To] == 0 && (isPassable(arc) || direction == inward && c.IsBridge(next.Link)) {
				c.arcInto[next.To] = arc + 2
				c.members = append(c.members, next.To)
			}
		}
	}
	return none
}

// border lists the arcs of the set's cut, those to the root included.
func (c *cutter) border(direction int32) (arcs []int32) {
	for _, v := range c.members {
		if c.hasRootArc(v) {
			arcs = append(arcs, c.rootArc(v))
		}
		c.steps += 2 + len(c.Graph.Arcs(v))
		for _, next := range c.Graph.Arcs(v) {
			if c.arcInto[next.To] == 0 {
				arcs = append(arcs, c.arcFrom(v, next.Link, direction))
			}
		}
	}
	return arcs
}

// cutOf says that one of some arcs is chosen.
func (c *cutter) cutOf(arcs []int32) *cut {
	slices.Sort(arcs)
	c.steps += 20 + 8*len(arcs)
	return &cut{Cut: bound.Cut{RHS: -1, Unit: 1, Key: bound.KeyOf(arcs)}, arcs: arcs}
}

// ascend is Wong's dual ascent. It raises the multipliers of the smallest cuts first, within some slack for each arc, which it uses up.
func (c *cutter) ascend(direction int32, slack []int64, meter *work.Meter) (rows []row) {
	isActive := slices.Clone(c.isTerminal[direction])
	var waiting queue.Keyed
	for v := range isActive {
		if isActive[v] {
			waiting.Push(queue.Entry{ID: int64(v)})
		}
	}
	held := 0 // arcs, of which each cut may have as many as the network
	isTight := func(arc int32) bool { return slack[arc] == 0 }
	for len(waiting) > 0 && meter.Collect(&c.steps) {
		terminal := int32(waiting.Pop().ID)
		isActive[terminal] = false
		if c.grow(terminal, direction, isTight, isActive) != none {
			continue
		}
		arcs := c.border(direction)
		if len(arcs) == 0 {
			continue
		}
		isActive[terminal] = true
		isSmallest := len(waiting) == 0 || int64(len(arcs)) <= waiting[0].Key
		waiting.Push(queue.Entry{Key: int64(len(arcs)), ID: int64(terminal)})
		if !isSmallest {
			continue
		}
		rise := int64(commodity.Never)
		for _, arc := range arcs {
			rise = min(rise, slack[arc])
		}
		for _, arc := range arcs {
			slack[arc] -= rise
		}
		rows = append(rows, row{cut: c.cutOf(arcs), multiplier: rise})
		held += len(arcs)
		meter.Hold(held, arcSize)
	}
	return rows
}

// separate yields cuts that have little of some capacities, by a maximum flow from each terminal, and by how much they are violated.
// It takes a small capacity for none, so some of the cuts only nearly bind. They are worth having all the same.
func (c *cutter) separate(direction int32, capacities []int32, meter *work.Meter) iter.Seq2[*cut, int32] {
	left := slices.Clone(capacities)
	isPassable := func(arc int32) bool { return left[arc] > One/tuning.ThinArc }
	return func(yield func(*cut, int32) bool) {
		for terminal := range int32(len(c.Switches)) {
			if !c.isTerminal[direction][terminal] || !meter.Collect(&c.steps) {
				continue
			}
			var changed []int32
			for lack := int32(One); lack > One/tuning.FullFlow; {
				end := c.grow(terminal, direction, isPassable, nil)
				if end == none {
					if !yield(c.cutOf(c.border(direction)), lack) {
						return
					}
					break
				}
				first := len(changed)
				changed = c.appendPath(changed, end)
				lack -= c.augment(changed[first:], direction, left)
			}
			for _, arc := range changed {
				left[arc] = capacities[arc]
				if arc < c.rootArc(0) {
					left[arc^1] = capacities[arc^1]
				}
			}
		}
	}
}

// appendPath adds the arcs from the terminal to the root, over a member of the set.
func (c *cutter) appendPath(arcs []int32, v int32) []int32 {
	if !c.isRoot[v] {
		arcs = append(arcs, c.rootArc(v))
	}
	for c.arcInto[v] > 1 {
		arc := c.arcInto[v] - 2
		arcs = append(arcs, arc)
		v ^= c.Links[arc/2].From ^ c.Links[arc/2].To
	}
	return arcs
}

// augment sends all that it can along a path.
func (c *cutter) augment(path []int32, direction int32, left []int32) int32 {
	flow := int32(One)
	for _, arc := range path {
		if direction == outward || arc >= c.rootArc(0) || !c.IsBridge(arc/2) {
			flow = min(flow, left[arc])
		}
	}
	for _, arc := range path {
		left[arc] -= flow
		if arc < c.rootArc(0) {
			left[arc^1] += flow
		}
	}
	return flow
}
