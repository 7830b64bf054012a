package record

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Value is what a field is set to. A nil *Value is a field that is not set.
type Value struct {
	Field field.Field
	Kind  document.Kind
	Look  document.Look
	Added uint32 // as in [document.Node]
	Text  string
	At    document.Place
}

// ValueOf keeps all of a node but its items.
func ValueOf(f field.Field, node *document.Node) *Value {
	if node == nil {
		return nil
	}
	return &Value{Field: f, Kind: node.Kind, Look: node.Look, Added: node.Added, Text: node.Text, At: node.At}
}

// Is reports whether v is set and of that kind.
func (v *Value) Is(kind document.Kind) bool { return v != nil && v.Kind == kind }

// Describe names a value for a message.
func (v *Value) Describe() string {
	return (&document.Node{Kind: v.Kind, Added: v.Added, Text: v.Text}).Describe()
}

// Single returns a single value as a name, and false if there is none to read.
func (v *Value) Single(of Subject, report *document.Report) (string, bool) {
	if v == nil || report.Waits(v.Kind) {
		return "", false
	}
	if v.Kind != document.Scalar {
		remedy := "Give it a single value."
		if v.Field == field.Parent {
			remedy = "Give it one parent; a switch with two uplinks needs links in place of parents."
		}
		report.Errorf(v.At, "%s. %s", of.Has(v), remedy)
		return "", false
	}
	if v.Look == document.AsDate {
		report.Errorf(v.At, "%s has a date or a time as its %s. %s", of, v.Field, RetypeDate)
		return "", false
	}
	if v.Look == document.AsFormula {
		report.Errorf(v.At, NoStoredValue)
		return "", false
	}
	return document.Name(v.Text), true
}

// The remedy for a formula that may not have been calculated, and the error for one that was not.
const (
	Recalculate   = "Open the workbook in Excel or LibreOffice, recalculate it and save it."
	NoStoredValue = "this formula has no stored value. " + Recalculate
)

// RetypeDate is the remedy for a cell that shows a date.
const RetypeDate = "A spreadsheet makes one of what looks like it, such as 12.5 or 3-4. Format the cell as a number or as text, and type it again."

// Fields is the values that a switch sets, in the order of their fields.
type Fields []Value

// Get is the value of a field, or nil.
func (fs Fields) Get(f field.Field) *Value {
	for i := range fs {
		if fs[i].Field == f {
			return &fs[i]
		}
	}
	return nil
}

// OfPassivePoint adds weight 0 and upgradable false, where the fields do not say otherwise.
func (fs Fields) OfPassivePoint(at document.Place) Fields {
	for _, v := range [...]Value{{Field: field.Weight, Text: "0"}, {Field: field.Upgradable, Text: "false"}} {
		if fs.Get(v.Field) == nil {
			fs = append(fs, Value{Field: v.Field, Kind: document.Scalar, Text: v.Text, At: at})
		}
	}
	return fs
}

// MaybePassive leaves weight and upgradable in doubt, where the fields do not give them.
func (fs Fields) MaybePassive() Fields {
	for _, f := range [...]field.Field{field.Weight, field.Upgradable} {
		if fs.Get(f) == nil {
			fs = append(fs, Value{Field: f, Kind: document.Unknown})
		}
	}
	return fs
}

var (
	ownFields  = field.In(field.OfDefaults | field.AmongValues)
	ductFields = field.In(field.AmongDucts)
)

// LinkValues lists the fields of a link, but for its ends.
func LinkValues() []field.Field { return append([]field.Field{field.Distance}, ductFields...) }

// OwnValues lists the name and the values of a switch in a format whose links are apart from it.
func OwnValues() []field.Field {
	return append(slices.DeleteFunc(field.In(field.AmongValues), func(f field.Field) bool {
		return f.Is(field.OfLink)
	}), field.Name)
}

// FieldsOf takes from the entries of a switch all but its name and its children.
func FieldsOf(entries *spelling.Entries) Fields { return pick(entries, ownFields) }

// DuctOf takes from the entries of a link all but its ends and its distance.
func DuctOf(entries *spelling.Entries) Fields { return pick(entries, ductFields) }

func pick(entries *spelling.Entries, wanted []field.Field) Fields {
	var buffer [8]Value // which holds the usual few without an allocation
	fields := buffer[:0]
	for _, f := range wanted {
		if entries[f] != nil {
			fields = append(fields, *ValueOf(f, entries[f]))
		}
	}
	return append(Fields(nil), fields...)
}

// doubtfulEntries stands in for the entries of a switch, or the defaults, that cannot be read.
func doubtfulEntries() (entries spelling.Entries) {
	for _, f := range ownFields {
		entries[f] = spelling.Doubtful
	}
	return entries
}

// Subject is what a value belongs to. It is put into words only for an error.
// The zero Subject is the settings.
type Subject struct{ kind, name, other string }

// The subjects that have no name.
var (
	TheDefaults = Subject{kind: "defaults"}
	SomeSwitch  = Subject{kind: "a switch"}
)

// SwitchNamed is a switch as a subject.
func SwitchNamed(name string) Subject { return Subject{kind: "switch", name: name} }

// IsSwitch reports whether the subject is a switch with a name.
func (s Subject) IsSwitch() bool { return s.kind == "switch" }

// Item is an entry of a catalogue as a subject.
func Item(kind, name string) Subject { return Subject{kind: kind, name: name} }

// LinkBetween is a link as a subject.
func LinkBetween(from, to string) Subject { return Subject{name: from, other: to} }

func (s Subject) String() string {
	switch {
	case s.other != "":
		return fmt.Sprintf("the link from %s to %s", document.Quote(s.name), document.Quote(s.other))
	case s.name != "":
		return s.kind + " " + document.Quote(s.name)
	}
	return s.kind
}

// Has opens a sentence about a value: switch "a" has distance "x".
func (s Subject) Has(v *Value) string {
	switch {
	case s == Subject{}:
		return fmt.Sprintf("%s is %s", v.Field, v.Describe())
	case v.Kind != document.Scalar:
		return fmt.Sprintf("%s has %s as its %s", s, v.Describe(), v.Field)
	}
	return fmt.Sprintf("%s has %s %s", s, v.Field, v.Describe())
}

// ReportConflict reports two values that differ.
func (s Subject) ReportConflict(first, second *Value, report *document.Report) {
	report.Errorf(second.At, "%s, but %s at %s. Remove one of the two.", s.Has(second), first.Describe(), first.At)
}
