package topology

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// header is the row that names the columns of a table.
type header struct {
	offset, line int
	separator    rune
	width        int
	rows         field         // fieldSwitches or fieldLinks
	columns      map[field]int // those that mean something
	prose        bool          // it could be a title, a comment or a line of YAML
}

// mostTitleLines is how far down a header is looked for.
const mostTitleLines = 50

func (h header) beats(other header) bool {
	if len(h.columns) != len(other.columns) {
		return len(h.columns) > len(other.columns)
	}
	return other.prose && !h.prose
}

// findHeader picks the line that, with one of the usual separators, names the
// most columns of a switch or of a link.
func (l *loader) findHeader(text string) (best header, found bool) {
	switchKeys, linkKeys := l.newVocabulary(switchFields, l.renames), l.newVocabulary(linkFields, l.renames)
	offset, number := 0, 0
	for line := range strings.Lines(text[:min(len(text), 1<<20)]) {
		if number++; number > mostTitleLines {
			break
		}
		prose := strings.Contains(line, ": ") || strings.HasPrefix(strings.TrimSpace(line), "# ")
		for _, separator := range separators {
			cells := cellsOf(line, separator)
			h := header{offset: offset, line: number, separator: separator, width: len(cells), prose: prose}
			ofSwitch, ofLink := knownColumns(switchKeys, cells), knownColumns(linkKeys, cells)
			if hasBoth(ofLink, fieldFrom, fieldTo) && !hasBoth(ofSwitch, fieldName, fieldParent) {
				h.rows, h.columns = fieldLinks, ofLink
			} else if _, named := ofSwitch[fieldName]; named {
				h.rows, h.columns = fieldSwitches, ofSwitch
			}
			if h.beats(best) {
				best = h
			}
		}
		offset += len(line)
	}
	return best, len(best.columns) > 0
}

func cellsOf(line string, separator rune) []string {
	cells, _ := newCSVReader(tightenQuotes(line, separator), separator, true).Read() // a line that cannot be read has none
	return cells
}

func knownColumns(keys *vocabulary, cells []string) map[field]int {
	known := map[field]int{}
	for i, cell := range cells {
		if f, ok := keys.known(cell); ok {
			known[f] = i
		}
	}
	return known
}

func hasBoth(columns map[field]int, f, g field) bool {
	_, hasF := columns[f]
	_, hasG := columns[g]
	return hasF && hasG
}

// checkTitle makes sure that the lines above the header are no rows, as they are
// once a file has been sorted whole.
func (l *loader) checkTitle(title string, h header) {
	for i, line := range strings.Split(title, "\n") {
		cells := cellsOf(line, h.separator)
		if len(cells) != h.width || h.width < 2 {
			continue
		}
		filled, numbered := 0, false
		for f, column := range h.columns {
			if cell := document.Trim(cells[column]); cell != "" {
				point, comma := readings(cell)
				filled, numbered = filled+1, numbered || (point || comma) && slices.Contains(valueFields, f)
			}
		}
		if at := l.origin.At(i+1, 0); filled > 1 && numbered {
			l.report.Errorf(at, "this looks like a row, but the header is on line %d. Move the header above it, or remove this line.", h.line)
		} else if filled == len(h.columns) && len(l.report.Warnings) < document.MaxErrors {
			l.report.Warnf(at, "this line is passed over as a title, since the header is on line %d.", h.line)
		}
	}
}
