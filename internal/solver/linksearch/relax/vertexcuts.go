package relax

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// The way to a root and the way back may meet at a switch, but diverse routes may not. Where each core has two diverse trunks, a terminal of the way
// back still reaches a root without any one switch that is not its chokepoint. That is the vertex cut inequality (Grötschel, Monma and Stoer, 1992).

// separateVertexCuts yields some that the capacities violate, and by how much. It takes away each switch
// in turn, and grows a set from each of its neighbours. A maximum flow for each pair of switches would take too long.
func (c *cutter) separateVertexCuts(capacities []int32, meter *work.Meter) iter.Seq2[*cut, int32] {
	return func(yield func(*cut, int32) bool) {
		if c.Trunks != 2 || c.Ducts == nil {
			return
		}
		for removed := range int32(len(c.Switches)) {
			neighbours := c.Graph.Arcs(removed)
			if len(neighbours) < 3 || c.isEitherRoot(removed) { // with two, the other cuts imply these
				continue
			}
			for _, first := range neighbours {
				for _, least := range tuning.ThickLinks {
					arcs, lack := c.vertexCut(removed, first.To, capacities, least*One/100)
					if !meter.Collect(&c.steps) || lack > One/tuning.FullFlow && !yield(c.cutOf(arcs), lack) {
						return
					}
				}
			}
		}
	}
}

func (c *cutter) isEitherRoot(v int32) bool { return c.isRoot[outward][v] || c.isRoot[inward][v] }

// vertexCut grows a set over the links that have at least some capacity, without one switch. It
// returns both arcs of each other link that leaves the set, and what they lack, which is 0 if the set needs none.
func (c *cutter) vertexCut(removed, first int32, capacities []int32, least int32) (arcs []int32, lack int32) {
	isLeft := func(arc int32) bool { return c.Links[arc/2].From != removed && c.Links[arc/2].To != removed }
	capacityOf := func(arc int32) int32 { return capacities[arc] + capacities[arc^1] }
	isPassable := func(arc int32) bool { return isLeft(arc) && capacityOf(arc) >= least }
	needsWay := func(v int32) bool {
		return v != removed && c.isTerminal[inward][v] && !c.Ducts.Chokepoints.IsAt(v, removed)
	}
	c.grow(first, outward, isPassable)
	if slices.ContainsFunc(c.members, c.isEitherRoot) || !slices.ContainsFunc(c.members, needsWay) {
		return nil, 0
	}
	lack = One
	for _, arc := range c.border(outward) {
		if isLeft(arc) {
			arcs = append(arcs, arc, arc^1)
			lack = max(lack-capacityOf(arc), 0)
		}
	}
	return arcs, lack
}
