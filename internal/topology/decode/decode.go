// Package decode turns records into a network: it reads their values, and checks that they make one.
//
// Each step reports what is wrong and lets the next go on, so one run finds all errors.
package decode

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/built"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// Network returns the network that records describe, and a built plan among its switches. They
// are whole only if no stage has reported an error, or a value that is not known yet.
func Network(records *record.Records, plan *built.Plan) (_ *topology.Network, _ *built.Match, report document.Report) {
	withLoads := setsMaxLoad(records)
	withShared := records.Settings[field.SharedCables] != nil && records.Settings[field.SharedCables].Kind != document.Unknown
	numbers := reader{
		notations:  notationsOf(records, withLoads),
		measures:   measuresOf(records, &report),
		report:     &report,
		withLoads:  withLoads,
		withShared: withShared,
	}
	numbers.reportDoubled(&records.Usage)
	passOverNonsense(records, numbers)
	s := readSettings(records, numbers.forSettings())
	routes := router{
		records:  records,
		report:   &report,
		survey:   newSurvey(records, numbers.measures),
		unit:     numbers.measures.unit,
		factor:   s.routeFactor,
		fallback: s.template.distance,
	}
	switches, uplinks := readSwitches(records, s.template, len(records.Links) == 0 || s.loops == field.LoopsKeep, numbers)
	if len(switches) == 0 {
		return nil, nil, report
	}
	unloadPassivePoints(switches, records, &report)

	var shape shape
	ducts := readDucts(records, s.template.duct, numbers)
	gateways := s.lists[field.Gateways].find(records, &report)
	if len(records.Links) == 0 && !records.LinksInDoubt {
		shape = fromParents(records, uplinks, gateways, routes, ducts)
	} else {
		links := readLinks(records, routes, ducts, numbers)
		if s.loops == field.LoopsKeep {
			links.addParents(records, uplinks, gateways, routes, ducts)
		} else if s.loops != "" && len(records.Links) > 0 && hasParents(records, &report) {
			links.inDoubt = true
		}
		if len(records.Links) > 0 {
			s.routing.requireGateways(records, gateways, &report)
		}
		if s.routing.diverse {
			links.warnOfParallels(records, &report)
		}
		links.avoidsFull = s.routing.avoidsFull
		links.shared = s.shared
		links.holdCables = plan.Exists() || records.Cables != nil
		shape = fromLinks(records, links, gateways, s.loops, &report)
	}
	earlier := plan.Against(records, built.Measures{Saved: numbers.forSettings().builtDistance, Typed: numbers.builtDistance, WithFibres: withShared}, &report)
	known := giveRoles(switches, records, &s, earlier, &report)
	readPrices(switches, records, known, numbers)
	var trunkEnds []int32
	if s.routing.trunks > 0 {
		trunkEnds = shape.gateways
	}
	standing := earlier.Finish(switches, s.models, trunkEnds, known.existing)
	if s.models != nil {
		warnOfUnlimitedCores(switches, s.models, standing, &report)
		warnOfBlankPrices(switches, records, &report)
	}
	isWhole := !records.Partial && !report.Pending
	if routes.survey != nil && isWhole && report.Err() == nil {
		routes.survey.Check(&report)
	}
	if isWhole && report.Err() == nil {
		warnOfLoads(switches, records, withLoads, &report)
	}
	if isWhole && !withShared {
		warnOfUnshared(records, &report)
	}
	currency := numbers.measures.settleCurrency(&report)
	positions, placed := positionsOf(routes.survey)
	network := &topology.Network{
		Unit: numbers.measures.unit, Currency: currency, LeftOut: records.LeftOut, Traced: records.Traced,
		Positions: positions, Placed: placed, Unplaced: whyUnplaced(records, placed),
		Switches: switches, Links: shape.links, Uplinks: shape.uplinks,
		HasDucts: ducts.matter, HasPrices: shape.hasPrices(), HasLabels: shape.hasLabels(), OnlyParents: len(records.Links) == 0,
		MinCores: s.minCores, MaxCores: s.maxCores, CostPerDistance: s.costPerDistance, Slack: s.slack, CostTolerance: s.costTolerance,
		Models: s.models, CableTypes: s.cableTypes, Shared: s.shared, MaxUpgradeCost: s.maxUpgradeCost, Format: records.Format,
		Headroom: s.headroom, Built: standing, ReplaceCores: s.replaceCores, HasLoads: withLoads,
		Gateways: shape.gateways, GatewayUplinks: s.routing.trunks, TrunkTypes: s.routing.trunkTypes, DiverseRoutes: s.routing.diverse,
		AvoidFullLinks: s.routing.avoidsFull,
	}
	plan.WarnOfMissingKeys(network, &report)
	return network, earlier, report
}
