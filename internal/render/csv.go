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

// formulaStart is where a spreadsheet could begin a formula. In some countries a semicolon
// ends a cell, and in East Asia the full-width signs serve as the plain ones do.
var formulaStart = regexp.MustCompile(`(^|;)([\s\p{Zs}]*"*[-+=@－＋＝＠])`)

// text keeps a name from being read as a formula.
func text(name string) cell {
	name = document.Printable(name)
	startsPlainly := name == "" || 'A' <= name[0] && name[0] <= 'z'
	if startsPlainly && !strings.Contains(name, ";") { // the usual case, quickly
		return cell{text: name}
	}
	return cell{text: formulaStart.ReplaceAllString(name, "$1'$2")}
}

// CSV has commas between its cells, and decimal points.
func (s Sheet) CSV() string {
	var out strings.Builder
	w := csv.NewWriter(&out)
	var record []string
	for _, row := range s {
		record = record[:0]
		for _, c := range row {
			record = append(record, c.text)
		}
		_ = w.Write(record) // a builder takes all that is written to it
	}
	w.Flush()
	return out.String()
}

// ForFile marks a sheet as UTF-8 if it is not all ASCII, since Excel would take it for another encoding.
func ForFile(sheet string) string { return either(isASCII(sheet), "", "\ufeff") + sheet }
