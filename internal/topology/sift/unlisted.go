package sift

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// mostSuggestions is how many unlisted names get a suggestion, since each reads all names.
const mostSuggestions = 10

// unlistedRule is a word of unlisted_switches, or empty if nothing is to be said or done.
func unlistedRule(r *record.Records, warns bool, report *document.Report) string {
	node := r.Settings[field.UnlistedSwitches]
	if node == nil && warns {
		return field.UnlistedWarn
	}
	rule := record.Word(field.UnlistedSwitches, node, field.UnlistedSwitches.Declaration().Words, report)
	if node != nil && rule == "" { // it may yet make manholes, which need no price
		for _, v := range unlisted(r) {
			r.Switches[v].Doubt()
		}
		r.Partial = r.Partial || len(r.Sieves.Switches.Tests) > 0
	}
	return rule
}

// unlisted lists the switches that only links name, where some file lists others.
func unlisted(r *record.Records) (found []int) {
	if !slices.ContainsFunc(r.Switches, func(s record.Switch) bool { return s.Listed }) {
		return nil
	}
	for v, isLinked := range r.Linked() {
		s := &r.Switches[v]
		if isLinked && !s.Listed && len(s.Fields) == 0 { // a format gives fields to what it knows
			found = append(found, v)
		}
	}
	return found
}

// settleUnlisted applies the rule, and returns the switches that it has made manholes.
func settleUnlisted(r *record.Records, rule string, report *document.Report) (manholes map[int]bool) {
	if rule == "" {
		return nil
	}
	switches := unlisted(r)
	if len(switches) == 0 {
		return nil
	}
	var listed []string
	for i := range r.Switches {
		if r.Switches[i].Listed {
			listed = append(listed, r.Switches[i].Name)
		}
	}
	switch rule {
	case field.UnlistedError:
		for _, v := range switches {
			s := &r.Switches[v]
			s.Doubt()
			report.Errorf(s.At, "a link names %s, which no file lists, and unlisted_switches is error. %s", document.Quote(s.Name), spelling.Suggest(s.Name, slices.Values(listed)))
		}
	case field.UnlistedWarn:
		remedy := document.Say(" If all such names are manholes, set %s.", field.UnlistedSwitches.SetTo(field.UnlistedPassive))
		warnOfUnlisted(warning.UnlistedSwitch, r, switches, listed, remedy, report)
	case field.UnlistedPassive:
		manholes = make(map[int]bool, len(switches))
		for _, v := range switches {
			manholes[v] = true
			r.Switches[v].Fields = r.Switches[v].Fields.OfPassivePoint(r.Switches[v].At)
		}
		warnOfTwins(r, switches, report)
		index := spelling.NewIndex(listed)
		slips := slices.DeleteFunc(switches, func(v int) bool { return !index.HasNear(r.Switches[v].Name) })
		remedy := document.Say(" It is taken for a manhole; if it is one, list it with weight 0 and upgradable: false.")
		warnOfUnlisted(warning.SimilarNames, r, slips, listed, remedy, report)
	}
	return manholes
}

// warnOfTwins finds the manholes that are written in two ways, which would break a duct in two.
func warnOfTwins(r *record.Records, manholes []int, report *document.Report) {
	firsts := make(map[string]string, len(manholes))
	for _, v := range manholes {
		s := &r.Switches[v]
		loose := spelling.Loose(s.Name)
		first, hasTwin := firsts[loose]
		if !hasTwin {
			firsts[loose] = s.Name
		} else {
			report.Warnf(warning.SimilarNames, s.At, "links name both %s and %s, which are taken for two manholes. If they are one, write it in one way.", document.Quote(first), document.Quote(s.Name))
		}
	}
}

func warnOfUnlisted(code warning.Code, r *record.Records, switches []int, listed []string, remedy document.Phrase, report *document.Report) {
	for i, v := range switches {
		s := &r.Switches[v]
		suggestion := ""
		if i < mostSuggestions {
			suggestion = " " + spelling.Suggest(s.Name, slices.Values(listed)).String()
		}
		report.Warnf(code, s.At, "a link names %s, which no file lists.%s%s", document.Quote(s.Name), suggestion, remedy)
	}
}
