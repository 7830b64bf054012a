package spelling

import (
	"fmt"
	"iter"
	"slices"
	"strings"
	"unicode"

	"terraform-provider-coreplan/internal/document"
)

// mostEdits is as far as a slip is ever looked for.
const mostEdits = 2

// withinEdits reports whether at most so many insertions, deletions, changes and
// swaps of neighbours turn a into b. For a fixed limit it takes linear time.
func withinEdits(a, b []rune, edits int) bool {
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	if len(a) == 0 || len(b) == 0 {
		return len(a)+len(b) <= edits
	}
	if edits == 0 || len(a)-len(b) > edits || len(b)-len(a) > edits {
		return false
	}
	swapped := len(a) > 1 && len(b) > 1 && a[0] == b[1] && a[1] == b[0]
	return withinEdits(a[1:], b[1:], edits-1) || withinEdits(a[1:], b, edits-1) || withinEdits(a, b[1:], edits-1) ||
		swapped && withinEdits(a[2:], b[2:], edits-1)
}

// closest is the first of the candidates nearest to typed, case aside, if any is
// within the edits that its length in letters allows.
func closest(typed string, candidates iter.Seq[string], allowed func(letters int) int) (best string, found bool) {
	target := appendLower(nil, typed)
	most := mostEdits
	var letters []rune
	for candidate := range candidates {
		letters = appendLower(letters[:0], candidate)
		for most >= 0 && withinEdits(target, letters, min(most, allowed(len(letters)))) {
			best = candidate
			found = true
			most = min(most, allowed(len(letters))) - 1
		}
	}
	return best, found
}

func appendLower(dst []rune, text string) []rune {
	for _, r := range text {
		dst = append(dst, unicode.ToLower(r))
	}
	return dst
}

// Nearest is the one of some keys that typed is a spelling of, or else is one edit from, or else empty.
func Nearest(typed string, keys []string) (key string, exact bool) {
	if slices.Contains(keys, typed) { // the usual case, quickly
		return typed, true
	}
	for _, key := range keys {
		if withinEdits([]rune(fold(typed)), []rune(fold(key)), 1) {
			return key, Same(typed, key)
		}
	}
	return "", false
}

// ReportUndefined reports a name that is none of the switches. opening says who names it.
func ReportUndefined(at document.Place, opening, name string, switches iter.Seq[string], report *document.Report) {
	report.Errorf(at, "%s, which is not defined. %s", opening, Suggest(name, switches))
}

// Suggest asks after the switch that a name was probably meant to be, or else gives a remedy.
func Suggest(name string, switches iter.Seq[string]) fmt.Stringer { return suggestion{name, switches} }

// suggestion reads every candidate, so it waits until a report has room for its error.
type suggestion struct {
	typed      string
	candidates iter.Seq[string]
}

// editsInName is how far a slip may be from a name of so many letters.
func editsInName(letters int) int { return min(letters/2, mostEdits) }

// unqualified is a name without the site before it, as in North/sw1, and the tag after it, as in sw1.
func unqualified(name string) string {
	if tag := strings.LastIndex(name, " ("); tag > 0 && strings.HasSuffix(name, ")") {
		name = name[:tag]
	}
	return name[strings.LastIndex(name, "/")+1:]
}

func (s suggestion) String() string {
	typed := document.Name(s.typed)
	var qualified []string
	for candidate := range s.candidates {
		if strings.EqualFold(unqualified(candidate), typed) || strings.EqualFold(candidate, unqualified(typed)) {
			qualified = append(qualified, candidate)
		}
	}
	isTyped := func(name string) bool { return strings.EqualFold(name, typed) }
	if len(qualified) > 1 && !slices.ContainsFunc(qualified, isTyped) {
		return "Did you mean one of " + document.QuoteAll(qualified) + "?"
	}
	if len(qualified) == 1 {
		return "Did you mean " + document.Quote(qualified[0]) + "?"
	}
	loose := Loose(typed)
	for candidate := range s.candidates {
		if Loose(candidate) == loose && !isTyped(candidate) {
			return "Did you mean " + document.Quote(candidate) + "?"
		}
	}
	pattern := numberless(typed)
	isNeighbour := func(candidate string) bool { return numberless(candidate) == pattern }
	others := slices.DeleteFunc(slices.Collect(s.candidates), isNeighbour)
	if meant, ok := closest(typed, slices.Values(others), editsInName); ok {
		return "Did you mean " + document.Quote(meant) + "?"
	}
	if strings.Contains(s.typed, ",") {
		return "Add that switch, or correct the name. A list of several is written [first, second]."
	}
	return "Add that switch, or correct the name."
}
