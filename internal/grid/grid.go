// Package grid is the rows and cells in which CSV and the sheets of workbooks meet, before any header is known.
package grid

import (
	"cmp"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/numfmt"
)

// Grid is the rows that are not blank.
type Grid struct {
	Origin    *document.Origin
	Numbers   *document.Origin // of the cells that store a number, whose decimal mark is not in doubt; nil for CSV
	Separator rune             // 0 for a sheet
	Rows      []Row
}

// Row is the cells of a row that are not blank, in the order of their columns.
type Row struct {
	Cells      []Cell
	At         document.Place
	Width      int32 // of a row of CSV, with its blank cells; otherwise 0
	AfterBlank bool  // the row above it is blank
	Hidden     bool
}

// Cell is a value, and how it looks.
type Cell struct {
	Text   string
	At     document.Place  // where it was typed, which in merged cells is the first
	Format *numfmt.Section // may be nil
	Column int32           // from 1
	Kind   Kind
	Struck bool // all of it is struck out
}

// Kind is what a cell stores.
type Kind uint8

// The kinds of cell. CSV has only text.
const (
	Text Kind = iota
	Number
	Date          // or a time, whose Text is as it is stored
	DoubtfulZero  // what programs that cannot calculate store for a formula
	MissingResult // a formula with no stored value
	FailedResult  // such as #N/A
)

// Texts lists the texts of a row's cells.
func (r *Row) Texts() []string {
	texts := make([]string, len(r.Cells))
	for i := range r.Cells {
		texts[i] = r.Cells[i].Text
	}
	return texts
}

// In is the cell in a column, or nil.
func (r *Row) In(column int32) *Cell {
	if i, found := r.search(column); found {
		return &r.Cells[i]
	}
	return nil
}

func (r *Row) search(column int32) (int, bool) {
	return slices.BinarySearchFunc(r.Cells, column, func(c Cell, column int32) int { return cmp.Compare(c.Column, column) })
}

// Repeats reports whether a cell of the row only shows a value that is merged down from a row above.
func (r *Row) Repeats(c *Cell) bool { return c.At.Line() < r.At.Line() }

// ColumnName is what the grid's program calls a column.
func (g *Grid) ColumnName(column int32) string {
	if g.Separator == 0 {
		return document.ColumnName(int(column))
	}
	return strconv.Itoa(int(column))
}

// At is the place of a cell that is blank. In CSV, where a place counts characters, that is only its line.
func (g *Grid) At(line int, column int32) document.Place {
	if g.Separator != 0 {
		column = 0
	}
	return g.Origin.At(line, int(column))
}

// CutAt gives the cells to the left of a column, and the rest.
func (g *Grid) CutAt(column int32) (left, right *Grid) {
	left = g.part(func(r *Row) []Cell {
		i, _ := r.search(column)
		return r.Cells[:i]
	})
	right = g.part(func(r *Row) []Cell {
		i, _ := r.search(column)
		return r.Cells[i:]
	})
	return left, right
}

func (g *Grid) part(cellsOf func(*Row) []Cell) *Grid {
	part := *g
	part.Rows = nil
	afterBlank := false
	for i := range g.Rows {
		r := &g.Rows[i]
		cells := cellsOf(r)
		own := slices.IndexFunc(cells, func(c Cell) bool { return !r.Repeats(&c) })
		if own >= 0 {
			part.Rows = append(part.Rows, Row{Cells: cells, At: cells[own].At, AfterBlank: afterBlank || r.AfterBlank, Hidden: r.Hidden})
		}
		afterBlank = own < 0
	}
	return &part
}
