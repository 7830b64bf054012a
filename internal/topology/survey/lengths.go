package survey

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// A link is clearly too short only after every allowance: a duct ends at a building's wall and not at its
// middle, and the distance and the coordinates may each have been rounded at their last digit.
const (
	shortShare = 0.8 // of the straight line
	wallsApart = 50  // metres
)

// wrongUnitShare is the part of the straight line under which a bare length is no number of metres.
const wrongUnitShare = 0.01

// reportWrongUnit reports bare lengths that mostly cannot be metres. That is an error once some
// link has been given a length in metres beside them.
func (s *Survey) reportWrongUnit(lines []line, report *document.Report) bool {
	if !s.Assumed {
		return false
	}
	var example line
	telling, tiny := 0, 0
	for _, l := range lines {
		if l.Drawn || l.Distance.IsZero() || l.straight == 0 {
			continue
		}
		telling++
		if l.Distance.Float() < wrongUnitShare*l.straight {
			tiny++
			example = cmp.Or(example, l)
		}
	}
	if 2*tiny <= telling {
		return false
	}
	message := document.Say("the link from %s has distance %s, but its ends are %s m apart. Most distances are that small, so they are not in metres, as those from route_factor or a drawing would be. Give distance_unit, as in %s.",
		s.ends(example), example.Distance, document.Count(int(math.Round(example.straight))), field.DistanceUnit.SetTo("km"))
	if slices.ContainsFunc(s.Spans, func(k Span) bool { return k.Filled }) {
		report.Errorf(example.At, "%s", message)
	} else {
		report.Warnf(warning.TinyDistances, example.At, "%s", message)
	}
	return true
}

// warnOfTinyLines reports whether the lines' own distances are mostly far below their drawn lengths. Routing databases store lengths in degrees.
// A bare distance could be in kilometres. Far from the equator, one in degrees may then be over a hundredth, so it is known by its value too.
func (s *Survey) warnOfTinyLines(report *document.Report) bool {
	unit := s.Unit
	if unit == 0 || s.Assumed {
		unit = measure.Kilometre
	}
	var example *Span
	telling, tiny := 0, 0
	for i := range s.Spans {
		k := &s.Spans[i]
		if k.Path == nil || k.Distance.IsZero() {
			continue
		}
		telling++
		metres, degrees := lengthsOf(k.Path)
		if own := k.Distance.Float(); own*unit.Metres() < wrongUnitShare*metres || math.Abs(own-degrees) < degrees/10 && own*unit.Metres() < metres/10 {
			tiny++
			example = cmp.Or(example, k)
		}
	}
	if 2*tiny <= telling {
		return false
	}
	metres, _ := lengthsOf(example.Path)
	report.Warnf(warning.TinyLines, example.At, "this line has distance %s, but is drawn %s m long. Most lines' distances are that small, so they may be in degrees, and cables cost next to nothing. "+
		"To have the lines measured, take that field out of %s, or list it in %s.", example.Distance, document.Count(int(math.Round(metres))), field.FieldNames.Named(), field.IgnoreFields.Named())
	return true
}

// lengthsOf also measures a path as if degrees were a flat grid.
func lengthsOf(path measure.Path) (metres, degrees float64) {
	for _, part := range path {
		metres += measure.MetresAlong(part)
		for i, to := range part[1:] {
			degrees += math.Hypot(to.Latitude-part[i].Latitude, to.Longitude-part[i].Longitude)
		}
	}
	return metres, degrees
}

func (s *Survey) warnOfShortLinks(lines []line, report *document.Report) {
	var short document.Cases
	for _, l := range lines {
		if !s.isShort(l) {
			continue
		}
		apart, _ := measure.Convert(decimal.New(int64(math.Round(l.straight)), 0), measure.Metre, s.Unit)
		short.Add(fmt.Sprintf("%s (%s %s, but %s %[3]s apart)", s.ends(l), l.Distance, s.Unit, apart.Round(2)), l.At)
	}
	if len(short.Items) > 0 {
		report.Warnf(warning.ShortLink, short.First, "these links are shorter than the straight line between their ends: %s. Check their distances or their drawn lines, the unit and the coordinates.", document.Enumerate(short.Items))
	}
}

func (s *Survey) isShort(l line) bool {
	longest := (l.Distance.Float() + math.Pow10(-l.Distance.Places())/2) * s.Unit.Metres()
	if longest >= shortShare*l.straight { // the usual case, quickly
		return false
	}
	from, to := roundingOf(s.Points[l.From].Position), roundingOf(s.Points[l.To].Position)
	rounding := from + to
	if l.Drawn { // one program wrote both, so the finer shows how it rounds
		rounding = 2 * min(from, to)
	}
	nearest := l.straight - wallsApart - rounding
	return longest < shortShare*nearest
}

// roundingOf is the most metres by which a position moves when it is rounded to the places that it has.
func roundingOf(p measure.Position) float64 {
	const finest = 1e-5
	step := 1.0
	isMultiple := func(degrees float64) bool { return math.Abs(math.Remainder(degrees, step)) < finest/100 }
	for step > finest && (!isMultiple(p.Latitude) || !isMultiple(p.Longitude)) {
		step /= 10
	}
	return measure.Metres(measure.Position{}, measure.Position{Latitude: step / 2, Longitude: step / 2})
}

func (s *Survey) ends(l line) string {
	return document.Quote(s.Points[l.From].Name) + " to " + document.Quote(s.Points[l.To].Name)
}
