package page

import (
	"html/template"
	"image"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/atlas"
	"terraform-provider-coreplan/internal/render/diagram"
	"terraform-provider-coreplan/internal/render/scene"
)

// figure is the map, or else the diagram.
type figure struct {
	IsMap    bool
	WhyNoMap string // empty if no switch has coordinates
	Whole    template.HTML
	Legible  int  // the least width at which it can be read, in pixels
	IsWide   bool // a diagram then gets a sheet of paper on its side
	Key      []keyEntry

	Enlarged    template.HTML // may be empty
	EnlargedKey []keyEntry
	Zoom        int
	Start       image.Point

	fills []string // by core
}

type keyEntry struct {
	Sample template.HTML // may be empty
	Text   string
}

func figureOf(plan *named.Plan, segments *named.Segments, losses *named.Failures) figure {
	n := plan.Network
	if !atlas.HasMap(n) {
		f := fromCanvas(diagram.Canvas(plan))
		if unplaced := n.UnplacedSwitches(); unplaced != nil {
			f.WhyNoMap = document.Printable("A map needs a latitude and a longitude in degrees for: " + list(n, unplaced) + ".")
		}
		return f
	}
	maps := atlas.MapsOf(plan, segments, losses)
	f := fromCanvas(maps.Whole)
	f.IsMap = true
	if maps.Enlarged != nil {
		f.Enlarged = template.HTML(maps.Enlarged.Inline())
		f.Zoom = maps.Zoom
		f.Start = maps.Start
		f.EnlargedKey = keyOf(maps.Enlarged.Key)
	}
	return f
}

func fromCanvas(c scene.Canvas) figure {
	return figure{Whole: template.HTML(c.Inline()), Legible: c.Size.X * 3 / 4, IsWide: c.Size.X > max(c.Size.Y, 1100), Key: keyOf(c.Key), fills: c.Fills}
}

func keyOf(key scene.Key) (entries []keyEntry) {
	for _, e := range key {
		entries = append(entries, keyEntry{template.HTML(when(e.Sample != "", e.InlineSample())), e.Text})
	}
	return entries
}
