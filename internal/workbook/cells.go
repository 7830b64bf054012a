package workbook

import (
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
)

// cellReader reads the cells of all worksheets, and holds them together to the limits that their CSV would have.
type cellReader struct {
	shared       []richText
	styles       styles
	uncalculated bool // the workbook asks for its formulas to be worked out when it is opened

	values, bytes int
}

func (r *cellReader) count(g *grid.Grid, values, bytes int) error {
	r.values += values
	r.bytes += bytes
	if err := document.CheckSize(g.Origin, r.bytes); err != nil {
		return err
	}
	return document.CheckCounts(g.Origin, r.values, len(g.Rows)-1)
}

func (r *cellReader) add(g *grid.Grid, at position, s stored) error {
	place := g.Origin.At(at.row, at.column)
	c, ok := r.cellOf(s)
	if !ok {
		return damaged(place, "this cell stores "+document.Quote(s.value.text)+", which is no value of its type")
	}
	if c.Kind != grid.MissingResult && document.Trim(c.Text) == "" {
		return r.count(g, 0, len(c.Text))
	}
	c.Column = int32(at.column)
	c.At = place
	if c.Kind == grid.Number || c.Kind == grid.Date {
		c.At = g.Numbers.At(at.row, at.column)
	}
	if !appendCell(g, c) {
		return damaged(place, "this cell is stored twice, or out of order")
	}
	return r.count(g, 1, len(c.Text))
}

// appendCell reports false unless the cell comes after all that are there.
func appendCell(g *grid.Grid, c grid.Cell) bool {
	if len(g.Rows) == 0 {
		g.Rows = append(g.Rows, grid.Row{At: c.At, Cells: []grid.Cell{c}})
		return true
	}
	last := &g.Rows[len(g.Rows)-1]
	switch {
	case last.At.Line() < c.At.Line():
		cells := make([]grid.Cell, 0, len(last.Cells)) // rows tend to be alike
		g.Rows = append(g.Rows, grid.Row{At: c.At, Cells: append(cells, c)})
	case last.At.Line() == c.At.Line() && last.Cells[len(last.Cells)-1].Column < c.Column:
		last.Cells = append(last.Cells, c)
	default:
		return false
	}
	return true
}

// stored is a cell as the file has it.
type stored struct {
	kind                 string
	value                richText
	style                style
	hasValue, hasFormula bool
}

func (r *cellReader) readStored(p *part, c element) stored {
	s := stored{kind: c.attribute("t"), style: r.styles.withID(c.attribute("s"))}
	for child := range p.children {
		switch child.name() {
		case "f":
			s.hasFormula = true
		case "v":
			s.value = richText{text: unescape(p.text())}
			s.hasValue = s.value.text != "" || s.kind == "str" // only a text can be empty
		case "is":
			s.kind = "inlineStr"
			s.value = readRichText(p)
			s.hasValue = true
		}
	}
	return s
}

func (r *cellReader) cellOf(s stored) (c grid.Cell, ok bool) {
	value := strings.TrimSpace(s.value.text)
	c = grid.Cell{Text: value, Struck: s.style.struck}
	switch {
	case s.hasFormula && !s.hasValue:
		c.Kind = grid.MissingResult
		return c, true
	case value == "":
		return c, true
	}
	switch s.kind {
	case "", "n":
		c.Text, ok = numberText(value)
		c.Format = s.style.format.For(c.Text)
		c.Kind = r.kindOfNumber(&c, s.hasFormula)
		return c, ok
	case "s":
		i, err := strconv.Atoi(value)
		if err != nil || i < 0 || i >= len(r.shared) {
			return c, false
		}
		c.Text, c.Struck = r.shared[i].shown(s.style.struck)
		c.Format = s.style.format.Text
	case "str", "inlineStr":
		c.Text, c.Struck = s.value.shown(s.style.struck)
		c.Format = s.style.format.Text
	case "b":
		truth, err := strconv.ParseBool(value)
		c.Text = strings.ToUpper(strconv.FormatBool(truth))
		return c, err == nil
	case "e":
		c.Kind = grid.FailedResult
	case "d":
		c.Kind = grid.Date
	default:
		return c, false
	}
	return c, true
}

func (r *cellReader) kindOfNumber(c *grid.Cell, hasFormula bool) grid.Kind {
	switch {
	case hasFormula && r.uncalculated && c.Text == "0":
		return grid.DoubtfulZero
	case c.Format != nil && c.Format.IsDate:
		return grid.Date
	}
	return grid.Number
}
