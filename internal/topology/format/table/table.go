// Package table finds the tables of switches and links in CSV and in the sheets of workbooks, and reads them as they look.
package table

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/field"
)

// Table is a header, and the rows of its grid that are under it.
type Table struct {
	Lists field.Field // field.Switches or field.Links, which its reader may know to be field.ExistingCables

	hasEnds    bool // as links do
	grid       *grid.Grid
	first, end int                   // the rows of the header
	headings   []grid.Cell           // with those of several rows joined
	columns    map[field.Field]int32 // those that mean something
	unread     []grid.Cell           // what the header's lower rows have in brackets, and is no unit
}

// nameFields hold the names of switches.
var nameFields = []field.Field{field.Name, field.Parent, field.From, field.To, field.RenamedFrom}

// Exists is false where no header was found.
func (t *Table) Exists() bool { return len(t.columns) > 0 }

// Has reports whether the table has a column for a field.
func (t *Table) Has(f field.Field) bool { return t.columns[f] != 0 }

// Known counts the columns that are fields.
func (t *Table) Known() int { return len(t.columns) }

func (t *Table) holdsNames(column int32) bool {
	return slices.ContainsFunc(nameFields, func(f field.Field) bool { return t.columns[f] == column })
}

// Headings lists the headings that are not blank.
func (t *Table) Headings() []string { return (&grid.Row{Cells: t.headings}).Texts() }

// IsProse reports whether the header of a text could be a title, a comment or a line of YAML.
func (t *Table) IsProse() bool {
	if t.grid.Separator == 0 {
		return false
	}
	hasKey := func(c grid.Cell) bool { return strings.Contains(c.Text, ": ") }
	return slices.ContainsFunc(t.headings, hasKey) || strings.HasPrefix(strings.TrimSpace(t.headings[0].Text), "# ")
}

func (t *Table) line() int { return t.grid.Rows[t.first].At.Line() }

func (t *Table) body() []grid.Row { return t.grid.Rows[t.end:] }

// width is that of the header, in CSV.
func (t *Table) width() (most int32) {
	for _, row := range t.grid.Rows[t.first:t.end] {
		most = max(most, row.Width)
	}
	return most
}

// beats prefers more fields, then a header that is no prose, and then the higher one.
func (t *Table) beats(other *Table) bool {
	switch {
	case t.Known() != other.Known() || !t.Exists():
		return t.Known() > other.Known()
	case t.IsProse() != other.IsProse():
		return other.IsProse()
	}
	return t.line() < other.line()
}
