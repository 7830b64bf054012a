package mesh

import (
	"iter"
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
	nearest  *Labels // of the sites; nil unless those are few
	sites    []int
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
		nearest:  n.nearest,
		sites:    n.sites,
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
	n.label(sites, meter)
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

// label finds the nearest sites of all switches at once, if there are far fewer sites than switches that need cables. A search from each of those would cross much the same ground.
func (n *Near) label(sites int, meter *work.Meter) {
	const (
		clientsPerSite = 4
		spare          = 6         // sites for each list to grow by
		cheap          = 3_000_000 // labels, which take less than a few longer lists would
	)
	m := n.mesh
	var all []int
	clients := 0
	for v := range m.Switches {
		clients += min(m.Need(v), 1)
		if m.Switches[v].Role != problem.Forbidden {
			all = append(all, v)
		}
	}
	each := min(max(sites*3/2+spare, cheap/len(m.Switches)), len(all))
	if clients > clientsPerSite*len(all) && each*len(m.Switches) < work.MemoryLimit/4/bytesPerLabel {
		n.sites = all
		n.nearest = m.Nearest(all, each, meter)
	}
}

// from yields enough switches for a list of some length, each with its distance from v, nearest first.
func (n *Near) from(v int32, length int) iter.Seq2[int32, int64] {
	const passedOver = 4 // v itself, two built cables, and the first that is left out
	if n.nearest == nil || n.nearest.each < min(length+passedOver, len(n.sites)) {
		return n.explorer.From(v)
	}
	return func(yield func(int32, int64) bool) {
		n.explorer.Steps = length
		for _, label := range n.nearest.Of(v) {
			if !yield(int32(n.sites[label.Source]), label.Distance) {
				return
			}
		}
	}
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
	for site, distance := range n.from(v, length) {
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
