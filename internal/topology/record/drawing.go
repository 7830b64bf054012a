package record

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
)

// Drawing is the points and the lines that are yet to become switches and links.
type Drawing struct {
	Points []Point
	Lines  []Line

	NeedsDescribedEnds bool // as it is drawn, it is in parts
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
	Path     measure.Path
	Ends     [2]LineEnd
	Distance *Value // of all parts together
	Duct     Fields // the same
}

// HasDescribedEnd reports whether the line has an end that only its description gives.
func (l Line) HasDescribedEnd() bool { return l.Ends[0].IsDescribed || l.Ends[1].IsDescribed }

// LineEnd is what a line says of one of its ends. The zero LineEnd says nothing.
type LineEnd struct {
	Name string
	At   document.Place
	IsID bool // Name is the id of a point

	IsDescribed bool // it is from a description, and so may mean something else
}

// AsDrawn is what a drawing says of a switch beside its fields.
type AsDrawn struct {
	Folder     string // the nearest that is named after manholes, or else the nearest
	SharedName string // that it had, with other points; may be empty
}

// Folder is that of a drawn switch, and empty for any other.
func (s *Switch) Folder() string { return cmp.Or(s.Drawn, &AsDrawn{}).Folder }

// Course is the stretch of a drawn line that a link follows, or a drop.
type Course struct {
	Path  measure.Path         // from the link's From to its To
	Sites [2]*measure.Position // at each end where the line was split, the site that split it

	// Start and End are the metres along the line, which is Whole metres long.
	Start, End, Whole float64

	Splits bool // it names no end, so it meets what it passes
	IsDrop bool
}

// Metres is the length of the stretch.
func (c *Course) Metres() float64 { return c.End - c.Start }

// Gap is a drop that a drawing needs and does not have.
type Gap struct {
	Metres float64
	From   string         // a switch or a line, in words
	To     document.Place // a line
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

// Trenches is what a built plan tells of where a drawing's lines were dug, by names that may have left it.
type Trenches struct {
	Paid  [][2]string // the ends of each paid link
	Leads [][2]string // each end of a cable, and the point next to it on its route
}
