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

const one = bound.One

// leastExcess is by how many of its units a cut has to be passed, times one, to be worth its price.
const leastExcess = one / 14

// Finder finds the cuts for one node after another. It serves one goroutine.
type Finder struct {
	near     *mesh.Near
	hasDual  bool
	hasPorts bool

	blend
	patch   patch
	group   group
	balance balance
	tried   []bool // by switch: it need not be a seed
	steps   int

	known map[uint64]bool
	found []bound.PricedCut
}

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

// kind tells the keys of the families of cuts apart.
type kind uint8

const (
	doubled kind = iota
	crowded
	shortRegion
	shortGroup
)

// keyOf names a cut by its kind, a number of its own, and a set of switches in any order.
func keyOf(k kind, number int64, switches []int32) uint64 {
	key := mixed(uint64(number)<<8 | uint64(k) | 1<<63)
	for _, v := range switches {
		key += mixed(uint64(v) + 1)
	}
	return key
}

func mixed(x uint64) uint64 {
	for range 2 {
		x *= 0x9e3779b97f4a7c15
		x ^= x >> 29
	}
	return x
}

func (f *Finder) add(cut bound.PricedCut) {
	f.known[cut.Key] = true
	f.found = append(f.found, cut)
	f.steps += 40 + 4*len(cut.Weights)
}

// weights gives each option at some sites an amount.
func (f *Finder) weights(sites []int32, amount func(option int32) int64) (weights []bound.Weight) {
	for _, site := range sites {
		from, to := f.instance.OptionsAt(site)
		for i := from; i < to; i++ {
			if a := amount(i); a != 0 {
				weights = append(weights, bound.Weight{Option: i, Amount: int32(a)})
			}
		}
	}
	return weights
}
