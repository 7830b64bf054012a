package format

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format/clab"
	"terraform-provider-coreplan/internal/topology/record"
)

func isLab(in input) bool {
	return in.tree.Get("topology").Get("nodes") != nil && in.tree.Get("switches") == nil && in.tree.Get("links") == nil
}

func readLab(in input, report *document.Report) (record.Records, error) {
	if !in.tree.Is(document.Map) && in.tree.IsSet() {
		return readYAML(in, report)
	}
	naming := in.arguments.Naming.ForLists(clab.OwnMaps(in.tree))
	return clab.Read(in.tree, in.origin, in.arguments.With(naming), report)
}
