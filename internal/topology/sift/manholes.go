package sift

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// list is a sheet or a file, or a folder in one.
type list struct {
	origin *document.Origin
	title  string
}

// warnOfCabledManholes finds the sheets, files and folders that are named after manholes, but give none of their switches a weight.
func warnOfCabledManholes(r *record.Records, report *document.Report) {
	if r.Defaults.Get(field.Weight) != nil {
		return
	}
	var lists []list
	members := map[list][]*record.Switch{}
	var last, ofManholes list
	for i := range r.Switches {
		s := &r.Switches[i]
		if own := (list{s.At.Origin(), s.Folder()}); own != last {
			last = own
			ofManholes = listOfManholes(own)
		}
		if !s.Listed || ofManholes.title == "" || r.Sieves.Switches.Rejects(s.Match) {
			continue
		}
		if members[ofManholes] == nil {
			lists = append(lists, ofManholes)
		}
		members[ofManholes] = append(members[ofManholes], s)
	}
	hasWeight := func(s *record.Switch) bool { return s.Fields.Get(field.Weight) != nil }
	for _, l := range lists {
		if switches := members[l]; !slices.ContainsFunc(switches, hasWeight) {
			report.Warnf(warning.CabledManholes, l.origin.Place(), "%s has %s, such as %s, and each gets a cable to a core. If they are manholes, name them in %s, where * stands for any text, as in MH-*.",
				document.Quote(l.title), document.Plural(len(switches), "switch"), document.Quote(switches[0].Name), field.PassiveSwitches.Named())
		}
	}
}

// listOfManholes is a folder or else its file, if that is named after manholes. Otherwise it has no title.
func listOfManholes(folder list) list {
	for _, title := range [...]string{folder.title, folder.origin.Title()} {
		if spelling.IsOfManholes(title) {
			return list{folder.origin, title}
		}
	}
	return list{}
}
