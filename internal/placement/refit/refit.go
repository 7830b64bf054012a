// Package refit tries the cables and trunks of a built plan against today's ducts. What is in the ground cannot stretch or
// move. One that does not fit is lost before the solver sees it, so another between the same ends is a new one.
package refit

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/routes"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// Network returns the network with the misfits among the lost, and warns of each. The others have their
// routes as they run today. A trunk, and a cable that must be kept apart from another, always has one.
// The links that the built plan has paid for are free.
func Network(network *topology.Network, report *document.Report) *topology.Network {
	if network.Built == nil {
		return network
	}
	built := *network.Built
	f := fitter{network: network, ducts: routes.DuctsOf(network), report: report}
	cables, lost := f.partition(built.Cables, cableRules(network))
	built.Cables = cables
	built.Lost = slices.Concat(built.Lost, lost)

	wanted, spare := wantedTrunks(network)
	trunks, lost := f.partition(wanted, trunkRules(network))
	built.Trunks = slices.SortedFunc(slices.Values(trunks), compareTrunks)
	built.LostTrunks = slices.Concat(built.LostTrunks, spare, lost)

	fitted := network.WithOwnLinks()
	fitted.Built = &built
	freePaidLinks(fitted, report)
	return fitted
}

// wantedTrunks sets aside the built trunks of cores that the rules give none. Nothing is wrong with those.
func wantedTrunks(n *topology.Network) (wanted []topology.BuiltCable, spare []topology.NamedCable) {
	for _, trunk := range n.Built.Trunks {
		if n.GatewayUplinks > 0 && !n.IsGateway(trunk.Switch) {
			wanted = append(wanted, trunk)
		} else {
			spare = append(spare, namesOf(n, trunk))
		}
	}
	return wanted, spare
}

// compareTrunks leaves nothing to the order in which two with the same ends were listed.
func compareTrunks(a, b topology.BuiltCable) int {
	return cmp.Or(topology.CompareCables(a, b), slices.Compare(a.Route, b.Route), cmp.Compare(a.Type, b.Type))
}

func namesOf(n *topology.Network, cable topology.BuiltCable) topology.NamedCable {
	return topology.NamedCable{Switch: n.Switches[cable.Switch].Name, Core: n.Switches[cable.Core].Name}
}

// fitRules is what differs between cables and trunks.
type fitRules struct {
	noun       string
	types      []topology.CableType
	needsRoute func(from int32) bool
	whyNot     func(cable topology.BuiltCable, length decimal.Decimal) string // empty if its ends allow it
}

func cableRules(n *topology.Network) fitRules {
	whyNot := func(cable topology.BuiltCable, length decimal.Decimal) string {
		reach := n.Switches[cable.Switch].MaxDistance
		if length.Compare(reach) > 0 {
			return fmt.Sprintf("its way is now %s, but its switch has max_distance %s.", length, reach)
		}
		return ""
	}
	return fitRules{noun: "cable", types: n.CableTypes, needsRoute: n.IsDiverse, whyNot: whyNot}
}

func trunkRules(n *topology.Network) fitRules {
	whyNot := func(trunk topology.BuiltCable, _ decimal.Decimal) string {
		if !n.IsGateway(trunk.Core) {
			return "that is no gateway now. If it still is one, add it to gateways."
		}
		return ""
	}
	return fitRules{noun: "trunk", types: n.TrunkTypes, needsRoute: func(int32) bool { return true }, whyNot: whyNot}
}

// fitter tries what was built against today's network.
type fitter struct {
	network *topology.Network
	ducts   routes.Ducts
	report  *document.Report
	walker  *walker // nil until some cable has a route
}

// partition parts the cables that fit from those that are lost.
func (f *fitter) partition(cables []topology.BuiltCable, rules fitRules) (fitting []topology.BuiltCable, lost []topology.NamedCable) {
	laid := make([]routes.Cable, len(cables))
	for i, cable := range cables {
		laid[i] = routes.Cable{From: cable.Switch, To: cable.Core, Route: cable.Route}
	}
	for i, shortest := range f.ducts.Measure(laid) {
		cable := cables[i]
		today := f.locate(cable, shortest)
		why := rules.whyMisfit(cable, today)
		if why == "" {
			cable.Route = today.route
			fitting = append(fitting, cable)
			continue
		}
		ends := namesOf(f.network, cable)
		lost = append(lost, ends)
		f.report.Warnf(warning.RetiredCable, cable.At, "the built %s from %s to %s is retired: %s",
			rules.noun, document.Quote(ends.Switch), document.Quote(ends.Core), why)
	}
	f.fillRoutes(fitting, rules)
	return fitting, lost
}

// locate takes the length of the shortest path between the ends of a cable, which counts only if it has no route.
func (f *fitter) locate(cable topology.BuiltCable, shortest decimal.Decimal) location {
	switch {
	case cable.Gone != "":
		return location{broken: fmt.Sprintf("%s, on its route, has left the network. "+
			"If it was only renamed, rename it in the built plan too.", document.Quote(cable.Gone))}
	case cable.Route != nil:
		if f.walker == nil {
			f.walker = newWalker(f.network, f.ducts)
		}
		return f.walker.walk(cable)
	case shortest == decimal.Infinite():
		return location{broken: "no links join its ends any more. If some still do, add them."}
	}
	return location{length: shortest}
}

// fillRoutes spells out the shortest path for each cable that needs a route and has none.
func (f *fitter) fillRoutes(cables []topology.BuiltCable, rules fitRules) {
	var ends []routes.Cable
	var lacking []*topology.BuiltCable
	for i, cable := range cables {
		if cable.Route == nil && rules.needsRoute(cable.Switch) {
			ends = append(ends, routes.Cable{From: cable.Switch, To: cable.Core})
			lacking = append(lacking, &cables[i])
		}
	}
	for i, route := range f.ducts.Routes(ends) {
		lacking[i].Route = slices.Clone(route)
	}
}

// whyMisfit is empty for a cable that can be kept as it lies.
func (r fitRules) whyMisfit(cable topology.BuiltCable, today location) string {
	if today.broken != "" {
		return today.broken
	}
	if isOverATenthLonger(today.length, cable.Distance) {
		return fmt.Sprintf("its way is now %s, over a tenth longer than the %s that was laid. "+
			"If the way was only measured again, correct that distance in the built plan.", today.length, cable.Distance)
	}
	for _, t := range r.types {
		if t.Name == cable.Type && today.length.Compare(t.MaxDistance) > 0 {
			return fmt.Sprintf("its way is now %s, but its type %s has max_distance %s.",
				today.length, document.Quote(t.Name), t.MaxDistance)
		}
	}
	return r.whyNot(cable, today.length)
}
