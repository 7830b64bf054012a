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

// unpackWorkbook makes an input of each sheet.
func unpackWorkbook(files *archive.Archive, book input, report *document.Report) ([]input, error) {
	sheets, err := workbook.Read(files, book.origin, report)
	if err != nil {
		return nil, err
	}
	if len(sheets) == 0 {
		return nil, noSheets(book.origin)
	}
	ins := slices.Repeat([]input{book}, len(sheets))
	for i, sheet := range sheets {
		ins[i].origin = sheet.Grid.Origin
		ins[i].grid = sheet.Grid
		ins[i].unhide = sheet.Unhide
	}
	return ins, nil
}

func noSheets(book *document.Origin) error {
	return document.Errorf(book.Place(), "this workbook has no sheet that is not hidden. Unhide those with the switches and the links.")
}

func readSheet(in input, report *document.Report) (record.Records, error) {
	if in.grid == nil {
		return record.Records{}, document.Errorf(in.origin.Place(), "this is text, not a workbook. Leave %s out, so that each file's is detected.", field.Format.Named())
	}
	return readCSV(in, report)
}

// dropForeignSheets passes over the sheets that the setting sheets does not name, or without it those that are hidden or are no tables of switches or links.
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
		pick := ownSheets
		if arguments.Sheets != nil || arguments.Unsure {
			pick = namedSheets
		}
		tables, err := pick(sources[:end], arguments, report)
		if err != nil {
			return nil, err
		}
		kept = append(kept, tables...)
		sources = sources[end:]
	}
	return kept, nil
}

// visibleSheets takes the sheets of one workbook.
func visibleSheets(sheets []Parsed, report *document.Report) (visible []Parsed) {
	var hidden []string
	for _, p := range sheets {
		if p.unhide != nil {
			hidden = append(hidden, p.origin.Title())
		} else {
			visible = append(visible, p)
		}
	}
	if len(hidden) > 0 {
		report.Warnf(warning.HiddenSheet, sheets[0].origin.Book().Place(), "hidden sheets are passed over: %s. Unhide any that should count.", document.QuoteAll(hidden))
	}
	return visible
}

// ownSheets picks from the sheets of one workbook by their headers. It is an error if that leaves none.
func ownSheets(sheets []Parsed, arguments *record.Arguments, report *document.Report) (own []Parsed, err error) {
	book := sheets[0].origin.Book()
	sheets = visibleSheets(sheets, report)
	if len(sheets) == 0 {
		return nil, noSheets(book)
	}
	var foreign, ofLinks []string
	hasLinks, isFibreStandard := false, false
	for _, p := range sheets {
		p.arguments = arguments
		t := p.ownTable(new(document.Report))
		hasLinks = hasLinks || t.Lists == field.Links || t.Has(field.Parent)
		if t.Lists == field.Links {
			ofLinks = append(ofLinks, p.origin.Title())
		}
		if t.Exists() || isNetBox(p.input) {
			own = append(own, p)
		} else {
			foreign = append(foreign, p.origin.Title())
			isFibreStandard = isFibreStandard || isFibreStandardTable(p.input)
		}
	}
	if isFibreStandard && !hasLinks {
		return nil, fibreStandardError("a workbook", book)
	}
	if len(own) == 0 {
		byWidth := func(p, q Parsed) int { return len(p.cells().WidestRow()) - len(q.cells().WidestRow()) }
		return nil, unknownHeader(slices.MaxFunc(sheets, byWidth).input)
	}
	if len(foreign) > 0 {
		report.Warnf(warning.UnknownSheet, book.Place(), "sheets with no header that coreplan knows are passed over: %s. A table needs name, or from and to; map other names with %s.",
			document.QuoteAll(foreign), field.FieldNames.Named())
	}
	if len(ofLinks) > 1 {
		report.Warnf(warning.SeveralLinkSheets, book.Place(), "these sheets are all read as links, which new cables may run over: %s. "+
			"If one is a register of cables, that makes the plan wrong. Say which sheets hold switches, links and existing_cables in %s.", document.QuoteAll(ofLinks), field.Sheets.Named())
	}
	return own, nil
}
