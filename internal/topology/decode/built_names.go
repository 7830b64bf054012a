package decode

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

// find is false for a name that has left the network.
func (b *builtPlan) find(name string, at document.Place) (int32, bool) {
	v, ok := b.records.Find(name)
	if !ok && !b.records.Partial {
		b.gone = append(b.gone, spelling.Key{Text: name, At: at})
	}
	return v, ok
}

// findCore is find for a name that must be among the plan's cores.
func (b *builtPlan) findCore(name string, at document.Place) (int32, bool) {
	v, ok := b.find(name, at)
	if ok && b.lacksRole(v) {
		b.report.Errorf(at, "built_plan takes %s for a core, but does not list it under cores. Add it there.", document.Quote(name))
	}
	return v, ok
}

// named yields the entries of one of the maps, each with its key and its value as names.
func (b *builtPlan) named(key string, visit func(entry *document.Node, key, value string)) {
	if !record.IsMap("built_plan's "+key, b.parts[key], b.report) {
		return
	}
	for entry := range b.parts[key].Entries() {
		if !entry.IsSet() {
			continue
		}
		if entry.Kind == document.Scalar {
			visit(entry, document.Name(entry.Key), document.Name(entry.Text))
		} else if !b.report.Waits(entry.Kind) {
			b.report.Errorf(entry.At, "built_plan's %s has %s for %s. Give it one name.", key, entry.Describe(), document.Quote(entry.Key))
		}
	}
}
