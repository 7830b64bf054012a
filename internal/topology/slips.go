package topology

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// misplacement is fields that people put in some map by mistake, and where they belong.
type misplacement struct {
	fields []field
	remedy string
}

var (
	switchFieldAtTop  = &misplacement{valueFields, "It is a field of a switch: move it there, or under defaults."}
	settingInDefaults = &misplacement{fieldRange(fieldMaxCores, fieldLoops), "It is a setting: move it out of defaults."}

	// brokenNumber is what is left over when YAML reads {distance: 6,5} as two entries.
	brokenNumber = regexp.MustCompile(`^\d+(\.\d+)?$`)
)

// diagnoseSlip reports an unknown key that is almost surely not the user's own data.
func (v *vocabulary) diagnoseSlip(entry *document.Node) (m meaning, slipped bool) {
	key, at := document.Name(entry.Key), entry.KeyAt
	quoted, escape := document.Quote(key), " If it is your own data, add it to ignore_fields."
	if v.strict {
		escape = ""
	}
	if f, ok := v.known(key[:max(0, strings.IndexAny(key, ":= "))]); ok && entry.Kind == document.Null && strings.ContainsAny(key, ":=0123456789") {
		v.report.Errorf(at, "%s is read as one key with no value. Write a colon and a space after %s.", quoted, f)
		return meaning{f, misspeltKey}, true
	}
	if f, ok := v.known(key[:max(0, strings.IndexAny(key, "(["))]); ok && slices.Contains(valueFields, f) {
		v.report.Errorf(at, "%s looks like %s with a unit. Remove the unit, or map the name with field_names.%s", quoted, f, escape)
		return meaning{f, misspeltKey}, true
	}
	if i, ok := v.nearMiss(fold(key)); ok {
		question := fmt.Sprintf("Did you mean %s?", document.Quote(v.keys[i]))
		if v.keys[i] != v.fields[i].String() {
			question = fmt.Sprintf("field_names has %s for %s; correct one of the two.", document.Quote(v.keys[i]), v.fields[i])
		}
		v.report.Errorf(at, "%s is not a known field. %s%s", quoted, question, escape)
		return meaning{v.fields[i], misspeltKey}, true
	}
	switch {
	case entry.Kind == document.Null && brokenNumber.MatchString(key):
		v.report.Errorf(at, "a comma ends a value here, so %s is read as a key. Write the number with a decimal point and no commas.", quoted)
	case v.misplaced != nil && isOneOf(key, v.misplaced.fields):
		v.report.Errorf(at, "%s would have no effect here. %s%s", quoted, v.misplaced.remedy, escape)
	case !v.strict && looksLikeSwitch(entry):
		v.report.Errorf(at, "%s looks like a switch, but is not under switches or children. Check its indentation.%s", quoted, escape)
	default:
		return meaning{}, false
	}
	return meaning{}, true
}

// nearMiss finds the key that is one edit away, or two if it has 8 letters or more.
// Names from field_names count only from 5 letters, or every "ip" would be a slip for "id".
func (v *vocabulary) nearMiss(folded string) (int, bool) {
	var candidates []string
	for i, f := range v.fields {
		if v.inUse(i) && (v.keys[i] == f.String() || len(v.folded[i]) >= 5) {
			candidates = append(candidates, v.folded[i])
		}
	}
	meant, ok := closest(folded, slices.Values(candidates), func(letters int) int { return min(1+letters/8, 2) })
	return slices.Index(v.folded, meant), ok
}

func isOneOf(key string, fields []field) bool {
	folded := fold(key)
	return slices.ContainsFunc(fields, func(f field) bool { return fold(f.String()) == folded })
}

// looksLikeSwitch is true of a map with a parent and only the fields of a switch,
// unless an anchor shows it to be a template.
func looksLikeSwitch(node *document.Node) bool {
	if node.Anchored || node.Get(fieldParent.String()) == nil {
		return false
	}
	for entry := range node.Entries() {
		if !isOneOf(entry.Key, fieldRange(fieldParent, fieldChildren)) {
			return false
		}
	}
	return true
}
