package picture

import (
	"fmt"
	"html"
	"image"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/render"
)

const (
	coreRadius = 9

	// A network with more switches than this has smaller dots, and names only its cores.
	mostNamed = 300
)

// mapper draws a map, from the bottom layer up.
type mapper struct {
	*scene
	projection
	out    strings.Builder
	radius int // of a switch

	labels, dots, lines *board // what is taken by labels and cores, by other switches, and by links
	unnamed             int
}

func drawMap(s *scene) string {
	s.colourCores(nil)
	m := &mapper{scene: s, projection: project(s.plan.Network.Positions), radius: 5}
	if len(m.points) > mostNamed/3 {
		m.radius = 4 - min(len(m.points)/mostNamed, 2)
	}
	bounds := image.Rect(4, headerHeight-6, m.size.X-4, m.size.Y)
	m.labels = newBoard(bounds)
	m.dots = newBoard(bounds)
	m.lines = newBoard(bounds)
	m.drawLinks()
	m.drawBackups()
	m.drawMarkers()
	m.drawLabels()

	const barHeight = 26
	bar, length := m.scaleBar()
	fmt.Fprintf(&m.out, `<path class="bold" fill="none" d="M%d %dv6h%dv-6"/><text class="ink" x="%d" y="%d" font-size="%d">%s at latitude %.0f</text>`+"\n",
		margin, m.size.Y+8, bar, margin+bar+8, m.size.Y+16, noteFont, length, m.middle)
	headline := render.Headline(s.plan)
	totals := render.Totals(s.plan)
	legend := m.legend()
	width := max(m.size.X, frameWidth(headline, totals, legend)+2*margin)
	height := m.size.Y + barHeight + legendHeight(legend)
	return framed(m.out.String(), width, height, headline, totals, legend)
}

// line draws a straight line, or two stubs if the shorter way leaves the map at its sides.
func (m *mapper) line(a, b image.Point, attributes string) {
	if a.X > b.X {
		a, b = b, a
	}
	if b.X-a.X <= m.wraps/2 {
		fmt.Fprintf(&m.out, `<path d="M%d %dL%d %d" %s/>`+"\n", a.X, a.Y, b.X, b.Y, attributes)
		return
	}
	across := max(1, a.X+m.wraps-b.X)
	stub := image.Pt(-across, b.Y-a.Y).Mul(min(across, mapBorder-margin)).Div(across)
	fmt.Fprintf(&m.out, `<path d="M%d %dl%d %dM%d %dl%d %d" %s/>`+"\n", a.X, a.Y, stub.X, stub.Y, b.X, b.Y, -stub.X, -stub.Y, attributes)
}

// drawLinks gives a link the colour of its ends, if they have one core.
func (m *mapper) drawLinks() {
	for _, k := range m.plan.Network.DroppedLinks {
		m.line(m.points[k.From], m.points[k.To], `class="cut"`)
	}
	for _, k := range m.plan.Network.Links {
		a, b := m.points[k.From], m.points[k.To]
		attributes := `class="links"`
		if core := m.service[k.From].core; core != none && core == m.service[k.To].core {
			attributes = fmt.Sprintf(`stroke="%s" stroke-width="%d"`, m.fills[core], max(m.radius-2, 2))
		}
		m.line(a, b, attributes)
		if len(m.points) <= mostNamed {
			steps := max(a.X-b.X, b.X-a.X, a.Y-b.Y, b.Y-a.Y)/5 + 1
			for i := range steps {
				m.lines.take(square(a.Add(b.Sub(a).Mul(i).Div(steps)), 1))
			}
		}
	}
}

// drawBackups bends each line, so that it does not lie on a link between the same two points.
func (m *mapper) drawBackups() {
	const dashes = `class="loop" stroke-dasharray="5 4" stroke-width="1.3"`
	for v, s := range m.service {
		if s.backup == none {
			continue
		}
		a, b := m.points[v], m.points[m.plan.Cores[s.backup].Switch]
		if d := b.Sub(a); max(d.X, -d.X) > m.wraps/2 {
			m.line(a, b, dashes)
		} else {
			fmt.Fprintf(&m.out, `<path d="M%d %dq%d %d %d %d" %s/>`+"\n", a.X, a.Y, d.X/2+d.Y/4, d.Y/2-d.X/4, d.X, d.Y, dashes)
		}
	}
}

func square(centre image.Point, radius int) image.Rectangle {
	return image.Rectangle{centre, centre}.Inset(-radius)
}

func (m *mapper) drawMarkers() {
	for v, at := range m.points {
		if m.coreAt(v) == nil {
			s := m.service[v]
			radius := m.radius
			if s.core == none {
				radius = max(2, radius-2)
			}
			fmt.Fprintf(&m.out, `<circle cx="%d" cy="%d" r="%d" fill="%s" class="%s">%s</circle>`+"\n", at.X, at.Y, radius, m.fillOf(s.core), edgeClass(s.isNew), m.tooltip(v))
			m.dots.take(square(at, radius))
		}
	}
	for i, core := range m.plan.Cores {
		at := m.points[core.Switch]
		fmt.Fprintf(&m.out, `<path d="M%d %dl5 -8h8l5 8l-5 8h-8z" fill="%s" class="%s">%s</path>`+"\n", at.X-coreRadius, at.Y, m.fills[i], edgeClass(core.IsNew), m.tooltip(core.Switch))
		m.labels.take(square(at, coreRadius))
	}
}

func (m *mapper) tooltip(v int) string {
	text := shorten(m.plan.Network.Switches[v].Name)
	if core := m.coreAt(v); core != nil {
		text += ": " + m.coreNote(core)
	} else if s := m.service[v]; s.core != none {
		text += " to " + shorten(m.plan.Cores[s.core].Name)
	}
	return "<title>" + html.EscapeString(text) + "</title>"
}

// drawLabels names the cores, and then the switches that there is room for.
func (m *mapper) drawLabels() {
	for _, core := range m.plan.Cores {
		m.label(core.Switch, labelFont, []int{coreRadius + 2, 2 * coreRadius, 3 * coreRadius, 5 * coreRadius}, true)
	}
	for v := range m.points {
		if len(m.points) > mostNamed {
			m.unnamed++
		} else if m.coreAt(v) == nil {
			m.label(v, noteFont, []int{m.radius + 2}, false)
		}
	}
}

// label keeps clear of links if it can. Only the label of a core may cover the dots of other switches.
func (m *mapper) label(v, font int, gaps []int, isCore bool) {
	at := m.points[v]
	name := shorten(m.plan.Network.Switches[v].Name)
	size := image.Pt(pixels(name, font)+2, font+2)
	r, ok := findPlace(at, size, gaps[:min(2, len(gaps))], m.labels, m.dots, m.lines)
	if !ok {
		r, ok = findPlace(at, size, gaps, m.labels, m.dots)
	}
	if !ok && isCore {
		r, ok = findPlace(at, size, gaps, m.labels)
	}
	if !ok {
		m.unnamed++
		return
	}
	m.labels.take(r)
	class, weight := "faint", ""
	if isCore {
		class, weight = "ink", ` font-weight="bold"`
		if !r.Overlaps(square(at, coreRadius+4)) { // a line leads to a label that stands off
			m.line(at, image.Pt(min(max(at.X, r.Min.X), r.Max.X), min(max(at.Y, r.Min.Y), r.Max.Y)), `class="thin"`)
		}
	}
	fmt.Fprintf(&m.out, `<rect class="halo" x="%d" y="%d" width="%d" height="%d" rx="2"/><text class="%s" x="%d" y="%d" font-size="%d"%s>%s</text>`+"\n",
		r.Min.X, r.Min.Y, size.X, size.Y, class, r.Min.X+1, r.Max.Y-3, font, weight, html.EscapeString(name))
}

func (m *mapper) legend() []string {
	return legendOf("Hexagons are cores. Switches and their links have their core's colour.", []hint{
		{m.hasOldCores, oldCoresHint},
		{slices.ContainsFunc(m.service, func(s service) bool { return s.isNew }), newCablesHint},
		{slices.ContainsFunc(m.service, func(s service) bool { return s.backup != none }), "Blue dashes lead to a backup core."},
		{len(m.plan.Network.DroppedLinks) > 0, cutHint},
		{m.unnamed > 0, "Point at a switch for its name."},
	})
}
