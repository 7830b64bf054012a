package relax

import (
	"iter"
	"slices"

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
	isRoot, isTerminal [2][]bool // for the way to a root, and for the way back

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
	c := &cutter{Network: n, arcInto: make([]int32, size)}
	for direction := range c.isRoot {
		c.isRoot[direction] = make([]bool, size)
		c.isTerminal[direction] = make([]bool, size)
	}
	for v := range int32(size) {
		cables, trunks := &n.Commodities[commodity.CablesOf(v)], &n.Commodities[commodity.TrunksOf(v)]
		isCore := n.Switches[v].Role == problem.Required
		c.isRoot[outward][v] = n.Trunks > 0 && n.IsGateway(v)
		c.isTerminal[outward][v] = isCore || cables.Kind != commodity.Absent && !cables.MayKeepAll
		c.isTerminal[inward][v] = isCore && areBothNew(trunks) || areBothNew(cables) && n.Trunks != 1
	}
	for _, route := range n.BuiltTrunks {
		c.isRoot[outward][route.Start()] = true
	}
	copy(c.isRoot[inward], c.isRoot[outward])
	if n.JoinsGateways { // the forest is one tree, which points to the first gateway, and the ways back come from the second
		c.isRoot[outward][n.Gateways[1]] = false
		c.isTerminal[outward][n.Gateways[1]] = true
		c.isRoot[inward][n.Gateways[0]] = false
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

// forget empties the set.
func (c *cutter) forget() {
	for _, v := range c.members {
		c.arcInto[v] = 0
	}
	c.members = c.members[:0]
}

// grow makes the set of a terminal. It stops at a switch that is a root or whose arc to the root is passable, and returns that or none.
// Diverse routes may share a bridge, so no inward cut crosses one.
func (c *cutter) grow(terminal, direction int32, isPassable func(arc int32) bool) int32 {
	c.forget()
	c.members = append(c.members, terminal)
	c.arcInto[terminal] = 1
	for i := 0; i < len(c.members); i++ { // the set grows
		v := c.members[i]
		if c.isRoot[direction][v] || c.hasRootArc(v) && isPassable(c.rootArc(v)) {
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
				end := c.grow(terminal, direction, isPassable)
				if end == none {
					if !yield(c.cutOf(c.border(direction)), lack) {
						return
					}
					break
				}
				first := len(changed)
				changed = c.appendPath(changed, end, direction)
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

func areBothNew(c *commodity.Commodity) bool { return c.Kind == commodity.Disjoint && c.Kept == nil }

// appendPath adds the arcs from the terminal to the root, over a member of the set.
func (c *cutter) appendPath(arcs []int32, v, direction int32) []int32 {
	if !c.isRoot[direction][v] {
		arcs = append(arcs, c.rootArc(v))
	}
	for c.arcInto[v] > 1 {
		arc := c.arcInto[v] - 2
		arcs = append(arcs, arc)
		v = c.Links[arc/2].Opposite(v)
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
