package format

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format/drawing"
	"terraform-provider-coreplan/internal/topology/record"
)

// readFeatures reads a drawing. top is the settings beside it, or nil.
func readFeatures(features []drawing.Feature, top *document.Node, in input, report *document.Report) (record.Records, error) {
	b := record.NewBuilder(top, in.arguments.With(drawing.Naming(in.arguments.Naming, features)), report)
	if switches, links := b.Lists(); switches != nil || links != nil {
		report.Errorf(in.origin.Place(), "GeoJSON has its switches and links under features. Move the others to a file of their own.")
	}
	drawing.Add(features, b, report)
	return b.Records(in.origin)
}
