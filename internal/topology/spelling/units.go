package spelling

import (
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// marked writes the unit or the currency of a heading after a number that has none of its own.
// A unit in the number's format wins over the heading's. A currency there does not, since nothing is converted.
func (v *Vocabulary) marked(f field.Field, value *document.Node, mark string, report *document.Report) *document.Node {
	if mark == "" || !value.Is(document.Scalar) || !value.IsSet() {
		return value
	}
	text := document.Trim(value.Text)
	number, unit := measure.CutUnit(text)
	amount, currency := measure.CutCurrency(text)
	switch {
	case value.Look == document.WithMark && unit != 0:
		if unit != measure.UnitNamed(mark) {
			v.warnOfFormat(f, value, mark, "The format counts.", report)
			return value
		}
		text = number
	case value.Look == document.WithMark:
		if !currency.Agrees(measure.Currency(mark)) {
			v.warnOfFormat(f, value, mark, "Nothing is converted.", report)
		}
		text = document.Trim(amount)
	case value.Look == document.AsDate, unit != 0, currency != "", !strings.ContainsAny(text, "0123456789"):
		return value
	}
	withMark := *value
	if value.Look == document.WithMark {
		withMark.Look = document.AsTyped
	}
	withMark.Mark(text, mark)
	return &withMark
}

func (v *Vocabulary) warnOfFormat(f field.Field, value *document.Node, mark, outcome string, report *document.Report) {
	if !v.warned[f] {
		v.warned[f] = true
		report.Warnf(warning.ConflictingUnits, value.At, "this cell's format shows %s, but %s is in %s. %s Correct the format or the heading.", document.Quote(value.Text), document.Quote(value.Key), document.Bare(mark), outcome)
	}
}
