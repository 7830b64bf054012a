package decode

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// giveRoles applies the lists of cores. A switch that is both existing and
// required is existing: it is a core, and has been paid for.
func giveRoles(switches []topology.Switch, records *record.Records, s *settings, report *document.Report) {
	forbidden, isForbidden := s.lists[field.ForbiddenCores].find(records, report), map[int32]bool{}
	for _, v := range forbidden.switches {
		isForbidden[v], switches[v].Role = true, topology.Forbidden
	}
	allExisting := false
	for _, f := range [...]field.Field{field.ExistingCores, field.RequiredCores} {
		listed := s.lists[f].find(records, report)
		allExisting = allExisting || f == field.ExistingCores && listed.all
		for i, v := range listed.switches {
			switch sw, at := &switches[v], listed.places[i]; {
			case isForbidden[v]:
				report.Errorf(at, "switch %s is in both %s and forbidden_cores. Take it off one list.", document.Quote(sw.Name), f)
			case f == field.ExistingCores || sw.Role == topology.Existing:
				sw.Role = topology.Existing
			case sw.Role != topology.Forbidden:
				sw.Role = topology.Required
			case allExisting:
				report.Errorf(at, "switch %s is in required_cores, but is not upgradable. Take it off the list, or make it upgradable.", document.Quote(sw.Name))
			}
		}
	}

	for v := range switches {
		switch sw := &switches[v]; {
		case sw.Role == topology.Existing || sw.Role == topology.Forbidden:
			sw.UpgradeCost = decimal.Decimal{}
		case allExisting && forbidden.all && isUnpriced(records, v):
			reportMissing(sw.At, record.SwitchNamed(sw.Name), field.UpgradeCost, report)
		}
	}
}

func isUnpriced(records *record.Records, v int) bool {
	return records.ValueOf(v, field.UpgradeCost) == nil && !records.ValueOf(v, field.Upgradable).Is(document.Unknown)
}
