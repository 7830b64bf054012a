// Package cuts separates valid inequalities: it finds some that every plan satisfies, and that a fractional solution violates.
//
// The relaxation may open a third of a core at each of three neighbours, or one and a half cores in a region. Each cut says what whole
// cores would do in one small part of the network, so the gaps of all parts close at once, where branching would multiply them.
//
// uplinks.go has the cuts for switches with two cables. rounding.go has mixed-integer rounding of the capacity, in the
// regions of regions.go and the groups of reach.go. resource.go says whether that capacity is ports or load.
package cuts

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Separators is a separator for ports and second cables, and one for loads, as far as they apply. It is a [bound.Separator].
type Separators []*Separator

// NewSeparators makes separators that read these lists.
func NewSeparators(in *bound.Instance, near *mesh.Near) (separators Separators) {
	limitsPorts := func(o bound.Option) bool { return o.Ports < int64(len(in.Switches)) }
	hasPorts := slices.ContainsFunc(in.Options, limitsPorts)
	if hasPorts || in.HasDual() {
		sep := newSeparator(resourceOfPorts(in), near)
		sep.hasDual = in.HasDual()
		sep.hasPorts = hasPorts
		separators = append(separators, sep)
	}
	if in.HasLoads() {
		separators = append(separators, newSeparator(resourceOfLoads(in), near))
	}
	return separators
}

func newSeparator(g resource, near *mesh.Near) *Separator {
	n := len(g.instance.Switches)
	sep := &Separator{
		near:       near,
		fractional: newFractional(g),
		group:      newGroup(n),
		balance:    balance{mean: g.mean},
		tried:      make([]bool, n),
		known:      map[uint64]bool{},
	}
	sep.patch = newPatch(&sep.fractional)
	return sep
}

// Separate returns cuts that a node lacks, and that its fractional solution violates.
func (ss Separators) Separate(node *bound.Node, cables []bound.Arc, meter *work.Meter) (found []bound.Row) {
	for _, sep := range ss {
		found = append(found, sep.separate(node, cables, meter)...)
	}
	return found
}

func (sep *Separator) separate(node *bound.Node, cables []bound.Arc, meter *work.Meter) []bound.Row {
	sep.load(node, cables)
	sep.meter = meter
	sep.found = sep.found[:0]
	sep.nonzeros = 0
	clear(sep.known)
	for _, cut := range node.Cuts {
		sep.known[cut.Key] = true
	}
	if sep.hasDual {
		sep.findDoubledCables(cables)
		sep.findCrowds()
	}
	if sep.hasPorts || sep.countsLoad() {
		sep.findShortRegions()
		sep.findShortGroups()
	}
	sep.steps += 6*len(cables) + 2*len(sep.cores) + 8*(len(node.Cuts)+len(node.Quotas))
	meter.Collect(&sep.steps, &sep.patch.steps)
	return sep.found
}
