package format

import (
	"iter"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/workbook"
)

// header is the row that names the columns of a table.
type header struct {
	offset    int // in bytes of a text, or in rows of a sheet
	line      int
	separator rune
	width     int
	rows      field.Field         // field.Switches or field.Links
	columns   map[field.Field]int // those that mean something
	prose     bool                // it could be a title, a comment or a line of YAML
}

// How far down a header is looked for.
const (
	mostTitleLines = 50
	mostTitleBytes = 1 << 20
)

// table is rows of cells, whose header has yet to be found.
type table interface {
	// topRows yields each row near the top as a header, in each way that it can be split.
	topRows(yield func(header, []string) bool)
	// above yields the number and the cells of each line above a header.
	above(header) iter.Seq2[int, []string]
	// cells is a header's own row.
	cells(header) []string
	// below reads the rows under a header, and tells the builder how they write numbers.
	below(header, *record.Builder, *document.Report) (*document.Node, error)
}

// textTable is CSV, with any of the usual separators.
type textTable struct {
	text   string
	origin *document.Origin
}

func (t textTable) topRows(yield func(header, []string) bool) {
	text := t.text[:min(len(t.text), mostTitleBytes)]
	offset, number := 0, 0
	for line := range strings.Lines(text) {
		number++
		if number > mostTitleLines {
			return
		}
		prose := strings.Contains(line, ": ") || strings.HasPrefix(strings.TrimSpace(line), "# ")
		for _, separator := range document.Separators {
			cells := document.FirstRow(text[offset:], separator)
			if !yield(header{offset: offset, line: number, separator: separator, width: len(cells), prose: prose}, cells) {
				return
			}
		}
		offset += len(line)
	}
}

func (t textTable) above(h header) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		for i, line := range strings.Split(t.text[:h.offset], "\n") {
			if !yield(i+1, document.FirstRow(line, h.separator)) {
				return
			}
		}
	}
}

func (t textTable) cells(h header) []string { return document.FirstRow(t.text[h.offset:], h.separator) }

func (t textTable) below(h header, b *record.Builder, report *document.Report) (*document.Node, error) {
	notation := record.Regional
	if h.separator == ',' {
		notation = record.Spreadsheet
	}
	b.SetNotation(t.origin, notation)
	return document.ParseCSV(t.text[h.offset:], t.origin, h.line, h.separator, report)
}

// sheetTable is a sheet of a workbook.
type sheetTable struct {
	sheet *workbook.Sheet
	top   workbook.Top
}

func (t sheetTable) topRows(yield func(header, []string) bool) {
	for i, cells := range t.top.Cells {
		if !yield(header{offset: i, line: t.top.Numbers[i], width: len(cells)}, cells) {
			return
		}
	}
}

func (t sheetTable) above(h header) iter.Seq2[int, []string] {
	return func(yield func(int, []string) bool) {
		for i, cells := range t.top.Cells[:h.offset] {
			if !yield(t.top.Numbers[i], cells) {
				return
			}
		}
	}
}

func (t sheetTable) cells(h header) []string { return t.top.Cells[h.offset] }

// below has no separator to go by, so only other texts can settle the decimal mark of a text.
func (t sheetTable) below(h header, b *record.Builder, report *document.Report) (*document.Node, error) {
	b.SetNotation(t.sheet.Origin(), record.Regional)
	b.SetNotation(t.sheet.Numbers(), record.Plain)
	var names []int32
	for _, f := range [...]field.Field{field.Name, field.Parent, field.From, field.To} {
		if i, ok := h.columns[f]; ok {
			names = append(names, t.top.Columns[i])
		}
	}
	isForeign := h.columns == nil // any column of NetBox's cables may name a device
	holdsNames := func(column int32) bool { return isForeign || slices.Contains(names, column) }
	return t.sheet.Table(h.offset, holdsNames, report)
}

// widestRow is the first of the rows near the top that have the most cells.
func widestRow(t table) (widest []string) {
	for _, cells := range t.topRows {
		cells = slices.DeleteFunc(slices.Clone(cells), func(cell string) bool { return document.Trim(cell) == "" })
		if len(cells) > len(widest) {
			widest = cells
		}
	}
	return widest
}
