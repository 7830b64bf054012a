package decode

import (
	"cmp"
	"errors"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// "1,234" and "1.234" can each be read in two ways. They go by the other numbers
// of the topology, and are refused if that does not settle it.

var errAmbiguous = errors.New("ambiguous number")

// notation is what the numbers of one topology show about its decimal mark.
type notation struct {
	style              record.Notation
	sawPoint, sawComma bool
	settled            [field.Count]bool // the field itself shows the mark, or has been warned about
}

// notations holds the notation of each table. All other texts share one.
type notations struct {
	byOrigin map[*document.Origin]*notation
	rest     *notation
}

func (ns notations) of(v *record.Value) *notation { return cmp.Or(ns.byOrigin[v.At.Origin()], ns.rest) }

func notationsOf(records *record.Records) notations {
	ns := notations{map[*document.Origin]*notation{}, &notation{}}
	for origin, style := range records.Notations {
		ns.byOrigin[origin] = &notation{style: style}
	}
	for v := range records.Values {
		if shape := v.Field.Declaration().Shape; v.Kind == document.Scalar && !decimal.AllDigits(v.Text) && (shape == field.Number || shape == field.Length || shape == field.Price) {
			ns.of(v).observe(v)
		}
	}
	return ns
}

// anyNotation finds no number ambiguous.
func anyNotation() *notation {
	n := &notation{sawPoint: true}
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
	text, _, currency := bare(v.Field, document.Trim(v.Text))
	point, comma := decimal.Readings(text)
	if point && strings.Contains(text, ",") && (currency == "$" || currency == "£") { // nobody writes $2,900 for 2.9
		comma = false
	}
	n.sawPoint, n.sawComma = n.sawPoint || point && !comma, n.sawComma || comma && !point
	n.settled[v.Field] = n.settled[v.Field] || point != comma
}

// plain rewrites a number with a decimal point and no separators. borrowed is set
// the first time that a field's number goes by other fields.
func (n *notation) plain(f field.Field, text string) (plain string, borrowed bool, err error) {
	if n.style == record.Plain || decimal.AllDigits(text) {
		return text, false, nil
	}
	point, comma := decimal.Readings(text)
	if hasComma := strings.Contains(text, ","); point && comma && (hasComma || strings.Contains(text, ".")) {
		usual := !hasComma && !n.sawComma && n.style != record.Regional
		if !usual && (n.sawPoint == n.sawComma || n.sawComma && n.style == record.Typed && !hasComma) {
			return "", false, errAmbiguous
		}
		comma, borrowed = n.sawComma, !usual && !n.settled[f]
		n.settled[f] = n.settled[f] || borrowed
	}
	if comma {
		text = decimal.FromComma(text)
	} else if point {
		text = decimal.FromPoint(text)
	}
	return text, borrowed, nil
}
