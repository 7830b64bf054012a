package named

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// PaidLink is a priced link that a new cable or trunk runs over, or at cost 0, a link that the built plan has paid for.
type PaidLink struct {
	*topology.Link
	Cost   decimal.Decimal
	Cables int // the new cables and trunks in it
}

// IsNew is false for a link of the built plan.
func (k PaidLink) IsNew() bool { return !k.Duct.IsPaid }

// OverfullLink is a link that gets more cables than it has free ways. Those are its new shared cables, or without
// that rule its new cables and trunks. A priced link then gets one, which all share.
type OverfullLink struct {
	*topology.Link
	Cables int
}

func (p *Plan) paidLinks() (paid []PaidLink) {
	if !p.Network.HasDucts {
		return nil
	}
	for link, cables := range p.newCablesByLink() {
		if k := &p.Network.Links[link]; k.Duct.IsPaid {
			paid = append(paid, PaidLink{Link: k, Cables: int(cables)})
		} else if cables > 0 && k.IsPriced() {
			paid = append(paid, PaidLink{k, k.Price(), int(cables)})
		}
	}
	slices.SortFunc(paid, func(a, b PaidLink) int { return topology.CompareLinks(*a.Link, *b.Link) })
	return paid
}

func overfullLinksOf(plan *Plan) (overfull []OverfullLink) {
	links := plan.Network.Links
	if !slices.ContainsFunc(links, func(k topology.Link) bool { return k.Duct.FreeWays != topology.NoLimit }) {
		return nil
	}
	for link, count := range plan.newCablesByLink() {
		k := &links[link]
		cables := int(count)
		if plan.Sizing != nil {
			cables = int(plan.Sizing.Links[link].Pull.Cables())
		} else if k.IsPriced() {
			cables = min(cables, 1)
		}
		if cables > k.Duct.FreeWays {
			overfull = append(overfull, OverfullLink{k, cables})
		}
	}
	slices.SortFunc(overfull, func(a, b OverfullLink) int { return topology.CompareLinks(*a.Link, *b.Link) })
	return overfull
}

// newCablesByLink counts the new cables and trunks on each link.
func (p *Plan) newCablesByLink() []int32 {
	isNew := make([]bool, len(p.Runs)+len(p.Trunks))
	for _, run := range p.Runs {
		isNew[run.Route] = !run.Kept
	}
	for _, trunk := range p.Trunks {
		isNew[trunk.Route] = !trunk.Kept
	}
	return p.Routes().Counts(len(p.Network.Links), func(route int) bool { return isNew[route] })
}

// CablesByLink counts all cables and trunks on each link.
func (p *Plan) CablesByLink() []int32 {
	return p.Routes().Counts(len(p.Network.Links), func(int) bool { return true })
}

// Sharing is how much new cable lies in how much duct, trunks included.
type Sharing struct {
	Cable, Duct decimal.Decimal
	Alone       decimal.Decimal // the cable that has no other beside it
}

// Sharing measures the new cables and their links.
func (p *Plan) Sharing() (s Sharing) {
	for link, cables := range p.newCablesByLink() {
		distance := p.Network.Links[link].Distance
		if cables > 0 {
			s.Cable = s.Cable.Add(distance.Mul(decimal.New(int64(cables), 0)))
			s.Duct = s.Duct.Add(distance)
		}
		if cables == 1 {
			s.Alone = s.Alone.Add(distance)
		}
	}
	return s
}

// isOpen reports whether a link is free, or is paid for, and takes new cables.
func (p *Plan) isOpen(link int32) bool {
	_, isPaid := slices.BinarySearch(p.paid, link)
	k := p.Network.Links[link]
	isFree := !k.IsPriced() && p.Network.Shared.BaseOf(k.Duct).IsZero()
	return isPaid || isFree && !p.Network.Avoids(k)
}

// takenLinks has, for each of the shortest links, the shortest beside it that is open, or else itself.
func (p *Plan) takenLinks() []int32 {
	usable := p.Network.LinksUpTo(topology.Parallel)
	taken := make([]int32, 0, len(usable))
	for link, k := range usable {
		if k.Kind != topology.Parallel {
			taken = append(taken, int32(link))
		} else if p.isOpen(int32(link)) && !p.isOpen(taken[k.Beside]) {
			taken[k.Beside] = int32(link)
		}
	}
	return taken
}

// ShownLinks is [topology.Network.ShortestLinks], with the parallel links that the plan takes in their places. A picture has one line for each.
func (p *Plan) ShownLinks() []topology.Link {
	shown := p.Network.ShortestLinks()
	for i, link := range p.takenLinks() {
		shown[i] = p.Network.Links[link]
	}
	return shown
}

// UnpaidLinks lists the links with a price that no new cable or trunk runs over, nor beside, sorted.
func (p *Plan) UnpaidLinks() (links []topology.Link) {
	for _, link := range p.takenLinks() {
		if !p.isOpen(link) && p.Network.Links[link].IsPriced() {
			links = append(links, p.Network.Links[link])
		}
	}
	slices.SortFunc(links, topology.CompareLinks)
	return links
}

// CoresApart lists the cores that no free or paid links join to a gateway. It is empty if there are no gateways.
func (p *Plan) CoresApart() (cores []int32) {
	n := p.Network
	if len(n.Gateways) == 0 || !n.HasPrices {
		return nil
	}
	parts := graph.NewSets(len(n.Switches))
	for link, k := range n.LinksUpTo(topology.Parallel) {
		if p.isOpen(int32(link)) || !k.IsPriced() {
			parts.Unite(k.From, k.To)
		}
	}
	for _, gateway := range n.Gateways {
		parts.Unite(n.Gateways[0], gateway)
	}
	for i := range p.Cores {
		if v := int32(p.Cores[i].Switch); parts.Find(v) != parts.Find(n.Gateways[0]) {
			cores = append(cores, v)
		}
	}
	return cores
}
