// Package picture draws a plan: as a diagram of its tree, or where the switches have coordinates, as a map.
//
// The same plan always gives the same bytes, names stay text, and nothing is told by colour alone.
package picture

import (
	"maps"
	"slices"

	"terraform-provider-coreplan/internal/placement"
)

type drawer struct {
	draw   func(*scene) string
	mapped bool
}

func diagram(draw func(*figure) string) drawer {
	return drawer{draw: func(s *scene) string { return draw(newFigure(s)) }}
}

var drawers = map[string]drawer{
	"svg": diagram(drawSVG), "mermaid": diagram(drawMermaid), "dot": diagram(drawDOT),
	"map": {drawMap, true}, "geojson": {drawGeoJSON, true},
}

// Formats lists the formats of [Draw].
func Formats() []string { return slices.Sorted(maps.Keys(drawers)) }

// NeedsPositions reports whether a format needs the coordinates of every switch.
func NeedsPositions(format string) bool { return drawers[format].mapped }

// Draw draws a plan in one of [Formats]. Its network has positions, if the format needs them.
func Draw(plan *placement.Plan, format string) string { return drawers[format].draw(newScene(plan)) }
