package sift

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// filter finishes the work of both filters. The manholes and junctions stay, since they have no fields to test.
func filter(r *record.Records, manholes map[int]bool, report *document.Report) {
	warnOfVariants(&r.Sieves.Links, report)
	warnOfVariants(&r.Sieves.Switches, report)
	if removed := r.Sieves.Links.Removed; removed > 0 {
		r.LeftOut = append(r.LeftOut, document.Plural(removed, "link")+" that link_filter rejects")
		warnOfMisses(&r.Sieves.Links, "link", report)
	}
	sieve := &r.Sieves.Switches
	if len(sieve.Tests) == 0 {
		return
	}
	kept := make([]bool, len(r.Switches))
	for v, s := range r.Switches {
		kept[v] = manholes[v] || s.Junction || sieve.Keeps(s.Match)
		if !kept[v] {
			sieve.Remove(s.Match, s.At)
		}
	}
	reportOrphans(r, kept, report)
	sieve.TookLinks = r.Keep(func(v int) bool { return kept[v] })
	r.DropLoneJunctions()
	if sieve.Removed > 0 {
		what := fmt.Sprintf("%s that switch_filter rejects, with %s", document.Plural(sieve.Removed, "switch"), document.Plural(sieve.TookLinks, "link"))
		r.LeftOut = append(r.LeftOut, what)
		warnOfMisses(sieve, "switch", report)
	}
}

// keepTheCertain is the filter for records that are not whole. What may yet be left out must cause no error.
func keepTheCertain(r *record.Records) {
	sieve := &r.Sieves.Switches
	if len(sieve.Tests) == 0 {
		return
	}
	removed := r.Keep(func(v int) bool { return r.Switches[v].Listed && sieve.Keeps(r.Switches[v].Match) })
	r.LinksInDoubt = r.LinksInDoubt || removed > 0
}

func reportOrphans(r *record.Records, kept []bool, report *document.Report) {
	for v, s := range r.Switches {
		parent := r.ValueOf(v, field.Parent)
		if !parent.Is(document.Scalar) || !kept[v] {
			continue
		}
		if above, ok := r.Find(document.Name(parent.Text)); ok && !kept[above] {
			r.Partial = true
			report.Errorf(parent.At, "%s, which switch_filter leaves out. Keep the parent, or leave this switch out too.", record.SwitchNamed(s.Name).Has(parent))
		}
	}
}

// warnOfMisses lists the values that a filter dropped without naming them. The rarest
// come first, since those are the likeliest to be slips for a value that it keeps.
func warnOfMisses(sieve *record.Sieve, noun string, report *document.Report) {
	misses := slices.SortedFunc(maps.Keys(sieve.Missed), func(a, b record.Miss) int {
		return cmp.Or(cmp.Compare(sieve.Missed[a].Count, sieve.Missed[b].Count), a.Compare(b))
	})
	if len(misses) == 0 {
		return
	}
	phrases := make([]string, len(misses))
	for i, miss := range misses {
		key := document.Bare(sieve.Tests[miss.Test].Key)
		what := key + " " + document.Quote(miss.Value)
		if miss.Value == "" {
			what = "no " + key
		}
		phrases[i] = document.Plural(sieve.Missed[miss].Count, noun) + " with " + what
	}
	report.Warnf(warning.FilteredOut, sieve.Missed[misses[0]].At, "%s leaves out %s. To keep a value, add it to the filter; to drop it without this warning, add it with a ! before it.",
		sieve.Setting.Named(), document.Enumerate(phrases))
}

// warnOfVariants finds the values that a filter keeps, though it drops one that is nearly the same.
func warnOfVariants(sieve *record.Sieve, report *document.Report) {
	for _, kept := range slices.SortedFunc(maps.Keys(sieve.Passed), record.Miss.Compare) {
		test := &sieve.Tests[kept.Test]
		if barred, found := test.Resembles(kept.Value); found {
			report.Warnf(warning.FilterNearMiss, sieve.Passed[kept], "%s drops %s %s, but keeps %s. To drop that too, add it with a ! before it; to keep it without this warning, list the values that stay.",
				sieve.Setting.Named(), document.Bare(test.Key), document.Quote(barred), document.Quote(kept.Value))
		}
	}
}
