package placement

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// A cable in the ground cannot stretch or move. One that does not fit today's shortest
// way is lost before the solver sees it, so a cable between the same ends is a new one.

// withoutMisfits returns the network with those cables among the lost, and warns of each.
func withoutMisfits(network *topology.Network, report *document.Report) *topology.Network {
	if network.Built == nil {
		return network
	}
	ends := make([]graph.Link, len(network.Built.Cables))
	for i, cable := range network.Built.Cables {
		ends[i] = graph.Link{From: cable.Switch, To: cable.Core}
	}
	built := topology.Built{Models: network.Built.Models, Lost: slices.Clone(network.Built.Lost)}
	var misfits []string
	for i, length := range ductsOf(network).measure(ends) {
		cable := network.Built.Cables[i]
		why := whyMisfit(network, cable, length)
		if why == "" {
			built.Cables = append(built.Cables, cable)
			continue
		}
		lost := topology.NamedCable{Switch: network.Switches[cable.Switch].Name, Core: network.Switches[cable.Core].Name}
		built.Lost = append(built.Lost, lost)
		misfits = append(misfits, lost.Switch)
		if len(misfits) <= document.MaxErrors {
			report.Warnf(cable.At, "the built cable from %s to %s is retired: %s", document.Quote(lost.Switch), document.Quote(lost.Core), why)
		}
	}
	if len(misfits) > document.MaxErrors {
		report.Warnf(document.Place{}, "more built cables are retired for such reasons: those from %s.", document.QuoteAll(misfits[document.MaxErrors:]))
	}
	fitted := *network
	fitted.Built = &built
	return &fitted
}

// whyMisfit is empty for a cable that can be kept at today's length.
func whyMisfit(network *topology.Network, cable topology.BuiltCable, length decimal.Decimal) string {
	if length == decimal.Infinite() {
		return "no links join its ends any more. If some still do, add them."
	}
	if isOverATenthLonger(length, cable.Distance) {
		return fmt.Sprintf("its way is now %s, over a tenth longer than the %s that was laid. If the way was only measured again, correct that distance in the built plan.", length, cable.Distance)
	}
	for _, t := range network.CableTypes {
		if t.Name == cable.Type && length.Compare(t.MaxDistance) > 0 {
			return fmt.Sprintf("its way is now %s, but its type %s has max_distance %s.", length, document.Quote(t.Name), t.MaxDistance)
		}
	}
	if reach := network.Switches[cable.Switch].MaxDistance; length.Compare(reach) > 0 {
		return fmt.Sprintf("its way is now %s, but its switch has max_distance %s.", length, reach)
	}
	return ""
}

// isOverATenthLonger is exact, which a product with 1.1 would not be.
func isOverATenthLonger(length, laid decimal.Decimal) bool {
	if length.Compare(laid) <= 0 {
		return false
	}
	var tenfold decimal.Decimal
	for range 10 {
		tenfold = tenfold.Add(length.Sub(laid))
	}
	return tenfold.Compare(laid) > 0
}
