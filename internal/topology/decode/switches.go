package decode

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// draft is a switch, and the distance to its parent if it turns out to have one.
type draft struct {
	topology.Switch
	distance decimal.Decimal
}

// blank is a switch with nothing set.
var blank = draft{Switch: topology.Switch{
	Weight:      decimal.New(1, 0),
	MaxDistance: decimal.Infinite(),
	Ports:       topology.NoLimit,
	MaxLoad:     decimal.Infinite(),
}}

// set reads into d all of fields but the parent.
func (d *draft) set(fields record.Fields, of record.Subject, r reader) {
	for i := range fields {
		if i == 0 || fields[i].Field != fields[i-1].Field {
			d.setField(&fields[i], of, r)
			continue
		}
		again := *d
		again.setField(&fields[i], of, r)
		if again != *d {
			of.ReportConflict(&fields[i-1], &fields[i], r.report)
		}
	}
}

func (d *draft) setField(v *record.Value, of record.Subject, r reader) {
	switch v.Field {
	case field.Distance:
		r.number(v, of, &d.distance)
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

// readSwitches returns the switches, and if they may have parents, what each gives as the distance to its own.
func readSwitches(records *record.Records, template draft, withParents bool, r reader) (switches []topology.Switch, distances []decimal.Decimal) {
	for _, fields := range records.Nameless {
		new(draft).set(fields, record.SomeSwitch, reader{
			notations: notations{rest: anyNotation()},
			measures:  r.measures,
			report:    r.report,
			withLoads: r.withLoads,
		})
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
		d.set(own.Fields, record.SwitchNamed(own.Name), r)
		d.Caveat = caveatOf(own, d.Weight)
		switches[v] = d.Switch
		if distances != nil {
			distances[v] = d.distance
		}
	}
	return switches, distances
}
