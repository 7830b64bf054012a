package cuts

import (
	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/search/bound"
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

// kind tells the keys of the families of cuts apart.
type kind uint8

const (
	doubled kind = iota
	crowded
	shortRegion
	shortGroup
	heavyRegion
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
