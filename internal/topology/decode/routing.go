package decode

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// routing is the settings on trunks, diverse routes and full links.
type routing struct {
	trunks     int
	trunkTypes []topology.CableType
	diverse    bool
	avoidsFull bool
}

// readRouting takes the other settings as read.
func readRouting(records *record.Records, s *settings, r reader) routing {
	nodes := &records.Settings
	var rules routing
	r.whole(record.ValueOf(field.GatewayUplinks, nodes[field.GatewayUplinks]), record.Subject{}, &rules.trunks)
	r.boolean(record.ValueOf(field.DiverseRoutes, nodes[field.DiverseRoutes]), record.Subject{}, &rules.diverse)
	r.boolean(record.ValueOf(field.AvoidFullLinks, nodes[field.AvoidFullLinks]), record.Subject{}, &rules.avoidsFull)
	types := readCableTypes(trunkTypes, records, s.costPerDistance, r)
	switch {
	case rules.trunks > 0 && types != nil:
		rules.trunkTypes = types
	case rules.trunks > 0:
		rules.trunkTypes = s.cableTypes
	case types != nil && nodes[field.GatewayUplinks] == nil:
		r.report.Warnf(warning.UnusedTrunkTypes, nodes[field.TrunkTypes].At, "trunk_types has no effect, since the plan has no trunks. "+
			"To join each core to a gateway, set %s.", field.GatewayUplinks.SetTo("1"))
	}
	if rules.diverse && s.loops == field.LoopsShortestPath {
		r.report.Errorf(nodes[field.DiverseRoutes].At, "diverse_routes needs the loops that shortest_path cuts. Set %s, or leave out %s.",
			field.Loops.SetTo(field.LoopsKeep), field.DiverseRoutes.Named())
	}
	return rules
}

// requireGateways is for a network of links, which has no roots of its own.
func (r routing) requireGateways(records *record.Records, gateways mentions, report *document.Report) {
	if len(gateways.switches) > 0 || !gateways.all {
		return
	}
	const message = "%s needs gateways, since links do not say where the network is joined to the rest. Name those switches in %s."
	if r.trunks > 0 {
		report.Errorf(records.Settings[field.GatewayUplinks].At, message, field.GatewayUplinks, field.Gateways.Named())
	} else if r.diverse {
		report.Errorf(records.Settings[field.DiverseRoutes].At, message, field.DiverseRoutes, field.Gateways.Named())
	}
}

// warnOfParallels is for diverse routes, where two links between the same switches may be meant as two ducts.
func (l links) warnOfParallels(records *record.Records, report *document.Report) {
	counts := make(map[topology.Pair]int, len(l.ends))
	var parallels []string
	var first document.Place
	for i, k := range slices.Backward(l.ends) { // the parents are last, so the second of a pair is among the links
		pair := topology.PairOf(k.From, k.To)
		counts[pair]++
		if counts[pair] == 2 && k.From != k.To && i < len(records.Links) {
			parallels = append(parallels, fmt.Sprintf("%s to %s", quoted(records, pair[0]), quoted(records, pair[1])))
			first = records.Links[i].At
		}
	}
	if len(parallels) > 0 {
		slices.Sort(parallels)
		report.Warnf(warning.ParallelLinks, first, "parallel links count as one, so they are no diverse routes: %s. "+
			"If they are separate ducts, put a passive point (weight 0) on one of them to tell them apart.", document.Enumerate(parallels))
	}
}
