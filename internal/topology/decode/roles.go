package decode

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/built"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// knownRoles says which lists of cores have no name that is unknown or wrong.
type knownRoles struct{ existing, forbidden bool }

// giveRoles applies the lists of cores. A switch that is both existing and required is existing: it is a core, and has been paid for.
// A core of the built plan that is forbidden is retired.
func giveRoles(switches []topology.Switch, records *record.Records, s *settings, earlier *built.Match, report *document.Report) knownRoles {
	forbidden := s.lists[field.ForbiddenCores].find(records, report)
	for _, v := range forbidden.switches {
		switches[v].Role = topology.Forbidden
	}
	existing := s.lists[field.ExistingCores].find(records, report)
	existing.all = earlier.Cores(func(v int32) {
		if !forbidden.has[v] {
			switches[v].Role = topology.Existing
		}
	}) && existing.all
	isAllowed := func(v int32, at document.Place, list field.Field) bool {
		if forbidden.has[v] {
			report.Errorf(at, "switch %s is in both %s and forbidden_cores. Take it off one list.", document.Quote(switches[v].Name), list)
		}
		return !forbidden.has[v]
	}
	for i, v := range existing.switches {
		if isAllowed(v, existing.places[i], field.ExistingCores) {
			switches[v].Role = topology.Existing
		}
	}
	required := s.lists[field.RequiredCores].find(records, report)
	for i, v := range required.switches {
		sw := &switches[v]
		at := required.places[i]
		if !isAllowed(v, at, field.RequiredCores) {
			continue
		}
		switch {
		case sw.Role == topology.Existing:
		case sw.Role != topology.Forbidden:
			sw.Role = topology.Required
		case existing.all:
			report.Errorf(at, "switch %s is in required_cores, but is not upgradable. Take it off the list, or make it upgradable.", document.Quote(sw.Name))
		}
	}
	return knownRoles{existing.all, forbidden.all}
}
