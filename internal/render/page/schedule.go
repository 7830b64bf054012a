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
	t := newTable(column{"From", words}, column{"To", words}, column{"Port", numbers}, column{"Role", words}, column{"Type", words}, column{"Length", numbers}, column{"Cost", numbers}, column{"By way of", names})
	role := func(use named.Use, isKept bool) string {
		return join(", ", use.String(), when(n.Built != nil, cmp.Or(when(isKept, "kept"), "new")))
	}
	for i, run := range plan.Runs {
		from, to := plan.Names(run)
		t.addTexts(from, to, strconv.Itoa(run.Port), role(run.Use(), run.Kept), plan.TypeOf(run), lengthIn(n.Unit, run.Distance), money.Sum(run.Cost), routeOf(n, segments, segments.OfRuns[i]))
	}
	for i, trunk := range plan.Trunks {
		from, to := plan.TrunkNames(trunk)
		trunkType := when(n.TrunkTypes != nil, trunk.Type)
		t.addTexts(from, to, "", role(named.AsTrunk, trunk.Kept), trunkType, lengthIn(n.Unit, trunk.Distance), money.Sum(trunk.Cost), routeOf(n, segments, segments.OfTrunks[i]))
	}
	lead := join(" and ", document.Plural(len(plan.Runs), "cable"), when(len(plan.Trunks) > 0, document.Plural(len(plan.Trunks), "trunk")))
	return section{lead, t.tidy()}
}

// routeOf names the switches between the ends of a route. All routes together may be quadratic in the network, so it cuts a very long one short.
func routeOf(n *topology.Network, segments *named.Segments, first int32) string {
	const mostNames = 40
	var via []string
	for i := range segments.From(first) {
		segment := segments.All[i]
		toGo := int(segment.Left) - 1
		if toGo == 0 {
			break
		}
		if len(via) == mostNames {
			via = append(via, document.Count(toGo)+" more")
			break
		}
		via = append(via, n.Switches[segment.To].Name)
	}
	return strings.Join(via, " › ")
}
