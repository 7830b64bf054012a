// Package spelling tells which field a typed key means, and what a mistyped key or name was meant to be.
package spelling

import (
	"slices"
	"strings"
	"unicode"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
)

// Naming is the two settings that decide what all other keys mean.
type Naming struct {
	Renames Entries  // field_names
	Ignored []string // ignore_fields
}

// Key is what the topology calls a field.
func (n *Naming) Key(f field.Field) string {
	if renamed := n.Renames[f]; renamed != nil {
		return document.Name(renamed.Text)
	}
	return f.String()
}

// Ignores reports whether ignore_fields has the topology's key for a field.
func (n *Naming) Ignores(f field.Field) bool {
	return slices.ContainsFunc(n.Ignored, func(key string) bool { return Same(key, n.Key(f)) })
}

// Same reports whether two keys are spellings of one: Upgrade Cost, upgrade-cost, upgradeCost.
func Same(a, b string) bool { return fold(a) == fold(b) }

func fold(key string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(r)
	}, document.Name(key))
}

// Entries holds the entries of one map, by field. Those that are not set are nil.
type Entries [field.Count]*document.Node

// Over is e, and under where e has nothing.
func (e Entries) Over(under Entries) Entries {
	for f, entry := range e {
		if entry != nil {
			under[f] = entry
		}
	}
	return under
}

// Doubtful stands in for a value that could not be read, so that it is not also reported as missing.
var Doubtful = &document.Node{Kind: document.Unknown}
