package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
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

// entry is a cell's value, with what its format adds to a value of that field.
func (r *reader) entry(c *grid.Cell) document.Node {
	column := r.column(c.Column)
	entry := column.key
	entry.Text = c.Text
	entry.At = c.At
	switch {
	case c.Kind == grid.MissingResult, c.Kind == grid.FailedResult && column.isLabel:
		entry.Look = document.AsFormula
		entry.Text = "=" // a blank would take the default
	case c.Kind == grid.Date && !column.holdsNames:
		entry.Look = document.AsDate
	case c.Kind != grid.Number || c.Format == nil:
	case column.holdsNames, column.isLabel:
		entry.Text = nameIn(c)
	default:
		if mark := r.markOf(c, column); mark != "" {
			entry.Look = document.WithMark
			entry.Mark(c.Text, mark)
		}
	}
	return entry
}

func nameIn(c *grid.Cell) string {
	if c.Format == nil {
		return document.Name(c.Text)
	}
	return c.Format.Padded(c.Text)
}

// usualMarks has the unit or the currency for a sign that only number formats use.
var usualMarks = map[string]string{"'": "ft", "’": "ft", "′": "ft", `"`: "in", "''": "in", "”": "in", "″": "in", "円": "¥"}

// markOf is the unit that a length's format shows, or the currency of a price's. It warns of any other word, which may be one or a factor.
func (r *reader) markOf(c *grid.Cell, column *column) (mark string) {
	before, after := c.Format.Words()
	for _, shown := range [...]string{before, after} {
		word := cmp.Or(usualMarks[shown], shown)
		letters := strings.ToLower(strings.TrimFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }))
		isLength := column.shape == field.Length
		isPrice := column.shape == field.Price
		switch {
		case word == "":
		case isLength && measure.UnitNamed(letters) != 0:
			mark = letters
		case isPrice && measure.CurrencyNamed(word) != "":
			mark = word
		case column.warned:
		case (isLength || isPrice) && strings.ContainsFunc(word, isOfWord):
			column.warned = true
			r.report.Warnf(warning.UnknownUnit, c.At, "this cell's format shows %s, which coreplan does not know, so the cell is read as %s. If that is wrong, convert the column.", document.Quote(shown), c.Text)
		}
	}
	return mark
}

// isOfWord is false for the brackets, dashes and spaces that only lay a number out.
func isOfWord(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Sc, unicode.So) }
