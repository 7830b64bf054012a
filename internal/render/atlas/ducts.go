package atlas

import (
	"fmt"
	"html"
	"image"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render/scene"
	"terraform-provider-coreplan/internal/topology"
)

// laneWidth is wider for a trunk, which is a double line.
func (p pen) laneWidth(use named.Use) float64 {
	if use == named.AsTrunk {
		return p.lane + p.line
	}
	return p.lane
}

// widthOf is the room that the lanes of a link get, and how much they are squeezed to fit.
func (s *sheet) widthOf(link int) (width, squeeze float64) {
	const mostLanes = 8
	for _, segment := range s.lanes[link] {
		width += s.laneWidth(s.segments.All[segment].Use)
	}
	squeeze = min(1, mostLanes*s.lane/width)
	return float64(width * squeeze), squeeze
}

// bands is paths by their widths.
type bands map[float64]*path

func (b bands) add(c course, width float64) {
	if b[width] == nil {
		b[width] = new(path)
	}
	b[width].draw(c)
}

func (s *sheet) drawBands(b bands, class string, extra float64) {
	for _, width := range slices.Sorted(maps.Keys(b)) {
		s.write(`<path class="%s" stroke-width="%.1f" stroke-linecap="round" d="%s"/>`, class, width+extra, b[width])
	}
}

// drawDucts draws a link that carries nothing as a faint line, and any other as a band under its lanes.
func (s *sheet) drawDucts() {
	dropped, idle, carrying, critical, drops := bands{}, bands{}, bands{}, bands{}, bands{}
	for link, c := range s.courses {
		width, _ := s.widthOf(link)
		switch {
		case s.isDropped(link):
			dropped.add(c, s.line/2)
		case width == 0:
			idle.add(c, s.line/2)
		case s.losses[link].Critical > 0:
			width += 2 * s.line
			critical.add(c, width)
		default:
			carrying.add(c, width)
		}
		s.drawVerge(link, width)
		if s.links[link].Source.IsDrop {
			drops.add(c, width)
		}
		if width > 0 {
			s.board.takeCourse(c, width)
		}
	}
	s.drawBands(drops, "drop", 3*s.line)
	s.drawBands(dropped, "cut", 0)
	s.drawBands(idle, "idle", 0)
	s.drawBands(carrying, "duct", s.line)
	s.drawBands(critical, "critical", 1.4*s.line)
	s.drawBands(critical, "tint", 0)
}

// The verges of a link that is paid for, of one that only gets a shared cable, and of one that is overfull. All show on a light ground and on a dark one.
const (
	paidVerge     = `stroke="#8250df" stroke-opacity=".5" stroke-linecap="round"`
	pullVerge     = `stroke="#1b9e9e" stroke-opacity=".45" stroke-dasharray="9 3"`
	overfullVerge = `stroke="#e8590c" stroke-dasharray="3 3"`
)

// drawVerge marks both sides of a link that is paid for, gets a shared cable or is overfull, and tells of it under the pointer.
func (s *sheet) drawVerge(link int, width float64) {
	k := s.links[link]
	note := s.LinkNote(k.Pair())
	if note == "" {
		return
	}
	verge := s.vergeOf(k)
	if verge != pullVerge {
		width += s.line
	}
	var line path
	line.draw(s.courses[link])
	length := strings.TrimSpace(k.Distance.String() + " " + s.Plan.Network.Unit.String())
	title := fmt.Sprintf("%s to %s: %s%s", s.nameOf(k.From), s.nameOf(k.To), length, note)
	if k.Duct.Label != "" {
		title = scene.Shorten(k.Duct.Label) + " from " + title
	}
	s.write(`<path fill="none" %s stroke-width="%.1f" d="%s"><title>%s</title></path>`, verge, width+3*s.line, &line, html.EscapeString(title))
}

func (s *sheet) vergeOf(k topology.Link) string {
	switch {
	case s.Overfull[k.Pair()]:
		return overfullVerge
	case s.Pulls[k.Pair()] != "" && !k.IsPriced():
		return pullVerge
	}
	return paidVerge
}

// drawSizes writes beside each link that carries cables its label and its new shared cables, or else only those, where there is room.
func (s *sheet) drawSizes() {
	for link, k := range s.links {
		pull := scene.Shorten(s.Pulls[k.Pair()])
		both := strings.TrimSpace(scene.Shorten(k.Duct.Label) + " " + pull)
		if s.letters && s.lanes[link] != nil && both != "" && !s.drawBeside(link, both) && pull != "" {
			s.drawBeside(link, pull)
		}
	}
}

// drawBeside reports false if a text would hide something, or is longer than the link.
func (s *sheet) drawBeside(link int, text string) bool {
	const font = scene.NoteFont - 2
	l := s.courses[link][0]
	size := image.Pt(scene.Pixels(text, font)+2, font+2)
	width, _ := s.widthOf(link)
	if l.length() < float64(size.X) {
		return false
	}
	middle := square(l.after(l.length() / 2)[0], int(width/2+2*s.line))
	place, ok := s.board.findPlace(middle, size, near, labels|dots|lines)
	if ok {
		s.board.take(place.Inset(-grain), labels)
		s.drawLabel(text, font, `class="faint"`, place)
	}
	return ok
}

// drawAlarms sets a sign beside each link whose loss cuts off a switch with two uplinks, where there is room.
func (s *sheet) drawAlarms() {
	for link, loss := range s.losses {
		if loss.Critical == 0 || !s.letters {
			continue
		}
		l := s.courses[link][0]
		middle := l.after(l.length() / 2)
		width, _ := s.widthOf(link)
		aside := middle.heading().right().times(width/2 + s.line + alarmRadius - 2)
		for _, at := range [...]vec{middle[0].minus(aside), middle[0].plus(aside)} {
			r := square(at, alarmRadius)
			if s.board.isFree(r, labels|dots|alarms) {
				s.board.take(r.Inset(-4*alarmRadius), alarms)
				s.write(`<g><title>%s</title>%s</g>`, html.EscapeString(s.warningOf(link)), alarm(at))
				break
			}
		}
	}
}

func (s *sheet) warningOf(link int) string {
	loss := s.losses[link]
	return fmt.Sprintf("A cut between %s and %s takes down %s, %s with two uplinks",
		s.nameOf(loss.From), s.nameOf(loss.To), document.Plural(loss.Lost, "switch"), document.Count(loss.Critical))
}

const alarmRadius = 8

// alarm is a triangle with an exclamation mark.
func alarm(at vec) string {
	p := at.pixel()
	return fmt.Sprintf(`<path class="alarm" d="M%d %dl9 15h-18z"/><path stroke="#fff" stroke-width="1.8" d="M%[1]d %[3]dv5m0 1.2v1.8"/>`, p.X, p.Y-8, p.Y-3)
}
