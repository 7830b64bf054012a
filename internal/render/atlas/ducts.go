package atlas

import (
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement/named"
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

// The verges of a link that is paid for, and of one that is overfull. Both show on a light ground and on a dark one.
const (
	paidVerge     = `stroke="#8250df" stroke-opacity=".5" stroke-linecap="round"`
	overfullVerge = `stroke="#e8590c" stroke-dasharray="3 3"`
)

// drawVerge marks both sides of a link that is paid for or overfull, and tells its length and its price under the pointer.
func (s *sheet) drawVerge(link int, width float64) {
	k := s.links[link]
	note := s.LinkNote(k.Pair())
	if note == "" {
		return
	}
	verge := paidVerge
	if s.Overfull[k.Pair()] {
		verge = overfullVerge
	}
	var line path
	line.draw(s.courses[link])
	length := strings.TrimSpace(k.Distance.String() + " " + s.Plan.Network.Unit.String())
	title := fmt.Sprintf("%s to %s: %s%s", s.nameOf(k.From), s.nameOf(k.To), length, note)
	s.write(`<path fill="none" %s stroke-width="%.1f" d="%s"><title>%s</title></path>`, verge, width+4*s.line, &line, html.EscapeString(title))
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
