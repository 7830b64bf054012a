package clab

import (
	"cmp"
	"regexp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// level is a node, a kind, a group or the defaults.
type level struct {
	source      *document.Node
	kind, group name
	fields      spelling.Entries
}

// name is a reference to a kind or a group. The zero name refers to none.
type name struct {
	text string
	at   document.Place
}

// variable is what containerlab replaces before it reads a lab.
var variable = regexp.MustCompile(`\$[{\w]|\{\{`)

// levels is the nodes, the kinds or the groups.
type levels struct {
	byName map[string]*level
	names  []string // in the order of the file

	offered    spelling.Entries // every field that any of them gives
	unexpanded *level           // one whose own name is a variable, or nil
}

// nodes is the nodes of a lab, and what they inherit from.
type nodes struct {
	levels
	kinds, groups levels
	defaults      *level
}

func (r *reader) nodes(section *document.Node) *nodes {
	n := &nodes{
		levels: r.levels(r.get(section, "nodes")), kinds: r.levels(r.get(section, "kinds")), groups: r.levels(r.get(section, "groups")),
		defaults: r.level(r.get(section, "defaults")),
	}
	// A kind can name a group, and a group a kind.
	kinds, groups := n.kinds.offered, n.groups.offered
	if slices.ContainsFunc(n.kinds.names, func(kind string) bool { return n.kinds.byName[kind].group.text != "" }) {
		n.kinds.offered = kinds.Over(groups)
	}
	if slices.ContainsFunc(n.groups.names, func(group string) bool { return n.groups.byName[group].kind.text != "" }) {
		n.groups.offered = groups.Over(kinds)
	}
	return n
}

func (r *reader) levels(section *document.Node) levels {
	all := levels{byName: map[string]*level{}}
	for entry := range section.Entries() {
		key := document.Name(entry.Key)
		if first := all.byName[key]; first != nil {
			r.report.Twice(entry, first.source)
			continue
		}
		l := r.level(entry)
		all.byName[key] = l
		all.names = append(all.names, key)
		all.offered = all.offered.Over(l.fields)
		if variable.MatchString(key) && l.fields != (spelling.Entries{}) {
			all.unexpanded = l
		}
	}
	return all
}

func (r *reader) level(node *document.Node) *level {
	nameAt := func(key string) name {
		if text := r.textOf(node, key); text != "" {
			return name{text, node.Get(key).At}
		}
		return name{}
	}
	r.warnOfMisplaced(node, "outside labels", field.Ports)
	r.warnOfMisplaced(node.Get("vars"), "in a node's vars", field.Count)
	r.warnOfMisplaced(node.Get("config"), "in config", field.Count)
	r.warnOfMisplaced(node.Get("config").Get("vars"), "in config.vars", field.Count)
	return &level{source: node, kind: nameAt("kind"), group: nameAt("group"), fields: r.fieldsIn(node, "labels", r.labels)}
}

var noLevel level

func (ls *levels) find(n name) *level { return cmp.Or(ls.byName[n.text], &noLevel) }

// fieldsOf takes each field from the node, or else its group, its kind or the defaults.
func (n *nodes) fieldsOf(node *level, report *document.Report) record.Fields {
	kindName := cmp.Or(node.kind, n.groups.find(node.group).kind, n.groups.find(n.defaults.group).kind, n.defaults.kind)
	kind := n.kinds.find(kindName)
	groupName := cmp.Or(node.group, kind.group, n.defaults.group)
	fields := node.fields.Over(n.groups.find(groupName).fields)
	if n.groups.hides(groupName, &node.fields, report) || n.kinds.hides(kindName, &fields, report) {
		fields = fields.Over(spelling.Entries{field.UpgradeCost: spelling.Doubtful})
	}
	fields = fields.Over(kind.fields).Over(n.defaults.fields)
	return record.FieldsOf(&fields)
}

// hides refuses a variable that could stand between a node and a field that it does not have yet.
func (ls *levels) hides(n name, has *spelling.Entries, report *document.Report) bool {
	if n.text == "" || ls.byName[n.text] != nil {
		return false
	}
	if !variable.MatchString(n.text) {
		if ls.unexpanded == nil {
			return false
		}
		n = name{ls.unexpanded.source.Key, ls.unexpanded.source.KeyAt}
	}
	for f, offered := range ls.offered {
		if offered != nil && has[f] == nil {
			report.Errorf(n.at, "%s is not expanded, so the %s at %s may be lost. Write the name out, or expand the file first.", document.Quote(n.text), field.Field(f), offered.KeyAt)
			return true
		}
	}
	return false
}
