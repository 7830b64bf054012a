// Package atlas draws a plan where its switches are: as a map, or as GeoJSON.
//
// On a map, each link is a duct with a lane for each segment of cables in it. Lanes are joined at the switches,
// so a cable is one unbroken line from its switch to its core. Its pattern tells its use, and a letter its core.
package atlas

import (
	"cmp"
	"fmt"
	"image"
	"slices"

	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/scene"
)

// Map is a whole SVG. The network [HasMap].
func Map(plan *named.Plan) string { return draw(newChart(plan), 1).canvas().Framed(plan) }

// Maps is what a page shows.
type Maps struct {
	Whole scene.Canvas

	// Enlarged has room for more names, and an element for each core whose id is its [Anchor]. It is nil if
	// Whole has them all, or if the network is so large that no map would.
	Enlarged *scene.Canvas
	Zoom     int
	Start    image.Point // of the enlarged map, a place that is not empty
}

// MapsOf takes a plan whose network [HasMap], with its segments and its failures, which a page needs too.
func MapsOf(plan *named.Plan, segments *named.Segments, failures *named.Failures) Maps {
	const (
		mostZoom     = 8
		mostOnAMap   = 300 // switches that can have their names, at best, for each whole map's area
		mostUntoldIn = 50
	)
	c := chartOf(plan, segments, failures)
	s := draw(c, 1)
	maps := Maps{Whole: s.canvas(), Zoom: 1}
	switches := c.countSwitches()
	if s.untold == 0 || switches > mostOnAMap*mostZoom*mostZoom {
		return maps
	}
	for maps.Zoom = 2; ; maps.Zoom *= 2 {
		if switches > mostOnAMap*maps.Zoom*maps.Zoom {
			continue
		}
		s = draw(c, maps.Zoom)
		if s.untold <= switches/mostUntoldIn || maps.Zoom == mostZoom {
			break
		}
	}
	maps.Enlarged = new(s.canvas())
	maps.Start = s.spots[s.busiestCore()].pixel()
	return maps
}

// countSwitches leaves out the passive points.
func (c *chart) countSwitches() (count int) {
	for _, service := range c.Service {
		if service.Core != scene.None {
			count++
		}
	}
	return count
}

func (c *chart) busiestCore() (v int) {
	byPorts := func(a, b named.Core) int { return cmp.Compare(a.PortsUsed, b.PortsUsed) }
	return slices.MaxFunc(c.Plan.Cores, byPorts).Switch
}

func draw(c *chart, zoom int) *sheet {
	s := &sheet{chart: c, ground: newGround(c, zoom), isEnlarged: zoom > 1}
	s.pen = penFor(c.countSwitches(), s.spacing())
	s.board = newBoard(image.Rect(4, scene.HeaderHeight-6, s.size.X-4, s.size.Y))
	s.write(`<g stroke-linejoin="round">`)
	s.drawDucts()
	s.drawCables()
	s.placeMarkers()
	s.drawMarkers()
	s.drawNames()
	s.drawAlarms()
	s.drawSizes()
	s.drawScale()
	s.write(`</g>`)
	return s
}

func (s *sheet) canvas() scene.Canvas {
	const scaleHeight = 26
	return scene.Canvas{Body: s.out.String(), Size: s.size.Add(image.Pt(0, scaleHeight)), Key: s.key(), Fills: s.Fills}
}

func (s *sheet) drawScale() {
	pixels, length := s.scaleBar(s.Plan.Network.Unit)
	label := fmt.Sprintf("%s at latitude %.0f, north up", length, s.middle)
	start := scene.Margin + pixels + 8
	s.write(`<path class="bold" fill="none" d="M%d %dv6h%dv-6"/>`, scene.Margin, s.size.Y+8, pixels)
	s.write(`<text class="ink" x="%d" y="%d" font-size="%d">%s</text>`, start, s.size.Y+16, scene.NoteFont, label)
	s.size.X = max(s.size.X, start+scene.Pixels(label, scene.NoteFont)+scene.Margin)
}
