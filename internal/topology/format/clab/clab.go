// Package clab reads the nodes and links of a containerlab file.
package clab

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
	"terraform-provider-coreplan/internal/warning"
)

// labKeys are the keys that containerlab has at the top of a lab.
var labKeys = []string{"name", "prefix", "mgmt", "settings", "topology", "debug"}

// Read turns a lab into records. Its error is that of a limit.
func Read(tree *document.Node, origin *document.Origin, arguments *record.Arguments, report *document.Report) (record.Records, error) {
	b := record.NewBuilder(tree.Without(labKeys...), arguments, report)
	switchList, linkList := b.Lists()
	for _, list := range []*document.Node{switchList, linkList} {
		if list != nil {
			report.Errorf(list.KeyAt, "a lab has its nodes and links under topology, so %s has no place at its top. Move them there.", document.Quote(list.Key))
		}
	}

	r := newReader(b.Naming(), report)
	section := r.get(tree, "topology")
	nodes := r.nodes(section)
	links := r.links(r.get(section, "links"), nodes, b)
	r.warnOfStrays(tree, section)
	add(b, nodes, links, report)
	b.Supply(field.Switches, field.Links)
	b.Note(spelling.Usage{Used: r.used(), Doubled: slices.Concat(r.labels.Usage.Doubled, r.linkVars.Usage.Doubled, r.linkLabels.Usage.Doubled)})
	return b.Records(origin)
}

// add adds the nodes that have a link to another, or all if none has, and those links.
func add(b *record.Builder, nodes *nodes, links []link, report *document.Report) {
	linked := map[string]bool{}
	for _, k := range links {
		linked[k.from], linked[k.to] = true, true
	}
	b.Expect(len(nodes.names), len(links))
	var leftOut []string
	for _, name := range nodes.names {
		switch node := nodes.byName[name]; {
		case len(linked) > 0 && !linked[name]:
			leftOut = append(leftOut, name)
		case name == "":
			b.Skip(&document.Node{At: node.source.KeyAt}, "a switch has an empty name. Give it one.")
		default:
			b.AddSwitch(record.Switch{Name: name, At: node.source.KeyAt, Fields: nodes.fieldsOf(node, report), Match: b.Try(node.source)})
		}
	}
	if len(leftOut) > 0 {
		what := fmt.Sprintf("%s with no link to another node (%s)", document.Plural(len(leftOut), "node"), document.QuoteAll(leftOut))
		b.LeaveOut(warning.UnlinkedSwitch, nodes.byName[leftOut[0]].source.KeyAt, what)
	}
	if b.Naming().Ignores(field.Links) {
		return
	}
	for _, k := range links {
		b.Supply(field.From, field.To)
		b.AddLink(record.Link{
			From:     b.End(k.from, k.at),
			To:       b.End(k.to, k.at),
			At:       k.at,
			Distance: record.ValueOf(field.Distance, k.distance),
			Duct:     k.duct,
		})
	}
}
