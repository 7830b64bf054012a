package topology

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// values holds the entries of one map, by field.
type values [fieldCount]*document.Node

// vocabulary knows the keys of one kind of map, and applies the rule for the rest:
// a slip (slips.go) is an error, because passing over it would change the plan
// without a word; anything else is the user's own data.
type vocabulary struct {
	*loader
	fields    []field
	keys      []string // what the document calls each of fields
	folded    []string
	renamed   bool          // field_names applies here
	strict    bool          // there is no data of the user's own here
	ours      bool          // ignore_fields hides no known field here
	misplaced *misplacement // or nil
	quiet     bool          // the user's own data needs no warning
	meaning   map[string]meaning
}

type meaning struct {
	field field
	kind  keyKind
}

type keyKind uint8

const (
	foreignKey keyKind = iota
	knownKey
	misspeltKey
)

// doubtful stands in for the value of a misspelt key, so that the field is not
// also reported as missing.
var doubtful = &document.Node{Kind: document.Unknown}

// doubtfulSwitch stands in for the fields of a switch, or the defaults, that cannot be read.
func doubtfulSwitch() (fields values) {
	for _, f := range defaultFields {
		fields[f] = doubtful
	}
	return fields
}

func (l *loader) newVocabulary(fields []field, renames map[field]*document.Node) *vocabulary {
	v := &vocabulary{loader: l, fields: fields, renamed: renames != nil, meaning: map[string]meaning{}}
	for _, f := range fields {
		key := f.String()
		if renamed := renames[f]; renamed != nil {
			key = document.Name(renamed.Text)
		}
		v.keys, v.folded = append(v.keys, key), append(v.folded, fold(key))
	}
	// A name that field_names gives to one field no longer means another.
	for i, f := range fields {
		for j, other := range fields {
			if i == j || renames[f] == nil || v.folded[i] != v.folded[j] || v.folded[i] == "" {
				continue
			}
			if v.folded[j] = ""; renames[other] != nil {
				l.report.Errorf(renames[f].At, "field_names gives both %s and %s the name %s. Give each its own.", f, other, document.Quote(v.keys[i]))
			}
		}
	}
	return v
}

// known finds the field that a key means, in any spelling.
func (v *vocabulary) known(key string) (field, bool) {
	if i := slices.Index(v.folded, fold(key)); i >= 0 && v.inUse(i) {
		return v.fields[i], true
	}
	return 0, false
}

// inUse is false for a key that is ignored, or that field_names gave to another field.
func (v *vocabulary) inUse(i int) bool {
	return v.folded[i] != "" && (v.strict || v.ours || !v.ignored[v.folded[i]])
}

// read sorts the entries of a map by field. Entries that are not set come back as nil.
func (v *vocabulary) read(node *document.Node) (found values) {
	var holders values
	for entry, holder := range node.Entries() {
		m := v.meaningOf(entry)
		switch first := found[m.field]; {
		case m.kind == foreignKey:
		case m.kind == misspeltKey && first == nil:
			found[m.field] = doubtful
		case m.kind == misspeltKey:
		case first == nil || first == doubtful:
			found[m.field], holders[m.field] = entry, holder
		case holders[m.field] == holder:
			v.reportTwice(entry, first)
		}
	}
	for _, f := range v.fields {
		if !found[f].IsSet() {
			found[f] = nil
		}
	}
	return found
}

func (l *loader) reportTwice(entry, first *document.Node) {
	l.report.Errorf(entry.KeyAt, "%s is given twice; the first is at %s. Remove one.", document.Quote(entry.Key), first.KeyAt)
}

func (v *vocabulary) meaningOf(entry *document.Node) meaning {
	m, ok := v.meaning[entry.Key]
	if !ok {
		m = v.classify(entry)
		v.meaning[entry.Key] = m
	}
	return m
}

func (v *vocabulary) classify(entry *document.Node) meaning {
	if f, ok := v.known(entry.Key); ok {
		v.used[f] = v.used[f] || v.renamed
		return meaning{f, knownKey}
	}
	key, folded := document.Name(entry.Key), fold(entry.Key)
	if !v.strict && (v.ignored[folded] || strings.HasPrefix(strings.ToLower(key), "x-") || key == "$schema") {
		return meaning{}
	}
	if m, ok := v.diagnoseSlip(entry); ok {
		return m
	}
	if v.strict {
		v.report.Errorf(entry.KeyAt, "%s is not known here. %s", document.Quote(key), v.strictRemedy(entry))
	} else if !v.quiet {
		v.foreign.note(key, entry.KeyAt)
	}
	return meaning{}
}

func (v *vocabulary) strictRemedy(entry *document.Node) string {
	if f, ok := v.known(entry.Text); ok {
		return fmt.Sprintf("coreplan's name goes first: %s = %s.", f, document.Quote(entry.Key))
	}
	return "Use one of: " + strings.Join(v.keys, ", ") + "."
}

// foreignFields gathers the user's own fields for one warning.
type foreignFields struct {
	keys  []string
	seen  map[string]bool
	first document.Place
}

func (f *foreignFields) note(key string, at document.Place) {
	if f.seen == nil {
		f.seen, f.first = map[string]bool{}, at
	}
	if !f.seen[key] {
		f.seen[key], f.keys = true, append(f.keys, key)
	}
}

func (l *loader) warnAboutFields() {
	if keys := l.foreign.keys; len(keys) > 0 {
		slices.Sort(keys)
		l.report.Warnf(l.foreign.first, "these fields are not used where they stand, and are ignored: %s. List them in ignore_fields to silence this, or map them with field_names.", document.QuoteAll(keys))
	}
	for _, f := range renamableFields {
		if renamed := l.renames[f]; renamed != nil && !l.used[f] && !l.partial {
			l.report.Warnf(renamed.At, "field_names calls %s %s, but the topology has no such field. Check the spelling.", f, renamed.Describe())
		}
	}
}
