package workbook

import (
	"path/filepath"
	"strings"
	"unicode/utf8"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
)

const (
	compoundMark  = "\xd0\xcf\x11\xe0" // of the container that holds both old and encrypted workbooks
	encryptedMark = "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e\x00"
	base64Mark    = "UEsDBB" // how a zip archive starts
)

// Diagnose is for a file that is no archive, and could not be read as text. It says what is wrong if
// the file seems to be meant for a workbook, and is nil otherwise.
func Diagnose(raw, fileName string, origin *document.Origin) error {
	isCompound := strings.HasPrefix(raw, compoundMark)
	isBinary := !utf8.ValidString(raw) || strings.Contains(raw, "\x00")
	switch {
	case isCompound && strings.Contains(raw, encryptedMark):
		return document.Errorf(origin.Place(), "this workbook is encrypted. Open it, and save a copy as .xlsx without a password.")
	case isCompound:
		return refuse(origin, "an Excel 97-2003 workbook (.xls) or another old office file")
	case strings.HasPrefix(raw, base64Mark):
		return document.Errorf(origin.Place(), "this is a workbook or an archive in base64. Give the file itself, in Terraform by its path in topology_file.")
	case isBinary && strings.EqualFold(filepath.Ext(fileName), ".xlsx"):
		return damaged(origin.Place(), "it does not start as a workbook does")
	}
	return nil
}

// otherKind names a spreadsheet that is a zip archive too, but no .xlsx. It is empty for anything else.
func otherKind(files *archive.Archive) string {
	switch {
	case files.Has("xl/workbook.bin"):
		return "a binary workbook (.xlsb)"
	case files.Has("content.xml") && files.Has("META-INF/manifest.xml"):
		return "an OpenDocument file (.ods)"
	case files.Has("Index/Document.iwa"):
		return "a Numbers spreadsheet"
	}
	return ""
}

func refuse(origin *document.Origin, kind string) error {
	return document.Errorf(origin.Place(), "this is %s, which coreplan does not read. Open it, and save it as an Excel workbook (.xlsx) or as CSV.", kind)
}

func damaged(at document.Place, how string) error {
	return document.Errorf(at, "this workbook is damaged: %s. Copy it again, or open it in Excel or LibreOffice and save it anew as .xlsx.", how)
}
