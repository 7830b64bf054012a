package format

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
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
	for h, cells := range in.table().topRows {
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
	for line, cells := range in.table().above(h) {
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
		at := in.origin.At(line, 0)
		if filled > 1 && numbered {
			report.Errorf(at, "this looks like a row, but the header is on line %d. Move the header above it, or remove this line.", h.line)
		} else if filled == len(h.columns) && len(report.Warnings) < document.MaxErrors {
			report.Warnf(at, "this line is passed over as a title, since the header is on line %d.", h.line)
		}
	}
}
