package decode

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

func caveatOf(own *record.Switch, weight decimal.Decimal) topology.Caveat {
	switch {
	case own.State == record.Retiring:
		return topology.Retiring
	case own.State == record.Offline:
		return topology.Offline
	case weight.IsZero() && !speaksOfUpgrade(own.Fields):
		return topology.UnpricedPoint
	}
	return topology.NoCaveat
}

func speaksOfUpgrade(fields record.Fields) bool {
	return fields.Get(field.UpgradeCost) != nil || fields.Get(field.Upgradable) != nil
}
