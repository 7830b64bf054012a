package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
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

// planned finds the pairs of switches whose shortest link is only planned.
func (l links) planned(records *record.Records) map[topology.Pair]document.Place {
	if !slices.ContainsFunc(records.Links, func(k record.Link) bool { return k.Planned }) {
		return nil
	}
	isPlanned := func(i int) bool { return i < len(records.Links) && records.Links[i].Planned }
	shortest := map[topology.Pair]int{}
	for i, k := range l.ends {
		pair := topology.PairOf(k.From, k.To)
		best, seen := shortest[pair]
		order := l.distances[i].Compare(l.distances[best])
		isBetter := order < 0 || order == 0 && !isPlanned(i)
		if !seen || isBetter {
			shortest[pair] = i
		}
	}
	planned := map[topology.Pair]document.Place{}
	for pair, i := range shortest {
		if isPlanned(i) {
			planned[pair] = records.Links[i].At
		}
	}
	return planned
}
