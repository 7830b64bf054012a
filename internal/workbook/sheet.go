package workbook

import (
	"cmp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
)

// Sheet is a worksheet. One that is hidden, or is a chart, has no rows.
type Sheet struct {
	Name string
	Grid *grid.Grid

	// Unhide fills the grid of a hidden sheet, which is not read unless it is asked for. It is nil for any other.
	Unhide func(*document.Report) error
}

// position is a cell's row and column, from 1.
type position struct{ row, column int }

// lastRow is past the end of any spreadsheet's grid.
const lastRow = 1 << 24

// readSheet fills a grid from the worksheet of that name.
func (b *book) readSheet(name string, g *grid.Grid) error {
	var areas []area
	hasTables := false
	p := b.open(name)
	for section := range p.children {
		switch section.name() {
		case "sheetData":
			if err := b.cells.readRows(p, g); err != nil {
				return err
			}
		case "mergeCells":
			for merge := range p.children {
				if a, ok := areaOf(merge.attribute("ref")); ok {
					a.isMerge = true
					areas = append(areas, a)
				}
				if err := document.CheckCounts(g.Origin, 0, len(areas)); err != nil {
					return err
				}
			}
		case "tableParts":
			hasTables = true
		}
	}
	if p.err != nil {
		return p.err
	}
	if hasTables {
		areas = append(areas, b.totals(name)...)
	}
	if err := b.cells.cover(g, areas); err != nil {
		return err
	}
	for i := 1; i < len(g.Rows); i++ {
		g.Rows[i].AfterBlank = g.Rows[i].At.Line() > g.Rows[i-1].At.Line()+1
	}
	return nil
}

// totals finds the rows of totals of a worksheet's tables.
func (b *book) totals(sheet string) (areas []area) {
	related, err := b.relations(sheet)
	for _, r := range related {
		if r.kind != "table" {
			continue
		}
		table := b.open(r.target)
		err = cmp.Or(err, table.err)
		if a, ok := totalsOf(table); ok {
			areas = append(areas, a)
		}
	}
	b.warnOfUnread("tables", err)
	return areas
}

func (r *cellReader) readRows(p *part, g *grid.Grid) error {
	number := 0
	for row := range p.children {
		var ok bool
		number, ok = rowNumber(cmp.Or(row.attribute("r"), strconv.Itoa(number+1)))
		if !ok {
			return damaged(g.Origin.Place(), "a row has the number "+document.Quote(row.attribute("r")))
		}
		before := len(g.Rows)
		if err := r.readRow(p, g, number); err != nil {
			return err
		}
		if len(g.Rows) > before {
			g.Rows[before].Hidden = row.isOn("hidden") || row.attribute("ht") == "0"
		}
	}
	return p.err
}

// readRow takes a cell that does not say where it is for the next one.
func (r *cellReader) readRow(p *part, g *grid.Grid, number int) error {
	at := position{row: number}
	for c := range p.children {
		if c.name() != "c" {
			continue
		}
		at.column++
		if reference := c.attribute("r"); reference != "" {
			var ok bool
			at, ok = positionOf(reference)
			if !ok {
				return damaged(g.Origin.Place(), "a cell has the address "+document.Quote(reference))
			}
		}
		stored := r.readStored(p, c)
		if p.err != nil {
			return p.err
		}
		if err := r.add(g, at, stored); err != nil {
			return err
		}
	}
	return nil
}

func rowNumber(text string) (int, bool) {
	number, err := strconv.Atoi(text)
	return number, err == nil && number >= 1 && number <= lastRow
}

// positionOf reads an address such as C6.
func positionOf(reference string) (at position, ok bool) {
	const mostLetters = 3
	digits := strings.TrimLeft(reference, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	letters := reference[:len(reference)-len(digits)]
	if letters == "" || len(letters) > mostLetters {
		return at, false
	}
	for _, letter := range letters {
		at.column = 26*at.column + int(letter-'A') + 1
	}
	at.row, ok = rowNumber(digits)
	return at, ok
}
