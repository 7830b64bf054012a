// Package sift leaves out of a topology's records what its filters reject, and the devices that have no cable.
package sift

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// Records returns the records that stay. origin stands for all their sources.
func Records(r record.Records, several bool, origin *document.Origin) (record.Records, document.Report) {
	var report document.Report
	if r.Partial {
		return r, report
	}
	for _, sieve := range [...]record.Sieve{r.Sieves.Switches, r.Sieves.Links} {
		for i, test := range sieve.Tests {
			if sieve.Met&(1<<i) == 0 {
				r.Partial = true
				report.Errorf(test.At, "%s tests %s, but no record has that field. Check the spelling; a nested field is a path, such as role.slug.", sieve.Setting, document.Quote(test.Key))
			}
		}
	}
	if r.Partial {
		return r, report
	}
	if several {
		warnOfUnlisted(&r, &report)
	}
	filter(&r, &report)
	dropUncabled(&r, &report)
	switch {
	case len(r.Switches) > 0:
	case len(r.LeftOut) > 0:
		report.Errorf(origin.Place(), "no switch is left, without %s. Loosen the filters, or add the cables.", strings.Join(r.LeftOut, "; "))
	default:
		report.Errorf(origin.Place(), "the topology has no switches. List them under switches, or their links under links; %s can map other names.", field.FieldNames.Named())
	}
	r.Partial = r.Partial || len(r.Switches) == 0
	return r, report
}

func filter(r *record.Records, report *document.Report) {
	if removed := r.Sieves.Links.Removed; removed > 0 {
		r.LeftOut = append(r.LeftOut, document.Plural(removed, "link")+" that link_filter rejects")
	}
	sieve, all := r.Sieves.Switches, r.Switches
	if len(sieve.Tests) == 0 {
		return
	}
	for v := range all {
		parent := r.ValueOf(v, field.Parent)
		if !parent.Is(document.Scalar) || !sieve.Keeps(all[v].Match) {
			continue
		}
		if above, ok := r.Find(document.Name(parent.Text)); ok && !sieve.Keeps(all[above].Match) {
			r.Partial = true
			report.Errorf(parent.At, "%s, which switch_filter leaves out. Keep the parent, or leave this switch out too.", record.SwitchNamed(all[v].Name).Has(parent))
		}
	}
	if links := r.Keep(func(v int) bool { return sieve.Keeps(all[v].Match) }); len(r.Switches) < len(all) {
		r.LeftOut = append(r.LeftOut, fmt.Sprintf("%s that switch_filter rejects, with %s", document.Plural(len(all)-len(r.Switches), "switch"), document.Plural(links, "link")))
	}
}

// linked says of each switch whether a link names it.
func linked(r *record.Records) []bool {
	named := make([]bool, len(r.Switches))
	for _, k := range r.Links {
		named[k.From], named[k.To] = true, true
	}
	return named
}

func dropUncabled(r *record.Records, report *document.Report) {
	if !slices.ContainsFunc(r.Switches, func(s record.Switch) bool { return s.Optional }) {
		return
	}
	kept := linked(r)
	var names []string
	var first document.Place
	for v, s := range r.Switches {
		if kept[v] = kept[v] || !s.Optional || s.Fields.Get(field.Parent) != nil; !kept[v] {
			names, first = append(names, s.Name), cmp.Or(first, s.At)
		}
	}
	if len(names) > 0 {
		r.Keep(func(v int) bool { return kept[v] })
		r.LeaveOut(first, fmt.Sprintf("%s with no cable left (%s)", document.Plural(len(names), "device"), document.QuoteAll(names)), report)
	}
}

// warnOfUnlisted names what only links name, where some file lists switches.
func warnOfUnlisted(r *record.Records, report *document.Report) {
	listed := func(yield func(string) bool) {
		for i := range r.Switches {
			if r.Switches[i].Listed && !yield(r.Switches[i].Name) {
				return
			}
		}
	}
	if !slices.ContainsFunc(r.Switches, func(s record.Switch) bool { return s.Listed }) {
		return
	}
	const mostWarnings = 10
	var unlisted []string
	for v, isLinked := range linked(r) {
		s := r.Switches[v]
		if !isLinked || s.Listed || len(s.Fields) > 0 || r.Sieves.Switches.Rejects(s.Match) { // a format gives fields to what it knows
			continue
		}
		if unlisted = append(unlisted, s.Name); len(unlisted) <= mostWarnings {
			report.Warnf(s.At, "a link names %s, which no file lists. %s", document.Quote(s.Name), spelling.Suggest(s.Name, listed))
		}
	}
	if len(unlisted) > mostWarnings {
		report.Warnf(document.Place{}, "links name more switches that no file lists: %s.", document.QuoteAll(unlisted[mostWarnings:]))
	}
}
