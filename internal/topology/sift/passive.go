package sift

import (
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// markPassive makes manholes of the switches that passive_switches names, where their own fields do not say otherwise.
func markPassive(r *record.Records, report *document.Report) {
	patterns, all := record.Names(field.PassiveSwitches, r.Settings[field.PassiveSwitches], report)
	for _, pattern := range patterns {
		switches := matching(r, document.Name(pattern.Text))
		for _, v := range switches {
			r.Switches[v].Fields = r.Switches[v].Fields.OfPassivePoint(pattern.At)
		}
		if switches == nil && !r.Partial {
			all = false
			report.Errorf(pattern.At, "passive_switches has %s, which matches no switch. Case matters, and * stands for any text. %s",
				pattern.Describe(), spelling.Suggest(pattern.Text, r.Names))
		}
	}
	if all {
		return
	}
	for v := range r.Switches { // any may be meant, and a manhole needs no price
		r.Switches[v].Fields = r.Switches[v].Fields.MaybePassive()
	}
}

// matching lists the switches of a name, in which * stands for any text.
func matching(r *record.Records, pattern string) (switches []int32) {
	if v, found := r.Find(pattern); found {
		return []int32{v}
	}
	parts := strings.Split(pattern, "*")
	for v := 0; len(parts) > 1 && v < len(r.Switches); v++ {
		if matches(parts, r.Switches[v].Name) {
			switches = append(switches, int32(v))
		}
	}
	return switches
}

// matches reports whether a name has two or more parts in order, from its start to its end.
func matches(parts []string, name string) bool {
	last := len(parts) - 1
	rest, found := strings.CutPrefix(name, parts[0])
	for i := 1; found && i < last; i++ {
		_, rest, found = strings.Cut(rest, parts[i])
	}
	return found && strings.HasSuffix(rest, parts[last])
}

// manholeWords are what a sheet of manholes is often called.
var manholeWords = []string{"manhole", "handhole", "chamber"}

// warnOfCabledManholes finds the sheets and files that are named after manholes, but give none of their rows a weight.
func warnOfCabledManholes(r *record.Records, report *document.Report) {
	if r.Defaults.Get(field.Weight) != nil {
		return
	}
	var origins []*document.Origin
	rows := map[*document.Origin][]*record.Switch{}
	var last *document.Origin
	isOfManholes := false
	for i := range r.Switches {
		s := &r.Switches[i]
		if origin := s.At.Origin(); origin != last {
			last = origin
			isOfManholes = isNamedAfterManholes(origin)
		}
		if !s.Listed || !isOfManholes {
			continue
		}
		if rows[last] == nil {
			origins = append(origins, last)
		}
		rows[last] = append(rows[last], s)
	}
	hasWeight := func(s *record.Switch) bool { return s.Fields.Get(field.Weight) != nil }
	for _, origin := range origins {
		if switches := rows[origin]; !slices.ContainsFunc(switches, hasWeight) {
			report.Warnf(origin.Place(), "%s has %s, such as %s, and each gets a cable to a core. If they are manholes, name them in %s, where * stands for any text, as in MH-*.",
				document.Quote(origin.Title()), document.Plural(len(switches), "switch"), document.Quote(switches[0].Name), field.PassiveSwitches.Named())
		}
	}
}

func isNamedAfterManholes(origin *document.Origin) bool {
	title := strings.ToLower(origin.Title())
	return slices.ContainsFunc(manholeWords, func(word string) bool { return strings.Contains(title, word) })
}
