// Package netbox reads the cables and devices of NetBox and Nautobot: as import CSV, export CSV or saved REST replies.
//
// All files are read together, since what a device is called, and whether it is a patch panel, depends on all of them.
package netbox

import (
	"cmp"
	"slices"
	"strconv"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// List is a table, or the reply to a request.
type List struct {
	Tree    *document.Node
	Columns []string // nil for a reply
}

// IsReply reports whether a tree is a page of results, or a bare list of cables.
func IsReply(tree *document.Node) bool {
	if tree.Is(document.List) {
		return len(tree.Items) > 0 && isCable(&tree.Items[0]) && tree.Items[0].Get("name") == nil
	}
	results := tree.Get("results")
	return results.Is(document.List) && (tree.Get("count") != nil || IsReply(results) || IsDeviceList(results))
}

// IsDeviceList reports whether a tree is a bare list of devices.
func IsDeviceList(tree *document.Node) bool {
	return tree.Is(document.List) && len(tree.Items) > 0 && tree.Items[0].Get("device_type") != nil
}

// IsDeviceHeader reports whether a table has columns that only NetBox's devices have.
func IsDeviceHeader(columns []string) bool { return hasAny(columns, "device_type", "manufacturer") }

// Read adds the devices and the cables of some lists.
func Read(lists []List, b *record.Builder, report *document.Report) {
	naming := b.Naming().Otherwise(field.Distance, "length")
	naming.Claimed = slices.Concat(naming.Claimed, deviceKeys)
	r := reader{b: b, report: report, lengths: naming.Guest([]field.Field{field.Distance}, report), values: naming.Guest(record.OwnValues(), report)}
	var cablePages, devicePages pages
	for _, list := range lists {
		items := list.Tree
		if !items.Is(document.List) {
			if items = items.Get("results"); !items.Is(document.List) {
				b.Skip(list.Tree, "a reply from NetBox has its cables or devices in a list under results, but this has none.")
				continue
			}
		}
		clean(items)
		switch {
		case len(items.Items) == 0:
		case list.Columns != nil && IsCableHeader(list.Columns), list.Columns == nil && isCable(&items.Items[0]):
			r.readCables(list, cablePages.add(list.Tree, items))
		default:
			r.readDevices(list, devicePages.add(list.Tree, items))
		}
	}
	cablePages.check("cables", b)
	devicePages.check("devices", b)
	r.finish()
}

// reader gathers the devices and the cables, until all are known.
type reader struct {
	b               *record.Builder
	report          *document.Report
	lengths, values *spelling.Vocabulary

	devices []device
	cables  []cable
}

// clean blanks what Nautobot writes into a cell that has nothing. The rows are this reader's own.
func clean(rows *document.Node) {
	for i := range rows.Items {
		for j := range rows.Items[i].Items {
			if cell := &rows.Items[i].Items[j]; cell.Text == "NULL" || cell.Text == "NoObject" {
				cell.Kind = document.Null
			}
		}
	}
}

// pages is the replies that hold one kind of record.
type pages struct {
	unfinished *document.Node // the first that has a next page
	ids        map[string]bool
	records    int
}

// add returns the records that no earlier page had.
func (p *pages) add(reply, items *document.Node) (fresh []*document.Node) {
	if reply.Get("next").IsSet() || reply.Get("previous").IsSet() {
		p.unfinished = cmp.Or(p.unfinished, reply)
	}
	if p.ids == nil {
		p.ids = map[string]bool{}
	}
	for i := range items.Items {
		if id := items.Items[i].Get("id").Word(); reply == items || id == "" || !p.ids[id] {
			p.ids[id], fresh = true, append(fresh, &items.Items[i])
		}
	}
	p.records += len(fresh)
	return fresh
}

func (p *pages) check(what string, b *record.Builder) {
	if count := p.unfinished.Get("count"); p.unfinished != nil && count.Word() != strconv.Itoa(p.records) {
		b.Skip(cmp.Or(count, p.unfinished), "this is one page of %s %s, but the files hold %d. Add the other pages, or ask for all at once with limit=0.", document.Quote(count.Word()), what, p.records)
	}
}
