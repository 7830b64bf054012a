package format

import (
	"slices"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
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
	topCells := 0 // blank ones too
	for _, sheet := range sheets {
		if sheet.Hidden {
			hidden = append(hidden, sheet.Name)
			continue
		}
		top := sheet.Top(mostTitleLines)
		topCells += len(top.Cells) * len(top.Columns)
		if err := document.CheckCounts(book.origin, topCells, 0); err != nil {
			return nil, err
		}
		in := book
		in.origin = sheet.Origin()
		in.sheet = &sheetTable{sheet, top}
		ins = append(ins, in)
	}
	if len(hidden) > 0 {
		report.Warnf(book.origin.Place(), "hidden sheets are passed over: %s. Unhide any that should count.", document.QuoteAll(hidden))
	}
	if len(ins) == 0 {
		return nil, document.Errorf(book.origin.Place(), "this workbook has no sheet that is not hidden. Unhide those with the switches and the links.")
	}
	return ins, nil
}

func readSheet(in input, report *document.Report) (record.Records, error) {
	if in.sheet == nil {
		return record.Records{}, document.Errorf(in.origin.Place(), "this is text, not a workbook. Leave %s out, so that each file's is detected.", field.Format.Named())
	}
	return readCSV(in, report)
}

// DropForeignSheets passes over the sheets of workbooks that are no tables of switches or links.
// The arguments have field_names from all sources. A workbook with no other sheet is an error.
func DropForeignSheets(sources []Parsed, arguments *record.Arguments) (kept []Parsed, report document.Report, err error) {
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
		tables, err := ownSheets(sources[:end], arguments, &report)
		if err != nil {
			return nil, report, err
		}
		kept = append(kept, tables...)
		sources = sources[end:]
	}
	return kept, report, nil
}

// ownSheets picks from the sheets of one workbook.
func ownSheets(sheets []Parsed, arguments *record.Arguments, report *document.Report) (own []Parsed, err error) {
	var foreign []string
	for _, p := range sheets {
		p.arguments = arguments
		_, isOurs := findHeader(p.input, new(document.Report))
		if isOurs || isNetBox(p.input) {
			own = append(own, p)
		} else {
			foreign = append(foreign, p.sheet.sheet.Name)
		}
	}
	if len(own) == 0 {
		byWidth := func(p, q Parsed) int { return len(widestRow(p.table())) - len(widestRow(q.table())) }
		return nil, unknownHeader(slices.MaxFunc(sheets, byWidth).input)
	}
	if len(foreign) > 0 {
		report.Warnf(sheets[0].origin.Book().Place(), "sheets with no header that coreplan knows are passed over: %s. A table needs name, or from and to; map other names with %s.",
			document.QuoteAll(foreign), field.FieldNames.Named())
	}
	return own, nil
}
