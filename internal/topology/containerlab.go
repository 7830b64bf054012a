package topology

import (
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
	nodes         map[string]*document.Node
	nodeNames     iter.Seq[string]
	kinds, groups map[string]*document.Node
	defaults      *document.Node
	linked        map[string]bool
}

// fromContainerlab rewrites a lab as a document with switches and links.
func (l *loader) fromContainerlab(tree *document.Node) *document.Node {
	section := tree.Get("topology")
	b := lab{
		loader: l, nodes: byName(section.Get("nodes")), kinds: byName(section.Get("kinds")), groups: byName(section.Get("groups")),
		defaults: section.Get("defaults"), linked: map[string]bool{},
	}
	b.nodeNames = slices.Values(slices.Sorted(maps.Keys(b.nodes)))
	links := b.links(section.Get("links"))
	switches := b.switches(section.Get("nodes"))
	doc := l.documentOf(&switches, &links)
	for entry := range tree.Entries() {
		if !slices.Contains(containerlabKeys, entry.Key) {
			doc.Items = append(doc.Items, *entry)
		}
	}
	return doc
}

func byName(section *document.Node) map[string]*document.Node {
	entries := map[string]*document.Node{}
	for entry := range section.Entries() {
		if name := document.Name(entry.Key); entries[name] == nil {
			entries[name] = entry
		}
	}
	return entries
}

func (b lab) switches(nodes *document.Node) document.Node {
	switches := document.Node{Kind: document.Map, At: b.origin.Place()}
	var leftOut []string
	for node, holder := range nodes.Entries() {
		switch name := document.Name(node.Key); {
		case holder.Base && b.nodes[name] != node: // merged, and overridden
		case len(b.linked) > 0 && !b.linked[name]:
			leftOut = append(leftOut, name)
		default:
			switches.Items = append(switches.Items, b.switchOf(node))
		}
	}
	if len(leftOut) > 0 {
		b.report.Warnf(b.nodes[leftOut[0]].KeyAt, "these nodes have no link to another node and are left out: %s.", document.QuoteAll(leftOut))
	}
	return switches
}

// switchOf takes a node's fields from its labels, then those of its group, its kind and the defaults.
func (b lab) switchOf(node *document.Node) document.Node {
	kind := b.kinds[firstText("kind", node, b.groups[firstText("group", node)], b.groups[firstText("group", b.defaults)], b.defaults)]
	group := b.groups[firstText("group", node, kind, b.defaults)]
	s := document.Node{Kind: document.Map, Key: node.Key, KeyAt: node.KeyAt, At: node.KeyAt}
	for _, level := range []*document.Node{node, group, kind, b.defaults} {
		if labels := level.Get("labels"); labels.IsSet() && b.isMap(labels, "labels") {
			s.Items = append(s.Items, baseOf(labels))
		}
	}
	return s
}

func baseOf(entries *document.Node) document.Node {
	base := *entries
	base.Base = true
	return base
}

func firstText(key string, levels ...*document.Node) string {
	for _, level := range levels {
		if value := level.Get(key); value.IsSet() {
			return document.Name(value.Text)
		}
	}
	return ""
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
		ends := item.Get("endpoints")
		if ends == nil && item.Get("endpoint") != nil { // its other end is outside the lab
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
		link := document.Node{Kind: document.Map, At: item.At, Items: []document.Node{b.entry(fieldFrom, from), b.entry(fieldTo, to)}}
		if vars := item.Get("vars"); vars.IsSet() && b.isMap(vars, "vars") {
			link.Items = append(link.Items, baseOf(vars))
		}
		links.Items = append(links.Items, link)
	}
	return links
}

// endpoint is the name of the node at a brief or an extended endpoint, or empty if there is none.
func (b lab) endpoint(end *document.Node) document.Node {
	name, _, _ := strings.Cut(end.Text, ":")
	if end.Kind == document.Map {
		name = firstText("node", end)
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
