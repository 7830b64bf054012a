package decode

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// draft is a switch, and the link to its parent if it turns out to have one.
type draft struct {
	topology.Switch
	distance decimal.Decimal
	duct     topology.Duct
}

// blank is a switch with nothing set.
var blank = draft{duct: topology.Duct{FreeWays: topology.NoLimit}, Switch: topology.Switch{
	Weight:      decimal.New(1, 0),
	MaxDistance: decimal.Infinite(),
	Ports:       topology.NoLimit,
	MaxLoad:     decimal.Infinite(),
}}

// set reads into d those of fields that it wants. The parent is read elsewhere.
func (d *draft) set(fields record.Fields, wants func(field.Field) bool, of record.Subject, r reader) {
	for i := range fields {
		if !wants(fields[i].Field) {
			continue
		}
		if i == 0 || fields[i].Field != fields[i-1].Field {
			d.setField(&fields[i], of, r)
			continue
		}
		again := *d
		again.setField(&fields[i], of, r)
		var conflict document.Report
		if again != *d {
			of.ReportConflict(&fields[i-1], &fields[i], &conflict)
		}
		if fields[i].Field == field.Label {
			r.report.Soften(warning.UnreadLabel, conflict)
		} else {
			r.report.Add(conflict)
		}
	}
}

func anyField(field.Field) bool { return true }

func isPrice(f field.Field) bool { return f == field.UpgradeCost }

func isOfDuct(f field.Field) bool { return f.Is(field.AmongDucts) }

func isNoPrice(f field.Field) bool { return !isPrice(f) && !isOfDuct(f) }

func (d *draft) setField(v *record.Value, of record.Subject, r reader) {
	switch v.Field {
	case field.Distance:
		r.number(v, of, &d.distance)
	case field.DuctCost:
		r.number(v, of, &d.duct.Cost)
	case field.DuctCostPerDistance:
		r.number(v, of, &d.duct.CostPerDistance)
	case field.FreeWays:
		r.whole(v, of, &d.duct.FreeWays)
		d.duct.FreeWaysAt = v.At
	case field.SpareFibres:
		if r.withShared {
			r.whole(v, of, &d.duct.GivenFibres)
			d.duct.SpareFibres = d.duct.GivenFibres
		}
	case field.Label:
		r.label(v, of, &d.duct.Label)
	case field.UpgradeCost:
		r.number(v, of, &d.UpgradeCost)
	case field.Weight:
		r.number(v, of, &d.Weight)
	case field.MaxDistance:
		r.number(v, of, &d.MaxDistance)
	case field.Ports:
		r.whole(v, of, &d.Ports)
	case field.Load:
		if r.withLoads {
			r.number(v, of, &d.Load)
		}
	case field.MaxLoad:
		r.number(v, of, &d.MaxLoad)
	case field.CoreUplinks:
		uplinks := 1
		r.whole(v, of, &uplinks)
		d.Dual = uplinks == 2
	case field.Upgradable:
		upgradable := true // even a value that is not known yet overrides the default
		r.boolean(v, of, &upgradable)
		d.Role = topology.Forbidden
		if upgradable {
			d.Role = topology.Upgradable
		}
	default:
	}
}

// readSwitches returns the switches without their own prices, and if they may have parents, what each gives as the distance to its own.
func readSwitches(records *record.Records, template draft, withParents bool, r reader) (switches []topology.Switch, distances []decimal.Decimal) {
	for _, fields := range records.Nameless {
		lenient := r
		lenient.notations = notations{rest: anyNotation()}
		new(draft).set(fields, anyField, record.SomeSwitch, lenient)
	}
	switches = make([]topology.Switch, len(records.Switches))
	if withParents {
		distances = make([]decimal.Decimal, len(switches))
	}
	for v := range switches {
		own := &records.Switches[v]
		d := template
		d.Name = own.Name
		d.At = own.At
		d.IsJunction = own.Junction
		d.set(own.Fields, isNoPrice, record.SwitchNamed(own.Name), r)
		d.Caveat = caveatOf(own, d.Weight)
		switches[v] = d.Switch
		if distances != nil {
			distances[v] = d.distance
		}
	}
	return switches, distances
}

// readPrices follows the roles, since the price of a switch that cannot be a core may hold anything, such as n/a.
func readPrices(switches []topology.Switch, records *record.Records, known knownRoles, r reader) {
	needPrices := records.Settings[field.CoreModels] == nil && known.existing && known.forbidden
	for v := range switches {
		sw := &switches[v]
		of := record.SwitchNamed(sw.Name)
		mayBeForbidden := !known.forbidden || records.ValueOf(v, field.Upgradable).Is(document.Unknown)
		d := draft{Switch: *sw}
		if sw.Role != topology.Forbidden && !mayBeForbidden {
			d.set(records.Switches[v].Fields, isPrice, of, r)
		}
		sw.UpgradeCost = d.UpgradeCost
		if sw.Role == topology.Existing || sw.Role == topology.Forbidden {
			sw.UpgradeCost = decimal.Decimal{}
		} else if needPrices && isUnpriced(records, v) {
			reportMissing(sw.At, of, field.UpgradeCost, r.report)
		}
	}
}

func isUnpriced(records *record.Records, v int) bool {
	return records.ValueOf(v, field.UpgradeCost) == nil && !records.ValueOf(v, field.Upgradable).Is(document.Unknown)
}
