package document

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"
)

// ParseCSV reads a table as a list with a map for each row. The text starts with
// the header, which is on that line of its origin.
func ParseCSV(text string, origin *Origin, line int, separator rune, report *Report) (*Node, error) {
	lines := strings.Count(text, "\n")
	if err := CheckCounts(origin, lines+strings.Count(text, string(separator)), lines-1); err != nil {
		return nil, err
	}

	// Typed tables have spaces around quotes, and then stray quotes, as in 19" rack,
	// which are harmless unless they run over a cell's end.
	blank := table{origin: origin, line: line, separator: separator}
	t := blank
	err := t.read(text)
	if errors.As(err, new(*csv.ParseError)) {
		text = tightenQuotes(text, separator)
		t = blank
		err = t.read(text)
	}
	if errors.As(err, new(*csv.ParseError)) {
		t = blank
		t.lenient = true
		err = t.read(text)
	}
	if err != nil {
		return nil, err
	}
	t.reportDoubts(report)
	return &Node{Kind: List, Items: t.items, At: t.at(1, 0)}, nil
}

// FirstRow splits the row that text starts with. That is its first line, unless a
// quoted cell in it is wrapped and then closed. A row that cannot be read has no cells.
func FirstRow(text string, separator rune) []string {
	line, _, _ := strings.Cut(text, "\n")
	if strings.Count(line, `"`)%2 == 1 {
		const longestRow = 1 << 14
		tightened := tightenQuotes(text[:min(len(text), longestRow)], separator)
		if cells, err := newCSVReader(tightened, separator, false).Read(); err == nil {
			return cells
		}
	}
	cells, _ := newCSVReader(tightenQuotes(line, separator), separator, true).Read()
	return cells
}

func newCSVReader(text string, separator rune, lenient bool) *csv.Reader {
	r := csv.NewReader(strings.NewReader(text))
	r.Comma = separator
	r.FieldsPerRecord = -1
	r.ReuseRecord = true
	r.LazyQuotes = lenient
	return r
}

// tightenQuotes removes the spaces around quoted cells, which encoding/csv refuses.
func tightenQuotes(text string, separator rune) string {
	if !strings.Contains(text, `" `) && !strings.Contains(text, ` "`) {
		return text
	}
	loose := looseQuotes()[separator]
	return loose.closing.ReplaceAllString(loose.opening.ReplaceAllString(text, `$1"`), `"$1`)
}

// Separators are what may stand between the cells of a table.
const Separators = ",;\t|"

type quotePatterns struct{ opening, closing *regexp.Regexp }

var looseQuotes = sync.OnceValue(func() map[rune]quotePatterns {
	patterns := map[rune]quotePatterns{}
	for _, separator := range Separators {
		edge := regexp.QuoteMeta(string(separator))
		patterns[separator] = quotePatterns{regexp.MustCompile(`(?m)(^|` + edge + `) +"`), regexp.MustCompile(`(?m)" +($|` + edge + `)`)}
	}
	return patterns
})

// table is one attempt to read the header and the rows.
type table struct {
	origin    *Origin
	line      int // of the header
	separator rune
	lenient   bool

	keys, items []Node
	wide        []wideRow
	swallowing  Place // the first cell that seems to hold rows
}

// wideRow is a row with more cells than the header.
type wideRow struct {
	at     Place
	cells  int
	padded bool // the cells past the header are empty
}

func (t *table) at(line, column int) Place { return t.origin.At(t.line+line-1, column) }

func (t *table) read(text string) error {
	r := newCSVReader(text, t.separator, t.lenient)
	for {
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return err
		}
		wrappedHeader := t.keys == nil && strings.Count(text[:r.InputOffset()], "\n") > 1 && slices.Equal(cells, FirstRow(text, t.separator))
		if i := slices.IndexFunc(cells, t.ranAway); i >= 0 && !wrappedHeader {
			return Errorf(t.at(r.FieldPos(i)), `a quote in this row is not closed where its cell ends. Close it, and double any quote within a cell: "19"" rack".`)
		}
		if t.keys == nil {
			t.readKeys(r, cells)
		} else if !allBlank(cells) {
			t.readRow(r, cells)
		}
	}
}

func allBlank(cells []string) bool {
	return !slices.ContainsFunc(cells, func(cell string) bool { return Trim(cell) != "" })
}

// ranAway is true of a cell, read leniently, that may have swallowed its neighbours.
func (t *table) ranAway(cell string) bool {
	return t.lenient && (strings.Contains(cell, "\n") || strings.Contains(cell, `"`) && strings.ContainsRune(cell, t.separator))
}

func (t *table) readKeys(r *csv.Reader, cells []string) {
	t.keys = make([]Node, len(cells))
	for i, cell := range cells {
		if Trim(cell) == "" {
			cell = fmt.Sprintf("(column %d)", i+1)
		}
		t.keys[i] = Node{Kind: Scalar, Key: cell, KeyAt: t.at(r.FieldPos(i))}
	}
}

func (t *table) readRow(r *csv.Reader, cells []string) {
	width := min(len(cells), len(t.keys))
	row := Node{Kind: Map, At: t.at(r.FieldPos(0)), Items: make([]Node, 0, width)}
	for i, cell := range cells[:width] {
		if Trim(cell) != "" {
			entry := t.keys[i]
			entry.Text = cell
			entry.At = t.at(r.FieldPos(i))
			row.Items = append(row.Items, entry)
		}
		_, rest, multiline := strings.Cut(cell, "\n")
		holdsRow := multiline && strings.Count(rest, string(t.separator)) >= len(t.keys)-1
		if holdsRow && t.swallowing == (Place{}) {
			t.swallowing = t.at(r.FieldPos(i))
		}
	}
	if len(cells) > width {
		t.wide = append(t.wide, wideRow{row.At, len(cells), allBlank(cells[width:])})
	}
	t.items = append(t.items, row)
}

// reportDoubts lets rows be wider than the header only by a trailing separator that all of them have.
func (t *table) reportDoubts(report *Report) {
	differs := func(row wideRow) bool { return row.cells != t.wide[0].cells }
	alike := len(t.wide) == len(t.items) && !slices.ContainsFunc(t.wide, differs)
	for _, row := range t.wide {
		if !alike || !row.padded {
			report.Errorf(row.at, "this row has %d cells, but the header has %d. Put quotes around any cell that holds a %q.", row.cells, len(t.keys), t.separator)
		}
	}
	if t.swallowing != (Place{}) {
		report.Warnf(t.swallowing, "this quoted cell runs over lines that look like rows. If they are rows, remove the quote that opens it.")
	}
}
