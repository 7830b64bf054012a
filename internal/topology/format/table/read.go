package table

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// column is how the cells under one heading are read.
type column struct {
	key        document.Node
	shape      field.Shape // of its field, if it has one
	holdsNames bool
	isLabel    bool
	isRead     bool
	warned     bool // of a word in a number format
}

// reader reads the rows of one table.
type reader struct {
	*Table
	columns []*column // by number; nil until one is met
	keys    *spelling.Vocabulary
	report  *document.Report

	faults       document.Report
	warnedOfZero bool
}

// Read gives a list with a map for each row, and tells the builder how they write numbers.
// It empties the rows as it goes, so that a large table is not held twice.
func (t *Table) Read(b *record.Builder, report *document.Report) (*document.Node, error) {
	t.setNotations(b)
	t.grid.CheckQuotes(t.body(), t.width(), report)
	r := t.newReader(b.Naming(), report)
	r.checkHeader()

	items := make([]document.Node, 0, len(t.body()))
	var hidden, struck []document.Place
	for i := range t.body() {
		row := &t.body()[i]
		if r.onlyRepeats(row) {
			continue
		}
		item := r.read(row)
		items = append(items, item)
		isStruck := slices.ContainsFunc(row.Cells, func(c grid.Cell) bool { return c.Struck && r.column(c.Column).isRead })
		switch {
		case !row.Hidden && !isStruck, b.Drops(t.Lists, &item):
		case isStruck:
			struck = append(struck, row.At)
		default:
			hidden = append(hidden, row.At)
		}
		row.Cells = nil
	}
	t.warnOfRows(hidden, "are hidden", report)
	t.warnOfRows(struck, "have values that are struck out", report)
	return &document.Node{Kind: document.List, Items: items, At: t.grid.Origin.At(t.line(), 0)}, r.faults.Err()
}

// setNotations has no separator to go by in a sheet, so there only other texts can settle the decimal mark of a text.
func (t *Table) setNotations(b *record.Builder) {
	b.SetNotation(t.grid.Origin, record.Regional)
	if t.grid.Separator == ',' {
		b.SetNotation(t.grid.Origin, record.Spreadsheet)
	}
	if t.grid.Numbers != nil {
		b.SetNotation(t.grid.Numbers, record.Plain)
	}
}

var rowKinds = map[field.Field]spelling.Kind{field.Switches: spelling.Switch, field.Links: spelling.Link, field.ExistingCables: spelling.Cable}

func (t *Table) newReader(naming *spelling.Naming, report *document.Report) *reader {
	own := naming.ForColumns(t.Headings())
	return &reader{Table: t, keys: own.Vocabulary(rowKinds[t.Lists], new(document.Report)), report: report}
}

func (r *reader) column(number int32) *column {
	if missing := int(number) + 1 - len(r.columns); missing > 0 {
		r.columns = append(r.columns, make([]*column, missing)...)
	}
	if r.columns[number] == nil {
		r.columns[number] = r.newColumn(number)
	}
	return r.columns[number]
}

func (r *reader) newColumn(number int32) *column {
	c := &column{holdsNames: r.holdsNames(number)}
	c.key = document.Node{Kind: document.Scalar, Key: "(column " + r.grid.ColumnName(number) + ")", KeyAt: r.grid.At(r.line(), number)}
	if heading := (&grid.Row{Cells: r.headings}).In(number); heading != nil {
		c.key.Key = heading.Text
		c.key.KeyAt = heading.At
	}
	c.isRead = r.keys.Reads(c.key.Key)
	for f, own := range r.Table.columns {
		if own == number {
			c.shape = f.Declaration().Shape
			c.isRead = true
		}
	}
	if f, ok := r.keys.Known(c.key.Key); ok && f.Is(field.MayBeOwn) && f.Is(field.AmongDucts) { // a row is no link of its own for these
		c.isRead = false
		c.isLabel = f == field.Label
	}
	return c
}

// onlyRepeats is true of a further row of a record whose cells are merged, which has nothing to read of its own.
func (r *reader) onlyRepeats(row *grid.Row) (repeats bool) {
	for i := range row.Cells {
		c := &row.Cells[i]
		if !r.column(c.Column).isRead {
			continue
		}
		if !row.Repeats(c) {
			return false
		}
		repeats = true
	}
	return repeats
}

func (r *reader) read(row *grid.Row) document.Node {
	body := r.grid.Rows[r.end-1].At.Line() + 1
	width := r.width()
	entries := make([]document.Node, 0, len(row.Cells))
	for i := range row.Cells {
		c := &row.Cells[i]
		isHeading := c.At.Line() < body // merged down past the header
		isPastHeader := row.Width > 0 && c.Column > width
		if !isHeading && !isPastHeader {
			r.check(c)
			entries = append(entries, r.entry(c))
		}
	}
	return document.Node{Kind: document.Map, Items: entries, At: row.At}
}
