package decode

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// "1,234" and "1.234" can each be read in two ways. They go by the other numbers
// of the topology, and are refused if that does not settle it. Few prices have
// three decimals, so only other prices can make "1.234 €" one and a bit.

var errAmbiguous = errors.New("ambiguous number")

// notation is what the numbers of one topology show about its decimal mark.
type notation struct {
	style              record.Notation
	sawPoint, sawComma bool
	pointInPrices      bool
	inDoubt            bool              // a number that is not known yet may show the mark
	settled            [field.Count]bool // the field itself shows the mark, or has been warned about
}

// notations holds the notation of each table. All other texts share one.
type notations struct {
	byOrigin map[*document.Origin]*notation
	rest     *notation
}

func (ns notations) of(v *record.Value) *notation { return cmp.Or(ns.byOrigin[v.At.Origin()], ns.rest) }

// ofSetting has no separators, unless the setting has a unit or a currency.
func (ns notations) ofSetting(v *record.Value) *notation {
	if _, unit, currency := bare(v.Field, document.Trim(v.Text)); unit == 0 && currency == "" {
		return &notation{style: record.Plain}
	}
	n := &notation{pointInPrices: ns.rest.pointInPrices, inDoubt: ns.rest.inDoubt}
	n.observe(v)
	return n
}

func notationsOf(records *record.Records, withLoads bool) notations {
	ns := notations{map[*document.Origin]*notation{}, &notation{inDoubt: records.Partial}}
	for origin, style := range records.Notations {
		ns.byOrigin[origin] = &notation{style: style}
	}
	for v := range records.Values {
		isUnread := v.Field == field.Load && !withLoads
		if isUnread || v.Kind == document.Scalar && decimal.AllDigits(v.Text) {
			continue
		}
		if shape := v.Field.Declaration().Shape; shape == field.Number || shape == field.Length || shape == field.Price {
			ns.of(v).observe(v)
		}
	}
	for _, cable := range records.Cables {
		if distance := record.ValueOf(field.Distance, cable.Distance); distance != nil && ns.of(distance) != ns.rest { // a table's own numbers
			ns.of(distance).observe(distance)
		}
	}
	var settings notation
	for _, price := range pricesInSettings(records) {
		if price != nil {
			settings.observe(price)
		}
	}
	ns.rest.inDoubt = ns.rest.inDoubt || settings.inDoubt
	ns.rest.pointInPrices = ns.rest.pointInPrices || settings.pointInPrices
	return ns
}

// pricesInSettings may list values that are not set, or are wrong.
func pricesInSettings(records *record.Records) []*record.Value {
	prices := []*record.Value{records.Defaults.Get(field.UpgradeCost), records.Defaults.Get(field.DuctCost), records.Defaults.Get(field.DuctCostPerDistance)}
	for _, f := range field.In(field.OfArguments) {
		node := records.Settings[f]
		switch f.Declaration().Shape {
		case field.Price:
			prices = append(prices, record.ValueOf(f, node))
		case field.ModelList, field.CableTypeList, field.SizeList:
			if node != nil && !node.IsKnown() {
				prices = append(prices, record.ValueOf(field.Cost, spelling.Doubtful))
			}
			prices = append(prices, pricesOfItems(node)...)
			for i := range node.Len() {
				prices = append(prices, pricesOfItems(spelling.Find(&node.Items[i], field.Parts.String()))...)
			}
		default:
		}
	}
	return prices
}

func pricesOfItems(catalogue *document.Node) (prices []*record.Value) {
	for i := range catalogue.Len() {
		for _, price := range [...]field.Field{field.Cost, field.CostPerDistance} {
			prices = append(prices, record.ValueOf(price, spelling.Find(&catalogue.Items[i], price.String())))
		}
	}
	return prices
}

// anyNotation finds no number ambiguous.
func anyNotation() *notation {
	n := &notation{sawPoint: true, pointInPrices: true}
	for f := range n.settled {
		n.settled[f] = true
	}
	return n
}

// bare takes the unit off a length, and the currency off a price.
func bare(f field.Field, text string) (number string, unit measure.Unit, currency measure.Currency) {
	switch f.Declaration().Shape {
	case field.Length:
		text, unit = measure.CutUnit(text)
	case field.Price:
		text, currency = measure.CutCurrency(text)
	default:
	}
	return text, unit, currency
}

func (n *notation) observe(v *record.Value) {
	if v.Kind != document.Scalar {
		n.inDoubt = n.inDoubt || v.Kind == document.Unknown
		return
	}
	text, _, currency := bare(v.Field, document.Trim(v.Text))
	point, comma := decimal.Readings(text)
	groupsByComma := currency == "$" || currency == "£" // nobody writes $2,900 for 2.9
	if point && groupsByComma && strings.Contains(text, ",") {
		comma = false
	}
	if point && !comma {
		n.sawPoint = true
		n.pointInPrices = n.pointInPrices || v.Field.Declaration().Shape == field.Price
	}
	n.sawComma = n.sawComma || comma && !point
	n.settled[v.Field] = n.settled[v.Field] || point != comma
}

// isRateWithPoint is true where three decimals are usual, and the currency is written with a decimal point.
func isRateWithPoint(f field.Field, currency measure.Currency) bool {
	isRate := f == field.CostPerDistance || f == field.DuctCostPerDistance
	return isRate && slices.Contains([]measure.Currency{"$", "£", "USD", "GBP"}, currency)
}

// plain rewrites a number with a decimal point and no separators. borrowed is set
// the first time that a field's number goes by other fields.
func (n *notation) plain(f field.Field, text string, currency measure.Currency) (plain string, borrowed bool, err error) {
	if n.style == record.Plain || decimal.AllDigits(text) {
		return text, false, nil
	}
	point, comma := decimal.Readings(text)
	hasComma := strings.Contains(text, ",")
	hasMark := hasComma || strings.Contains(text, ".")
	if point && comma && hasMark {
		mayBeThousands := currency != "" && !hasComma && !isRateWithPoint(f, currency)
		if mayBeThousands && !n.sawComma && !n.pointInPrices {
			return "", false, errAmbiguous
		}
		usual := !hasComma && !n.sawComma && n.style != record.Regional
		groupsByPointOutsideSheet := n.sawComma && !hasComma && n.style == record.Typed
		if !usual && (n.sawPoint == n.sawComma || groupsByPointOutsideSheet) {
			return "", false, errAmbiguous
		}
		comma = n.sawComma
		borrowed = (!usual || mayBeThousands) && !n.settled[f]
		n.settled[f] = n.settled[f] || borrowed
	}
	if comma {
		text = decimal.FromComma(text)
	} else if point {
		text = decimal.FromPoint(text)
	}
	return text, borrowed, nil
}
