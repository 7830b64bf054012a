package table

import (
	"cmp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// The row under a header is part of it if it holds units, or the rest of headings. To take a record for
// that would lose it, so the row has no number, and it either names no switch or completes a field's heading.

// joint is what a cell is to the heading above it.
type joint uint8

const (
	continues joint = iota // it is the heading, or the rest of one that is the user's own
	completes              // with it the heading is a field's, as no record's value could make it
	remarks                // it is in brackets, under a heading that is whole without it
	differs                // it would be a value
)

// extend makes the first row of a table a part of its header, and reports false if it is none.
func (f *finder) extend(t *Table) (*Table, bool) {
	row := new(t.grid.Rows[t.end])
	if row.AfterBlank || slices.ContainsFunc(row.Cells, isNumber) {
		return nil, false
	}
	row.Cells = slices.DeleteFunc(slices.Clone(row.Cells), isDash)
	if len(row.Cells) == 0 {
		return nil, false
	}
	upper := grid.Row{Cells: t.headings}
	f.choose(possibleHeadings(&upper, row))
	taller := &Table{grid: t.grid, first: t.first, end: t.end + 1, unread: slices.Clone(t.unread)}
	var has [differs + 1]bool
	for _, c := range row.Cells {
		heading, how := f.join(upper.In(c.Column), c)
		has[how] = true
		taller.headings = append(taller.headings, heading)
		if how == remarks && !strings.Contains(heading.Text, c.Text) {
			taller.unread = append(taller.unread, c)
		}
	}
	if has[differs] && !has[completes] {
		return nil, false
	}
	for _, heading := range t.headings {
		if row.In(heading.Column) == nil {
			taller.headings = append(taller.headings, heading)
		}
	}
	slices.SortFunc(taller.headings, func(a, b grid.Cell) int { return cmp.Compare(a.Column, b.Column) })
	f.identify(taller)
	return taller, taller.Exists() && (has[completes] || !f.standsAlone(row, taller))
}

// standsAlone is true of a header's last row if it names a switch, or if it is a whole header under a title.
func (f *finder) standsAlone(row *grid.Row, t *Table) bool {
	hasName, hasNameHeading, needsUpper := false, false, false
	for _, heading := range t.headings {
		c := row.In(heading.Column)
		isOwn := c != nil && c.Text == heading.Text
		needsUpper = needsUpper || !isOwn && f.reads(heading.Text)
		if c != nil && t.holdsNames(c.Column) && !row.Repeats(c) {
			hasName = hasName || !isOwn
			hasNameHeading = hasNameHeading || isOwn
		}
	}
	return hasName || hasNameHeading && !needsUpper
}

func isNumber(c grid.Cell) bool {
	point, comma := decimal.Readings(document.Trim(c.Text))
	return (point || comma) && !isDash(c)
}

// isDash is true of what a row of units has for a column with none.
func isDash(c grid.Cell) bool { return strings.Trim(c.Text, " -–—") == "" }

func possibleHeadings(upper, lower *grid.Row) []string {
	headings := slices.Concat(upper.Texts(), lower.Texts())
	for _, c := range lower.Cells {
		if above := upper.In(c.Column); above != nil {
			headings = append(headings, above.Text+" "+asSuffix(c.Text))
		}
	}
	return headings
}

// asSuffix puts a unit or a currency in brackets, whether it is written as km or as in km.
func asSuffix(text string) string {
	text = document.Trim(text)
	if mark := strings.TrimPrefix(text, "in "); spelling.IsMark(mark) {
		return "(" + mark + ")"
	}
	return text
}

// join gives the heading that a cell makes with the one above it, which may be nil.
func (f *finder) join(above *grid.Cell, c grid.Cell) (grid.Cell, joint) {
	if above == nil {
		return c, continues
	}
	if above.At == c.At {
		return *above, continues
	}
	suffix := asSuffix(c.Text)
	joined := *above
	joined.Text = document.Trim(above.Text) + " " + suffix
	stem, _, hasBrackets := spelling.CutBrackets(suffix)
	switch {
	case f.reads(joined.Text) && spelling.IsMark(c.Text): // a bare m could be a slip in a record
		return joined, continues
	case f.reads(joined.Text) && !spelling.Same(joined.Text, above.Text):
		return joined, completes
	case f.expects(above.Text) && hasBrackets && stem == "":
		return *above, remarks
	case f.expects(above.Text):
		return *above, differs
	case f.reads(c.Text): // what is above it heads a group of columns
		return c, continues
	}
	return joined, continues
}

func (f *finder) reads(heading string) bool {
	return len(heading) <= longestHeading && (f.switchKeys.Reads(heading) || f.linkKeys.Reads(heading))
}

func (f *finder) expects(heading string) bool {
	return len(heading) <= longestHeading && (f.switchKeys.Expects(heading) || f.linkKeys.Reads(heading))
}
