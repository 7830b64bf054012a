package linksearch

import (
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// split divides the node with the least bound on the variable whose children are likely to gain most. The lesser gain counts most.
func (s *search) split() error {
	node := s.nodes.Peek()
	best, bestScore := none, int64(0)
	for variable := range node.Fractions {
		distances, isFractional := node.Distances(variable)
		if !isFractional {
			continue
		}
		gains := s.pseudocosts.Estimate(variable, s.costOf(variable))
		down := gains[0] / relax.One * distances[0]
		up := gains[1] / relax.One * distances[1]
		if score := 4*min(down, up) + max(down, up); score > bestScore {
			best, bestScore = variable, score
		}
	}
	if best == none {
		return s.settle()
	}
	s.divide(s.nodes.Pop(), best)
	return s.meter.Err()
}

// costOf says roughly how much a variable matters.
func (s *search) costOf(variable int) int64 {
	n := s.network
	switch site := variable - len(n.Links); {
	case site < 0:
		return n.Links[variable].Price
	case site < len(n.Switches):
		first, _ := n.OptionsAt(int32(site))
		return (n.OptionCosts[first] + n.TrunkCosts[site]) / 100 * tuning.SiteWeight
	}
	core := n.OptionCosts[len(n.Options)/2]
	if n.HasLoads() {
		return core / 100 * tuning.LoadedCountWeight
	}
	return core / 100 * tuning.CountWeight
}

// divide bounds the two children of a node, one in each lane.
func (s *search) divide(node *relax.Node, variable int) {
	var children [work.Lanes]*relax.Node
	before := s.meter.Spent()
	s.meter.InLanes(work.Lanes, func(lane int, meter *work.Meter) {
		bounder := s.bounders[lane]
		children[lane] = bounder.Bound(bounder.Child(node, variable, lane == 1), s.cutoff(), tuning.LinkNodeEffort, work.Limit, meter)
	})
	s.credit += s.meter.Spent() - before
	var gains [2]int64
	for side, child := range children {
		gains[side] = min(child.Bound, s.cutoff()) - node.Bound
		s.keep(child)
	}
	if distances, isFractional := node.Distances(variable); isFractional {
		s.pseudocosts.Learn(variable, s.costOf(variable), distances[0], gains)
	}
}
