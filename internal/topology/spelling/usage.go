package spelling

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// Usage is the keys that some maps turned out to have.
type Usage struct {
	Used    [field.Count]bool // where field_names applies
	Foreign []Key             // the user's own, in the order in which they were met

	Doubled []Doubled // the fields that may be the user's own, where a map has one twice
}

// Doubled is two entries of one map that mean one field.
type Doubled struct {
	Field         field.Field
	First, Second *document.Node
}

// ReportDoubled is for a field that turns out to be read.
func (u *Usage) ReportDoubled(f field.Field, report *document.Report) {
	for _, d := range u.Doubled {
		if d.Field == f {
			report.Twice(d.Second, d.First)
		}
	}
}

// Key is a key and its first place.
type Key struct {
	Text string
	At   document.Place
	Hint string // a sentence on what may have been meant, or empty
}

// Add takes in the usage of later maps.
func (u *Usage) Add(later Usage) {
	u.Foreign = append(u.Foreign, later.Foreign...)
	u.Doubled = append(u.Doubled, later.Doubled...)
	for f, used := range later.Used {
		u.Used[f] = u.Used[f] || used
	}
}

// Without is the usage but for some foreign keys, which are a format's own.
func (u *Usage) Without(keys ...string) Usage {
	isOwn := func(foreign Key) bool {
		return slices.ContainsFunc(keys, func(key string) bool { return Same(key, foreign.Text) })
	}
	rest := *u
	rest.Foreign = slices.DeleteFunc(slices.Clone(u.Foreign), isOwn)
	return rest
}

// WarnOfForeign gives one warning for all the user's own fields in each file.
func (u *Usage) WarnOfForeign(report *document.Report) {
	for rest := slices.Clone(u.Foreign); len(rest) > 0; {
		first := rest[0].At
		here := slices.DeleteFunc(slices.Clone(rest), func(key Key) bool { return !key.At.SharesText(first) })
		rest = slices.DeleteFunc(rest, func(key Key) bool { return key.At.SharesText(first) })
		report.Warnf(warning.IgnoredField, first, "these fields are not used where they stand, and are ignored: %s.%s List them in %s to silence this, or map them with %s.",
			QuoteKeys(here), hintsOf(here), field.IgnoreFields.Named(), field.FieldNames.Named())
	}
}

func hintsOf(keys []Key) string {
	var hints []string
	for _, key := range keys {
		if key.Hint != "" && len(hints) < document.MaxErrors && !slices.Contains(hints, " "+key.Hint) {
			hints = append(hints, " "+key.Hint)
		}
	}
	return strings.Join(hints, "")
}

// WarnOfUnused warns of each name in field_names that no map had.
func (u *Usage) WarnOfUnused(naming *Naming, report *document.Report) {
	for f, renamed := range naming.Renames {
		if renamed != nil && !u.Used[f] {
			report.Warnf(warning.UnusedFieldName, renamed.At, "field_names calls %s %s, but the topology has no such field. Check the spelling.", field.Field(f), renamed.Describe())
		}
	}
}

// QuoteKeys lists keys for a message, sorted and each once.
func QuoteKeys(keys []Key) string {
	texts := make([]string, len(keys))
	for i, key := range keys {
		texts[i] = key.Text
	}
	slices.Sort(texts)
	return document.QuoteAll(slices.Compact(texts))
}
