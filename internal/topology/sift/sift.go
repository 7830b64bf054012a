// Package sift leaves out of a topology's records what its filters reject, and the devices that have no cable.
// It settles which switches are manholes, and what the names are that only links use.
package sift

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/warning"
)

// Records returns the records that stay. origin stands for all their sources.
func Records(r record.Records, warnsOfUnlisted bool, origin *document.Origin) (record.Records, document.Report) {
	var report document.Report
	unlisted := unlistedRule(&r, warnsOfUnlisted, &report)
	r.Partial = r.Partial || r.Sieves.Switches.InDoubt
	if r.Partial {
		markPassive(&r, &report)
		keepTheCertain(&r)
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
		markPassive(&r, &report)
		return r, report
	}
	manholes := settleUnlisted(&r, unlisted, &report)
	markPassive(&r, &report)
	warnOfCabledManholes(&r, &report)
	filter(&r, manholes, &report)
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

func dropUncabled(r *record.Records, report *document.Report) {
	if !slices.ContainsFunc(r.Switches, func(s record.Switch) bool { return s.Optional }) {
		return
	}
	kept := r.Linked()
	var names document.Cases
	for v, s := range r.Switches {
		kept[v] = kept[v] || !s.Optional || s.Fields.Get(field.Parent) != nil
		if !kept[v] {
			names.Add(s.Name, s.At)
		}
	}
	if len(names.Items) > 0 {
		r.Keep(func(v int) bool { return kept[v] })
		r.LeaveOut(warning.UnlinkedSwitch, names.First, fmt.Sprintf("%s with no cable left (%s)", document.Plural(len(names.Items), "device"), document.QuoteAll(names.Items)), report)
	}
}
