package built

import (
	"cmp"
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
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
	known := m.acquaintances()
	f := fitter{walker: newWalker(n, n.LinksUpTo(topology.Parallel), known), report: report, mostVisits: mostVisits}
	f.whole = f.walker
	if len(n.LinksOf(topology.Dropped)) > 0 {
		f.whole = newWalker(n, n.Links, known)
	}
	_, gone := marker{f.whole, spareMark}.markAll(m.spares)
	warnOfGone(gone, "links with spare fibres", "spare_fibres", report)
	n.Built.Departed, gone = marker{f.whole, paidMark(n)}.markAll(m.paid) // first, since a cable was laid in a link that is paid for rather than in one beside it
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
	warnOfGone(gone, "paid links", "paid_links", report)
}

func warnOfGone(gone document.Cases, what, key string, report *document.Report) {
	if gone.Items != nil {
		report.Warnf(warning.DepartedPaidLink, gone.First, "these %s of the built plan are no links now, and are passed over: %s. "+
			"If one was only split or rerouted, %s.", what, document.Enumerate(gone.Items), toCorrect("list its parts in "+key, gone.First))
	}
}

// acquaintances tells how well the plan knows each switch.
func (m *Match) acquaintances() []acquaintance {
	known := make([]acquaintance, len(m.switches))
	mark := func(name string, how acquaintance) {
		if v, isThere := m.records.Find(name); isThere {
			known[v] = how
		}
	}
	for _, c := range slices.Concat(m.cables, m.trunks) {
		for _, v := range c.way {
			if v != topology.None {
				known[v] = passed
			}
		}
	}
	for _, k := range slices.Concat(m.plan.paid, m.plan.spares) {
		mark(k.from.Text, passed)
		mark(k.to.Text, passed)
	}
	for name := range m.plan.active {
		mark(name, served)
	}
	return known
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
	catalogue  string // the setting that has them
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
	return fitRules{noun: "cable", types: n.CableTypes, catalogue: "cable_types", needsRoute: n.IsDiverse, whyNot: whyNot}
}

func trunkRules(n *topology.Network) fitRules {
	whyNot := func(trunk topology.BuiltCable, _ decimal.Decimal) string {
		if !n.IsGateway(trunk.Core) {
			return "that is no gateway now. If it still is one, add it to gateways."
		}
		return ""
	}
	return fitRules{noun: "trunk", types: n.TrunkTypes, catalogue: "the catalogue of trunks", needsRoute: func(int32) bool { return true }, whyNot: whyNot}
}

// fitter tries what was built against today's network.
type fitter struct {
	*walker
	whole      *walker // has the links that were dropped too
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
		var why document.Phrase
		switch {
		case c.gone != "":
			why = document.Say("%s, on its route, has left the network. If it was only renamed, give it its old name as renamed_from.", document.Quote(c.gone))
		case c.way != nil:
			today = f.walk(c)
		case !shortest.Has(i):
			why = document.Say("no links join its ends any more. If some still do, add them.")
		case len(f.parallels) > 0 && c.Distance != decimal.Infinite() && lengths[i].Compare(c.Distance) < 0: // it may lie in a longer link beside one of these
			along := cable{BuiltCable: c.BuiltCable, way: shortest.AppendVertices(nil, i)}
			today = f.follow(&along, f.stretchOf(c.Distance), f.linksOf)
		case rules.needsRoute(c.Switch):
			today = location{route: topology.Route{Switches: shortest.AppendVertices(nil, i), Links: shortest.AppendLinks(nil, i)}, length: lengths[i]}
		default:
			today.length = lengths[i]
		}
		why = cmp.Or(why, f.whyMisfit(c, today, rules))
		if why.Text == "" {
			c.Route = today.route
			fitting = append(fitting, c.BuiltCable)
			continue
		}
		ends := namesOf(f.network, c.BuiltCable)
		*lost = append(*lost, ends)
		f.report.Warnf(warning.RetiredCable, c.At, "the built %s from %s to %s is retired: %s", rules.noun, document.Quote(ends.Switch), document.Quote(ends.Core), why)
	}
	rules.warnOfUnknownTypes(fitting, f.report)
	return fitting
}

// warnOfUnknownTypes passes over the type "trunk", which is what results call one that has none.
func (r fitRules) warnOfUnknownTypes(cables []topology.BuiltCable, report *document.Report) {
	if r.types == nil {
		return
	}
	isKnown := map[string]bool{"": true, "trunk": r.noun == "trunk"}
	for _, t := range r.types {
		isKnown[t.Name] = true
	}
	for _, c := range cables {
		if !isKnown[c.Type] {
			isKnown[c.Type] = true
			report.Warnf(warning.UnknownCableType, c.At, "built %ss have the type %s, which %s lacks, so their reach is not checked. "+
				"Add that type with its max_distance, at a cost that keeps it from being bought again.", r.noun, document.Quote(c.Type), r.catalogue)
		}
	}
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
func (f fitter) whyMisfit(c *cable, today location, rules fitRules) document.Phrase {
	s := f.stretchOf(c.Distance)
	liesThere := func(l location) bool { return l.isWhole() && s.allows(l.length) }
	switch {
	case liesThere(today):
	case c.way != nil && f.whole != f.walker && liesThere(f.whole.walk(c)):
		return document.Say("its route runs over a link that shortest_path has cut. To keep it, set %s.", field.Loops.SetTo(field.LoopsKeep))
	case !today.isWhole():
		ends := f.network.Names([]int32{today.gap.From, today.gap.To})
		return document.Say("the link from %s to %s, on its route, is gone. If the cable is still whole, %s.",
			document.Quote(ends[0]), document.Quote(ends[1]), toCorrect("correct its route and its distance", c.At))
	default:
		return document.Say("its way is now %s, over a tenth longer than the %s that was laid. If the way was only measured again, %s.",
			today.length, c.Distance, toCorrect("correct that distance", c.At))
	}
	for _, t := range rules.types {
		if t.Name == c.Type && today.length.Compare(t.MaxDistance) > 0 {
			return document.Say("its way is now %s, but its type %s has max_distance %s.", today.length, document.Quote(t.Name), t.MaxDistance)
		}
	}
	return document.Say("%s", rules.whyNot(c.BuiltCable, today.length))
}
