package decode

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// readShared takes the other settings as read. It is nil without shared_cables.
func readShared(records *record.Records, s *settings, r reader) *topology.Shared {
	shared := &topology.Shared{Sizes: readSizes(records, r), Fewest: topology.UsualFibres}
	r.number(record.ValueOf(field.SpliceCost, records.Settings[field.SpliceCost]), record.Subject{}, &shared.SpliceCost)
	r.number(record.ValueOf(field.ClosureCost, records.Settings[field.ClosureCost]), record.Subject{}, &shared.ClosureCost)
	if shared.Sizes == nil {
		return nil
	}
	if s.cableTypes != nil {
		byFibres := func(a, b topology.CableType) int { return cmp.Compare(a.Fibres, b.Fibres) }
		shared.Fewest = slices.MinFunc(s.cableTypes, byFibres).Fibres
	}
	if s.headroom.Units(0) == 0 {
		shared.Base, shared.Slope = lineThrough(shared.Sizes, s.headroom)
	}
	return shared
}

// lineThrough starts at the price of the smallest size, and rises by what the largest costs more for each fibre that it offers.
func lineThrough(sizes []topology.Size, headroom decimal.Decimal) (base, slope decimal.Decimal) {
	const significantDigits = 3
	byFibres := func(a, b topology.Size) int { return cmp.Compare(a.Fibres, b.Fibres) }
	base = slices.MinFunc(sizes, byFibres).CostPerDistance
	largest := slices.MaxFunc(sizes, byFibres)
	rise := largest.CostPerDistance.Sub(decimal.Min(base, largest.CostPerDistance))
	if len(sizes) == 1 {
		rise = base.Mul(decimal.New(5, 1))
	}
	offered := decimal.New(int64(largest.Fibres), 0).Mul(decimal.New(1, 0).Sub(headroom))
	return base, rise.Quo(offered).Leading(significantDigits)
}

func readSizes(records *record.Records, r reader) (sizes []topology.Size) {
	for _, it := range sharedCables.items(records.Settings[field.SharedCables], &records.Naming, r.report) {
		size := topology.Size{Name: it.name}
		it.require(field.Fibres, r.report)
		it.require(field.CostPerDistance, r.report)
		r.whole(it.value(field.Fibres), it.of, &size.Fibres)
		r.number(it.value(field.CostPerDistance), it.of, &size.CostPerDistance)
		twin := slices.IndexFunc(sizes, func(other topology.Size) bool { return other.Fibres == size.Fibres })
		if twin >= 0 {
			r.report.Errorf(it.at, "%s has %d fibres, and so has %s. Keep only the one that you would buy.", it.of, size.Fibres, document.Quote(sizes[twin].Name))
		} else if size.Fibres > 0 {
			sizes = append(sizes, size)
		}
	}
	return sizes
}

// warnOfUnshared is for a topology without shared_cables.
func warnOfUnshared(records *record.Records, report *document.Report) {
	const message = "%s is ignored, since there are no shared_cables. List the sizes that you can buy there, or %s."
	for _, f := range [...]field.Field{field.SpliceCost, field.ClosureCost} {
		if node := records.Settings[f]; node != nil {
			report.Warnf(warning.UnsharedCables, node.At, message, f, "remove it")
		}
	}
	spare := records.Defaults.Get(field.SpareFibres)
	for v := range records.Values {
		if spare == nil && v.Field == field.SpareFibres {
			spare = v
		}
	}
	if spare != nil && !records.Naming.Claims(field.SpareFibres) {
		silence := document.Say("list it in %s to silence this", field.IgnoreFields.Named())
		report.Warnf(warning.UnsharedCables, spare.At, message, document.Quote(records.Naming.Key(field.SpareFibres)), silence)
	}
}
