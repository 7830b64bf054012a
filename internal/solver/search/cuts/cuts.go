// Package cuts finds limits that every plan keeps to, and that the shares of a node pass.
//
// The bound may blend plans that cannot exist: a third of a core at each of three neighbours, or
// one and a half cores in a region. Each cut says what whole cores would do in one small part of the
// network, so the gaps of all parts close at once, where branching would multiply them.
//
// uplinks.go has the cuts for switches with two cables. rounding.go rounds ports or loads to whole cores, in the
// regions of regions.go and the groups of reach.go. gauge.go says which of the two is counted.
package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/work"
)

// Finders is a finder for ports and second cables, and one for loads, as far as they apply. It is a [bound.Cutter].
type Finders []*Finder

// NewFinders makes finders that read these lists.
func NewFinders(in *bound.Instance, near *mesh.Near) (finders Finders) {
	limitsPorts := func(o bound.Option) bool { return o.Ports < int64(len(in.Switches)) }
	hasPorts := slices.ContainsFunc(in.Options, limitsPorts)
	if hasPorts || in.HasDual() {
		f := newFinder(gaugeOfPorts(in), near)
		f.hasDual = in.HasDual()
		f.hasPorts = hasPorts
		finders = append(finders, f)
	}
	if in.HasLoads() {
		finders = append(finders, newFinder(gaugeOfLoads(in), near))
	}
	return finders
}

func newFinder(g gauge, near *mesh.Near) *Finder {
	n := len(g.instance.Switches)
	f := &Finder{
		near:    near,
		blend:   newBlend(g),
		group:   newGroup(n),
		balance: balance{mean: g.mean},
		tried:   make([]bool, n),
		known:   map[uint64]bool{},
	}
	f.patch = newPatch(&f.blend)
	return f
}

// Passed returns cuts that a node lacks, and that its shares and those of its cables pass.
func (fs Finders) Passed(node *bound.Node, cables []bound.CableShare, meter *work.Meter) (found []bound.PricedCut) {
	for _, f := range fs {
		found = append(found, f.passed(node, cables, meter)...)
	}
	return found
}

func (f *Finder) passed(node *bound.Node, cables []bound.CableShare, meter *work.Meter) []bound.PricedCut {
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
	if f.hasPorts || f.countsLoad() {
		f.findShortRegions()
	}
	if f.hasPorts {
		f.findShortGroups()
	}
	meter.Spend(f.steps + f.patch.steps + 6*len(cables) + 2*len(f.cores) + 8*len(node.Cuts))
	f.steps = 0
	f.patch.steps = 0
	return f.found
}
