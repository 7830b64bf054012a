package record

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Try tests a switch, as its file has it, against switch_filter.
func (b *Builder) Try(body *document.Node) Match {
	return b.records.Sieves.Switches.Try(body, b.report)
}

// Rejects reports whether switch_filter leaves a switch out, whatever other files say of it.
func (b *Builder) Rejects(m Match) bool { return b.records.Sieves.Switches.Rejects(m) }

// KeepsLink tests a link, as its file has it, against link_filter.
func (b *Builder) KeepsLink(body *document.Node) bool {
	sieve := &b.records.Sieves.Links
	match := sieve.Try(body, b.report)
	switch {
	case sieve.Keeps(match):
		return true
	case match.inDoubt:
		b.DoubtLinks()
		b.Skip(spelling.Doubtful, "")
	default:
		sieve.Remove(match, body.At)
	}
	return false
}

// Drops reports whether a filter leaves out a row of switches or of links, whatever other files say of it.
func (b *Builder) Drops(rows field.Field, body *document.Node) bool {
	if rows == field.Switches {
		return b.Rejects(b.Try(body))
	}
	sieve := &b.records.Sieves.Links
	return rows == field.Links && !sieve.Keeps(sieve.Try(body, b.report))
}

// PassesUnasked reports whether the filter of the switches, or of the links, keeps a record without asking for its value of any of some fields.
func (b *Builder) PassesUnasked(among field.Field, body *document.Node, keys ...string) bool {
	sieve := &b.records.Sieves.Switches
	if among == field.Links {
		sieve = &b.records.Sieves.Links
	}
	match := sieve.Try(body, b.report)
	for i, test := range sieve.Tests {
		if match.wanted&(1<<i) != 0 && slices.ContainsFunc(keys, func(key string) bool { return spelling.Same(key, test.Key) }) {
			return false
		}
	}
	return sieve.Keeps(match)
}

// NoteColumns tells the filter of the switches, or of the links, which fields a table has, though their cells be empty.
func (b *Builder) NoteColumns(rows field.Field, columns []string) {
	switch rows {
	case field.Links:
		b.records.Sieves.Links.meet(columns)
	case field.Switches:
		b.records.Sieves.Switches.meet(columns)
	default:
	}
}
