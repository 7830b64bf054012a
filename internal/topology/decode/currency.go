package decode

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// priced is a price, and the currency that it has.
type priced struct {
	currency measure.Currency
	value    *record.Value
}

func (m *measures) checkCurrency(c measure.Currency, v *record.Value, of record.Subject, report *document.Report) {
	if c == "" {
		return
	}
	if v.Look != document.AsTyped {
		isNew := !slices.ContainsFunc(m.formatted, func(p priced) bool { return p.currency == c })
		if isNew && len(m.formatted) < document.MaxErrors {
			m.formatted = append(m.formatted, priced{c, v})
		}
		return
	}
	if first := m.disagreesWith(c); first != nil {
		report.Errorf(v.At, "%s, but the price at %s is %s. Give all prices in one currency.", of.Has(v), first.value.At, first.value.Describe())
		return
	}
	m.adopt(priced{c, v})
}

// disagreesWith is the first price in another currency, or nil.
func (m *measures) disagreesWith(c measure.Currency) *priced {
	for _, first := range [...]*priced{m.code, m.symbol} {
		if first != nil && !first.currency.Agrees(c) {
			return first
		}
	}
	return nil
}

func (m *measures) adopt(p priced) {
	if p.currency.IsCode() {
		m.code = cmp.Or(m.code, &p)
	} else {
		m.symbol = cmp.Or(m.symbol, &p)
	}
}

// settleCurrency gives the code of all the prices that have been read, or else their symbol.
// A number format is often only the default of someone's spreadsheet, so one that disagrees is no error.
func (m *measures) settleCurrency(report *document.Report) measure.Currency {
	for _, p := range m.formatted {
		first := m.disagreesWith(p.currency)
		if first == nil {
			m.adopt(p)
			continue
		}
		report.Warnf(warning.MixedCurrencies, p.value.At, "this price is shown as %s, but the price at %s is %s. Nothing is converted, so the two are added up as they are. Give all prices in one currency.",
			document.Quote(p.value.Text), first.value.At, first.value.Describe())
	}
	return cmp.Or(m.code, m.symbol, &priced{}).currency
}
