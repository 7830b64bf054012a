package spelling

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
)

// A name in field_names may hold alternatives, as in Building|Manhole. Each file uses the whole
// name if it has that, or else the first alternative that it has, for all of its records.

// ForColumns is the naming for a table with these columns.
func (n Naming) ForColumns(columns []string) Naming {
	n.Columns = columns
	return n.choose(func(f field.Field, name string) bool {
		own := terms{{field: f, key: name, folded: fold(name)}}
		return slices.ContainsFunc(columns, func(column string) bool {
			m, ok := own.meaningOf(column)
			return ok && m.kind == knownKey
		})
	})
}

// ForDocument is the naming for a document in coreplan's own shape, or for one that is only a list of switches.
func (n Naming) ForDocument(top *document.Node) Naming {
	if top.Is(document.List) {
		return n.ForLists(top, nil)
	}
	n = n.choose(func(f field.Field, name string) bool { return f.Is(field.AmongLists) && Find(top, name) != nil })
	return n.ForLists(Find(top, n.Key(field.Switches)), Find(top, n.Key(field.Links)))
}

// ForLists is the naming for some switches and links. Either may be nil.
func (n Naming) ForLists(switches, links *document.Node) Naming {
	n = n.choose(func(f field.Field, name string) bool { return f == field.Children && n.someHas(switches, name) })
	return n.choose(func(f field.Field, name string) bool {
		return f.Is(field.OfSwitch) && n.someHas(switches, name) || f.Is(field.OfLink|field.OfCable) && n.someHas(links, name)
	})
}

// someHas reports whether one of the records, or of their children, has a field of that name.
func (n *Naming) someHas(records *document.Node, name string) bool {
	for i := range records.Len() {
		record := &records.Items[i]
		under := Find(record, n.Key(field.Children))
		if record.Base {
			under = record
		}
		if record.Kind == document.Map && Find(record, name) != nil || n.someHas(under, name) {
			return true
		}
	}
	return false
}

func hasAlternatives(name *document.Node) bool {
	return name != nil && strings.Contains(name.Text, "|")
}

// alternativesOf leaves out the marks of a column, which are no names. The field's own name may follow them.
func alternativesOf(f field.Field, text string) (names []string) {
	amongMarks := false
	for name := range strings.SplitSeq(text, "|") {
		if !amongMarks || Same(name, f.String()) {
			names = append(names, document.Name(name))
		}
		amongMarks = amongMarks || f == field.CoreUplinks && strings.Contains(name, "=")
	}
	return names
}

func (n Naming) choose(has func(f field.Field, name string) bool) Naming {
	for i, renamed := range n.Renames {
		f := field.Field(i)
		if !hasAlternatives(renamed) || has(f, n.Key(f)) {
			continue
		}
		for _, name := range alternativesOf(f, renamed.Text) {
			if name != "" && has(f, name) {
				n.Renames[f] = &document.Node{Kind: document.Scalar, Text: name, At: renamed.At}
				break
			}
		}
	}
	return n
}

// Starts gives a quick test of whether a text could be the name of one of some fields, or the start of it.
func (n *Naming) Starts(fields ...field.Field) func(text string) bool {
	var names []string
	var initials []rune
	for _, f := range fields {
		for _, name := range append(alternativesOf(f, n.Key(f)), n.Key(f)) {
			initial, _ := utf8.DecodeRuneInString(fold(name))
			names = append(names, fold(name))
			initials = append(initials, initial)
		}
	}
	return func(text string) bool {
		initial, _ := utf8.DecodeRuneInString(document.Trim(text))
		if !slices.Contains(initials, unicode.ToLower(narrow(initial))) {
			return false
		}
		folded := fold(text)
		return slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, folded) })
	}
}
