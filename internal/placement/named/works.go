package named

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement/sizing"
	"terraform-provider-coreplan/internal/topology"
)

// Work is what is done in a link that new cables or trunks run over.
type Work struct {
	*topology.Link
	Cost   decimal.Decimal // what is charged for the link
	Cables int
	Sized  sizing.Link // zero without shared cables
}

// Works is sorted by link.
func (p *Plan) Works() (works []Work) {
	for link, cables := range p.newCablesByLink() {
		if cables == 0 {
			continue
		}
		k := &p.Network.Links[link]
		w := Work{Link: k, Cost: k.Price(), Cables: int(cables)}
		if p.Sizing != nil {
			w.Sized = p.Sizing.Links[link]
		}
		works = append(works, w)
	}
	slices.SortStableFunc(works, func(a, b Work) int { return topology.CompareLinks(*a.Link, *b.Link) })
	return works
}
