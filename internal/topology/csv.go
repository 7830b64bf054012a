package topology

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// header is the row that names the columns of a table.
type header struct {
	offset, line int
	separator    rune
	rows         field // fieldSwitches or fieldLinks
	known        int   // columns that mean something
	bracketed    bool  // it could be a line of YAML
}

// mostTitleLines is how far down a header is looked for.
const mostTitleLines = 50

// findHeader picks the first line that, with one of the usual separators, names
// a switch's or a link's columns. A line with only "name" counts as a last resort,
// since it may be a title.
func (l *loader) findHeader(text string) (best header, found bool) {
	switchKeys, linkKeys := l.newVocabulary(switchFields, l.renames), l.newVocabulary(linkFields, l.renames)
	offset, number := 0, 0
	for line := range strings.Lines(text[:min(len(text), 1<<20)]) {
		if number++; number > mostTitleLines || best.known > 1 {
			break
		}
		for _, separator := range ",;\t|" {
			cells, _ := newCSVReader(line, separator, true).Read() // a line that cannot be read has no cells
			ofSwitch, ofLink := knownColumns(switchKeys, cells), knownColumns(linkKeys, cells)
			h := header{offset: offset, line: number, separator: separator, bracketed: strings.Contains(line, ": [") || strings.Contains(line, ": {")}
			if ofLink[fieldFrom] && ofLink[fieldTo] && (!ofSwitch[fieldName] || !ofSwitch[fieldParent]) {
				h.rows, h.known = fieldLinks, len(ofLink)
			} else if ofSwitch[fieldName] {
				h.rows, h.known = fieldSwitches, len(ofSwitch)
			}
			if h.known > best.known {
				best = h
			}
		}
		offset += len(line)
	}
	return best, best.known > 0
}

func knownColumns(keys *vocabulary, cells []string) map[field]bool {
	known := map[field]bool{}
	for _, cell := range cells {
		if f, ok := keys.known(cell); ok {
			known[f] = true
		}
	}
	return known
}

func newCSVReader(text string, separator rune, lenient bool) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma, r.FieldsPerRecord, r.ReuseRecord = separator, -1, true
	r.TrimLeadingSpace, r.LazyQuotes = separator != '\t', lenient
	return r
}

// parseCSV turns a table into a document with a list of switches or of links.
func (l *loader) parseCSV(text string) (*document.Node, error) {
	h, ok := l.findHeader(text)
	if !ok {
		return nil, document.Errorf(l.origin.At(1, 0), "the table has no header that coreplan knows. It needs the columns name and parent, "+
			"or from and to; field_names can map other names.")
	}
	text = text[h.offset:]
	lines := strings.Count(text, "\n")
	if err := document.CheckCounts(l.origin, lines+strings.Count(text, string(h.separator)), lines-1); err != nil {
		return nil, err
	}
	l.csvNotation = notation{spreadsheet: true, regional: h.separator != ','}

	t := table{loader: l, header: h}
	rows, err := t.read(text, false)
	if syntax, ok := errors.AsType[*csv.ParseError](err); ok {
		// Typed tables have stray quotes, as in 19" rack. They are harmless unless they run over a line's end.
		if rows, err = t.read(text, true); err != nil {
			return nil, document.Errorf(t.at(syntax.StartLine, 0), `a quote in this row is not closed where its cell ends. Close it, and double any quote within a cell: "19"" rack".`)
		}
	}
	if err != nil {
		return nil, err
	}
	list := &document.Node{Kind: document.List, Items: rows, At: t.at(1, 0)}
	if h.rows == fieldLinks {
		return l.documentOf(nil, list), nil
	}
	return l.documentOf(list, nil), nil
}

type table struct {
	*loader
	header
}

func (t table) at(line, column int) document.Place { return t.origin.At(t.line+line-1, column) }

var errRunawayQuote = errors.New("a quote runs over the end of its cell")

func (t table) read(text string, lenient bool) ([]document.Node, error) {
	r := newCSVReader(text, t.separator, lenient)
	var columns, rows []document.Node
	width := 0 // of the first row
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		if lenient && slices.ContainsFunc(cells, t.ranAway) {
			return nil, errRunawayQuote
		}
		if columns == nil {
			columns = t.columnsOf(r, cells)
			continue
		}
		row := t.rowOf(r, cells, columns)
		if len(row.Items) == 0 && document.Trim(strings.Join(cells, "")) == "" {
			continue
		}
		if width == 0 {
			width = len(cells)
		}
		// Empty cells past the header are a trailing separator only if every row has them.
		if len(cells) > len(columns) && (len(cells) != width || strings.TrimSpace(strings.Join(cells[len(columns):], "")) != "") {
			t.report.Errorf(row.At, "this row has %d cells, but the header has %d. Put quotes around any cell that holds a %q.", len(cells), len(columns), t.separator)
		}
		rows = append(rows, row)
	}
}

// ranAway is true of a cell, read leniently, that may have swallowed its neighbours.
func (t table) ranAway(cell string) bool {
	return strings.Contains(cell, "\n") || strings.Contains(cell, `"`) && strings.ContainsRune(cell, t.separator)
}

func (t table) columnsOf(r *csv.Reader, cells []string) []document.Node {
	columns := make([]document.Node, len(cells))
	for i, cell := range cells {
		if document.Trim(cell) == "" {
			cell = fmt.Sprintf("(column %d)", i+1)
		}
		columns[i] = document.Node{Kind: document.Scalar, Key: cell, KeyAt: t.at(r.FieldPos(i))}
	}
	return columns
}

func (t table) rowOf(r *csv.Reader, cells []string, columns []document.Node) document.Node {
	row := document.Node{Kind: document.Map, At: t.at(r.FieldPos(0)), Items: make([]document.Node, 0, min(len(cells), len(columns)))}
	for i, cell := range cells[:cap(row.Items)] {
		if entry := columns[i]; document.Trim(cell) != "" {
			entry.Text, entry.At = cell, t.at(r.FieldPos(i))
			row.Items = append(row.Items, entry)
		}
	}
	return row
}
