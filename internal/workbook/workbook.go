// Package workbook reads the stored values of an Excel workbook (.xlsx, ECMA-376).
//
// A workbook is a zip archive of XML parts. Only the list of sheets, the shared strings and the
// visible worksheets are opened. Styles, dimensions, macros and links to other files are not.
package workbook

import (
	"cmp"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
)

// mostSheets is the most sheets in a workbook.
const mostSheets = 1_000

const usualMainPart = "xl/workbook.xml"

// Is reports whether an archive is an office document, which [Read] either reads or says how to save.
func Is(files *archive.Archive) bool {
	return files.Has(relationsPart("")) || files.Has(usualMainPart) || otherKind(files) != ""
}

// Read gives the sheets in their order. Hidden sheets and charts have no rows.
func Read(files *archive.Archive, origin *document.Origin, report *document.Report) ([]*Sheet, error) {
	if kind := otherKind(files); kind != "" {
		return nil, refuse(origin, kind)
	}
	b := book{parts: parts{files, origin, report}}
	main, err := b.mainPart()
	if err != nil {
		return nil, err
	}
	entries, err := b.readContents(main)
	if err != nil {
		return nil, err
	}
	related, err := b.relations(main)
	if err != nil {
		return nil, err
	}
	if name := related.first("sharedStrings"); name != "" {
		b.cells.shared, err = b.sharedStrings(name)
		if err != nil {
			return nil, err
		}
	}
	sheets := make([]*Sheet, len(entries))
	for i, e := range entries {
		sheets[i] = newSheet(origin, e.name, i+1)
		sheets[i].Hidden = e.hidden
		err = b.fill(sheets[i], related.withID(e.relation))
		if err != nil {
			return nil, err
		}
	}
	return sheets, nil
}

// book is a workbook that is being read.
type book struct {
	parts
	cells cellReader
}

// entry is a sheet as the workbook lists it.
type entry struct {
	name, relation string
	hidden         bool
}

func (b *book) mainPart() (string, error) {
	if !b.files.Has(relationsPart("")) {
		return usualMainPart, nil
	}
	related, err := b.relations("")
	return cmp.Or(related.first("officeDocument"), usualMainPart), err
}

func (b *book) readContents(main string) ([]entry, error) {
	p := b.open(main)
	if p.err == nil && p.root != "workbook" {
		return nil, document.Errorf(b.origin.Place(), "this is an office document, but no workbook. Put its tables into a spreadsheet, and save that as .xlsx or CSV.")
	}
	var entries []entry
	for section := range p.children {
		switch section.name() {
		case "sheets":
			for sheet := range p.children {
				state := sheet.attribute("state")
				entries = append(entries, entry{sheet.attribute("name"), sheet.attribute("id"), state == "hidden" || state == "veryHidden"})
				if len(entries) > mostSheets {
					return nil, document.Errorf(b.origin.Place(), "this workbook has more than %s sheets, which is the limit. Save those that coreplan needs in a workbook of their own.", document.Count(mostSheets))
				}
			}
		case "calcPr":
			wanted := section.attribute("fullCalcOnLoad")
			b.cells.uncalculated = wanted == "1" || wanted == "true"
		}
	}
	return entries, p.err
}

func (b *book) fill(sheet *Sheet, at relation) error {
	switch {
	case sheet.Hidden:
		return nil
	case at.target == "":
		return damaged(sheet.origin.Place(), "it does not hold this sheet")
	case at.kind != "worksheet":
		return nil
	}
	return b.cells.read(b.open(at.target), sheet)
}

func (b *book) sharedStrings(name string) ([]string, error) {
	var shared []string
	p := b.open(name)
	for item := range p.children {
		if item.name() != "si" {
			continue
		}
		shared = append(shared, richText(p))
		if err := document.CheckCounts(b.origin, len(shared), 0); err != nil {
			return nil, err
		}
	}
	return shared, p.err
}
