package record

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// Cable is a row of existing_cables. Its ends are single values, and need be no switches of today. Any other field may be nil.
type Cable struct {
	At                          document.Place
	From, To                    *document.Node
	Type, Distance, Port, Route *document.Node
}

const cableExample = "{from: lab, to: hub, distance: 250}"

// AddCables adds the rows of a table as existing_cables.
func (b *Builder) AddCables(rows *document.Node) {
	b.records.AddCables(rows, b.records.Naming, b.report)
}

// AddCables adds a list of existing_cables, which may be nil. No filter applies to them.
func (r *Records) AddCables(list *document.Node, naming spelling.Naming, report *document.Report) {
	if list == nil || report.Waits(list.Kind) || r.Partial {
		return
	}
	if list.Kind != document.List {
		report.Errorf(list.At, "existing_cables is %s. Give it a list, such as [%s]; or name the sheet or the file that holds them in %s.", list.Describe(), cableExample, field.Sheets.Named())
		return
	}
	naming = naming.ForLists(nil, list)
	keys := naming.Vocabulary(spelling.Cable, report)
	var headings []document.Place
	for i := range list.Items {
		item := &list.Items[i]
		if report.Waits(item.Kind) || isBlank(item) {
			continue
		}
		found := keys.Read(item, report)
		from, to := found[field.From], found[field.To]
		switch {
		case from.Is(document.Scalar) && to.Is(document.Scalar):
			r.Cables = append(r.Cables, Cable{item.At, from, to, found[field.Type], found[field.Distance], found[field.Port], found[field.Route]})
		case from.Is(document.Unknown) || to.Is(document.Unknown):
			report.Pending = true
		case naming.Columns != nil && from == nil && to == nil:
			headings = append(headings, item.At)
		default:
			report.Errorf(item.At, "an existing cable needs the name of a switch under both %s and %s, as in %s. Name both ends, or say with %s where they are.",
				document.Quote(naming.Key(field.From)), document.Quote(naming.Key(field.To)), cableExample, field.FieldNames.Named())
		}
	}
	r.Usage.Add(keys.Usage)
	r.leaveOutHeadings(headings, report)
}

// leaveOutHeadings takes the rows of a table that name no switch, if there are any.
func (r *Records) leaveOutHeadings(rows []document.Place, report *document.Report) {
	if rows != nil {
		r.LeaveOut(warning.RowLeftOut, rows[0], document.Plural(len(rows), "row")+" with neither end, such as a heading or a total", report)
	}
}
