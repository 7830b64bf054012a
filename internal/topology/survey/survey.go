// Package survey holds the coordinates of a topology against each other and against its
// distances, and reports what cannot be true. It changes nothing, and takes O(n log n) time.
package survey

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/warning"
)

// Survey is what a topology says of where its switches are.
type Survey struct {
	Points []Point // by switch
	Spans  []Span

	Unit    measure.Unit // 0 if none is known
	Assumed bool         // the distances are bare, and only route_factor or a drawing takes them for metres
}

// Point is a switch and its position.
type Point struct {
	Name     string
	At       document.Place
	Position measure.Position
	Placed   bool // it has both coordinates, and they can be read
}

// Span is a link.
type Span struct {
	From, To int32
	At       document.Place
	Distance decimal.Decimal
	Filled   bool         // route_factor or a drawing gave the distance, so it says nothing of the coordinates
	Drawn    bool         // a drawing did, whose line may yet stop short of its switches
	Path     measure.Path // of a drawn line that has a distance of its own
}

// Check reports each fault once: a point that has had a warning gives none to its links.
func (s *Survey) Check(report *document.Report) {
	trusted := s.warnOfZeros(report)
	for _, v := range s.warnOfStrays(trusted, report) {
		trusted[v] = false
	}
	areTiny := s.warnOfTinyLines(report)
	if s.Unit == 0 {
		return
	}
	lines := s.measuredLines(trusted)
	unitIsWrong := s.reportWrongUnit(lines, report)
	if !unitIsWrong && !areTiny {
		s.warnOfShortLinks(lines, report)
	}
}

// warnOfZeros says of each point whether it is placed anywhere else.
func (s *Survey) warnOfZeros(report *document.Report) (trusted []bool) {
	trusted = make([]bool, len(s.Points))
	var names document.Cases
	for v, p := range s.Points {
		trusted[v] = p.Placed && p.Position != measure.Position{}
		if p.Placed && !trusted[v] {
			names.Add(p.Name, p.At)
		}
	}
	if len(names.Items) > 0 {
		report.Warnf(warning.ZeroCoordinates, names.First, "these switches have the coordinates 0, 0, which is in the Atlantic, and often stands for none: %s. Correct them, or leave them blank.", document.QuoteAll(names.Items))
	}
	return trusted
}
