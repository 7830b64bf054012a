package built

import (
	"fmt"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// freePaidLinks takes the price off the links that the built plan has paid for, and warns of those that are gone.
func freePaidLinks(n *topology.Network, paidLinks []paidLink, report *document.Report) {
	if len(paidLinks) == 0 {
		return
	}
	n.HasDucts = true
	between := make(map[topology.Pair][]int32, len(n.Links))
	for link, k := range n.Links {
		between[k.Pair()] = append(between[k.Pair()], int32(link))
	}
	w := newWalker(n, n.Links)
	var rounding decimal.Decimal
	if n.IsDrawn() {
		w.maySplit = isPassiveOrNew(n)
		rounding = roundingIn(n.Unit)
	}
	var gone document.Cases
	for _, paid := range paidLinks {
		links := w.linksOf(paid, rounding, between[paid.ends])
		for _, link := range links {
			n.Links[link].MarkPaid()
		}
		if links == nil {
			ends := n.Names(paid.ends[:])
			gone.Add(fmt.Sprintf("%s to %s", document.Quote(ends[0]), document.Quote(ends[1])), paid.at)
		}
	}
	if gone.Items != nil {
		report.Warnf(warning.DepartedPaidLink, gone.First, "these paid links of built_plan are no links now, and are passed over: %s. "+
			"If one was only split or rerouted, list its parts in paid_links.", document.Enumerate(gone.Items))
	}
}

// roundingIn is how much longer a drawn link may seem once it is split or joined, since each piece is rounded to a whole metre.
func roundingIn(unit measure.Unit) decimal.Decimal {
	const metres = 3
	if unit == 0 {
		return decimal.Decimal{}
	}
	rounding, _ := measure.Convert(decimal.New(metres, 0), measure.Metre, unit) // which is too small to overflow
	return rounding
}

// isPassiveOrNew is for a drawing, in which a new switch splits the line that it is drawn on.
func isPassiveOrNew(n *topology.Network) func(v int32) bool {
	isCabled := make([]bool, len(n.Switches))
	for _, cable := range n.Built.Cables {
		isCabled[cable.Switch] = true
	}
	return func(v int32) bool {
		return n.Switches[v].IsPassive() || !isCabled[v] && n.Switches[v].Role != topology.Existing
	}
}

// linksOf finds what a paid link is today: a link between its ends, or its pieces if it has been split.
// Pieces come before a link that is too long to be the same one. Links that were joined are never such a link.
func (w *walker) linksOf(paid paidLink, rounding decimal.Decimal, between []int32) []int32 {
	direct := w.nearest(between, paid.distance)
	laid := paid.distance.Add(rounding)
	fits := direct != topology.None && !isOverATenthLonger(w.lengths[direct], laid)
	mayBeSplit := paid.distance != decimal.Infinite() && (!fits || paid.isJoined)
	var split step
	if mayBeSplit && paid.ends[0] != paid.ends[1] {
		split, _ = w.findSplit(graph.Link{From: paid.ends[0], To: paid.ends[1]}, laid)
	}
	switch {
	case len(split.links) > 1:
		return split.links
	case fits || direct != topology.None && !paid.isJoined:
		return []int32{direct}
	}
	return nil
}

// nearest is the first of some parallel links whose distance is nearest to one that may not be known. It is None if there are none.
func (w *walker) nearest(links []int32, distance decimal.Decimal) int32 {
	gap := func(link int32) decimal.Decimal { return w.lengths[link].Minus(distance).Size }
	best := int32(topology.None)
	for _, link := range links {
		if best == topology.None || distance != decimal.Infinite() && gap(link).Compare(gap(best)) < 0 {
			best = link
		}
	}
	return best
}
