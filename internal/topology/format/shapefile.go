package format

import (
	"strings"

	"terraform-provider-coreplan/internal/archive"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format/drawing"
)

// refuseLayer has an error for the binary formats of a GIS.
func refuseLayer(raw string, origin *document.Origin) error {
	switch {
	case strings.HasPrefix(raw, "\x00\x00\x27\x0a"):
		return layerError("a shapefile", origin)
	case strings.HasPrefix(raw, "SQLite format 3\x00"):
		return layerError("a GeoPackage or another database", origin)
	}
	return nil
}

func isShapefile(files *archive.Archive) bool { return len(namesEndingIn(".shp", files)) > 0 }

func layerError(what string, origin *document.Origin) error {
	return document.Errorf(origin.Place(), "this is %s, which coreplan does not read. %s", what, drawing.HowToExport)
}
