package format

import (
	"slices"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
	"terraform-provider-coreplan/internal/workbook"
)

// unpackWorkbook makes an input of each sheet that is not hidden.
func unpackWorkbook(files *archive.Archive, book input, report *document.Report) ([]input, error) {
	sheets, err := workbook.Read(files, book.origin, report)
	if err != nil {
		return nil, err
	}
	var ins []input
	var hidden []string
	for _, sheet := range sheets {
		if sheet.Hidden {
			hidden = append(hidden, sheet.Name)
			continue
		}
		in := book
		in.origin = sheet.Grid.Origin
		in.grid = sheet.Grid
		ins = append(ins, in)
	}
	if len(hidden) > 0 {
		report.Warnf(warning.HiddenSheet, book.origin.Place(), "hidden sheets are passed over: %s. Unhide any that should count.", document.QuoteAll(hidden))
	}
	if len(ins) == 0 {
		return nil, document.Errorf(book.origin.Place(), "this workbook has no sheet that is not hidden. Unhide those with the switches and the links.")
	}
	return ins, nil
}

func readSheet(in input, report *document.Report) (record.Records, error) {
	if in.grid == nil {
		return record.Records{}, document.Errorf(in.origin.Place(), "this is text, not a workbook. Leave %s out, so that each file's is detected.", field.Format.Named())
	}
	return readCSV(in, report)
}

// dropForeignSheets passes over the sheets that are no tables of switches or links. A workbook with no other sheet is an error.
func dropForeignSheets(sources []Parsed, arguments *record.Arguments, report *document.Report) (kept []Parsed, err error) {
	for len(sources) > 0 {
		book := sources[0].origin.Book()
		if book == nil {
			kept = append(kept, sources[0])
			sources = sources[1:]
			continue
		}
		end := slices.IndexFunc(sources, func(p Parsed) bool { return p.origin.Book() != book })
		if end < 0 {
			end = len(sources)
		}
		tables, err := ownSheets(sources[:end], arguments, report)
		if err != nil {
			return nil, err
		}
		kept = append(kept, tables...)
		sources = sources[end:]
	}
	return kept, nil
}

// ownSheets picks from the sheets of one workbook.
func ownSheets(sheets []Parsed, arguments *record.Arguments, report *document.Report) (own []Parsed, err error) {
	var foreign []string
	hasLinks, isFibreStandard := false, false
	for _, p := range sheets {
		p.arguments = arguments
		t := p.ownTable(new(document.Report))
		hasLinks = hasLinks || t.Lists == field.Links || t.Has(field.Parent)
		if t.Exists() || isNetBox(p.input) {
			own = append(own, p)
		} else {
			foreign = append(foreign, p.origin.Title())
			isFibreStandard = isFibreStandard || isFibreStandardTable(p.input)
		}
	}
	if isFibreStandard && !hasLinks {
		return nil, fibreStandardError("a workbook", sheets[0].origin.Book())
	}
	if len(own) == 0 {
		byWidth := func(p, q Parsed) int { return len(p.cells().WidestRow()) - len(q.cells().WidestRow()) }
		return nil, unknownHeader(slices.MaxFunc(sheets, byWidth).input)
	}
	if len(foreign) > 0 {
		report.Warnf(warning.UnknownSheet, sheets[0].origin.Book().Place(), "sheets with no header that coreplan knows are passed over: %s. A table needs name, or from and to; map other names with %s.",
			document.QuoteAll(foreign), field.FieldNames.Named())
	}
	return own, nil
}
