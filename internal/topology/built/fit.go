package built

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/warning"
)

// What is in the ground cannot stretch or move. A cable or a trunk that does not fit today's
// links is lost before the solver sees it, so another between the same ends is a new one.

// mostVisits is about the solver's limit on work. Each core of a mesh may have a cable from the far side of it.
const mostVisits = 150_000_000

// Fit gives a whole network the cables and trunks that still fit it, with their routes as they run today, and warns of the others.
// A trunk, and a cable that must be kept apart from another, always has a route. The links that the plan has paid for become free.
func (m *Match) Fit(n *topology.Network, report *document.Report) {
	if m.built == nil {
		return
	}
	f := fitter{walker: newWalker(n, n.LinksUpTo(topology.Loop)), report: report, mostVisits: mostVisits}
	n.Built.Cables = f.fitting(m.cables, cableRules(n), &n.Built.Lost)
	var wanted []cable
	for _, trunk := range m.trunks {
		if n.GatewayUplinks > 0 && !n.IsGateway(trunk.Switch) {
			wanted = append(wanted, trunk)
		} else { // the rules give its core none, and nothing is wrong with it
			n.Built.LostTrunks = append(n.Built.LostTrunks, namesOf(n, trunk.BuiltCable))
		}
	}
	n.Built.Trunks = f.fitting(wanted, trunkRules(n), &n.Built.LostTrunks)
	slices.SortFunc(n.Built.Trunks, compareTrunks)
	freePaidLinks(n, m.paid, report)
}

// compareTrunks leaves nothing to the order in which two with the same ends were listed.
func compareTrunks(a, b topology.BuiltCable) int {
	return cmp.Or(topology.CompareCables(a, b), slices.Compare(a.Route.Switches, b.Route.Switches), cmp.Compare(a.Type, b.Type))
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
	*walker
	report     *document.Report
	mostVisits int
}

// fitting returns the cables that fit, and adds the others to those that are lost.
func (f fitter) fitting(cables []cable, rules fitRules, lost *[]topology.NamedCable) (fitting []topology.BuiltCable) {
	shortest := f.shortestWays(cables)
	if shortest.Visits > shortest.MostVisits {
		f.report.Errorf(cables[0].At, "finding the ways of the built %ss that have no route passes the limit on work. Give them their routes, or plan the network in parts.", rules.noun)
		return nil
	}
	lengths := graph.Lengths(shortest, f.lengths)
	for i := range cables {
		c := &cables[i]
		var today location
		switch {
		case c.gone != "":
			today.broken = fmt.Sprintf("%s, on its route, has left the network. If it was only renamed, rename it in the built plan too.", document.Quote(c.gone))
		case c.way != nil:
			today = f.walk(c)
		case !shortest.Has(i):
			today.broken = "no links join its ends any more. If some still do, add them."
		case rules.needsRoute(c.Switch):
			today = location{route: topology.Route{Switches: shortest.AppendVertices(nil, i), Links: shortest.AppendLinks(nil, i)}, length: lengths[i]}
		default:
			today.length = lengths[i]
		}
		why := rules.whyMisfit(c.BuiltCable, today)
		if why == "" {
			c.Route = today.route
			fitting = append(fitting, c.BuiltCable)
			continue
		}
		ends := namesOf(f.network, c.BuiltCable)
		*lost = append(*lost, ends)
		f.report.Warnf(warning.RetiredCable, c.At, "the built %s from %s to %s is retired: %s", rules.noun, document.Quote(ends.Switch), document.Quote(ends.Core), why)
	}
	return fitting
}

// shortestWays has those of the cables that were saved without a route.
func (f fitter) shortestWays(cables []cable) *graph.Paths {
	var wanted []graph.Ends
	for i := range cables {
		if c := &cables[i]; c.way == nil {
			wanted = append(wanted, graph.Ends{Path: i, From: c.Switch, To: c.Core})
		}
	}
	paths := graph.NewPaths(len(cables))
	paths.MostVisits = f.mostVisits
	graph.SetShortest(paths, f.graph, f.lengths, wanted)
	return paths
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
