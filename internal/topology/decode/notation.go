package decode

import (
	"errors"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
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

func notationOf(records *record.Records) *notation {
	n := &notation{style: records.Notation}
	if n.style == record.Plain {
		return n
	}
	for i := range records.Switches {
		for j := range records.Switches[i].Fields {
			n.observe(&records.Switches[i].Fields[j])
		}
	}
	for i := range records.Links {
		n.observe(records.Links[i].Distance)
	}
	return n
}

// anyNotation finds no number ambiguous.
func anyNotation() *notation {
	n := &notation{sawPoint: true}
	for f := range n.settled {
		n.settled[f] = true
	}
	return n
}

func (n *notation) observe(v *record.Value) {
	if v.Is(document.Scalar) && v.Field.Declaration().Shape == field.Number {
		point, comma := decimal.Readings(document.Trim(v.Text))
		n.sawPoint, n.sawComma = n.sawPoint || point && !comma, n.sawComma || comma && !point
		n.settled[v.Field] = n.settled[v.Field] || point != comma
	}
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
