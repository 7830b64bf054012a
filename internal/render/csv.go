package render

import (
	"encoding/csv"
	"regexp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
)

// Sheet is the rows of a table for a spreadsheet, from its header on.
type Sheet [][]cell

type cell struct {
	text     string
	isNumber bool
}

func newSheet(headings ...string) Sheet {
	header := make([]cell, len(headings))
	for i, heading := range headings {
		header[i] = text(heading)
	}
	return Sheet{header}
}

func (s *Sheet) add(row ...cell) { *s = append(*s, row) }

func number(d decimal.Decimal) cell { return cell{d.String(), true} }

func count[T int | int64](n T) cell { return cell{strconv.FormatInt(int64(n), 10), true} }

// formulaStart is where a spreadsheet could begin a formula: at the start of a cell, or after the separator that another
// country's spreadsheet would take for the end of one. In East Asia the full-width signs serve as the plain ones do.
func formulaStart(separator string) *regexp.Regexp {
	return regexp.MustCompile(`(^|` + separator + `)([\s\p{Zs}]*"*[-+=@－＋＝＠])`)
}

func text(name string) cell { return cell{text: document.Printable(name)} }

// CSV has commas between its cells, and decimal points.
func (s Sheet) CSV() string { return s.write(',', ".", ";") }

// WithDecimalCommas has semicolons between its cells.
func (s Sheet) WithDecimalCommas() string { return s.write(';', ",", ",;") }

// write keeps each text from being read as a formula, even where a spreadsheet ends a cell at some other marks.
func (s Sheet) write(separator rune, decimalMark, others string) string {
	formula := formulaStart("[" + others + "]")
	var out strings.Builder
	w := csv.NewWriter(&out)
	w.Comma = separator
	var record []string
	for _, row := range s {
		record = record[:0]
		for _, c := range row {
			startsPlainly := c.text == "" || 'A' <= c.text[0] && c.text[0] <= 'z'
			if c.isNumber {
				c.text = strings.Replace(c.text, ".", decimalMark, 1)
			} else if !startsPlainly || strings.ContainsAny(c.text, others) {
				c.text = formula.ReplaceAllString(c.text, "$1'$2")
			}
			record = append(record, c.text)
		}
		_ = w.Write(record) // a builder takes all that is written to it
	}
	w.Flush()
	return out.String()
}

// ForFile marks a sheet as UTF-8 if it is not all ASCII, since Excel would take it for another encoding.
func ForFile(sheet string) string { return either(isASCII(sheet), "", "\ufeff") + sheet }
