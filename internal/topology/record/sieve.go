package record

import (
	"math"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Sieves is the two filters.
type Sieves struct{ Switches, Links Sieve }

// Sieve is a filter, and which of its fields the records so far have had.
type Sieve struct {
	Setting field.Field
	Tests   []Test
	Met     uint16 // a bit for each test
	Removed int    // the links that it has kept out
}

// Test is what a filter asks of one field. Its values are in lower case.
type Test struct {
	Key            string
	At             document.Place
	wanted, barred []string
}

// Match is how a record fares in each test of a sieve, with a bit for each.
type Match struct{ has, wanted, barred uint16 }

const mostTests = 16

func readSieve(f field.Field, node *document.Node, report *document.Report) Sieve {
	s := Sieve{Setting: f}
	if !IsMap(f.String(), node, report) {
		return s
	}
	for entry := range node.Entries() {
		i := slices.IndexFunc(s.Tests, func(t Test) bool { return spelling.Same(t.Key, entry.Key) })
		if i < 0 {
			i, s.Tests = len(s.Tests), append(s.Tests, Test{Key: document.Name(entry.Key), At: entry.KeyAt})
		}
		values, all := Names(f, entry, report)
		if all && len(values) == 0 {
			report.Errorf(entry.At, "%s has no values for %s. Give it some, or remove it.", f, document.Quote(entry.Key))
		}
		for _, value := range values {
			t := &s.Tests[i]
			if text, isBarred := strings.CutPrefix(strings.ToLower(document.Name(value.Text)), "!"); isBarred {
				t.barred = append(t.barred, document.Trim(text))
			} else {
				t.wanted = append(t.wanted, text)
			}
		}
	}
	if len(s.Tests) > mostTests {
		report.Errorf(node.At, "%s has more than %d fields, which is the limit. Filter the file first.", f, mostTests)
		s.Tests = nil
	}
	return s
}

// Try tests a record, as its file has it.
func (s *Sieve) Try(body *document.Node, report *document.Report) (m Match) {
	for i, t := range s.Tests {
		value, bit := spelling.Find(body, t.Key), uint16(1)<<i
		if value == nil {
			continue
		}
		if s.Met |= bit; report.Waits(value.Kind) {
			m.wanted |= bit
		}
		for _, word := range value.Words() {
			if m.has |= bit; slices.Contains(t.wanted, strings.ToLower(word)) {
				m.wanted |= bit
			}
			if slices.Contains(t.barred, strings.ToLower(word)) {
				m.barred |= bit
			}
		}
	}
	return m
}

// Keeps reports whether a record stays.
func (s *Sieve) Keeps(m Match) bool { return !s.fails(m, math.MaxUint16) }

// Rejects reports whether a record goes, whatever fields another file may give it.
func (s *Sieve) Rejects(m Match) bool { return s.fails(m, m.has) }

func (s *Sieve) fails(m Match, among uint16) bool {
	for i, t := range s.Tests {
		if bit := uint16(1) << i; m.barred&bit != 0 || among&^m.wanted&bit != 0 && len(t.wanted) > 0 {
			return true
		}
	}
	return false
}

// With is the match of a record that two files list.
func (m Match) With(other Match) Match {
	return Match{m.has | other.has, m.wanted | other.wanted, m.barred | other.barred}
}
