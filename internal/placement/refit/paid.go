package refit

import (
	"cmp"
	"fmt"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/placement/routes"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// freePaidLinks takes the price off the links that the built plan has paid for, and warns of those that are gone.
func freePaidLinks(n *topology.Network, report *document.Report) {
	if len(n.Built.PaidLinks) == 0 {
		return
	}
	n.HasDucts = true
	between := make(map[topology.Pair][]*topology.Link, len(n.Links))
	for k := range n.EveryLink {
		between[k.Pair()] = append(between[k.Pair()], k)
	}
	uncut := *n
	uncut.Links = n.AllLinks()
	w := newWalker(&uncut, routes.DuctsOf(&uncut))
	if len(n.Paths) > 0 {
		w.maySplit = isPassiveOrNew(n)
	}
	rounding := roundingOf(n)

	var gone []string
	var first document.Place
	for _, paid := range n.Built.PaidLinks {
		links := w.linksOf(paid, rounding, between)
		for _, k := range links {
			terms := k.Terms()
			k.Duct = &topology.Duct{FreeWays: terms.FreeWays, FreeWaysAt: terms.FreeWaysAt, IsPaid: true}
		}
		if links == nil {
			ends := n.Names(paid.Ends[:])
			gone = append(gone, fmt.Sprintf("%s to %s", document.Quote(ends[0]), document.Quote(ends[1])))
			first = cmp.Or(first, paid.At)
		}
	}
	if gone != nil {
		report.Warnf(warning.DepartedPaidLink, first, "these paid links of built_plan are no links now, and are passed over: %s. "+
			"If one was only split or rerouted, list its parts in paid_links.", document.Enumerate(gone))
	}
}

// roundingOf is how much longer a drawn link may seem once it is split or joined, since each piece is rounded to a whole metre.
func roundingOf(n *topology.Network) decimal.Decimal {
	const metres = 3
	if len(n.Paths) == 0 || n.Unit == 0 {
		return decimal.Decimal{}
	}
	rounding, _ := measure.Convert(decimal.New(metres, 0), measure.Metre, n.Unit) // which is too small to overflow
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
func (w *walker) linksOf(paid topology.BuiltLink, rounding decimal.Decimal, between map[topology.Pair][]*topology.Link) (links []*topology.Link) {
	direct := nearest(between[paid.Ends], paid.Distance)
	laid := paid.Distance.Add(rounding)
	fits := direct != nil && !isOverATenthLonger(direct.Distance, laid)
	mayBeSplit := paid.Distance != decimal.Infinite() && (!fits || paid.IsJoined)
	var split step
	if mayBeSplit && paid.Ends[0] != paid.Ends[1] {
		split, _ = w.findSplit(graph.Link{From: paid.Ends[0], To: paid.Ends[1]}, laid)
	}
	switch {
	case len(split.through) > 0:
		from := paid.Ends[0]
		for _, to := range append(split.through, paid.Ends[1]) {
			links = append(links, between[topology.PairOf(from, to)][0])
			from = to
		}
	case fits || direct != nil && !paid.IsJoined:
		links = append(links, direct)
	}
	return links
}

// nearest is the first of some parallel links whose distance is nearest to one that may not be known. It is nil if there are none.
func nearest(links []*topology.Link, distance decimal.Decimal) (best *topology.Link) {
	gap := func(k *topology.Link) decimal.Decimal { return k.Distance.Minus(distance).Size }
	for _, k := range links {
		if best == nil || distance != decimal.Infinite() && gap(k).Compare(gap(best)) < 0 {
			best = k
		}
	}
	return best
}
