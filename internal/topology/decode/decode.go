// Package decode turns records into a network: it reads their values, and checks that they make one.
//
// Each step reports what is wrong and lets the next go on, so one run finds all errors.
package decode

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// Network returns the network that records describe. It is whole only if no stage
// has reported an error, or a value that is not known yet.
func Network(records *record.Records) (*topology.Network, document.Report) {
	var report document.Report
	s := readSettings(records, &report)
	numbers := newReader(records, &report)
	switches, uplinks := readSwitches(records, s.template, numbers)
	if len(switches) == 0 {
		return nil, report
	}

	var shape shape
	if gateways := s.lists[field.Gateways].find(records, &report); len(records.Links) > 0 || records.LinksInDoubt {
		shape = fromLinks(records, readLinks(records, s.template.distance, numbers), gateways, s.loops, &report)
	} else {
		shape = fromParents(records, uplinks, gateways, &report)
	}
	giveRoles(switches, records, &s, &report)
	return &topology.Network{
		Switches: switches, Links: shape.links, Uplinks: shape.uplinks, DroppedLinks: shape.dropped,
		MinCores: s.minCores, MaxCores: s.maxCores, CostPerDistance: s.costPerDistance, Format: records.Format,
	}, report
}
