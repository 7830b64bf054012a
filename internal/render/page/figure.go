package page

import (
	"html/template"
	"image"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/render/atlas"
	"terraform-provider-coreplan/internal/render/diagram"
	"terraform-provider-coreplan/internal/render/scene"
)

// figure is the map, or else the diagram.
type figure struct {
	IsMap    bool
	WhyNoMap string // empty if no switch has coordinates
	Whole    template.HTML
	Legible  int // the least width at which it can be read, in pixels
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

func (w writer) figure() figure {
	missing, anyPlaced := atlas.Missing(w.Network)
	if !anyPlaced || missing != nil {
		f := figureOf(diagram.Canvas(w.plan))
		f.WhyNoMap = when(anyPlaced, document.Printable("A map needs a latitude and a longitude for: "+w.list(missing)+"."))
		return f
	}
	maps := atlas.MapsOf(w.plan)
	f := figureOf(maps.Whole)
	f.IsMap = true
	if maps.Enlarged != nil {
		f.Enlarged = template.HTML(maps.Enlarged.Inline())
		f.Zoom = maps.Zoom
		f.Start = maps.Start
		f.EnlargedKey = keyOf(maps.Enlarged.Key)
	}
	return f
}

func figureOf(c scene.Canvas) figure {
	return figure{Whole: template.HTML(c.Inline()), Legible: c.Size.X * 3 / 4, Key: keyOf(c.Key), fills: c.Fills}
}

func keyOf(key scene.Key) (entries []keyEntry) {
	for _, e := range key {
		entries = append(entries, keyEntry{template.HTML(when(e.Sample != "", e.InlineSample())), e.Text})
	}
	return entries
}
