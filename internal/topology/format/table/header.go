package table

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// finder tries rows as headers.
type finder struct {
	naming spelling.Naming

	chosen               spelling.Entries // the alternatives in field_names that the vocabularies have
	switchKeys, linkKeys *spelling.Vocabulary
}

func newFinder(naming spelling.Naming, report *document.Report) *finder {
	f := &finder{naming: naming}
	f.learn(naming, report)
	return f
}

func (f *finder) learn(naming spelling.Naming, report *document.Report) {
	naming.Columns = nil
	f.chosen = naming.Renames
	f.switchKeys = naming.Vocabulary(spelling.Switch, report)
	f.linkKeys = naming.Vocabulary(spelling.Link, report)
}

// choose settles the alternatives in field_names for some headings.
func (f *finder) choose(headings []string) {
	if naming := f.naming.ForColumns(headings); naming.Renames != f.chosen {
		f.learn(naming, new(document.Report))
	}
}

// best is the table under the best header near the top of a grid.
func (f *finder) best(g *grid.Grid) *Table {
	best := new(Table)
	for i := range topRows(g) {
		if t := f.at(g, i); t.beats(best) {
			best = t
		}
	}
	return best
}

// mostHeaderRows leaves room for a heading in two rows, and its unit.
const mostHeaderRows = 3

// longestHeading, in bytes, is that of a field. A text of another format may have a line of a megabyte, which is slow to look up.
const longestHeading = 1000

// at is the table whose header starts in a row.
func (f *finder) at(g *grid.Grid, i int) *Table {
	t := &Table{grid: g, first: i, end: i + 1, headings: g.Rows[i].Cells}
	f.identify(t)
	if !t.Exists() && t.IsProse() { // YAML with no file name comes here first, and should not pay for it
		return t
	}
	for t.end < min(len(g.Rows), i+mostHeaderRows) {
		taller, ok := f.extend(t)
		if !ok {
			break
		}
		t = taller
	}
	return t
}

// identify finds what a table lists, and the columns of its fields.
func (f *finder) identify(t *Table) {
	f.choose(t.Headings())
	ofSwitch := knownColumns(f.switchKeys, t.headings)
	ofLink := knownColumns(f.linkKeys, t.headings)
	t.hasEnds = ofLink[field.From] != 0 && ofLink[field.To] != 0
	hasNames := ofSwitch[field.Name] != 0
	hasParents := hasNames && ofSwitch[field.Parent] != 0
	if t.hasEnds && !hasParents {
		t.Lists = field.Links
		t.columns = ofLink
	} else if hasNames {
		t.Lists = field.Switches
		t.columns = ofSwitch
	}
}

func knownColumns(keys *spelling.Vocabulary, headings []grid.Cell) map[field.Field]int32 {
	known := map[field.Field]int32{}
	for _, heading := range headings {
		if len(heading.Text) > longestHeading {
			continue
		}
		if f, ok := keys.Known(heading.Text); ok {
			known[f] = heading.Column
		}
	}
	return known
}
