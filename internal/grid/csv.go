package grid

import (
	"encoding/csv"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"
	"sync"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/warning"
)

// ParseCSV reads text that starts on that line of its origin.
func ParseCSV(text string, origin *document.Origin, line int, separator rune) (*Grid, error) {
	lines := strings.Count(text, "\n")
	if err := document.CheckCounts(origin, lines+strings.Count(text, string(separator)), lines-1); err != nil {
		return nil, err
	}

	// Typed tables have spaces around quotes, and then stray quotes, as in 19" rack,
	// which are harmless unless they run over a cell's end.
	p := csvParser{origin: origin, line: line, separator: separator}
	rows, err := p.read(text)
	if errors.As(err, new(*csv.ParseError)) {
		text = tightenQuotes(text, separator)
		rows, err = p.read(text)
	}
	if errors.As(err, new(*csv.ParseError)) {
		p.lenient = true
		rows, err = p.read(text)
	}
	return &Grid{Origin: origin, Separator: separator, Rows: rows}, err
}

// Lines reads each of the first lines of text as if a row started there, so that a stray quote in a title spoils no other.
func Lines(text string, origin *document.Origin, most int, separator rune) *Grid {
	g := &Grid{Origin: origin, Separator: separator}
	afterBlank := false
	for line := 1; line <= most && text != ""; line++ {
		at := origin.At(line, 0)
		row := rowOf(firstRow(text, separator), func(int) document.Place { return at })
		row.AfterBlank = afterBlank
		afterBlank = len(row.Cells) == 0
		if !afterBlank {
			g.Rows = append(g.Rows, row)
		}
		_, text, _ = strings.Cut(text, "\n")
	}
	return g
}

func rowOf(texts []string, placeOf func(i int) document.Place) Row {
	row := Row{Width: int32(len(texts))}
	for i, text := range texts {
		if document.Trim(text) == "" {
			continue
		}
		if row.Cells == nil {
			row.Cells = make([]Cell, 0, len(texts)-i)
			row.At = placeOf(0)
		}
		row.Cells = append(row.Cells, Cell{Text: text, At: placeOf(i), Column: int32(i + 1)})
	}
	return row
}

// firstRow splits the row that text starts with. That is its first line, unless a
// quoted cell in it is wrapped and then closed. A row that cannot be read has no cells.
func firstRow(text string, separator rune) []string {
	line, _, _ := strings.Cut(text, "\n")
	quotes := strings.Count(line, `"`)
	if quotes == 0 {
		return strings.Split(line, string(separator))
	}
	if quotes%2 == 1 {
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

// csvParser reads a text strictly or leniently.
type csvParser struct {
	origin    *document.Origin
	line      int // on which the text starts
	separator rune
	lenient   bool
}

func (p csvParser) read(text string) ([]Row, error) {
	r := newCSVReader(text, p.separator, p.lenient)
	placeOf := func(i int) document.Place {
		line, column := r.FieldPos(i)
		return p.origin.At(p.line+line-1, column)
	}
	rows := make([]Row, 0, strings.Count(text, "\n")+1)
	afterBlank := false
	for {
		start := r.InputOffset()
		cells, err := r.Read()
		if errors.Is(err, io.EOF) {
			return rows, nil
		} else if err != nil {
			return nil, err
		}
		wrappedHeader := start == 0 && strings.Count(text[:r.InputOffset()], "\n") > 1 && slices.Equal(cells, firstRow(text, p.separator))
		if i := slices.IndexFunc(cells, p.ranAway); i >= 0 && !wrappedHeader {
			return nil, document.Errorf(placeOf(i), `a quote in this row is not closed where its cell ends. Close it, and double any quote within a cell: "19"" rack".`)
		}
		row := rowOf(cells, placeOf)
		row.AfterBlank = afterBlank || text[start] == '\n' // the reader skips empty lines
		afterBlank = len(row.Cells) == 0
		if !afterBlank {
			rows = append(rows, row)
		}
	}
}

// ranAway is true of a cell, read leniently, that may have swallowed its neighbours.
func (p csvParser) ranAway(cell string) bool {
	return p.lenient && (strings.Contains(cell, "\n") || strings.Contains(cell, `"`) && strings.ContainsRune(cell, p.separator))
}

// CheckQuotes looks for the separators and the quotes that have moved the cells of rows under a header
// of that width. Rows may be wider only by a trailing separator that all of them have.
func (g *Grid) CheckQuotes(rows []Row, width int32, report *document.Report) {
	if width == 0 {
		return
	}
	differs := func(row Row) bool { return row.Width != rows[0].Width }
	alike := !slices.ContainsFunc(rows, differs)
	holdsRow := func(c Cell) bool {
		_, rest, multiline := strings.Cut(c.Text, "\n")
		return multiline && strings.Count(rest, string(g.Separator)) >= int(width)-1
	}
	warned := false
	for _, row := range rows {
		isPadded := alike && row.Cells[len(row.Cells)-1].Column <= width
		if row.Width > width && !isPadded {
			report.Errorf(row.At, "this row has %d cells, but the header has %d. Put quotes around any cell that holds a %q.", row.Width, width, g.Separator)
		}
		if i := slices.IndexFunc(row.Cells, holdsRow); i >= 0 && !warned {
			warned = true
			report.Warnf(warning.QuotedRows, row.Cells[i].At, "this quoted cell runs over lines that look like rows. If they are rows, remove the quote that opens it.")
		}
	}
}
