package problem

import (
	"cmp"
	"sync"

	"terraform-provider-coreplan/internal/graph"
)

// Routed gives a plan its Routes. Whatever has no route of its own lies on the shortest way: a new cable or trunk over the open
// links, and a kept one over all. Of equally short ways it takes the one with the fewest links, and then at each switch the lowest next one.
//
// Closing links that no route takes moves none. So the routes stay the same in the network of just the free and the paid links.
func (p Problem) Routed(plan Plan) Plan {
	unrouted := plan
	plan.Routes = sync.OnceValue(func() *graph.Paths { return p.lay(&unrouted) })
	return plan
}

func (p *Problem) lay(plan *Plan) *graph.Paths {
	paths := graph.NewPaths(len(plan.Cables) + len(plan.Trunks))
	overOpen := make([]graph.Ends, 0, len(paths.All))
	var overAll []graph.Ends
	add := func(ends graph.Ends, route Route, isKept bool) {
		switch {
		case route.IsGiven():
			paths.Set(ends.Path, route.Switches, route.Links)
		case isKept && p.Closed != nil:
			overAll = append(overAll, ends)
		default:
			overOpen = append(overOpen, ends)
		}
	}
	for i, run := range p.Runs(plan) {
		add(graph.Ends{Path: i, From: run.Switch, To: run.Core}, run.Route, run.Kept)
	}
	for i, trunk := range plan.Trunks {
		add(graph.Ends{Path: len(plan.Cables) + i, From: trunk.Core, To: trunk.Gateway}, trunk.Route, trunk.Kept)
	}
	p.layShortest(paths, overOpen, p.Closed)
	p.layShortest(paths, overAll, nil)
	return paths
}

// KeptCounts says of each link how many built cables and trunks lie in it.
func (p *Problem) KeptCounts() []int32 {
	var built Plan
	for v, cores := range p.Built {
		for _, core := range cores {
			if core != None {
				built.Cables = append(built.Cables, Cable{Switch: int32(v), Core: core})
			}
		}
	}
	for _, route := range p.BuiltTrunks {
		built.Trunks = append(built.Trunks, Trunk{Route: route})
	}
	paths := p.lay(&built)
	return paths.Counts(p.LinkCount(), paths.Has)
}

// Distances has the length of the shortest way over all links between each two ends, which are joined.
func (p *Problem) Distances(wanted []graph.Ends) []Length {
	paths := graph.NewPaths(len(wanted))
	return graph.Lengths(paths, p.layShortest(paths, wanted, nil))
}

// layShortest takes the links that are closed, or nil. If any path is wanted, it returns the lengths of all links.
func (p *Problem) layShortest(paths *graph.Paths, wanted []graph.Ends, closed []bool) []Length {
	if len(wanted) == 0 {
		return nil
	}
	links := make([]graph.Link, 0, len(p.Switches)+len(p.Loops))
	lengths := make([]Length, 0, cap(links))
	for _, k := range p.Links() {
		links = append(links, graph.Link{From: int32(k.From), To: int32(k.To)})
		lengths = append(lengths, Length(k.Distance))
	}
	open := graph.NewOf(len(p.Switches), links, func(link int) bool { return closed == nil || !closed[link] })
	graph.SetShortest(paths, open, lengths, wanted)
	return lengths
}

// Length is a distance as a [graph.Length].
type Length int64

// Add stops as [CappedSum] does.
func (a Length) Add(b Length) Length { return Length(CappedSum(int64(a), int64(b))) }

// Sub takes a length from one that is no less.
func (a Length) Sub(b Length) Length { return a - b }

// Compare is as [cmp.Compare].
func (a Length) Compare(b Length) int { return cmp.Compare(a, b) }
