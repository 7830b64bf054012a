// Package cuts finds limits that every plan keeps to, and that the shares of a node pass.
//
// The bound may blend plans that cannot exist: a third of a core at each of three neighbours, or
// one and a half cores in a region. Each cut says what whole cores would do in one small part of the
// network, so the gaps of all parts close at once, where branching would multiply them.
//
// uplinks.go has the cuts for switches with two cables. rounding.go rounds ports to whole cores, in the
// regions of regions.go and the groups of reach.go.
package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/work"
)

// NewFinder makes a finder that reads these lists. It reports false if no cut could apply.
func NewFinder(in *bound.Instance, near *mesh.Near) (*Finder, bool) {
	limitsPorts := func(o bound.Option) bool { return o.Ports < int64(len(in.Switches)) }
	f := &Finder{near: near, hasDual: in.HasDual(), hasPorts: slices.ContainsFunc(in.Options, limitsPorts)}
	if !f.hasDual && !f.hasPorts {
		return nil, false
	}
	f.blend = newBlend(in)
	f.patch = newPatch(&f.blend)
	f.group = newGroup(len(in.Switches))
	f.tried = make([]bool, len(in.Switches))
	f.known = map[uint64]bool{}
	return f, true
}

// Passed returns cuts that a node lacks, and that its shares and those of its cables pass. The list is good until the next call.
func (f *Finder) Passed(node *bound.Node, cables []bound.CableShare, meter *work.Meter) []bound.PricedCut {
	f.load(node, cables)
	f.found = f.found[:0]
	clear(f.known)
	for _, cut := range node.Cuts {
		f.known[cut.Key] = true
	}
	if f.hasDual {
		f.findDoubledCables(cables)
		f.findCrowds()
	}
	if f.hasPorts {
		f.findShortRegions()
		f.findShortGroups()
	}
	meter.Spend(f.steps + f.patch.steps + 6*len(cables) + 2*len(f.cores) + 8*len(node.Cuts))
	f.steps = 0
	f.patch.steps = 0
	return f.found
}
