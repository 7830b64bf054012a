package format

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format/clab"
	"terraform-provider-coreplan/internal/topology/record"
)

func isLab(tree *document.Node) bool {
	return tree.Get("topology").Get("nodes") != nil && tree.Get("switches") == nil && tree.Get("links") == nil
}

func readLab(in input, report *document.Report) (record.Records, error) {
	if !in.tree.Is(document.Map) && in.tree.IsSet() {
		return readYAML(in, report)
	}
	return clab.Read(in.tree, in.origin, in.arguments, report)
}
