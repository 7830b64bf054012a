package diverse

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Prices holds what a switch's two cables cost together, for the pairs of sites on its list. A site's pairs with all
// earlier ones are priced together, when one is first asked for, so memory follows the near pairs. It serves one goroutine.
type Prices struct {
	layer
	near    *mesh.Near
	rows    [][][]int64 // by switch, and then by rank on its list; nil until it is priced
	fresh   []rowOf     // those that have not been shared
	entries int
}

type rowOf struct {
	v    int32
	rank int
}

// bytesPerEntry allows for the copies that a search keeps, which are of the few prices that matter.
const bytesPerEntry = 12

// NewPrices makes prices for the pairs on these lists.
func (d *Ducts) NewPrices(near *mesh.Near) *Prices {
	return &Prices{layer: newLayer(d), near: near, rows: make([][][]int64, len(d.Switches))}
}

// RouteOf is that of a cable which [Prices.Lay] has given v.
func (p *Prices) RouteOf(v int32, cable Laid) problem.Route {
	if cable.Kept {
		return p.ducts.BuiltRoute(v, cable.End)
	}
	return p.ducts.RouteOf(cable.Leg)
}

// Row is the price of v's cables to the site with a rank on its list, and to each earlier one. It is not to be changed.
func (p *Prices) Row(v int32, rank int, meter *work.Meter) []int64 {
	if rank < len(p.rows[v]) && p.rows[v][rank] != nil {
		return p.rows[v][rank]
	}
	row := slices.Repeat([]int64{Never}, rank)
	if meter.Err() != nil {
		return row
	}
	offers, _ := p.near.Of(v)
	p.priceRow(v, offers[:rank], offers[rank].Site, row, meter)
	if !meter.Allows(p.finder.Steps) { // the row may not be whole, so it is not kept
		meter.Collect(&p.finder.Steps)
		return row
	}
	if p.isCurtailed {
		meter.Curtail(v)
	}
	p.put(rowOf{v, rank}, row)
	p.fresh = append(p.fresh, rowOf{v, rank})
	meter.Spend(p.finder.Steps + 3*rank)
	meter.Hold(p.entries, bytesPerEntry)
	p.finder.Steps = 0
	return row
}

func (p *Prices) put(at rowOf, row []int64) {
	if missing := at.rank + 1 - len(p.rows[at.v]); missing > 0 {
		p.rows[at.v] = append(p.rows[at.v], make([][]int64, missing)...)
	}
	if p.rows[at.v][at.rank] == nil {
		p.rows[at.v][at.rank] = row
		p.entries += len(row) + 2
	}
}

// Learn takes over all that other prices have found so far.
func (p *Prices) Learn(from *Prices) {
	for v, rows := range from.rows {
		p.rows[v] = slices.Clone(rows)
	}
	p.entries = from.entries
}

// Share gives each of some prices what the others have found. None may be in use.
func Share(all []*Prices) {
	for _, from := range all {
		for _, at := range from.fresh {
			for _, to := range all {
				to.put(at, from.rows[at.v][at.rank])
			}
		}
		from.fresh = from.fresh[:0]
	}
}

// Foresee prices the lists of a sample of the switches, and stops the meter if those of all would pass its limits.
func (p *Prices) Foresee(meter *work.Meter) bool {
	var switches []int32
	for v := range int32(len(p.rows)) {
		if p.ducts.IsDiverse(v) {
			switches = append(switches, v)
		}
	}
	const sample = 16
	stride := len(switches)/sample + 1
	before := meter.Spent()
	for i := 0; i < len(switches); i += stride {
		offers, _ := p.near.Of(switches[i])
		for rank := range offers {
			p.Row(switches[i], rank, meter)
			// The lists will grow, and the search has its own work to do.
			const margin = 2
			expected := (meter.Spent() - before) * int64(margin*stride)
			if !meter.Foresee(expected) || !meter.Hold(p.entries*stride, bytesPerEntry) {
				return false
			}
		}
	}
	return true
}
