package spelling

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// Vocabulary knows the keys of one kind of map, and applies the rule for the rest:
// a slip is an error, because passing over it would change the plan without a
// word; anything else is the user's own data.
type Vocabulary struct {
	Usage Usage // of the maps that it has read

	kind     Kind
	terms    terms
	ignored  map[string]bool // by folded key
	claimed  map[string]bool // by folded key
	paths    []term          // those whose keys may be paths
	marks    *marks          // or nil
	columns  []string
	meanings map[string]meaning
	warned   [field.Count]bool // of a number format that its heading contradicts
}

// Vocabulary makes the vocabulary for a kind of map. It reports a name that two fields share.
func (n *Naming) Vocabulary(kind Kind, report *document.Report) *Vocabulary {
	return n.vocabulary(kind, field.In(kind.scope), report)
}

// Guest makes the vocabulary for a map of another program's, in which only a few keys are ours.
// Its foreign keys are that program's, and need no warning.
func (n *Naming) Guest(fields []field.Field, report *document.Report) *Vocabulary {
	return n.vocabulary(Kind{renamed: true}, fields, report)
}

func (n *Naming) vocabulary(kind Kind, fields []field.Field, report *document.Report) *Vocabulary {
	v := &Vocabulary{
		kind:     kind,
		columns:  n.Columns,
		ignored:  map[string]bool{},
		claimed:  map[string]bool{},
		meanings: map[string]meaning{},
	}
	for _, key := range n.Ignored {
		v.ignored[fold(key)] = !kind.strict
	}
	for _, key := range n.Claimed {
		v.claim(key)
	}
	for _, f := range fields {
		key := f.String()
		if kind.renamed {
			key = n.Key(f)
		}
		v.terms = append(v.terms, term{field: f, key: key, folded: fold(key)})
	}
	for i := range v.terms {
		if t := &v.terms[i]; kind.renamed && n.Renames[t.field] != nil && t.folded != "" {
			n.reserve(t, v.terms, report)
		}
	}
	for i := range v.terms {
		t := &v.terms[i]
		t.hidden = t.folded == "" || !kind.ours && v.ignored[t.folded]
		if !t.hidden && strings.Contains(t.key, ".") {
			v.paths = append(v.paths, *t)
			v.claim(t.key)
		}
		m := marksOf(t.key)
		if m != nil && !t.hidden && t.field == field.CoreUplinks {
			v.marks = m
			v.claim(m.column)
		}
	}
	if kind.renamed && kind != Document {
		v.noteColumns()
	}
	return v
}

// noteColumns takes a column for used, even if all its cells are empty.
func (v *Vocabulary) noteColumns() {
	for _, column := range v.columns {
		if f, ok := v.Known(column); ok {
			v.Usage.Used[f] = true
		}
	}
}

// claim takes a key, and the first key of the path that it may be.
func (v *Vocabulary) claim(key string) {
	first, _, _ := strings.Cut(key, ".")
	v.claimed[fold(key)] = true
	v.claimed[fold(first)] = true
}

// reserve sees to it that a name which field_names gives to one field no longer means another.
func (n *Naming) reserve(t *term, terms []term, report *document.Report) {
	for i := range terms {
		if other := &terms[i]; other != t && other.folded == t.folded {
			other.folded = ""
			if n.Renames[other.field] == nil {
				continue
			}
			remedy := "Give each its own."
			if t.field == field.Latitude && other.field == field.Longitude {
				remedy = "Split the coordinates into two fields."
			}
			report.Errorf(n.Renames[t.field].At, "field_names gives both %s and %s the name %s. %s", t.field, other.field, document.Quote(t.key), remedy)
		}
	}
}

// Known finds the field that a key means, in any spelling.
func (v *Vocabulary) Known(key string) (field.Field, bool) {
	m, ok := v.terms.meaningOf(key)
	return m.field, ok && m.kind == knownKey
}

// Reads reports whether a key is that of a field or its unit, or one that a filter or a format reads.
func (v *Vocabulary) Reads(key string) bool {
	_, ok := v.terms.meaningOf(key)
	return ok || v.claimed[fold(key)]
}

// Expects reports whether a key is read, or is passed over on purpose.
func (v *Vocabulary) Expects(key string) bool { return v.Reads(key) || v.needsNoWarning(key) }

// Read sorts the entries of a map by field. A misspelt key leaves its field [Doubtful].
func (v *Vocabulary) Read(node *document.Node, report *document.Report) (found Entries) {
	var holders Entries
	var units []*document.Node
	for entry, holder := range node.Entries() {
		m, seen := v.meanings[entry.Key]
		if !seen {
			m = v.classify(entry, node, report)
			v.meanings[entry.Key] = m
		}
		switch first := found[m.field]; {
		case m.kind == foreignKey:
		case m.kind == unitKey:
			units = append(units, entry)
		case m.kind == misspeltKey && first == nil:
			found[m.field] = Doubtful
		case m.kind == misspeltKey:
		case first == nil || first == Doubtful:
			found[m.field] = v.marked(m.field, entry, m.mark, report)
			holders[m.field] = holder
		case entry.Look == document.Described:
		case holders[m.field] == holder && m.field.Is(field.MayBeOwn):
			v.Usage.Doubled = append(v.Usage.Doubled, Doubled{m.field, first, entry})
		case holders[m.field] == holder:
			report.Twice(entry, first)
		}
	}
	v.readIndirect(node, &holders, &found, report)
	for _, unit := range units {
		if f := v.meanings[unit.Key].field; report.Waits(unit.Kind) && found[f] != nil {
			found[f] = Doubtful
		} else {
			found[f] = v.marked(f, found[f], unit.Word(), report)
		}
	}
	for i := range v.terms {
		if f := v.terms[i].field; !found[f].IsSet() {
			found[f] = nil
		}
	}
	return found
}

// readIndirect finds the fields whose names are no keys, but paths or columns of marks.
func (v *Vocabulary) readIndirect(node *document.Node, holders, found *Entries, report *document.Report) {
	for _, t := range v.paths {
		if holders[t.field] != nil {
			continue
		}
		if value := Find(node, t.key); value != nil {
			found[t.field] = value
			v.Usage.Used[t.field] = true
		}
	}
	if v.marks == nil || holders[field.CoreUplinks] != nil {
		return
	}
	if cell := Find(node, v.marks.column); cell != nil {
		found[field.CoreUplinks] = v.marks.uplinks(cell, report)
		v.Usage.Used[field.CoreUplinks] = true
	}
}

func (v *Vocabulary) classify(entry, within *document.Node, report *document.Report) meaning {
	key := document.Name(entry.Key)
	isIgnored := v.ignored[fold(key)] && !v.isTerm(key)
	m, ok := v.terms.meaningOf(key)
	applies := ok && (m.kind == knownKey || v.kind.renamed)
	if applies && !isIgnored {
		v.Usage.Used[m.field] = v.Usage.Used[m.field] || v.kind.renamed && m.kind == knownKey
		return m
	}
	if !v.kind.strict && v.needsNoWarning(key) {
		return meaning{}
	}
	isMapped := func(t term) bool { return v.isMapped(t, within) }
	var slips document.Report
	m, slipped := v.terms.diagnose(entry, v.kind, isMapped, &slips)
	if slipped && entry.Look == document.Described {
		report.Soften(warning.MisspeltField, slips)
		return meaning{}
	} else if slipped {
		report.Add(slips)
		return m
	}
	if v.kind.strict || v.kind.closed {
		report.Errorf(entry.KeyAt, "%s is not known here. %s", document.Quote(key), v.strictRemedy(entry))
	} else {
		v.Usage.Foreign = append(v.Usage.Foreign, Key{key, entry.KeyAt, v.terms.hint(entry)})
	}
	return meaning{}
}

// isMapped reports whether a term has its name from field_names, and a map or its table has that name.
// A key near it is then its neighbour, as spans/0/id is of spans/0/end, and no slip.
func (v *Vocabulary) isMapped(t term, node *document.Node) bool {
	isColumn := func(column string) bool {
		f, ok := v.Known(column)
		return ok && f == t.field
	}
	return t.key != t.field.String() && (slices.ContainsFunc(v.columns, isColumn) || Find(node, t.key) != nil)
}

func (v *Vocabulary) needsNoWarning(key string) bool {
	isExtension := strings.HasPrefix(strings.ToLower(key), "x-") || key == "$schema"
	stem, bracketed, _ := CutBrackets(key)
	isIgnored := v.ignored[fold(key)] || v.ignored[fold(stem)] && IsMark(bracketed)
	return isExtension || isIgnored || v.claimed[fold(key)]
}

func (v *Vocabulary) isTerm(key string) bool {
	_, ok := v.terms.find(key)
	return ok
}

func (v *Vocabulary) strictRemedy(entry *document.Node) string {
	if f, ok := v.Known(entry.Text); ok {
		return "coreplan's name goes first: " + f.String() + " = " + document.Quote(entry.Key) + "."
	}
	keys := make([]string, len(v.terms))
	for i, t := range v.terms {
		keys[i] = t.key
	}
	return "Use one of: " + strings.Join(keys, ", ") + "."
}
