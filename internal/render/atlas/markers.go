package atlas

import (
	"fmt"
	"html"
	"image"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/render/scene"
)

type shape uint8

const (
	circle shape = iota
	diamond
	pill
	hexagon
)

// marker is the sign for a switch.
type marker struct {
	shape   shape
	box     image.Rectangle
	letters string // of its core and its backup
	fill    string

	isNew, isDual, isGateway, isEstimated bool
}

const (
	letterFont = 10
	pillRadius = 7
	gatewayRim = 4
)

func newPill(at vec, letters string) marker {
	box := square(at, pillRadius)
	wider := (scene.Pixels(letters, letterFont) - scene.Pixels("A", letterFont) + 1) / 2
	box.Min.X -= wider
	box.Max.X += wider
	return marker{shape: pill, box: box, letters: letters}
}

// area is the room that it takes.
func (m marker) area() image.Rectangle {
	if m.isGateway {
		return m.box.Inset(-gatewayRim)
	}
	return m.box
}

// placeMarkers gives a switch the letters of its cores if they would hide no other switch.
func (s *sheet) placeMarkers() {
	for v, spot := range s.spots {
		if s.Service[v].Core != scene.None {
			s.board.take(square(spot, 1), centres)
		}
	}
	s.markers = make([]marker, len(s.spots))
	for _, v := range s.ranked {
		m := s.shapeOf(v)
		m.fill = s.FillOf(s.Service[v].Core)
		m.isDual = s.Service[v].Backup != scene.None
		m.isGateway = s.Plan.Network.IsGateway(v)
		m.isEstimated = !s.Plan.Network.Placed[v]
		s.markers[v] = m
		if m.letters != "" || m.shape == hexagon {
			s.board.take(m.area(), labels)
		} else {
			s.board.take(m.area(), dots)
		}
	}
}

func (s *sheet) shapeOf(v int32) marker {
	service := s.Service[v]
	spot := s.spots[v]
	if core := s.CoreAt(int(v)); core != nil {
		m := marker{shape: hexagon, box: square(spot, s.core), isNew: core.IsNew}
		if s.letters {
			m.letters = scene.Letter(service.Core)
		}
		return m
	}
	if service.Core == scene.None {
		return marker{box: square(spot, (s.dot+1)/2)}
	}
	m := marker{box: square(spot, s.dot)}
	letters := scene.Letter(service.Core)
	if service.Backup != scene.None {
		m = marker{shape: diamond, box: square(spot, s.dot+1)}
		letters += "/" + scene.Letter(service.Backup)
	}
	lettered := newPill(spot, letters)
	if s.letters && s.hasRoomFor(lettered.box, spot) {
		m = lettered
	} else {
		s.untold++
	}
	m.isNew = service.IsNew
	return m
}

func (s *sheet) hasRoomFor(box image.Rectangle, own vec) bool {
	s.board.release(square(own, 1), centres)
	defer s.board.take(square(own, 1), centres)
	return s.board.isFree(box, labels) && s.board.isFree(box.Inset(1-s.dot), centres)
}

// Anchor is the id of a core, by its index in the plan.
func Anchor(core int) string { return "core-" + scene.Letter(core) }

// drawMarkers puts those that matter most on top.
func (s *sheet) drawMarkers() {
	traces := s.traces()
	for _, v := range slices.Backward(s.ranked) {
		id := ""
		if s.isEnlarged && s.markers[v].shape == hexagon {
			id = ` id="` + Anchor(s.Service[v].Core) + `"`
		}
		trace := ""
		if traces[v] != nil {
			trace = fmt.Sprintf(`<path class="trace" stroke-width="%.0f" d="%s"/>`, 4+2*s.lane, traces[v])
		}
		s.write(`<g><title>%s</title>%s%s</g>`, html.EscapeString(s.tooltip(v)), trace, s.markers[v].elements(id))
	}
}

func (c *chart) tooltip(v int32) string {
	text := c.nameOf(v)
	service := c.Service[v]
	if core := c.CoreAt(int(v)); core != nil {
		return text + ": " + c.CoreNote(core)
	}
	if service.Core != scene.None {
		text += " to " + scene.Shorten(c.Plan.Cores[service.Core].Name)
	}
	if service.Backup != scene.None {
		text += ", backup " + scene.Shorten(c.Plan.Cores[service.Backup].Name)
	}
	return text
}

// elements draws a marker. Its shape gets some more attributes.
func (m marker) elements(attributes string) string {
	var out strings.Builder
	if m.isGateway {
		r := m.area()
		fmt.Fprintf(&out, `<rect class="gateway" x="%d" y="%d" width="%d" height="%d"/>`, r.Min.X, r.Min.Y, r.Dx(), r.Dy())
	}
	attributes += fmt.Sprintf(` class="%s" fill="%s"`, scene.EdgeClass(m.isNew), m.fill)
	if m.isEstimated {
		attributes += ` stroke-dasharray="1.5 1.5"`
	}
	r := m.box
	centre := r.Min.Add(r.Max).Div(2)
	radius := r.Dy() / 2
	switch m.shape {
	case circle:
		fmt.Fprintf(&out, `<circle%s cx="%d" cy="%d" r="%d"/>`, attributes, centre.X, centre.Y, radius)
	case diamond:
		fmt.Fprintf(&out, `<path%s d="M%d %dl%d -%[4]d %[4]d %[4]d -%[4]d %[4]dz"/>`, attributes, r.Min.X, centre.Y, radius)
	case pill:
		fmt.Fprintf(&out, `<rect%s x="%d" y="%d" width="%d" height="%d" rx="%d"/>`, attributes, r.Min.X, r.Min.Y, r.Dx(), r.Dy(), radius)
	case hexagon:
		point := (radius + 1) / 2
		fmt.Fprintf(&out, `<path%s d="M%d %dl%d -%dh%dl%[4]d %[5]d -%[4]d %[5]dh-%[6]dz"/>`, attributes, r.Min.X-1, centre.Y, point, radius-1, r.Dx()+2-2*point)
	}
	if m.letters != "" {
		fmt.Fprintf(&out, `<text class="letters" x="%d" y="%d.5">%s</text>`, centre.X, centre.Y+3, m.letters)
	}
	return out.String()
}
