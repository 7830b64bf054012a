package caveats

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// warnOfCoresApart is for a plan without trunks, which has no reason to pay for a core's way to a gateway.
func warnOfCoresApart(p *named.Plan, report *document.Report) {
	n := p.Network
	if n.GatewayUplinks > 0 {
		return
	}
	if cores := p.CoresApart(); cores != nil {
		report.Warnf(warning.CoresApart, n.Switches[cores[0]].At, "these cores have no way to a gateway over links that are free or paid for: %s. To join them, and to count what that costs, set %s.",
			document.QuoteAll(n.Names(cores)), field.GatewayUplinks.SetTo("1"))
	}
}

func warnOfOverfullLinks(p *named.Plan, report *document.Report) {
	if len(p.Overfull) == 0 {
		return
	}
	links := make([]string, len(p.Overfull))
	for i, k := range p.Overfull {
		links[i] = fmt.Sprintf("%s (%s, free_ways %d)", p.Network.Quote(*k.Link), document.Plural(k.Cables, "cable"), k.Duct.FreeWays)
	}
	report.Warnf(warning.OverfullLink, p.Overfull[0].Duct.FreeWaysAt, "these links have no room for what the plan lays in them: %s. %s%s", document.Enumerate(links), OverfullRemedy(p), offerToAvoid(p))
}

// offerToAvoid is empty unless some link with no free way at all has a way round it.
func offerToAvoid(p *named.Plan) document.Phrase {
	isFull := func(k topology.Link) bool { return k.Duct.IsFull(p.Network.Shared) }
	parts := graph.NewSets(len(p.Network.Switches))
	for _, k := range p.Network.Links {
		if !isFull(k) {
			parts.Unite(k.From, k.To)
		}
	}
	hasWayRound := func(k named.OverfullLink) bool { return isFull(*k.Link) && parts.Find(k.From) == parts.Find(k.To) }
	if !slices.ContainsFunc(p.Overfull, hasWayRound) {
		return document.Phrase{}
	}
	return document.Say(" To plan round the links with free_ways 0, set %s.", field.AvoidFullLinks.TurnedOn())
}

// OverfullRemedy says what to do about the links that have too few free ways, by whether each is free, priced or paid for.
func OverfullRemedy(p *named.Plan) string {
	if p.Sizing != nil {
		return "Each new shared cable takes one way. Make room in such a link, or put the price of a new duct in its duct_cost and raise its free_ways, or leave it out."
	}
	var hasUnpriced, hasPriced, hasPaid bool
	for _, k := range p.Overfull {
		switch {
		case k.Duct.IsPaid:
			hasPaid = true
		case k.IsPriced():
			hasPriced = true
		default:
			hasUnpriced = true
		}
	}
	var remedies []string
	if hasUnpriced {
		remedies = append(remedies, "Give such a link a price with duct_cost or duct_cost_per_distance, for one shared cable or for a new duct with its own free_ways, or leave it out.")
	}
	if hasPriced {
		remedies = append(remedies, "A link with a price needs one way: put the price of a new duct in its duct_cost and raise its free_ways, or leave it out.")
	}
	if hasPaid {
		remedies = append(remedies, "A link that the built plan has paid for is free, so each new cable takes one of its ways.")
	}
	if hasPaid || hasUnpriced && p.Network.HasPrices {
		remedies = append(remedies, "If the cables are fibres of a shared cable that is already there, set free_ways to the number that it has room for, or plan with shared_cables and spare_fibres.")
	}
	return strings.Join(remedies, " ")
}
