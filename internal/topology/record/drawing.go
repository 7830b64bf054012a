package record

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
)

// Drawing is the points and the lines that are yet to become switches and links.
type Drawing struct {
	Points []Point
	Lines  []Line
}

// IsEmpty reports whether nothing is drawn.
func (d *Drawing) IsEmpty() bool { return len(d.Points) == 0 && len(d.Lines) == 0 }

// Point is a drawn switch. Its name may be empty, or be that of others too.
type Point struct {
	Switch
	ID       string // may be empty
	Position measure.Position
}

// Line is a drawn link, in one part or several. One that names both its ends may have none.
type Line struct {
	At       document.Place
	Parts    [][]measure.Position // each of two positions or more
	Ends     [2]LineEnd
	Distance *Value // of all parts together
}

// LineEnd is what a line says of one of its ends. The zero LineEnd says nothing.
type LineEnd struct {
	Name string
	At   document.Place
	IsID bool // Name is the id of a point
}

// Course is the stretch of a drawn line that a link follows.
type Course struct {
	Path []measure.Position // from the link's From to its To

	// Start and End are the metres along the line, which is Whole metres long.
	Start, End, Whole float64

	Splits bool // a switch that is near enough would split it
}

// AddPoint adds a drawn switch.
func (b *Builder) AddPoint(p Point) { b.records.Drawing.Points = append(b.records.Drawing.Points, p) }

// AddLine adds a drawn link.
func (b *Builder) AddLine(l Line) { b.records.Drawing.Lines = append(b.records.Drawing.Lines, l) }

// Merge adds switches, each of which joins the one that has its name, if there is one. That renumbers them all.
func (r *Records) Merge(switches []Switch, report *document.Report) {
	if len(switches) == 0 {
		return
	}
	r.index = make(map[string]int32, len(r.Switches)+len(switches))
	for v := range r.Switches {
		r.index[r.Switches[v].Name] = int32(v)
	}
	r.Switches = slices.Grow(r.Switches, len(switches))
	for _, s := range switches {
		r.merge(s, report)
	}
	r.sortByName()
}
