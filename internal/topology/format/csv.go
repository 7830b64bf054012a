package format

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

func looksLikeCSV(in input, report *document.Report) bool {
	h, _ := findHeader(in, report)
	return len(h.columns) > 1 && !h.prose && !looksLikeKML(in, report)
}

// readCSV reads a table whose rows are switches, or else links.
func readCSV(in input, report *document.Report) (record.Records, error) {
	h, ok := findHeader(in, report)
	if !ok {
		return record.Records{}, unknownHeader(in)
	}
	h.checkTitle(in, report)
	columns := in.table().cells(h)
	b := record.NewBuilder(nil, in.arguments.With(in.arguments.Naming.ForColumns(columns)), report)
	b.NoteColumns(h.rows, columns)
	rows, err := in.table().below(h, b, report)
	if err != nil {
		return record.Records{}, err
	}
	if h.rows == field.Links {
		b.AddLists(nil, rows)
	} else {
		b.AddLists(rows, nil)
	}
	return b.Records(in.origin)
}

func unknownHeader(in input) error {
	found := "It is empty"
	if columns := widestRow(in.table()); len(columns) > 0 {
		found = "Its columns are " + document.QuoteAll(columns)
	}
	return document.Errorf(in.origin.Place(), "the table has no header that coreplan knows. %s, and it needs name and parent, or from and to. Map other names as in %s, or for links %s.",
		found, field.FieldNames.WithEntry(field.Name, `"Hostname"`), field.FieldNames.WithEntry(field.From, `"Start"`))
}
