// Package spelling tells which field a typed key means, and what a mistyped key or name was meant to be.
package spelling

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"terraform-provider-coreplan/internal/measure"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
)

// Naming is the two settings that decide what all other keys mean.
type Naming struct {
	Renames Entries  // field_names
	Ignored []string // ignore_fields
	Claimed []string // keys that a filter or a format reads, so they are neither slips nor foreign
	Columns []string // of the table that is being read, whose rows lack their empty cells
}

// Key is what the topology calls a field.
func (n *Naming) Key(f field.Field) string {
	if renamed := n.Renames[f]; renamed != nil {
		return document.Name(renamed.Text)
	}
	return f.String()
}

// Otherwise is the same naming, with a format's own key for a field that field_names leaves alone.
func (n Naming) Otherwise(f field.Field, key string) Naming {
	n.Renames[f] = cmp.Or(n.Renames[f], &document.Node{Kind: document.Scalar, Text: key})
	return n
}

// Ignores reports whether ignore_fields has the topology's key for a field.
func (n *Naming) Ignores(f field.Field) bool {
	return slices.ContainsFunc(n.Ignored, func(key string) bool { return Same(key, n.Key(f)) })
}

// Claims reports whether a filter or ignore_fields has that key, so that it needs no warning.
func (n *Naming) Claims(f field.Field) bool {
	return n.Ignores(f) || slices.ContainsFunc(n.Claimed, func(key string) bool { return Same(key, n.Key(f)) })
}

// Same reports whether two keys are spellings of one: Upgrade Cost, upgrade-cost, upgradeCost.
func Same(a, b string) bool { return fold(a) == fold(b) }

func fold(key string) string {
	return strings.Map(func(r rune) rune {
		if r == '_' || r == '-' || unicode.IsSpace(r) {
			return -1
		}
		return unicode.ToLower(narrow(r))
	}, document.Name(key))
}

// CutBrackets splits a heading such as Length (m). East Asian keyboards type the brackets, and the letters in them, in full width.
func CutBrackets(key string) (stem, bracketed string, found bool) {
	text := document.Trim(key)
	closing, width := utf8.DecodeLastRuneInString(text)
	if !strings.ContainsRune(")]）］】", closing) {
		return key, "", false
	}
	at := strings.LastIndexAny(text, "([（［【")
	if at < 0 {
		return key, "", false
	}
	_, opening := utf8.DecodeRuneInString(text[at:])
	return text[:at], strings.Map(narrow, text[at+opening:len(text)-width]), true
}

// narrow is the usual form of a character in full width.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

// IsMark reports whether text names a unit or a currency.
func IsMark(text string) bool {
	return measure.UnitNamed(text) != 0 || measure.CurrencyNamed(text) != ""
}

// Find is the entry of a map that has a name as its key, in any spelling, or else the value at the end of that path.
// A path ends early at a value that is null, or not known yet.
func Find(node *document.Node, name string) *document.Node {
	if entry := step(node, name); entry != nil || !strings.Contains(name, ".") {
		return entry
	}
	for key := range strings.SplitSeq(name, ".") {
		if node.Is(document.Unknown) {
			break
		}
		node = step(node, key)
		if node.Is(document.Null) {
			break
		}
	}
	return node
}

func step(node *document.Node, key string) *document.Node {
	if node.Is(document.List) {
		if i, err := strconv.Atoi(key); err == nil && i >= 0 && i < len(node.Items) {
			return &node.Items[i]
		}
	}
	if entry := node.Get(key); entry != nil {
		return entry
	}
	folded := fold(key)
	for entry := range node.Entries() {
		if fold(entry.Key) == folded {
			return entry
		}
	}
	return nil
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
