// Package xlsxgen writes workbooks for tests and benchmarks.
package xlsxgen

import (
	"archive/zip"
	"fmt"
	"html"
	"io"
	"maps"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// Sheet is a worksheet.
type Sheet struct {
	Name   string
	Hidden bool

	// Rows has a line for each row, with | between cells. A cell that reads as a number is stored as one,
	// unless it starts with an apostrophe. A cell that starts with <, or a line with <row, is XML, and is written as it is.
	Rows string
}

// Workbook is the bytes of an .xlsx file.
func Workbook(sheets ...Sheet) string { return Zip(Parts(sheets...)) }

// Parts is the files of a workbook, by name.
func Parts(sheets ...Sheet) map[string]string {
	const (
		namespaces = ` xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main" xmlns:r="` + kinds + `"`
		relation   = `<Relationship Id="%s" Type="` + kinds + `/%s" Target="%s"/>`
	)
	parts := map[string]string{}
	var listed, related strings.Builder
	shared := sharedStrings{index: map[string]int{}}
	for i, sheet := range sheets {
		state := "visible"
		if sheet.Hidden {
			state = "hidden"
		}
		id := "sheet" + strconv.Itoa(i+1)
		fmt.Fprintf(&listed, `<sheet name="%s" sheetId="%d" state="%s" r:id="%s"/>`, html.EscapeString(sheet.Name), i+1, state, id)
		fmt.Fprintf(&related, relation, id, "worksheet", "worksheets/"+id+".xml")
		parts["xl/worksheets/"+id+".xml"] = "<worksheet" + namespaces + "><sheetData>" + shared.rows(sheet.Rows) + "</sheetData></worksheet>"
	}
	fmt.Fprintf(&related, relation, "strings", "sharedStrings", "sharedStrings.xml")
	parts["_rels/.rels"] = "<Relationships>" + fmt.Sprintf(relation, "main", "officeDocument", "xl/workbook.xml") + "</Relationships>"
	parts["xl/_rels/workbook.xml.rels"] = "<Relationships>" + related.String() + "</Relationships>"
	parts["xl/workbook.xml"] = "<workbook" + namespaces + "><sheets>" + listed.String() + "</sheets></workbook>"
	parts["xl/sharedStrings.xml"] = "<sst" + namespaces + ">" + shared.items.String() + "</sst>"
	return parts
}

const kinds = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

type sharedStrings struct {
	index map[string]int
	items strings.Builder
}

func (s *sharedStrings) rows(lines string) string {
	var out strings.Builder
	for i, line := range strings.Split(lines, "\n") {
		if strings.HasPrefix(line, "<row") {
			out.WriteString(line)
			continue
		}
		fmt.Fprintf(&out, `<row r="%d">`, i+1)
		for j, text := range strings.Split(line, "|") {
			out.WriteString(s.cell(document.ColumnName(j+1)+strconv.Itoa(i+1), text))
		}
		out.WriteString("</row>")
	}
	return out.String()
}

func (s *sharedStrings) cell(address, text string) string {
	_, err := strconv.ParseFloat(text, 64)
	switch {
	case text == "":
		return fmt.Sprintf(`<c r="%s"/>`, address)
	case text[0] == '<':
		return text
	case err == nil:
		return fmt.Sprintf(`<c r="%s"><v>%s</v></c>`, address, text)
	}
	text = strings.TrimPrefix(text, "'")
	if _, known := s.index[text]; !known {
		s.index[text] = len(s.index)
		s.items.WriteString("<si><t>" + html.EscapeString(text) + "</t></si>")
	}
	return fmt.Sprintf(`<c r="%s" t="s"><v>%d</v></c>`, address, s.index[text])
}

// packFrom spares small files the compressor, which would take most of a fuzzer's time.
const packFrom = 4 << 10

// Zip is the bytes of an archive of these files.
func Zip(files map[string]string) string {
	var out strings.Builder
	archive := zip.NewWriter(&out)
	for _, name := range slices.Sorted(maps.Keys(files)) {
		header := zip.FileHeader{Name: name, Method: zip.Store}
		if len(files[name]) >= packFrom {
			header.Method = zip.Deflate
		}
		file, err := archive.CreateHeader(&header)
		must(err)
		_, err = io.WriteString(file, files[name])
		must(err)
	}
	must(archive.Close())
	return out.String()
}

// must is for writes to memory, which do not fail.
func must(err error) {
	if err != nil {
		panic(err)
	}
}
