package decode

import (
	"errors"
	"fmt"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// reader reads single values. Each method sets dst only if the value is right.
type reader struct {
	notations notations
	measures  *measures
	report    *document.Report

	inSettings bool
	withLoads  bool // some max_load is set, so load is read
	withShared bool // shared_cables is set, so spare_fibres is read
}

// forSettings reads numbers that have no separators, unless they have a unit or a currency.
func (r reader) forSettings() reader {
	r.inSettings = true
	return r
}

func (r reader) number(v *record.Value, of record.Subject, dst *decimal.Decimal) bool {
	if readDigits(v, dst) {
		return true
	}
	text, ok := v.Single(of, r.report)
	if !ok {
		return false
	}
	text, unit, currency := bare(v.Field, text)
	n := r.notations.of(v)
	if r.inSettings {
		n = r.notations.ofSetting(v)
	}
	plain, borrowed, err := n.plain(v.Field, text, currency)
	if err != nil && n.inDoubt {
		r.report.Pending = true
		return false
	}
	var number decimal.Decimal
	if err == nil {
		number, err = decimal.Parse(plain)
	}
	if err != nil {
		r.report.Errorf(v.At, "%s, %s", of.Has(v), explainNumber(err, text, v.Field))
		return false
	}
	if borrowed {
		r.report.Warnf(warning.AmbiguousNumber, v.At, "%s, which is read as %s because of the decimal mark in other fields. If that is wrong, write it without a separator of thousands.", of.Has(v), number)
	}
	r.measures.checkCurrency(currency, v, of, r.report)
	number, ok = r.measures.convert(number, unit, v, of, r.report)
	if ok {
		*dst = number
	}
	return ok
}

// readDigits reads the usual number quickly, and no other.
func readDigits(v *record.Value, dst *decimal.Decimal) bool {
	if !v.Is(document.Scalar) || v.Look == document.AsDate {
		return false
	}
	number, ok := decimal.ParseDigits(v.Text)
	if ok {
		*dst = number
	}
	return ok
}

const (
	oneOrTwo = "but a switch has cables to one core or to two. Use 1 or 2. For a column of marks, give field_names its name and the mark that means 2, as in Critical=Y."
	upToTwo  = "but that is the number of trunks of each core. Use 0, 1 or 2."

	whatHeadroomIs = "It is the part of a core to leave free, below 1: write 0.2 for a fifth."
)

func explainNumber(err error, text string, f field.Field) string {
	shape := f.Declaration().Shape
	switch {
	case shape == field.OneOrTwo:
		return oneOrTwo
	case shape == field.UpToTwo:
		return upToTwo
	case errors.Is(err, decimal.ErrNegative):
		return "which is negative. Use 0 or more."
	case errors.Is(err, decimal.ErrTooLarge):
		return fmt.Sprintf("which has more than %d digits, so totals would overflow. Use a larger unit.", decimal.MaxDigits)
	case errors.Is(err, decimal.ErrTooLong):
		return fmt.Sprintf("which is longer than the limit of %s characters. Round it.", document.Count(decimal.MaxLength))
	case errors.Is(err, errAmbiguous):
		whole, rest, _ := strings.Cut(strings.ReplaceAll(text, ",", "."), ".")
		return fmt.Sprintf("which is ambiguous: the mark may separate thousands or decimals. Write %s%s or %[1]s.%[2]s0.", whole, rest)
	case shape == field.Length:
		return "which is not a length. Write a number, with or without a unit, such as 650 or 6.5 km. The units are " + strings.Join(measure.Units(), ", ") + "."
	case shape == field.Price:
		return "which is not a price. Write a number, with or without a currency, such as 650, $6.50 or 650 EUR."
	case shape == field.Whole, shape == field.CoreCount:
		return "which is not a whole number. Write digits alone, such as 24."
	case f == field.Headroom:
		return "which is not a number. " + whatHeadroomIs
	case shape == field.Fraction:
		return "which is not a number. It is a part of the cost: write 0.01 for one percent."
	case f == field.RouteFactor:
		return "which is not a number. It is the length of a route over that of a straight line, such as 1.3."
	}
	return "which is not a number. Write digits with a decimal point and no unit, such as 650 or 6.5."
}

func (r reader) whole(v *record.Value, of record.Subject, dst *int) {
	var number decimal.Decimal
	if !r.number(v, of, &number) {
		return
	}
	isOneOrTwo := number == decimal.New(1, 0) || number == decimal.New(2, 0)
	switch {
	case v.Field.Declaration().Shape == field.OneOrTwo && !isOneOrTwo:
		r.report.Errorf(v.At, "%s, %s", of.Has(v), oneOrTwo)
	case v.Field.Declaration().Shape == field.UpToTwo && !isOneOrTwo && !number.IsZero():
		r.report.Errorf(v.At, "%s, %s", of.Has(v), upToTwo)
	case number.Places() > 0:
		r.report.Errorf(v.At, "%s, which is not a whole number. Round it.", of.Has(v))
	case number.IsZero() && v.Field.Declaration().Shape == field.CoreCount:
		r.report.Errorf(v.At, "%s, but a plan has at least one core. Use 1 or more.", of.Has(v))
	case number.IsZero() && v.Field == field.Fibres:
		r.report.Errorf(v.At, "%s, but a cable has at least one fibre. Use 1 or more.", of.Has(v))
	default:
		*dst = int(min(number.Units(0), topology.NoLimit-1))
	}
}

func (r reader) boolean(v *record.Value, of record.Subject, dst *bool) {
	text, ok := v.Single(of, r.report)
	if !ok {
		return
	}
	switch strings.ToLower(text) {
	case "true", "yes", "y", "on", "1":
		*dst = true
	case "false", "no", "n", "off", "0":
		*dst = false
	default:
		r.report.Errorf(v.At, "%s. Use true or false.", of.Has(v))
	}
}

// label only warns, since a label changes no plan.
func (r reader) label(v *record.Value, of record.Subject, dst *string) {
	var faults document.Report
	text, ok := v.Single(of, &faults)
	if ok {
		*dst = text
	} else if !r.report.Waits(v.Kind) {
		r.report.Warnf(warning.UnreadLabel, v.At, "%s has a label that is no text, such as a list, a date or a formula with no value, so that is passed over. Type it as text.", of)
	}
}

func reportMissing(at document.Place, of record.Subject, f field.Field, report *document.Report) {
	report.Errorf(at, "%s has no "+f.String()+". Give it one, or set one for all, as in %s.", of, field.Defaults.WithEntry(f, "100"))
}

// builtDistance is a [built.Measure].
func (r reader) builtDistance(node *document.Node, of record.Subject) decimal.Decimal {
	distance := decimal.Infinite()
	r.number(record.ValueOf(field.Distance, node), of, &distance)
	return distance
}

// reportDoubled is for the keys that a map has twice, and that could have been the user's own.
func (r reader) reportDoubled(usage *spelling.Usage) {
	if r.withLoads {
		usage.ReportDoubled(field.Load, r.report)
	}
	if r.withShared {
		usage.ReportDoubled(field.SpareFibres, r.report)
	}
	var labels document.Report
	usage.ReportDoubled(field.Label, &labels)
	r.report.Soften(warning.UnreadLabel, labels)
}
