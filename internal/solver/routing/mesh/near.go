package mesh

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// Offer is a site that could serve a switch, and the cost of that cable.
type Offer struct {
	Cost int64
	Site int32
}

// Nowhere is what lies beyond a list that is complete.
const Nowhere = math.MaxInt64

// Near lists the cheapest sites for each switch. A list grows only when its end is
// needed, so memory follows the near pairs. It serves one goroutine.
type Near struct {
	mesh     *Mesh
	explorer *Explorer
	lists    [][]Offer
	beyond   []int64
	pairs    int
}

// bytesPerPair allows for the copies that a search keeps of a pair.
const bytesPerPair = 32

// NewNear makes lists that are empty.
func (m *Mesh) NewNear() *Near {
	return &Near{
		mesh:     m,
		explorer: m.NewExplorer(),
		lists:    make([][]Offer, len(m.Switches)),
		beyond:   make([]int64, len(m.Switches)),
	}
}

// Clone makes lists for another goroutine. The two share what has been found so far.
func (n *Near) Clone() *Near {
	return &Near{
		mesh:     n.mesh,
		explorer: n.mesh.NewExplorer(),
		lists:    slices.Clone(n.lists),
		beyond:   slices.Clone(n.beyond),
		pairs:    n.pairs,
	}
}

// Of lists the offers to v, cheapest first. No other costs less than beyond.
func (n *Near) Of(v int32) (offers []Offer, beyond int64) { return n.lists[v], n.beyond[v] }

// Pairs is the length of all lists together.
func (n *Near) Pairs() int { return n.pairs }

// Begin gives each switch a list with so many sites for each of its cables. A sample goes
// first, so that a network too large for the limits is refused at once.
func (n *Near) Begin(sites int, meter *work.Meter) bool {
	size := len(n.lists)
	before := meter.Spent()
	stride := size/64 + 1
	for first := range stride {
		for v := first; v < size; v += stride {
			need := n.mesh.Need(v)
			if need == 0 {
				continue
			}
			if !n.Extend(int32(v), sites*need, meter) {
				return false
			}
		}
		if first > 0 {
			continue
		}
		if !meter.Hold(n.pairs*stride, bytesPerPair) {
			return false
		}
		sample := meter.Spent() - before
		if !meter.Foresee(sample * int64(stride)) {
			return false
		}
	}
	return true
}

// Reaches makes the list of v long enough to have an offer at a rank, from 0. It reports false if there is none, or the meter stops it.
func (n *Near) Reaches(v int32, rank int, meter *work.Meter) bool {
	if rank >= len(n.lists[v]) && n.beyond[v] != Nowhere && meter.Err() == nil {
		n.Extend(v, rank+1, meter)
	}
	return rank < len(n.lists[v]) && meter.Err() == nil
}

// Extend makes the list of v longer by half, and at least so long. It reports false if the meter stops it.
func (n *Near) Extend(v int32, length int, meter *work.Meter) bool {
	m := n.mesh
	length = min(max(length, len(n.lists[v])*3/2+4), len(m.Switches))
	offers := make([]Offer, 0, length)
	beyond := int64(Nowhere)
	for _, cable := range m.BuiltFrom(v) {
		offers = append(offers, Offer{Site: cable.Core})
	}
	for site, distance := range n.explorer.From(v) {
		cost, _, ok := m.NewCable(v, distance)
		if !ok {
			break
		}
		if site == v || m.Switches[site].Role == problem.Forbidden || m.IsBuilt(v, site) {
			continue
		}
		if len(offers) >= length {
			beyond = cost
			break
		}
		offers = append(offers, Offer{cost, site})
	}
	n.pairs += len(offers) - len(n.lists[v])
	n.lists[v], n.beyond[v] = offers, beyond
	if !meter.Spend(2 * n.explorer.Steps) {
		return false
	}
	return meter.Hold(n.pairs, bytesPerPair)
}
