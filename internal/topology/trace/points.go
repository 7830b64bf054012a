package trace

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/record"
)

// directory is the other ways in which a line may call a point.
type directory struct {
	byID   map[string][]string // the names of the switches with an id
	shared map[string][]string // the names that points got in place of one that they share
}

// addPoints names the points, and makes switches of them.
func addPoints(r *record.Records, points []record.Point, report *document.Report) directory {
	d := directory{byID: map[string][]string{}, shared: map[string][]string{}}
	namesakes := make(map[string][]*record.Point, len(points))
	for i := range points {
		p := &points[i]
		p.Name = cmp.Or(p.Name, p.ID)
		if !r.Sieves.Switches.Rejects(p.Match) {
			namesakes[p.Name] = append(namesakes[p.Name], p)
		}
	}
	switches := make([]record.Switch, 0, len(points))
	firsts := make(map[string]*record.Point, len(points))
	for i := range points {
		p := &points[i]
		s := p.Switch
		s.Listed = true
		others := namesakes[p.Name]
		switch {
		case r.Sieves.Switches.Rejects(p.Match):
			if p.Name == "" || len(others) > 0 && !isSame(p, others[0]) {
				s.Name = p.Name + "/" + cmp.Or(p.ID, p.At.String()) // it is there only to take its lines with it
			}
		case p.Name == "":
			report.Errorf(p.At, "this point has no name and no id. Give it one, or say with field_names where its name is.")
			continue
		case areOneSwitch(others):
		case p.ID == "":
			report.Errorf(p.At, "the point at %s is called %s too, and this one has no id to tell them apart. Rename one, or give each an id.", otherThan(p, others).At, document.Quote(p.Name))
			continue
		default:
			s.Name = p.Name + "/" + p.ID
			d.shared[p.Name] = append(d.shared[p.Name], s.Name)
		}
		if !r.Sieves.Switches.Rejects(p.Match) {
			checkOnce(firsts, s.Name, p, report)
		}
		if p.ID != "" {
			d.byID[p.ID] = append(d.byID[p.ID], s.Name)
		}
		switches = append(switches, s)
	}
	for id, names := range d.byID {
		slices.Sort(names)
		d.byID[id] = slices.Compact(names)
	}
	r.Partial = r.Partial || len(switches) < len(points)
	r.Merge(switches, report)
	return d
}

// isSame is true of a point that two files draw.
func isSame(p, q *record.Point) bool { return p.Position == q.Position && !p.At.SharesText(q.At) }

// areOneSwitch is true of points at one place, each in a file of its own. They are in the order of their files.
func areOneSwitch(points []*record.Point) bool {
	for i := 1; i < len(points); i++ {
		if !isSame(points[i-1], points[i]) {
			return false
		}
	}
	return true
}

func otherThan(p *record.Point, points []*record.Point) *record.Point {
	if points[0] == p {
		return points[1]
	}
	return points[0]
}

func checkOnce(firsts map[string]*record.Point, name string, p *record.Point, report *document.Report) {
	first := firsts[name]
	if first == nil {
		firsts[name] = p
	} else if !isSame(first, p) {
		report.Errorf(p.At, "the point %s is drawn twice; the first is at %s. Remove one, or give it another name or id.", document.Quote(name), first.At)
	}
}

// switchAt is the name of the switch at an end that its line names. That may be a new one. It is empty after an error.
func (d directory) switchAt(end record.LineEnd, r *record.Records, report *document.Report) string {
	_, isSwitch := r.Find(end.Name)
	meant := d.byID[end.Name]
	if !end.IsID && d.shared[end.Name] != nil {
		meant = d.shared[end.Name]
	} else if isSwitch && (!end.IsID || meant == nil) {
		return end.Name
	}
	switch {
	case len(meant) == 1:
		return meant[0]
	case len(meant) > 1:
		report.Errorf(end.At, "this line ends at %s, which may be any of %s. Give it one of those as its from or to.", document.Quote(end.Name), document.QuoteAll(meant))
	case end.IsID:
		report.Errorf(end.At, "this line ends at %s, which is the id of no point. Add the file that has the nodes, or list start and end in ignore_fields to go by the drawing.", document.Quote(end.Name))
	default:
		return end.Name
	}
	return ""
}
