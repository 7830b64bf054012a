// Package workbook reads an Excel workbook (.xlsx, ECMA-376) as it looks.
//
// A workbook is a zip archive of XML parts. Only the list of sheets, the shared strings, the styles, and the
// visible worksheets with their tables are opened. Dimensions, macros and links to other files are not.
//
// It takes only archive/zip and encoding/xml. Excelize 2.11 adds 4 MB to the command and 2.6 ms to each start, against 0.4 MB and under 0.1 ms,
// and its rows of raw values do not tell a number from a text, or a blank from a formula with no value.
package workbook

import (
	"cmp"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/warning"
)

// mostSheets is the most sheets in a workbook.
const mostSheets = 1_000

const usualMainPart = "xl/workbook.xml"

// Is reports whether an archive is an office document, which [Read] either reads or says how to save.
func Is(files *archive.Archive) bool {
	return files.Has(relationsPart("")) || files.Has(usualMainPart) || otherKind(files) != ""
}

// Read gives the sheets in their order.
func Read(files *archive.Archive, origin *document.Origin, report *document.Report) ([]Sheet, error) {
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
	if name := related.first("styles"); files.Has(name) {
		p := b.open(name)
		b.cells.styles = readStyles(p)
		b.warnOfUnread("styles", p.err)
	}
	sheets := make([]Sheet, len(entries))
	for i, e := range entries {
		g := &grid.Grid{Origin: origin.Sheet(e.name, i+1), Numbers: origin.Sheet(e.name, i+1)}
		sheets[i] = Sheet{Name: e.name, Grid: g}
		if e.hidden {
			sheets[i].Unhide = func(report *document.Report) error {
				b.report = report
				return b.fill(g, related.withID(e.relation))
			}
			continue
		}
		err = b.fill(g, related.withID(e.relation))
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
	if p.err == nil && p.root.name() != "workbook" {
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
			b.cells.uncalculated = section.isOn("fullCalcOnLoad")
		}
	}
	return entries, p.err
}

func (b *book) fill(g *grid.Grid, at relation) error {
	switch {
	case at.target == "":
		return damaged(g.Origin.Place(), "it does not hold this sheet")
	case at.kind != "worksheet":
		return nil
	}
	return b.readSheet(at.target, g)
}

// warnOfUnread is for the parts without which the values can still be read. err may be nil.
func (b *book) warnOfUnread(what string, err error) {
	if err != nil {
		b.report.Warnf(warning.DamagedWorkbook, b.origin.Place(), "the %s of this workbook cannot be read, so its cells may not be read as they look. Open it in Excel or LibreOffice, and save it anew.", what)
	}
}

func (b *book) sharedStrings(name string) ([]richText, error) {
	var shared []richText
	p := b.open(name)
	for item := range p.children {
		if item.name() != "si" {
			continue
		}
		shared = append(shared, readRichText(p))
		if err := document.CheckCounts(b.origin, len(shared), 0); err != nil {
			return nil, err
		}
	}
	return shared, p.err
}
