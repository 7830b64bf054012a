package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// Many inventories have a load of their own, in any form. So it is read only where some max_load asks for it.

// setsMaxLoad reports whether a switch, the defaults or a model is known to have a max_load.
func setsMaxLoad(records *record.Records) bool {
	isKnown := func(v *record.Value) bool { return v != nil && v.Kind != document.Unknown }
	switchSetsIt := func(s record.Switch) bool { return isKnown(s.Fields.Get(field.MaxLoad)) }
	modelSetsIt := func(body *document.Node) bool {
		node := spelling.Find(body, field.MaxLoad.String())
		return node.IsSet() && node.Kind != document.Unknown
	}
	return isKnown(records.Defaults.Get(field.MaxLoad)) ||
		slices.ContainsFunc(bodiesOf(records.Settings[field.CoreModels]), modelSetsIt) ||
		slices.ContainsFunc(records.Switches, switchSetsIt)
}

// unloadPassivePoints takes the default load off each passive point, and refuses one of its own.
func unloadPassivePoints(switches []topology.Switch, records *record.Records, report *document.Report) {
	for v := range switches {
		sw := &switches[v]
		if sw.Load.IsZero() || !sw.IsPassive() || records.ValueOf(v, field.Weight).Is(document.Unknown) {
			continue
		}
		own := records.Switches[v].Fields.Get(field.Load)
		if own.Is(document.Scalar) {
			report.Errorf(own.At, "%s, but weight 0 makes it a passive point, which has no cable to a core. Remove the load, or give it a weight above 0.",
				record.SwitchNamed(sw.Name).Has(own))
		}
		sw.Load = decimal.Decimal{}
	}
}

// warnOfLoads is for a topology that is whole.
func warnOfLoads(switches []topology.Switch, records *record.Records, withLoads bool, report *document.Report) {
	hasLoad := func(sw topology.Switch) bool { return !sw.Load.IsZero() }
	switch {
	case !withLoads:
		warnOfUnreadLoads(records, report)
	case slices.ContainsFunc(switches, hasLoad):
		warnOfBlankLoads(switches, records, report)
	default:
		report.Warnf(warning.UnusedMaxLoad, placeOfMaxLoad(records), "max_load is set, but no switch has a load, so it limits nothing. Give the switches a load, or say where it is, as in %s.",
			field.FieldNames.WithEntry(field.Load, `"Subscribers"`))
	}
}

func warnOfUnreadLoads(records *record.Records, report *document.Report) {
	load := firstValue(records, field.Load)
	key := records.Naming.Key(field.Load)
	if load == nil || records.Naming.Claims(field.Load) {
		return
	}
	report.Warnf(warning.UnusedLoad, load.At, "%s is ignored, since no switch or model has a max_load. Set one to size the cores by load, or list it in %s to silence this.",
		document.Quote(key), field.IgnoreFields.Named())
}

// warnOfBlankLoads is for a table that has loads. A blank there is more likely to be one that nobody knows yet than 0.
func warnOfBlankLoads(switches []topology.Switch, records *record.Records, report *document.Report) {
	var blanks document.Cases
	inTable := false
	for v := range switches {
		sw := &switches[v]
		load := records.ValueOf(v, field.Load)
		if load != nil {
			inTable = inTable || records.Notations[load.At.Origin()] != record.Typed
		} else if !sw.IsPassive() {
			blanks.Add(sw.Name, sw.At)
		}
	}
	if inTable && len(blanks.Items) > 0 {
		report.Warnf(warning.BlankLoad, blanks.First, "these switches have no load, so they count as 0: %s. Give them one, or say that this is meant with %s.",
			document.QuoteAll(blanks.Items), field.Defaults.WithEntry(field.Load, "0"))
	}
}

// placeOfMaxLoad is where some max_load is set. One is.
func placeOfMaxLoad(records *record.Records) document.Place {
	limit := firstValue(records, field.MaxLoad)
	if limit != nil {
		return limit.At
	}
	return records.Settings[field.CoreModels].At
}

// firstValue is that of the defaults, or else of the first switch that has the field, or nil.
func firstValue(records *record.Records, f field.Field) *record.Value {
	value := records.Defaults.Get(f)
	for v := 0; value == nil && v < len(records.Switches); v++ {
		value = records.Switches[v].Fields.Get(f)
	}
	return value
}
