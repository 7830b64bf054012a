package table

import (
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// CheckTitle makes sure that the lines above the header are no rows, as they are once a file has been sorted whole.
func (t *Table) CheckTitle(report *document.Report) {
	for _, row := range t.grid.Rows[:t.first] {
		if row.Width != t.width() || len(t.headings) < 2 {
			continue
		}
		filled := 0
		numbered := false
		for f, column := range t.columns {
			if c := row.In(column); c != nil {
				filled++
				isValue := f.Is(field.AmongValues) && !f.Is(field.MayBeOwn)
				numbered = numbered || isValue && isNumber(*c)
			}
		}
		at := t.grid.Origin.At(row.At.Line(), 0)
		if filled > 1 && numbered {
			report.Errorf(at, "this looks like a row, but the header is on line %d. Move the header above it, or remove this line.", t.line())
		} else if filled == len(t.columns) {
			report.Warnf(warning.TitleLine, at, "this line is passed over as a title, since the header is on line %d.", t.line())
		}
	}
}

// CheckKind is for a table of subducts, which has names and parents as switches do.
func (t *Table) CheckKind(report *document.Report) {
	if t.Lists == field.Switches && t.hasEnds {
		report.Asidef(t.grid.Origin.At(t.line(), 0), "this table is read as switches, since it has names and parents. If its rows are links, such as subducts, name it under links in %s, as in %s.",
			field.Sheets.Named(), field.Sheets.WithEntry(field.Links, strconv.Quote(t.grid.Origin.Title())))
	}
}

func (r *reader) checkHeader() {
	for i := range r.headings {
		r.check(&r.headings[i])
	}
	for _, c := range r.unread {
		if column := r.column(c.Column); column.shape == field.Length || column.shape == field.Price {
			r.report.Warnf(warning.UnknownUnit, c.At, "%s under %s is not read as a unit or a currency. If it changes what the numbers mean, convert the column.", document.Quote(c.Text), document.Quote(column.key.Key))
		}
	}
}

// check refuses a formula with no value, and an error value or a date in place of a name. In place of a number, those are refused if it is read.
// So is a formula for a price, since the price of a switch that cannot be a core may hold anything.
func (r *reader) check(c *grid.Cell) {
	switch {
	case c.Kind == grid.MissingResult && c.Column != r.Table.columns[field.UpgradeCost]:
		r.faults.Errorf(c.At, record.NoStoredValue)
	case c.Kind == grid.FailedResult && r.holdsNames(c.Column):
		r.faults.Errorf(c.At, "this cell shows the error %s. Mend its formula, or type the value.", document.Quote(c.Text))
	case c.Kind == grid.Date && r.holdsNames(c.Column):
		r.faults.Errorf(c.At, "this cell shows a date or a time in place of a name. %s", record.RetypeDate)
	case c.Kind == grid.DoubtfulZero && !r.warnedOfZero:
		r.warnedOfZero = true
		r.report.Warnf(warning.UncalculatedFormula, c.At, "this formula stores 0, but the program that wrote the workbook may not have calculated it. "+record.Recalculate)
	}
}

// warnOfRows names rows that look as if they did not count.
func (t *Table) warnOfRows(rows []document.Place, how string, report *document.Report) {
	if len(rows) == 0 {
		return
	}
	numbers := make([]string, len(rows))
	for i, at := range rows {
		numbers[i] = strconv.Itoa(at.Line())
	}
	remedy := document.Say("delete them")
	if filter, hasOne := filters[t.Lists]; hasOne {
		remedy = document.Say("delete them, or mark them in a column and leave them out with %s", filter.Named())
	}
	report.Warnf(warning.HiddenRow, rows[0], "these rows %s, but are read like the others: %s. If they should not count, %s.", how, document.Enumerate(numbers), remedy)
}

var filters = map[field.Field]field.Field{field.Switches: field.SwitchFilter, field.Links: field.LinkFilter}
