// Package presolve shrinks the graph of a problem before a search, and expands the plan afterwards.
//
// A junction is a passive point that can be no core and is no gateway. No route ends there, so one with a single link is on no route,
// and one with two is passed by both or by neither. These are the degree tests for Steiner trees, and they remove half of a street map.
// They hold at any prices and under every rule: the switches that stay keep their order, their distances and their chokepoints.
//
// tests.go applies the tests, smaller.go states the problem that is left, and expand.go goes back.
package presolve

import (
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
)

// leastGain is the part of the links that has to go, for a smaller problem to be worth stating. So it may be shrunk again, but not often.
const leastGain = 16

// Reduction is a problem with the same plans as another, on fewer switches and links.
type Reduction struct {
	problem.Problem
	Origins []int32 // by switch of the smaller problem: what it is in the given one. They ascend

	given  problem.Problem
	links  []graph.Link // of the given problem
	chains []chain      // by link of the smaller problem
}

// chain is some links in a row, with only junctions between them.
type chain struct {
	from, to int32
	links    []int32
}

// Shrink takes a problem whose ranges have been checked. It returns nil if there is too little to remove.
func Shrink(p problem.Problem) *Reduction {
	r := &Reduction{given: p}
	for _, k := range p.Links() {
		r.links = append(r.links, graph.Link{From: int32(k.From), To: int32(k.To)})
	}
	t := newTests(&p, r.links)
	t.prune()
	chains := t.contract()
	for v, stays := range t.stays {
		if stays {
			r.Origins = append(r.Origins, int32(v))
		}
	}
	if removed := len(r.links) - len(chains); r.Origins == nil || removed == 0 || removed < len(r.links)/leastGain {
		return nil
	}
	r.state(chains)
	return r
}
