package record

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Sheet is a name in the setting sheets, and the list that it holds.
type Sheet struct {
	spelling.Key
	Holds field.Field
}

// sheetLists are the keys of the setting sheets.
var sheetLists = []field.Field{field.Switches, field.Links, field.ExistingCables}

func readSheets(node *document.Node, report *document.Report) (sheets []Sheet) {
	if !IsMap(field.Sheets.String(), node, report) {
		return nil
	}
	for entry := range node.Entries() {
		i := slices.IndexFunc(sheetLists, func(f field.Field) bool { return spelling.Same(entry.Key, f.String()) })
		if i < 0 {
			report.Errorf(entry.KeyAt, "%s is not a list that a sheet can hold. Use one of: switches, links, existing_cables.", document.Quote(entry.Key))
			continue
		}
		if !entry.IsSet() {
			continue
		}
		names, _ := Names(field.Sheets, entry, report)
		for _, name := range names {
			sheets = append(sheets, Sheet{spelling.Key{Text: document.Name(name.Text), At: name.At}, sheetLists[i]})
		}
	}
	return sheets
}
