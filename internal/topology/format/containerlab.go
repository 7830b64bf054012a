package format

import (
	"cmp"
	"iter"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// labKeys are the keys that containerlab has at the top of a lab.
var labKeys = []string{"name", "prefix", "mgmt", "settings", "topology", "debug"}

// outsideEndpoints are the ends of a link that are not nodes.
var outsideEndpoints = []string{"host", "macvlan", "mgmt-net"}

func isLab(tree *document.Node) bool {
	return tree.Get("topology").Get("nodes") != nil && tree.Get("switches") == nil && tree.Get("links") == nil
}

// lab is the topology section of a containerlab file.
type lab struct {
	report       *document.Report
	labels, vars *spelling.Vocabulary

	nodes, kinds, groups map[string]*level
	defaults             *level
	nodeNames            iter.Seq[string]
}

// level is a node, a kind, a group or the defaults.
type level struct {
	source      *document.Node
	kind, group string
	fields      spelling.Entries
}

// labLink is a link between two different nodes.
type labLink struct {
	from, to string
	at       document.Place
	distance *document.Node
}

func readLab(in input, report *document.Report) (record.Records, error) {
	if !in.tree.Is(document.Map) && in.tree.IsSet() {
		return readYAML(in, report)
	}
	ours := &document.Node{Kind: document.Map}
	for entry := range in.tree.Entries() {
		if !slices.Contains(labKeys, entry.Key) {
			ours.Items = append(ours.Items, *entry)
		}
	}
	b := record.NewBuilder(ours, in.arguments, report)
	switches, links := b.Lists()
	for _, list := range []*document.Node{switches, links} {
		if list != nil {
			report.Twice(list, &document.Node{KeyAt: in.origin.Place()})
		}
	}

	l := lab{report: report, labels: b.Naming().Guest(field.In(field.OfDefaults), report), vars: b.Naming().Guest([]field.Field{field.Distance}, report)}
	section := l.get(in.tree, "topology")
	nodes := l.get(section, "nodes")
	l.nodes, l.kinds, l.groups = l.levels(nodes), l.levels(l.get(section, "kinds")), l.levels(l.get(section, "groups"))
	l.defaults, l.nodeNames = l.level(l.get(section, "defaults")), slices.Values(slices.Sorted(maps.Keys(l.nodes)))
	l.addTo(b, nodes, l.get(section, "links"))
	b.Supply(field.Switches, field.Links)
	b.Note(l.labels.Usage)
	b.Note(l.vars.Usage)
	return b.Records(in.origin)
}

// get is the one entry of a map with this key, or nil.
func (l *lab) get(node *document.Node, key string) (found *document.Node) {
	for entry := range node.Entries() {
		if entry.Key == key && found != nil {
			l.report.Twice(entry, found)
		} else if entry.Key == key {
			found = entry
		}
	}
	return found
}

func (l *lab) levels(section *document.Node) map[string]*level {
	levels := map[string]*level{}
	for entry := range section.Entries() {
		if name := document.Name(entry.Key); levels[name] == nil {
			levels[name] = l.level(entry)
		} else {
			l.report.Twice(entry, levels[name].source)
		}
	}
	return levels
}

func (l *lab) level(node *document.Node) *level {
	return &level{source: node, kind: l.textOf(node, "kind"), group: l.textOf(node, "group"), fields: l.fieldsIn(node, "labels", l.labels)}
}

func (l *lab) fieldsIn(node *document.Node, key string, keys *spelling.Vocabulary) spelling.Entries {
	if section := l.get(node, key); section.IsSet() && record.IsMap(key, section, l.report) {
		return keys.Read(section, l.report)
	}
	return spelling.Entries{}
}

func (l *lab) textOf(node *document.Node, key string) string {
	if value := l.get(node, key); value.IsSet() {
		return document.Name(value.Text)
	}
	return ""
}

// addTo adds the nodes that have a link to another, or all if none has, and those links.
func (l *lab) addTo(b *record.Builder, nodes, linkSection *document.Node) {
	links, linked := l.links(b, linkSection), map[string]bool{}
	for _, k := range links {
		linked[k.from], linked[k.to] = true, true
	}
	b.Expect(len(l.nodes), len(links))
	var leftOut []string
	for node := range nodes.Entries() {
		switch name := document.Name(node.Key); {
		case l.nodes[name].source != node: // a duplicate, which has been reported
		case len(linked) > 0 && !linked[name]:
			leftOut = append(leftOut, name)
		case name == "":
			b.Skip(&document.Node{At: node.KeyAt}, "a switch has an empty name. Give it one.")
		default:
			b.AddSwitch(name, node.KeyAt, l.inherited(l.nodes[name]))
		}
	}
	if len(leftOut) > 0 {
		l.report.Warnf(l.nodes[leftOut[0]].source.KeyAt, "these nodes have no link to another node and are left out: %s.", document.QuoteAll(leftOut))
	}
	if b.Naming().Ignores(field.Links) {
		return
	}
	for _, k := range links {
		b.Supply(field.From, field.To)
		b.AddLink(record.Link{From: b.End(k.from, k.at), To: b.End(k.to, k.at), At: k.at, Distance: record.ValueOf(field.Distance, k.distance)})
	}
}

// inherited takes each field from the node, or else its group, its kind or the defaults.
func (l *lab) inherited(node *level) record.Fields {
	find := func(levels map[string]*level, name string) *level { return cmp.Or(levels[name], &level{}) }
	kind := find(l.kinds, cmp.Or(node.kind, find(l.groups, node.group).kind, find(l.groups, l.defaults.group).kind, l.defaults.kind))
	group := find(l.groups, cmp.Or(node.group, kind.group, l.defaults.group))
	fields := node.fields.Over(group.fields).Over(kind.fields).Over(l.defaults.fields)
	return record.FieldsOf(&fields)
}

func (l *lab) links(b *record.Builder, section *document.Node) (links []labLink) {
	if !section.IsSet() || !b.IsLinkList(section) {
		return nil
	}
	for i := range section.Items {
		item := &section.Items[i]
		ends := l.get(item, "endpoints")
		if ends == nil && l.get(item, "endpoint") != nil { // its other end is outside the lab
			continue
		}
		if !ends.Is(document.List) || len(ends.Items) != 2 {
			l.report.Errorf(item.At, `a link needs two endpoints, such as endpoints: ["leaf1:e1-1", "spine1:e1-1"].`)
			continue
		}
		if from, to := l.endpoint(b, &ends.Items[0]), l.endpoint(b, &ends.Items[1]); from != "" && to != "" && from != to {
			links = append(links, labLink{from, to, item.At, l.fieldsIn(item, "vars", l.vars)[field.Distance]})
		}
	}
	return links
}

// endpoint is the name of the node at a brief or an extended endpoint, or empty if there is none.
func (l *lab) endpoint(b *record.Builder, end *document.Node) string {
	name, _, _ := strings.Cut(end.Text, ":")
	if end.Kind == document.Map {
		name = l.textOf(end, "node")
	}
	if name = document.Name(name); l.nodes[name] != nil {
		return name
	}
	if !slices.Contains(outsideEndpoints, name) {
		b.DoubtLinks()
		spelling.ReportUndefined(end.At, "a link ends at node "+document.Quote(name), name, l.nodeNames, l.report)
	}
	return ""
}
