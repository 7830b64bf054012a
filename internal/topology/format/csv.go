package format

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format/table"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

func looksLikeCSV(in input, report *document.Report) bool {
	t := in.ownTable(report)
	return t.Known() > 1 && !t.IsProse() && !looksLikeKML(in, report)
}

// Tables makes a source of each table in CSV and in workbooks, and passes over the sheets that have none.
// The arguments have field_names from all sources.
func Tables(sources []Parsed, arguments *record.Arguments) (all []Parsed, report document.Report, err error) {
	sources, err = nameSources(sources, arguments)
	if err != nil {
		return nil, report, err
	}
	sources, err = dropForeignSheets(sources, arguments, &report)
	if err != nil {
		return nil, report, err
	}
	for _, p := range sources {
		p.arguments = arguments
		if p.format.name != CSV && p.grid == nil {
			all = append(all, p)
			continue
		}
		tables, err := tablesIn(p)
		if err == nil && p.holds != nil {
			tables, err = namedTables(tables)
		}
		if err != nil {
			return nil, report, err
		}
		all = append(all, tables...)
	}
	return all, report, nil
}

// tablesIn gives the source as it is if it has no header.
func tablesIn(p Parsed) (tables []Parsed, err error) {
	found := p.ownTable(new(document.Report))
	if !found.Exists() {
		return []Parsed{p}, nil
	}
	whole, err := p.cells().Parse(found)
	if err != nil {
		return nil, err
	}
	for _, part := range table.Split(whole, p.tableNaming()) {
		p.grid = part
		tables = append(tables, p)
	}
	return tables, nil
}

// readCSV reads a table whose rows are switches, links or existing cables.
func readCSV(in input, report *document.Report) (record.Records, error) {
	t := in.ownTable(report)
	if !t.Exists() {
		return record.Records{}, unknownHeader(in)
	}
	if in.isNamedFor(field.ExistingCables) {
		t.Lists = field.ExistingCables
	}
	t.CheckTitle(report)
	t.CheckKind(report)
	naming := in.tableNaming()
	b := record.NewBuilder(nil, in.arguments.With(naming.ForColumns(t.Headings())), report)
	b.NoteColumns(t.Lists, t.Headings())
	rows, err := t.Read(b, report)
	if err != nil {
		return record.Records{}, err
	}
	switch t.Lists {
	case field.Links:
		b.AddLists(nil, rows)
	case field.ExistingCables:
		b.AddCables(rows)
	default:
		b.AddLists(rows, nil)
	}
	return b.Records(in.origin)
}

func unknownHeader(in input) error {
	if isFibreStandardTable(in) && in.arguments.Naming.Renames == (spelling.Entries{}) {
		return fibreStandardError("a table", in.origin)
	}
	found := "It is empty"
	if columns := in.cells().WidestRow(); len(columns) > 0 {
		found = "Its columns are " + document.QuoteAll(columns)
	}
	return document.Errorf(in.origin.Place(), "the table has no header that coreplan knows. %s, and it needs name and parent, or from and to. Map other names as in %s, or for links %s.",
		found, field.FieldNames.WithEntry(field.Name, `"Hostname"`), field.FieldNames.WithEntry(field.From, `"Start"`))
}
