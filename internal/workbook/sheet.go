package workbook

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
)

// Sheet is the cells of a worksheet that are not blank.
type Sheet struct {
	Name   string
	Hidden bool

	origin, numbers *document.Origin
	rows            []row
}

type row struct {
	number int
	cells  []cell
}

type cell struct {
	text   string
	column int32
	kind   kind
}

type kind uint8

const (
	plainText kind = iota
	storedNumber
	doubtfulZero  // what programs that cannot calculate store for a formula
	missingResult // a formula with no stored value
	failedResult  // such as #N/A
)

func newSheet(book *document.Origin, name string, number int) *Sheet {
	return &Sheet{Name: name, origin: book.Sheet(name, number), numbers: book.Sheet(name, number)}
}

// Origin is the sheet, and the origin of its texts.
func (s *Sheet) Origin() *document.Origin { return s.origin }

// Numbers is the origin of the cells that store a number, whose decimal mark is not in doubt. It reads as [Sheet.Origin] does.
func (s *Sheet) Numbers() *document.Origin { return s.numbers }

// add reports false unless the cell comes after all that are there.
func (s *Sheet) add(number int, c cell) bool {
	if len(s.rows) == 0 || s.rows[len(s.rows)-1].number < number {
		s.rows = append(s.rows, row{number, []cell{c}})
		return true
	}
	last := &s.rows[len(s.rows)-1]
	if last.number > number || last.cells[len(last.cells)-1].column >= c.column {
		return false
	}
	last.cells = append(last.cells, c)
	return true
}

// Top is the first rows of a sheet that are not blank, among which its header is.
type Top struct {
	Numbers []int      // of the rows
	Cells   [][]string // of each row, one for each of the columns
	Columns []int32    // those that have a cell in any of these rows
}

// Top gives at most so many rows.
func (s *Sheet) Top(most int) (top Top) {
	rows := s.rows[:min(len(s.rows), most)]
	for _, r := range rows {
		for _, c := range r.cells {
			top.Columns = append(top.Columns, c.column)
		}
	}
	slices.Sort(top.Columns)
	top.Columns = slices.Compact(top.Columns)
	for _, r := range rows {
		texts := make([]string, len(top.Columns))
		for _, c := range r.cells {
			i, _ := slices.BinarySearch(top.Columns, c.column)
			texts[i] = c.text
		}
		top.Numbers = append(top.Numbers, r.number)
		top.Cells = append(top.Cells, texts)
	}
	return top
}

// Table is a list with a map for each row below the header, which is the row of [Top] with that index.
// An error value such as #N/A is text like any other, but is refused in the columns that hold names.
func (s *Sheet) Table(header int, holdsNames func(column int32) bool, report *document.Report) (*document.Node, error) {
	if err := s.checkResults(header, holdsNames, report); err != nil {
		return nil, err
	}
	head := s.rows[header]
	keys := make(map[int32]string, len(head.cells))
	for _, c := range head.cells {
		keys[c.column] = c.text
	}
	items := make([]document.Node, 0, len(s.rows)-header-1)
	for _, r := range s.rows[header+1:] {
		entries := make([]document.Node, len(r.cells))
		for i, c := range r.cells {
			if keys[c.column] == "" {
				keys[c.column] = "(column " + document.ColumnName(int(c.column)) + ")"
			}
			entries[i] = document.Node{
				Kind:  document.Scalar,
				Key:   keys[c.column],
				KeyAt: s.origin.At(head.number, int(c.column)),
				Text:  c.text,
				At:    s.placeOf(r, c),
			}
		}
		items = append(items, document.Node{Kind: document.Map, Items: entries, At: entries[0].At})
	}
	return &document.Node{Kind: document.List, Items: items, At: s.origin.At(head.number, 0)}, nil
}

func (s *Sheet) placeOf(r row, c cell) document.Place {
	if c.kind == storedNumber {
		return s.numbers.At(r.number, int(c.column))
	}
	return s.origin.At(r.number, int(c.column))
}

// checkResults looks at the formulas from the header down.
func (s *Sheet) checkResults(header int, holdsNames func(column int32) bool, report *document.Report) error {
	const recalculate = "Open the workbook in Excel or LibreOffice, recalculate it and save it."
	var faults document.Report
	warned := false
	for _, r := range s.rows[header:] {
		for _, c := range r.cells {
			switch {
			case c.kind == missingResult:
				faults.Errorf(s.placeOf(r, c), "this formula has no stored value. "+recalculate)
			case c.kind == failedResult && holdsNames(c.column):
				faults.Errorf(s.placeOf(r, c), "this cell shows the error %s. Mend its formula, or type the value.", document.Quote(c.text))
			case c.kind == doubtfulZero && !warned:
				warned = true
				report.Warnf(s.placeOf(r, c), "this formula stores 0, but the program that wrote the workbook may not have calculated it. "+recalculate)
			}
		}
	}
	return faults.Err()
}
