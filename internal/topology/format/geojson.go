package format

import (
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/format/drawing"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/spelling"
)

func isGeoJSON(in input) bool {
	naming := &in.arguments.Naming
	mapsLinks := naming.Renames[field.Links] != nil && spelling.Find(in.tree, naming.Key(field.Links)) != nil
	return drawing.IsGeoJSON(in.tree) && !in.hasOwnLists() && !mapsLinks
}

func readGeoJSON(in input, report *document.Report) (record.Records, error) {
	if in.tree != nil && !in.tree.IsKnown() {
		in.tree = &document.Node{Kind: document.Unknown}
		return readYAML(in, report)
	}
	features, err := drawing.ParseGeoJSON(in.tree, in.origin)
	if err != nil {
		return record.Records{}, err
	}
	return readFeatures(features, in.tree.Without(drawing.GeoJSONKeys...), in, report)
}

// readFeatures reads a drawing. top is the settings beside it, or nil.
func readFeatures(features []drawing.Feature, top *document.Node, in input, report *document.Report) (record.Records, error) {
	b := record.NewBuilder(top, in.arguments.With(drawing.Naming(in.arguments.Naming, features)), report)
	if switches, links := b.Lists(); switches != nil || links != nil {
		report.Errorf(in.origin.Place(), "GeoJSON has its switches and links under features. Move the others to a file of their own.")
	}
	drawing.Add(features, b, report)
	return b.Records(in.origin)
}
