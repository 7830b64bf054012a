package format

import (
	"path/filepath"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/topology/format/table"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format/drawing"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// input is what a format reads.
type input struct {
	origin    *document.Origin
	arguments *record.Arguments

	text            string         // in UTF-8
	tree            *document.Node // for a format that is written in YAML
	switches, links *document.Node // in place of a tree
	kml             *drawing.KML   // from an archive, in place of a text
	grid            *grid.Grid     // a sheet in place of a text, or one table of either

	unhide func(*document.Report) error // fills the grid of a hidden sheet; nil for any other input
	holds  []record.Sheet               // what the setting sheets says of it
}

func (in input) cells() table.Source {
	return table.Source{Grid: in.grid, Text: in.text, Origin: in.origin}
}

// ownTable finds a header in coreplan's own terms.
func (in input) ownTable(report *document.Report) *table.Table {
	return in.cells().Find(in.tableNaming(), report)
}

// tableNaming passes over a column of parents, as a table of subducts has, where the setting sheets says that the rows are no switches.
func (in input) tableNaming() spelling.Naming {
	naming := in.arguments.Naming
	if in.holds != nil && !in.isNamedFor(field.Switches) {
		naming.Ignored = append(slices.Clip(naming.Ignored), naming.Key(field.Parent))
	}
	return naming
}

func hasYAMLExtension(fileName string) bool {
	extension := filepath.Ext(fileName)
	return extension == ".yaml" || extension == ".yml" || extension == ".json" || extension == ".geojson"
}

func isLabName(fileName string) bool {
	return hasYAMLExtension(fileName) && strings.Contains(filepath.Base(fileName), ".clab.")
}

// hasOwnLists reports whether coreplan's own shape finds switches, or links with their ends, in the tree.
func (in input) hasOwnLists() bool {
	naming := &in.arguments.Naming
	links := spelling.Find(in.tree, naming.Key(field.Links))
	hasFrom := func(link document.Node) bool { return spelling.Find(&link, naming.Key(field.From)) != nil }
	hasSwitches := spelling.Find(in.tree, naming.Key(field.Switches)) != nil
	return hasSwitches || links.Is(document.List) && slices.ContainsFunc(links.Items, hasFrom)
}

// isNamedFor reports whether the setting sheets says that the input holds a list.
func (in input) isNamedFor(list field.Field) bool {
	return slices.ContainsFunc(in.holds, func(sheet record.Sheet) bool { return sheet.Holds == list })
}

// own is the arguments with the alternatives in field_names settled for this input. A table's wait for its header.
func (in input) own(arguments *record.Arguments) *record.Arguments {
	if in.tree != nil {
		return arguments.With(arguments.Naming.ForDocument(in.tree))
	}
	return arguments.With(arguments.Naming.ForLists(in.switches, in.links))
}

// addsNothing is false of a document with any other key, which is a setting or has had its own warning.
func (in input) addsNothing(r *record.Records) bool {
	if r.Partial || len(r.Switches) > 0 || in.isNamedFor(field.ExistingCables) || !r.Drawing.IsEmpty() || r.Sieves.Links.Removed > 0 {
		return false
	}
	for entry := range in.tree.Entries() {
		if !spelling.IsOneOf(entry.Key, field.AmongLists) {
			return false
		}
	}
	return true
}
