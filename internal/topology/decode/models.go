package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// warnOfUnlimitedCores is for a plan with models, whose limits hold for all other cores.
func warnOfUnlimitedCores(switches []topology.Switch, models []topology.Model, built *topology.Built, report *document.Report) {
	warn := func(message string, isUnlimited func(*topology.Switch) bool) {
		var names document.Cases
		for v := range switches {
			sw := &switches[v]
			if sw.Role == topology.Existing && built.ModelOf(v) == "" && isUnlimited(sw) {
				names.Add(sw.Name, sw.At)
			}
		}
		if len(names.Items) > 0 {
			report.Warnf(warning.UnlimitedCore, names.First, message, document.QuoteAll(names.Items), field.BuiltPlan.Named())
		}
	}
	limitsPorts := slices.ContainsFunc(models, func(m topology.Model) bool { return m.Ports != topology.NoLimit })
	limitsLoads := slices.ContainsFunc(models, func(m topology.Model) bool { return m.MaxLoad != decimal.Infinite() })
	if limitsPorts || !limitsLoads {
		warn("these existing cores have no model and no ports, so they take any number of cables: %s. Give them ports, or their models in %s.",
			func(sw *topology.Switch) bool { return sw.Ports == topology.NoLimit })
	}
	if limitsLoads {
		warn("these existing cores have no model and no max_load, so they carry any load: %s. Give them a max_load, or their models in %s.",
			func(sw *topology.Switch) bool { return sw.MaxLoad == decimal.Infinite() })
	}
}

// warnOfBlankPrices is for a plan with models, in which a switch needs no price. In a table or a drawing that has
// prices, a blank is more likely to be one that nobody knows yet, and would make its switch the cheapest.
// A passive point is spoken of once a plan upgrades it.
func warnOfBlankPrices(switches []topology.Switch, records *record.Records, report *document.Report) {
	var blanks document.Cases
	inTable := false
	for v := range switches {
		sw := &switches[v]
		wantsPrice := sw.Role != topology.Existing && sw.Role != topology.Forbidden && sw.Caveat != topology.UnpricedPoint
		if price := records.Switches[v].Fields.Get(field.UpgradeCost); price != nil {
			inTable = inTable || records.Switches[v].Drawn != nil || records.Notations[price.At.Origin()] != record.Typed
		} else if wantsPrice && isUnpriced(records, v) {
			blanks.Add(sw.Name, sw.At)
		}
	}
	if inTable && len(blanks.Items) > 0 {
		report.Warnf(warning.BlankPrice, blanks.First, "these switches have no upgrade_cost, so as cores they cost only their model: %s. Give them one, or upgradable: false; give a manhole weight 0 and upgradable: false; or say that this is meant with %s.",
			document.QuoteAll(blanks.Items), field.Defaults.WithEntry(field.UpgradeCost, "0"))
	}
}
