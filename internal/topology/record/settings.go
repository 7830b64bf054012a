package record

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Arguments is the settings that win over a topology's own.
type Arguments struct {
	Settings spelling.Entries
	Naming   spelling.Naming
	Sieves   Sieves
	Sheets   []Sheet // nil if the setting names none
	Unsure   bool    // some setting that says how to read is not known yet
	Several  bool    // there are several sources
	Format   string  // empty if it is to be detected
}

// ReadArguments reads a map of settings, which may be nil. format is one of formats.
func ReadArguments(node *document.Node, formats []string) (Arguments, document.Report) {
	var (
		a      Arguments
		report document.Report
	)
	a.Settings = a.Naming.Vocabulary(spelling.Arguments, &report).Read(node, &report)
	a.Format = Word(field.Format, a.Settings[field.Format], formats, &report)
	a.prepare(&report)
	return a, report
}

// Adopt takes in the settings that say how to read and what to do about warnings, where the
// arguments lack one that the top of some document has.
func (a *Arguments) Adopt(tops []*document.Node) document.Report {
	var report document.Report
	given := a.Settings
	for _, f := range [...]field.Field{field.FieldNames, field.IgnoreFields, field.SwitchFilter, field.LinkFilter, field.Sheets, field.IgnoreWarnings, field.Strict} {
		if f == field.SwitchFilter {
			a.prepare(&report)
		}
		for _, top := range tops {
			for entry := range top.Entries() {
				setsIt := entry.IsSet() && spelling.Same(entry.Key, f.String())
				if setsIt && given[f] == nil && !a.Naming.Ignores(f) {
					a.Settings[f] = agreed(f, a.Settings[f], entry, &report)
					break
				}
			}
		}
	}
	a.prepare(&report)
	return report
}

// With is the same arguments under the naming of one source.
func (a Arguments) With(naming spelling.Naming) *Arguments {
	a.Naming = naming
	return &a
}

// agreed is a setting that two files may give.
func agreed(f field.Field, first, second *document.Node, report *document.Report) *document.Node {
	if first == nil || second == nil || first == second {
		return cmp.Or(first, second)
	}
	x, xErr := decimal.Parse(first.Text)
	y, yErr := decimal.Parse(second.Text)
	isSameNumber := xErr == nil && yErr == nil && x == y
	if !isSameNumber && !document.Equal(first, second) {
		report.Errorf(second.At, "%s is given another value at %s. Remove one of the two.", f, first.At)
	}
	return first
}

func (a *Arguments) prepare(report *document.Report) {
	a.Naming = readNaming(a.Settings[field.FieldNames], a.Settings[field.IgnoreFields], report)
	a.Sieves = Sieves{
		Switches: readSieve(field.SwitchFilter, a.Settings[field.SwitchFilter], report),
		Links:    readSieve(field.LinkFilter, a.Settings[field.LinkFilter], report),
	}
	for _, test := range slices.Concat(a.Sieves.Switches.Tests, a.Sieves.Links.Tests) {
		a.Naming.Claimed = append(a.Naming.Claimed, test.Key)
	}
	a.Sheets = readSheets(a.Settings[field.Sheets], report)
	a.Unsure = a.Unsure || report.Pending
}

func readNaming(renames, ignored *document.Node, report *document.Report) (naming spelling.Naming) {
	keys, _ := Names(field.IgnoreFields, ignored, report)
	for _, key := range keys {
		naming.Ignored = append(naming.Ignored, key.Text)
	}
	if !IsMap(field.FieldNames.String(), renames, report) {
		return naming
	}
	for f, name := range naming.Vocabulary(spelling.FieldNames, report).Read(renames, report) {
		if _, ok := ValueOf(field.Field(f), name).Single(Subject{}, report); ok {
			naming.Renames[f] = name
		}
	}
	return naming
}
