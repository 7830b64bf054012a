package built

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

func nameOf(node *document.Node) spelling.Key {
	return spelling.Key{Text: document.Name(node.Text), At: node.At}
}

func keyOf(entry *document.Node) spelling.Key {
	return spelling.Key{Text: document.Name(entry.Key), At: entry.KeyAt}
}

// entries visits those of one of the maps that are set.
func (p *Plan) entries(key string, visit func(entry *document.Node)) {
	if !record.IsMap("built_plan's "+key, p.parts[key], &p.problems) {
		return
	}
	for entry := range p.parts[key].Entries() {
		if entry.IsSet() {
			visit(entry)
		}
	}
}

// named is entries for a map of names.
func (p *Plan) named(key string, visit func(entry *document.Node)) {
	p.entries(key, func(entry *document.Node) {
		if entry.Kind == document.Scalar {
			visit(entry)
		} else if !p.problems.Waits(entry.Kind) {
			p.problems.Errorf(entry.At, "built_plan's %s has %s for %s. Give it one name.", key, entry.Describe(), document.Quote(entry.Key))
		}
	})
}

// byName has the entries of one of the maps, by the name of the switch.
func (p *Plan) byName(key string) map[string]*document.Node {
	entries := make(map[string]*document.Node, p.parts[key].Len())
	p.entries(key, func(entry *document.Node) {
		name := document.Name(entry.Key)
		if first := entries[name]; first != nil {
			p.problems.Twice(entry, first)
		}
		entries[name] = entry
	})
	return entries
}

// listed visits the items of one of the lists, but for those that are not known yet.
func (p *Plan) listed(key, example string, visit func(item *document.Node)) {
	list := p.parts[key]
	if list == nil || p.problems.Waits(list.Kind) {
		return
	}
	if list.Kind != document.List {
		p.problems.Errorf(list.At, "built_plan's %s is %s. Give it a list, such as [%s].", key, list.Describe(), example)
		return
	}
	for i := range list.Items {
		if item := &list.Items[i]; item.IsKnown() {
			visit(item)
		} else {
			p.problems.Pending = true
		}
	}
}

// fieldsOf has those of an item that are set, by key. A slip is an error: to pass over it would keep what does not fit.
func (p *Plan) fieldsOf(item *document.Node, noun string, keys []string) map[string]*document.Node {
	fields := map[string]*document.Node{}
	for entry := range item.Entries() {
		key, exact := spelling.Nearest(entry.Key, keys)
		switch {
		case key == "" || !entry.IsSet():
		case !exact:
			p.problems.Errorf(entry.KeyAt, "%s is not a field of a %s. Did you mean %s?", document.Quote(entry.Key), noun, document.Quote(key))
			fields[key] = entry
		case fields[key] != nil:
			p.problems.Twice(entry, fields[key])
		default:
			fields[key] = entry
		}
	}
	return fields
}
