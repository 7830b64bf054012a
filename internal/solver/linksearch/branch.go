package linksearch

import (
	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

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
	var children [lanes]*relax.Node
	before := s.meter.Spent()
	s.inLanes(func(lane int, meter *work.Meter) {
		bounder := s.bounders[lane]
		children[lane] = bounder.Bound(bounder.Child(node, variable, lane == 1), s.cutoff(), tuning.LinkNodeEffort, work.Limit, meter)
	})
	s.credit += s.meter.Spent() - before
	distances, isFractional := node.Distances(variable)
	for side, child := range children {
		if isFractional {
			gain := max(min(child.Bound, s.cutoff())-node.Bound, 0)
			s.pseudocosts.learn(variable, side, s.costOf(variable), gain*relax.One/distances[side])
		}
		s.keep(child)
	}
}
