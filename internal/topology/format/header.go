package format

import (
	"iter"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// header is the row that names the columns of a table.
type header struct {
	offset, line int
	separator    rune
	width        int
	rows         field.Field         // field.Switches or field.Links
	columns      map[field.Field]int // those that mean something
	prose        bool                // it could be a title, a comment or a line of YAML
}

// How far down a header is looked for.
const (
	mostTitleLines = 50
	mostTitleBytes = 1 << 20
)

func (h header) beats(other header) bool {
	if len(h.columns) != len(other.columns) {
		return len(h.columns) > len(other.columns)
	}
	return other.prose && !h.prose
}

// findHeader picks the line that, with one of the usual separators, names the
// most columns of a switch or of a link.
func findHeader(in input, report *document.Report) (best header, found bool) {
	naming := in.arguments.Naming
	switchKeys := naming.Vocabulary(spelling.Switch, report)
	linkKeys := naming.Vocabulary(spelling.Link, report)
	for h, cells := range topRows(in.text) {
		if chosen := in.arguments.Naming.ForColumns(cells); chosen.Renames != naming.Renames {
			naming.Renames = chosen.Renames
			switchKeys = naming.Vocabulary(spelling.Switch, new(document.Report))
			linkKeys = naming.Vocabulary(spelling.Link, new(document.Report))
		}
		ofSwitch := knownColumns(switchKeys, cells)
		ofLink := knownColumns(linkKeys, cells)
		if hasBoth(ofLink, field.From, field.To) && !hasBoth(ofSwitch, field.Name, field.Parent) {
			h.rows = field.Links
			h.columns = ofLink
		} else if _, named := ofSwitch[field.Name]; named {
			h.rows = field.Switches
			h.columns = ofSwitch
		}
		if h.beats(best) {
			best = h
		}
	}
	return best, len(best.columns) > 0
}

func knownColumns(keys *spelling.Vocabulary, cells []string) map[field.Field]int {
	known := map[field.Field]int{}
	for i, cell := range cells {
		if f, ok := keys.Known(cell); ok {
			known[f] = i
		}
	}
	return known
}

func hasBoth(columns map[field.Field]int, f, g field.Field) bool {
	_, hasF := columns[f]
	_, hasG := columns[g]
	return hasF && hasG
}

// checkTitle makes sure that the lines above the header are no rows, as they are
// once a file has been sorted whole.
func (h header) checkTitle(in input, report *document.Report) {
	for i, line := range strings.Split(in.text[:h.offset], "\n") {
		cells := document.FirstRow(line, h.separator)
		if len(cells) != h.width || h.width < 2 {
			continue
		}
		filled := 0
		numbered := false
		for f, column := range h.columns {
			if cell := document.Trim(cells[column]); cell != "" {
				point, comma := decimal.Readings(cell)
				filled++
				isValue := f.Is(field.AmongValues) && f != field.Load // which may be the user's own column
				numbered = numbered || (point || comma) && isValue
			}
		}
		at := in.origin.At(i+1, 0)
		if filled > 1 && numbered {
			report.Errorf(at, "this looks like a row, but the header is on line %d. Move the header above it, or remove this line.", h.line)
		} else if filled == len(h.columns) && len(report.Warnings) < document.MaxErrors {
			report.Warnf(at, "this line is passed over as a title, since the header is on line %d.", h.line)
		}
	}
}

// cells is the header's own row.
func (h header) cells(in input) []string { return document.FirstRow(in.text[h.offset:], h.separator) }

func (h header) readRows(in input, b *record.Builder, report *document.Report) (*document.Node, error) {
	notation := record.Regional
	if h.separator == ',' {
		notation = record.Spreadsheet
	}
	b.SetNotation(in.origin, notation)
	return document.ParseCSV(in.text[h.offset:], in.origin, h.line, h.separator, report)
}

// widestRow is the first of the rows near the top that have the most cells.
func widestRow(text string) (widest []string) {
	for _, cells := range topRows(text) {
		cells = slices.DeleteFunc(cells, func(cell string) bool { return document.Trim(cell) == "" })
		if len(cells) > len(widest) {
			widest = cells
		}
	}
	return widest
}

// topRows yields each line near the top as a header, with each of the usual separators.
func topRows(text string) iter.Seq2[header, []string] {
	return func(yield func(header, []string) bool) {
		text := text[:min(len(text), mostTitleBytes)]
		offset, number := 0, 0
		for line := range strings.Lines(text) {
			number++
			if number > mostTitleLines {
				return
			}
			prose := strings.Contains(line, ": ") || strings.HasPrefix(strings.TrimSpace(line), "# ")
			for _, separator := range document.Separators {
				cells := document.FirstRow(text[offset:], separator)
				if !yield(header{offset: offset, line: number, separator: separator, width: len(cells), prose: prose}, cells) {
					return
				}
			}
			offset += len(line)
		}
	}
}
