package spelling

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
)

// brokenNumber is what is left over when YAML reads {distance: 6,5} as two entries.
var brokenNumber = regexp.MustCompile(`^\d+(\.\d+)?$`)

// diagnose reports an unknown key that is almost surely not the user's own data.
func (ts terms) diagnose(entry *document.Node, in Kind, isMapped func(term) bool, report *document.Report) (m meaning, slipped bool) {
	key := document.Name(entry.Key)
	at := entry.KeyAt
	quoted := document.Quote(key)
	escape := document.Say(" If it is your own data, add it to %s.", field.IgnoreFields.Named())
	if in.strict {
		escape = document.Phrase{}
	}
	isSlipOf := func(f field.Field) bool { return in.strict || !f.Is(field.Later) }
	firstWord := key[:max(0, strings.IndexAny(key, ":= "))]
	holdsItsValue := entry.Kind == document.Null && strings.ContainsAny(key, ":=0123456789")
	if f, ok := ts.find(firstWord); ok && isSlipOf(f) && holdsItsValue {
		report.Errorf(at, "%s is read as one key with no value. Write a colon and a space after %s.", quoted, f)
		return meaning{field: f, kind: misspeltKey}, true
	}
	if f, ok := ts.find(key[:max(0, strings.IndexAny(key, "(["))]); ok && isSlipOf(f) && f.Is(field.AmongValues) {
		report.Errorf(at, "%s looks like %s with a unit. Remove the unit, or map the name with %s.%s", quoted, f, field.FieldNames.Named(), escape)
		return meaning{field: f, kind: misspeltKey}, true
	}
	t, ok := ts.nearMiss(key, false)
	if !ok && in.strict {
		t, ok = ts.nearMiss(key, true)
	}
	if ok && !isMapped(t) {
		question := fmt.Sprintf("Did you mean %s?", document.Quote(t.key))
		if t.key != t.field.String() {
			question = fmt.Sprintf("field_names has %s for %s; correct one of the two.", document.Quote(t.key), t.field)
		}
		report.Errorf(at, "%s is not a known field. %s%s", quoted, question, escape)
		return meaning{field: t.field, kind: misspeltKey}, true
	}
	switch {
	case entry.Kind == document.Null && brokenNumber.MatchString(key):
		report.Errorf(at, "a comma ends a value here, so %s is read as a key. Write the number with a decimal point and no commas.", quoted)
	case IsOneOf(key, in.misplaced) && !IsOneOf(key, field.Later):
		report.Errorf(at, "%s would have no effect here. %s%s", quoted, in.belongs, escape)
	case !in.strict && looksLikeSwitch(entry):
		report.Errorf(at, "%s looks like a switch, but is not under switches or children. Check its indentation.%s", quoted, escape)
	default:
		return meaning{}, false
	}
	return meaning{}, true
}

// IsOneOf reports whether a key is a spelling of a field of that scope.
func IsOneOf(key string, scope field.Scope) bool {
	return slices.ContainsFunc(field.In(scope), func(f field.Field) bool { return Same(key, f.String()) })
}

// looksLikeSwitch is true of a map with a parent and only the fields of a switch,
// unless an anchor shows it to be a template.
func looksLikeSwitch(node *document.Node) bool {
	if node.Anchored || node.Get(field.Parent.String()) == nil {
		return false
	}
	for entry := range node.Entries() {
		isOfSwitch := IsOneOf(entry.Key, field.OfSwitch) && !IsOneOf(entry.Key, field.Later)
		if !isOfSwitch || Same(entry.Key, field.Name.String()) {
			return false
		}
	}
	return true
}

// otherNames are what people often call a field. They are too common to be read as it.
var otherNames = map[field.Field][]string{
	field.CoreUplinks: {"uplinks", "dual_homed"}, field.Latitude: {"lat"}, field.Longitude: {"lon", "long", "lng"},

	field.DuctCost:            {"dig_cost", "dig_price", "digging", "digging_cost", "trench_cost", "trenching_cost", "excavation_cost", "civils", "civil_works", "civils_cost", "lease_cost", "duct_price"},
	field.DuctCostPerDistance: {"dig_cost_per_m", "dig_cost_per_km", "dig_rate", "trench_cost_per_m", "duct_cost_per_m", "duct_cost_per_km", "duct_rate"},
	field.FreeWays:            {"spare_ways", "free_ducts", "spare_ducts", "free_subducts", "spare_subducts"},
	field.SpareFibres:         {"free_fibres", "free_fibers", "dark_fibres", "dark_fibers", "unused_fibres", "unused_fibers"},
	field.Label:               {"ref", "reference", "duct_ref", "duct_reference", "duct_id"},
}

// hint has a sentence for a key that is near a later name, or is one of ours in another kind of map.
func (ts terms) hint(entry *document.Node) string {
	key := document.Name(entry.Key)
	stem := key[:max(0, strings.IndexAny(key, ":=([（［【"))]
	if f, ok := ts.find(stem); ok && !Same(stem, f.String()) {
		return fmt.Sprintf("To read %s as %s, give field_names that whole name.", document.Quote(key), f)
	}
	for _, typed := range []string{key, stem} {
		if t, ok := ts.nearMiss(typed, true); ok {
			return fmt.Sprintf("Did you mean %s for %s?", document.Quote(t.key), document.Quote(key))
		}
	}
	for f, names := range otherNames {
		if slices.ContainsFunc(names, func(name string) bool { return Same(key, name) || Same(stem, name) }) {
			return fmt.Sprintf("Is %s what coreplan calls %s?", document.Quote(key), f)
		}
	}
	for _, t := range ts {
		isRenamed := t.field.Is(field.AmongValues) && !Same(key, t.key)
		if isRenamed && Same(key, t.field.String()) {
			return fmt.Sprintf("field_names calls %s %s in every file; to allow both, make that %s.", t.field, document.Quote(t.key), document.Quote(t.key+"|"+t.field.String()))
		}
	}
	hasTwoItems := entry.Kind == document.List && entry.Len() == 2
	switch {
	case measure.IsPair(entry.Text):
		return fmt.Sprintf("If %s holds coordinates, split it into latitude and longitude.", document.Quote(key))
	case hasTwoItems && measure.IsPair(entry.Items[0].Text+" "+entry.Items[1].Text):
		return fmt.Sprintf("If %s holds coordinates, map latitude and longitude to its items, %s and %s.", document.Quote(key), document.Quote(key+".0"), document.Quote(key+".1"))
	case Same(key, "budget"):
		return "For a budget, max_upgrade_cost caps the money, and max_cores the number of cores."
	case IsOneOf(key, field.AmongDucts):
		return document.Quote(key) + " belongs on a link, or under defaults."
	case IsOneOf(key, field.AmongValues):
		return document.Quote(key) + " belongs on a switch."
	case IsOneOf(key, field.AmongRules):
		return document.Quote(key) + " belongs at the top, beside switches and links."
	}
	return ""
}
