package cuts

import (
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

const one = bound.One

// minViolation is by how many of its units a cut has to be violated, times one, to be worth a multiplier.
const minViolation = one / tuning.CutViolation

const bytesPerNonzero = 8

// Separator finds the cuts for one node after another. It serves one goroutine.
type Separator struct {
	near     *mesh.Near
	hasDual  bool
	hasPorts bool

	fractional
	patch   patch
	group   group
	balance balance
	tried   []bool // by switch: it need not be a seed
	meter   *work.Meter
	steps   int

	known    map[uint64]bool
	found    []bound.Row
	nonzeros int // of those
}

// kind tells the keys of the families of cuts apart.
type kind uint8

const (
	doubled kind = iota
	crowded
	shortRegion
	shortGroup

	ofLoad kind = 4
)

// keyOf names a cut by its kind and resource, a number of its own, and a set of switches in any order.
func (sep *Separator) keyOf(k kind, number int64, switches []int32) uint64 {
	if sep.countsLoad() {
		k |= ofLoad
	}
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

func (sep *Separator) add(cut bound.Row) {
	sep.known[cut.Key] = true
	sep.found = append(sep.found, cut)
	sep.steps += 40 + 4*len(cut.Terms)
	sep.nonzeros += len(cut.Terms) + len(cut.Switches)
	sep.meter.Hold(sep.nonzeros, bytesPerNonzero)
}

// mayGoOn is asked for each seed, since each may grow a set as large as the network.
func (sep *Separator) mayGoOn() bool { return sep.meter.Allows(sep.steps + sep.patch.steps) }

// terms gives each option at some sites a coefficient.
func (sep *Separator) terms(sites []int32, weight func(option int32) int64) (terms []bound.Term) {
	for _, site := range sites {
		from, to := sep.instance.OptionsAt(site)
		for i := from; i < to; i++ {
			if a := weight(i); a != 0 {
				terms = append(terms, bound.Term{Option: i, Coefficient: int32(a)})
			}
		}
	}
	return terms
}
