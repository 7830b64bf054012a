package clab

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// reader finds coreplan's fields in the maps of a lab, and warns of those that stand in the wrong one.
type reader struct {
	report                       *document.Report
	labels, linkVars, linkLabels *spelling.Vocabulary
	warned                       map[misplacement]bool
}

type misplacement struct {
	field field.Field
	where string
}

func newReader(naming *spelling.Naming, report *document.Report) *reader {
	return &reader{
		report:     report,
		warned:     map[misplacement]bool{},
		labels:     naming.Guest(field.In(field.OfDefaults|field.AmongValues), report),
		linkVars:   naming.Guest(record.LinkValues(), report),
		linkLabels: naming.Guest(record.LinkValues(), report),
	}
}

func (r *reader) used() [field.Count]bool {
	usage := spelling.Usage{Used: r.labels.Usage.Used}
	usage.Add(r.linkVars.Usage)
	usage.Add(r.linkLabels.Usage)
	return usage.Used
}

// OwnMaps lists the maps of a lab in which the fields of switches, and of links, are read.
func OwnMaps(tree *document.Node) (switches, links *document.Node) {
	switches = &document.Node{Kind: document.List}
	links = &document.Node{Kind: document.List}
	add := func(list, own *document.Node) {
		if own != nil {
			list.Items = append(list.Items, *own)
		}
	}
	section := tree.Get("topology")
	add(switches, section.Get("defaults").Get("labels"))
	for _, key := range [...]string{"nodes", "groups", "kinds"} {
		for entry := range section.Get(key).Entries() {
			add(switches, entry.Get("labels"))
		}
	}
	for i := range section.Get("links").Len() {
		link := &section.Get("links").Items[i]
		add(links, link.Get("vars"))
		add(links, link.Get("labels"))
	}
	return switches, links
}

// get is the one entry of a map with this key, or nil.
func (r *reader) get(node *document.Node, key string) (found *document.Node) {
	for entry := range node.Entries() {
		if entry.Key == key && found != nil {
			r.report.Twice(entry, found)
		} else if entry.Key == key {
			found = entry
		}
	}
	return found
}

func (r *reader) textOf(node *document.Node, key string) string {
	if value := r.get(node, key); value.IsSet() {
		return document.Name(value.Text)
	}
	return ""
}

func (r *reader) fieldsIn(node *document.Node, key string, keys *spelling.Vocabulary) spelling.Entries {
	if section := r.get(node, key); section.IsSet() && record.IsMap(key, section, r.report) {
		return keys.Read(section, r.report)
	}
	return spelling.Entries{}
}

// warnOfMisplaced warns once of each field of a switch or a link in a map that is not
// read. Its own fields are left alone: there, they are read or are containerlab's.
func (r *reader) warnOfMisplaced(node *document.Node, where string, own ...field.Field) {
	for entry := range node.Entries() {
		f, ok := r.labels.Known(entry.Key)
		isMisplaced := ok && !slices.Contains(own, f) && entry.IsSet()
		if !isMisplaced || r.warned[misplacement{f, where}] {
			continue
		}
		r.warned[misplacement{f, where}] = true
		home := "the labels of a node, its group, its kind or the defaults"
		if f.Is(field.OfLink) {
			home = "the vars or the labels of a link"
		}
		r.report.Warnf(warning.MisplacedField, entry.KeyAt, "%s is not read %s. It belongs in %s.", document.Quote(entry.Key), where, home)
	}
}

// warnOfStrays looks for settings within the lab, and for links outside its list of them.
func (r *reader) warnOfStrays(tree, section *document.Node) {
	for _, node := range []*document.Node{section, tree.Get("settings")} {
		for entry := range node.Entries() {
			if (node != section || entry.Key != "defaults") && spelling.IsOneOf(entry.Key, field.AmongRules) {
				r.report.Warnf(warning.MisplacedField, entry.KeyAt, "%s is not read under %s. Give it as an argument or a flag.", document.Quote(entry.Key), node.Key)
			}
		}
	}
	links := section.Get("links")
	for pending := []*document.Node{tree}; len(pending) > 0; {
		node := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		if node == links || node.Anchored { // an anchor may serve a link
			continue
		}
		if node.Key == "endpoints" && node.Kind == document.List {
			r.report.Warnf(warning.MisplacedField, node.KeyAt, "these endpoints are not under topology.links, so their link is lost. Move it there, and check its indentation.")
			return
		}
		for i := len(node.Items) - 1; i >= 0; i-- {
			pending = append(pending, &node.Items[i])
		}
	}
}
