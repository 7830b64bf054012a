package format

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// A register of cables has the same columns as a table of ducts, so only the setting sheets tells them apart.

// nameSources gives each source what the setting sheets says of it. A workbook's own name stands for its sheets that are not hidden.
func nameSources(sources []Parsed, arguments *record.Arguments) ([]Parsed, error) {
	var report document.Report
	sources = slices.Clone(sources)
	isWaiting := arguments.Unsure || slices.ContainsFunc(sources, func(p Parsed) bool { return p.tree.Is(document.Unknown) })
	for _, sheet := range arguments.Sheets {
		isNamed := func(origin *document.Origin) bool { return document.Name(origin.Title()) == sheet.Text }
		var titles []string
		isFound := false
		for i := range sources {
			p := &sources[i]
			titles = append(titles, p.origin.Title())
			if isNamed(p.origin) || p.unhide == nil && isNamed(p.origin.Book()) {
				p.holds = append(p.holds, sheet)
				isFound = true
			}
			if p.isNamedFor(field.Links) && p.isNamedFor(field.ExistingCables) {
				return nil, document.Errorf(sheet.At, "sheets has %s under both links and existing_cables, whose rows look alike. Give each list a sheet of its own.", document.Quote(p.origin.Title()))
			}
		}
		if !isFound && !isWaiting {
			report.Errorf(sheet.At, "sheets names %s, which is no sheet and no file. Use one of: %s.", document.Quote(sheet.Text), document.QuoteAll(titles))
		}
	}
	return sources, report.Err()
}

// namedSheets picks from the sheets of one workbook by the setting sheets.
func namedSheets(sheets []Parsed, arguments *record.Arguments, report *document.Report) (named []Parsed, err error) {
	if arguments.Unsure {
		return []Parsed{{input{origin: sheets[0].origin.Book(), tree: &document.Node{Kind: document.Unknown}}, formats[0]}}, nil
	}
	for _, p := range sheets {
		if p.holds == nil {
			continue
		}
		if p.unhide != nil {
			if err := p.unhide(report); err != nil {
				return nil, err
			}
		}
		named = append(named, p)
	}
	if named == nil {
		report.Warnf(warning.UnusedFile, sheets[0].origin.Book().Place(), "this workbook adds nothing, since %s names none of its sheets. Name them there, or leave it out.", field.Sheets.Named())
	}
	return named, nil
}

// namedTables keeps, of the tables of one source, those of the lists that it is named for. It is an error if one is missing.
func namedTables(tables []Parsed) (named []Parsed, err error) {
	for _, sheet := range tables[0].holds {
		if !slices.ContainsFunc(tables, func(p Parsed) bool { return p.hasShapeOf(sheet.Holds) }) {
			needs := "from and to"
			if sheet.Holds == field.Switches {
				needs = "name"
			}
			return nil, document.Errorf(sheet.At, "sheets has %s under %s, but it holds no such table, whose header needs %s. Move it to its own list, or map its headings with %s.",
				document.Quote(sheet.Text), sheet.Holds, needs, field.FieldNames.Named())
		}
	}
	for _, p := range tables {
		p.holds = slices.DeleteFunc(slices.Clone(p.holds), func(sheet record.Sheet) bool { return !p.hasShapeOf(sheet.Holds) })
		if len(p.holds) > 0 {
			named = append(named, p)
		}
	}
	return named, nil
}

// hasShapeOf takes a table.
func (in input) hasShapeOf(list field.Field) bool {
	if list == field.Links && isNetBox(in) {
		return true
	}
	t := in.ownTable(new(document.Report))
	return t.Exists() && (t.Lists == field.Switches) == (list == field.Switches)
}

// readRegister reads a source that is named for existing_cables: a table, or a document that is only a list.
func readRegister(in input, report *document.Report) (record.Records, error) {
	if in.tree == nil && in.kml == nil {
		return readCSV(in, report)
	}
	if !in.tree.Is(document.List) {
		return record.Records{}, document.Errorf(in.holds[0].At, "sheets has %s under existing_cables, but it is neither a table nor a list of cables. "+
			"Export it as CSV; or, if it has the key existing_cables, take it out of sheets.", document.Quote(in.origin.Title()))
	}
	b := record.NewBuilder(nil, in.arguments, report)
	b.AddCables(in.tree)
	return b.Records(in.origin)
}
