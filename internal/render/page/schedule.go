package page

import (
	"cmp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/topology"
)

// scheduleOf has a row for each cable, and then for each trunk.
func scheduleOf(plan *named.Plan, money render.Money, segments *named.Segments) section {
	n := plan.Network
	links := plan.ShownLinks()
	t := newTable(column{"From", words}, column{"To", words}, column{"Port", numbers}, column{"Role", words}, column{"Type", words}, column{"Length", numbers}, column{"Cost", numbers}, column{"By way of", names})
	role := func(use named.Use, isKept bool) string {
		return join(", ", use.String(), when(n.Built != nil, cmp.Or(when(isKept, "kept"), "new")))
	}
	for i, run := range plan.Runs {
		from, to := plan.Names(run)
		t.addTexts(from, to, strconv.Itoa(run.Port), role(run.Use(), run.Kept), plan.TypeOf(run), lengthIn(n.Unit, run.Distance), money.Sum(run.Cost), routeOf(n, links, segments, segments.OfRuns[i]))
	}
	for i, trunk := range plan.Trunks {
		from, to := plan.TrunkNames(trunk)
		trunkType := when(n.TrunkTypes != nil, trunk.Type)
		t.addTexts(from, to, "", role(named.AsTrunk, trunk.Kept), trunkType, lengthIn(n.Unit, trunk.Distance), money.Sum(trunk.Cost), routeOf(n, links, segments, segments.OfTrunks[i]))
	}
	lead := join(" and ", document.Plural(len(plan.Runs), "cable"), when(len(plan.Trunks) > 0, document.Plural(len(plan.Trunks), "trunk")))
	return section{lead, t.tidy()}
}

// routeOf names the switches between the ends of a route, and the labels of its links. A junction of drawn lines has only its coordinates
// for a name, so it is left out where the labels tell the way. All routes together may be quadratic in the network, so a very long one is cut short.
func routeOf(n *topology.Network, links []topology.Link, segments *named.Segments, first int32) string {
	const mostNames, mostLinks = 40, 400
	var via []string
	add := func(name string) {
		if name != "" && (via == nil || via[len(via)-1] != name) {
			via = append(via, name)
		}
	}
	for i := range segments.From(first) {
		segment := segments.All[i]
		toGo := int(segment.Left) - 1
		add(links[segment.Link].Duct.Label)
		if toGo == 0 {
			break
		}
		if len(via) >= mostNames || segments.All[first].Left-segment.Left == mostLinks {
			via = append(via, document.Count(toGo)+" more")
			break
		}
		if s := &n.Switches[segment.To]; !s.IsJunction || !n.HasLabels {
			add(s.Name)
		}
	}
	return strings.Join(via, " › ")
}
