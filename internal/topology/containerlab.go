package topology

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
)

// containerlabKeys are the keys that containerlab has at the top of a lab.
var containerlabKeys = []string{"name", "prefix", "mgmt", "settings", "topology", "debug"}

// outsideEndpoints are the ends of a link that are not nodes.
var outsideEndpoints = []string{"host", "macvlan", "mgmt-net"}

func (l *loader) isContainerlab(tree *document.Node) bool {
	return l.Format == Containerlab || tree.Get("topology").Get("nodes") != nil && tree.Get("switches") == nil && tree.Get("links") == nil
}

// lab is the topology section of a containerlab file.
type lab struct {
	*loader
	labels, vars *vocabulary

	nodes, kinds, groups map[string]*level
	defaults             *level
	nodeNames            iter.Seq[string]
	linked               map[string]bool
}

// level is a node, a kind, a group or the defaults.
type level struct {
	source      *document.Node
	kind, group string
	fields      values
}

// fromContainerlab rewrites a lab as a document with switches and links.
func (l *loader) fromContainerlab(tree *document.Node) *document.Node {
	b := lab{
		loader: l, linked: map[string]bool{},
		labels: l.newVocabulary(defaultFields, l.renames), vars: l.newVocabulary([]field{fieldDistance}, l.renames),
	}
	b.labels.quiet, b.vars.quiet = true, true
	section := b.get(tree, "topology")
	nodes := b.get(section, "nodes")
	b.nodes, b.kinds, b.groups = b.levels(nodes), b.levels(b.get(section, "kinds")), b.levels(b.get(section, "groups"))
	b.defaults, b.nodeNames = b.level(b.get(section, "defaults")), slices.Values(slices.Sorted(maps.Keys(b.nodes)))

	links := b.links(b.get(section, "links"))
	switches := b.switches(nodes)
	doc := l.documentOf(&switches, &links)
	for entry := range tree.Entries() {
		if !slices.Contains(containerlabKeys, entry.Key) {
			doc.Items = append(doc.Items, *entry)
		}
	}
	return doc
}

// get is the one entry of a map with this key, or nil.
func (b lab) get(node *document.Node, key string) (found *document.Node) {
	for entry := range node.Entries() {
		if entry.Key == key && found != nil {
			b.reportTwice(entry, found)
		} else if entry.Key == key {
			found = entry
		}
	}
	return found
}

func (b lab) levels(section *document.Node) map[string]*level {
	levels := map[string]*level{}
	for entry := range section.Entries() {
		if name := document.Name(entry.Key); levels[name] == nil {
			levels[name] = b.level(entry)
		} else {
			b.reportTwice(entry, levels[name].source)
		}
	}
	return levels
}

func (b lab) level(node *document.Node) *level {
	return &level{source: node, kind: b.textOf(node, "kind"), group: b.textOf(node, "group"), fields: b.fieldsIn(node, "labels", b.labels)}
}

func (b lab) fieldsIn(node *document.Node, key string, keys *vocabulary) values {
	if section := b.get(node, key); section.IsSet() && b.isMap(section, key) {
		return keys.read(section)
	}
	return values{}
}

func (b lab) textOf(node *document.Node, key string) string {
	if value := b.get(node, key); value.IsSet() {
		return document.Name(value.Text)
	}
	return ""
}

func (b lab) switches(nodes *document.Node) document.Node {
	switches := document.Node{Kind: document.Map, At: b.origin.Place()}
	var leftOut []string
	for node := range nodes.Entries() {
		switch name := document.Name(node.Key); {
		case b.nodes[name].source != node: // a duplicate, which has been reported
		case len(b.linked) > 0 && !b.linked[name]:
			leftOut = append(leftOut, name)
		default:
			s := b.mapOf(b.inherited(b.nodes[name]), node.KeyAt)
			s.Key, s.KeyAt = node.Key, node.KeyAt
			switches.Items = append(switches.Items, s)
		}
	}
	if len(leftOut) > 0 {
		b.report.Warnf(b.nodes[leftOut[0]].source.KeyAt, "these nodes have no link to another node and are left out: %s.", document.QuoteAll(leftOut))
	}
	return switches
}

// inherited takes each field from the node, or else its group, its kind or the defaults.
func (b lab) inherited(node *level) values {
	find := func(levels map[string]*level, name string) *level { return cmp.Or(levels[name], &level{}) }
	kind := find(b.kinds, cmp.Or(node.kind, find(b.groups, node.group).kind, find(b.groups, b.defaults.group).kind, b.defaults.kind))
	group := find(b.groups, cmp.Or(node.group, kind.group, b.defaults.group))
	return overlay(overlay(overlay(b.defaults.fields, kind.fields), group.fields), node.fields)
}

func (b lab) mapOf(fields values, at document.Place) document.Node {
	node := document.Node{Kind: document.Map, At: at}
	for f, value := range fields {
		if value != nil {
			node.Items = append(node.Items, b.entry(field(f), *value))
		}
	}
	return node
}

// links keeps the links between two different nodes.
func (b lab) links(section *document.Node) document.Node {
	links := document.Node{Kind: document.List, At: b.origin.Place()}
	if !section.Is(document.List) {
		if section.IsSet() {
			return *section
		}
		return links
	}
	for i := range section.Items {
		item := &section.Items[i]
		ends := b.get(item, "endpoints")
		if ends == nil && b.get(item, "endpoint") != nil { // its other end is outside the lab
			continue
		}
		if !ends.Is(document.List) || len(ends.Items) != 2 {
			b.report.Errorf(item.At, `a link needs two endpoints, such as endpoints: ["leaf1:e1-1", "spine1:e1-1"].`)
			continue
		}
		from, to := b.endpoint(&ends.Items[0]), b.endpoint(&ends.Items[1])
		if from.Text == "" || to.Text == "" || from.Text == to.Text {
			continue
		}
		b.linked[from.Text], b.linked[to.Text] = true, true
		fields := b.fieldsIn(item, "vars", b.vars)
		fields[fieldFrom], fields[fieldTo] = &from, &to
		links.Items = append(links.Items, b.mapOf(fields, item.At))
	}
	return links
}

// endpoint is the name of the node at a brief or an extended endpoint, or empty if there is none.
func (b lab) endpoint(end *document.Node) document.Node {
	name, _, _ := strings.Cut(end.Text, ":")
	if end.Kind == document.Map {
		name = b.textOf(end, "node")
	}
	if name = document.Name(name); b.nodes[name] != nil {
		return document.Node{Kind: document.Scalar, Text: name, At: end.At}
	}
	if !slices.Contains(outsideEndpoints, name) {
		b.unreadable[fieldLinks] = true
		b.reportUndefined(&document.Node{Text: name, At: end.At}, "a link ends at node "+document.Quote(name), b.nodeNames)
	}
	return document.Node{}
}
