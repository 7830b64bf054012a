package placement

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
)

// A cable in the ground cannot stretch or move, and nor can a trunk. One that does not fit today's
// ducts is lost before the solver sees it, so another between the same ends is a new one.

// withoutMisfits returns the network with those among the lost, and warns of each. The others have their
// routes as they run today. A trunk, and a cable that must be kept apart from another, always has one.
func withoutMisfits(network *topology.Network, report *document.Report) *topology.Network {
	if network.Built == nil {
		return network
	}
	built := *network.Built
	f := fitter{network: network, report: report}
	cables, lost := f.sort(built.Cables, cableRules(network))
	built.Cables = cables
	built.Lost = slices.Concat(built.Lost, lost)

	wanted, spare := wantedTrunks(network)
	trunks, lost := f.sort(wanted, trunkRules(network))
	built.Trunks = slices.SortedFunc(slices.Values(trunks), compareTrunks)
	built.LostTrunks = slices.Concat(built.LostTrunks, spare, lost)

	fitted := *network
	fitted.Built = &built
	return &fitted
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
	report  *document.Report
	walker  *walker // nil until some cable has a route
}

// sort parts the cables that fit from those that are lost.
func (f *fitter) sort(cables []topology.BuiltCable, rules fitRules) (fitting []topology.BuiltCable, lost []topology.NamedCable) {
	var unlisted []string
	for i, lie := range f.lies(cables) {
		cable := cables[i]
		why := rules.whyMisfit(cable, lie)
		if why == "" {
			cable.Route = lie.route
			fitting = append(fitting, cable)
			continue
		}
		ends := namesOf(f.network, cable)
		lost = append(lost, ends)
		if len(lost) <= document.MaxErrors {
			f.report.Warnf(cable.At, "the built %s from %s to %s is retired: %s",
				rules.noun, document.Quote(ends.Switch), document.Quote(ends.Core), why)
		} else {
			unlisted = append(unlisted, ends.Switch)
		}
	}
	if len(unlisted) > 0 {
		f.report.Warnf(document.Place{}, "more built %ss are retired for such reasons: those from %s.",
			rules.noun, document.QuoteAll(unlisted))
	}
	f.fillRoutes(fitting, rules)
	return fitting, lost
}

// lie is how a built cable runs today.
type lie struct {
	route  []int32 // nil for the shortest way
	length decimal.Decimal
	broken string // why it has no way; or empty
}

func (f *fitter) lies(cables []topology.BuiltCable) []lie {
	lies := make([]lie, len(cables))
	var ends []graph.Link
	var indices []int
	for i, cable := range cables {
		switch {
		case cable.Gone != "":
			lies[i].broken = fmt.Sprintf("%s, on its route, has left the network. "+
				"If it was only renamed, rename it in the built plan too.", document.Quote(cable.Gone))
		case cable.Route != nil:
			lies[i] = f.walk(cable)
		default:
			ends = append(ends, graph.Link{From: cable.Switch, To: cable.Core})
			indices = append(indices, i)
		}
	}
	if len(ends) == 0 {
		return lies
	}
	for i, length := range ductsOf(f.network).measure(ends) {
		lies[indices[i]].length = length
		if length == decimal.Infinite() {
			lies[indices[i]].broken = "no links join its ends any more. If some still do, add them."
		}
	}
	return lies
}

func (f *fitter) walk(cable topology.BuiltCable) lie {
	if f.walker == nil {
		f.walker = newWalker(f.network)
	}
	return f.walker.walk(cable)
}

// fillRoutes spells out the shortest way for each cable that needs a route and has none.
func (f *fitter) fillRoutes(cables []topology.BuiltCable, rules fitRules) {
	var courses []course
	var lacking []*topology.BuiltCable
	for i := range cables {
		cable := &cables[i]
		if cable.Route == nil && rules.needsRoute(cable.Switch) {
			courses = append(courses, course{ends: graph.Link{From: cable.Switch, To: cable.Core}})
			lacking = append(lacking, cable)
		}
	}
	trace(f.network, courses, func(i int, route []int32) bool {
		lacking[i].Route = slices.Clone(route)
		return true
	})
}

// whyMisfit is empty for a cable that can be kept as it lies.
func (r fitRules) whyMisfit(cable topology.BuiltCable, lie lie) string {
	if lie.broken != "" {
		return lie.broken
	}
	if isOverATenthLonger(lie.length, cable.Distance) {
		return fmt.Sprintf("its way is now %s, over a tenth longer than the %s that was laid. "+
			"If the way was only measured again, correct that distance in the built plan.", lie.length, cable.Distance)
	}
	for _, t := range r.types {
		if t.Name == cable.Type && lie.length.Compare(t.MaxDistance) > 0 {
			return fmt.Sprintf("its way is now %s, but its type %s has max_distance %s.",
				lie.length, document.Quote(t.Name), t.MaxDistance)
		}
	}
	return r.whyNot(cable, lie.length)
}
