package spelling

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
)

// Kind is a kind of map: its fields, and the rule for its other keys.
type Kind struct {
	scope   field.Scope
	renamed bool // field_names applies here
	strict  bool // there is no data of the user's own here
	closed  bool // or only where it is marked as such
	ours    bool // ignore_fields hides no known field here

	misplaced field.Scope // the fields that people put here by mistake
	belongs   string      // and where those belong
}

// The kinds of map.
var (
	Arguments  = Kind{scope: field.OfArguments, strict: true}
	FieldNames = Kind{scope: field.Renamable, strict: true}
	Document   = Kind{
		scope:     field.OfDocument,
		renamed:   true,
		misplaced: field.AmongValues,
		belongs:   "It is a field of a switch: move it there, or under defaults.",
	}
	Defaults = Kind{
		scope:     field.OfDefaults,
		ours:      true,
		misplaced: field.AmongRules,
		belongs:   "It is a setting: move it out of defaults.",
	}
	Switch    = Kind{scope: field.OfSwitch, renamed: true}
	Model     = Kind{scope: field.OfModel, closed: true, ours: true}
	CableType = Kind{scope: field.OfCableType, closed: true, ours: true}
	Part      = Kind{scope: field.OfPart, closed: true, ours: true}
	Size      = Kind{scope: field.OfSize, closed: true, ours: true}
	Link      = Kind{scope: field.OfLink, renamed: true}
	Cable     = Kind{scope: field.OfCable, renamed: true}
)

// term is a field under the topology's name for it.
type term struct {
	field       field.Field
	key, folded string
	hidden      bool // it is ignored, or field_names gave its key to another field
}

type terms []term

func (ts terms) find(key string) (field.Field, bool) {
	folded := fold(key)
	if i := slices.IndexFunc(ts, func(t term) bool { return t.folded == folded && !t.hidden }); i >= 0 {
		return ts[i].field, true
	}
	if stem, isAmerican := strings.CutSuffix(folded, "fibers"); isAmerican {
		return ts.find(stem + "fibres")
	}
	return 0, false
}

// meaningOf knows a field's key, that key with a unit or a currency in brackets, and the key of a length's unit.
func (ts terms) meaningOf(key string) (meaning, bool) {
	stem, bracketed, _ := CutBrackets(key)
	isLength := func(f field.Field) bool { return f.Declaration().Shape == field.Length }
	unit := measure.UnitNamed(bracketed)
	if f, ok := ts.find(key); ok && isLength(f) {
		return meaning{f, knownKey, unit.String()}, true
	} else if ok {
		return meaning{field: f, kind: knownKey}, true
	}
	if f, ok := ts.find(stem); ok && isLength(f) && unit != 0 {
		return meaning{f, knownKey, unit.String()}, true
	} else if c := measure.CurrencyNamed(bracketed); ok && f.Declaration().Shape == field.Price && c != "" {
		return meaning{f, knownKey, string(c)}, true
	}
	stem, isUnit := strings.CutSuffix(fold(key), "unit")
	f, ok := ts.find(stem)
	return meaning{field: f, kind: unitKey}, isUnit && ok && isLength(f)
}

// nearMiss finds the term that is one edit from key, or two if it has 8 letters or more.
// It looks among the later names, or among the others. Names from field_names count
// only from 5 letters, or every "ip" would be a slip for "id".
func (ts terms) nearMiss(key string, later bool) (term, bool) {
	var candidates []string
	for _, t := range ts {
		isDistinctive := t.key == t.field.String() || len(t.folded) >= 5
		if !t.hidden && t.field.Is(field.Later) == later && isDistinctive {
			candidates = append(candidates, t.folded)
		}
	}
	meant, ok := closest(fold(key), slices.Values(candidates), func(letters int) int { return min(1+letters/8, 2) })
	if !ok {
		return term{}, false
	}
	return ts[slices.IndexFunc(ts, func(t term) bool { return t.folded == meant })], true
}

// meaning is what a key turned out to be.
type meaning struct {
	field field.Field
	kind  keyKind
	mark  string // the unit or the currency that the key gives to its values
}

type keyKind uint8

const (
	foreignKey keyKind = iota
	knownKey
	misspeltKey
	unitKey // it holds the unit of the field
)
