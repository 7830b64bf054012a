package decode

import (
	"slices"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/survey"
)

// hasCoordinates is true of one coordinate too, and of wrong ones.
func hasCoordinates(records *record.Records, v int) bool {
	return records.ValueOf(v, field.Latitude) != nil || records.ValueOf(v, field.Longitude) != nil
}

// newSurvey reads the positions, and passes over those that are wrong. It is nil if no switch has coordinates.
func newSurvey(records *record.Records, m *measures) *survey.Survey {
	var s *survey.Survey
	for v := range records.Switches {
		if !hasCoordinates(records, v) {
			continue
		}
		if s == nil {
			s = &survey.Survey{Points: make([]survey.Point, len(records.Switches)), Unit: m.unit, Assumed: m.assumed}
		}
		var faults document.Report
		position, ok := records.Position(v, &faults)
		if ok && faults.Err() == nil {
			s.Points[v] = survey.Point{
				Name:     records.Switches[v].Name,
				At:       records.ValueOf(v, field.Latitude).At,
				Position: position,
				Placed:   true,
			}
		}
	}
	return s
}

// positionsOf has the coordinates that can be read, if any are given. s may be nil.
func positionsOf(s *survey.Survey) (positions []measure.Position, placed []bool) {
	if s == nil {
		return nil, nil
	}
	for _, point := range s.Points {
		positions = append(positions, point.Position)
		placed = append(placed, point.Placed)
	}
	return positions, placed
}

// whyUnplaced is the error of the first switch that is not placed. It counts only if a map is asked for.
func whyUnplaced(records *record.Records, placed []bool) error {
	v := slices.Index(placed, false)
	if placed == nil {
		v = 0
	}
	if v < 0 {
		return nil
	}
	var report document.Report
	records.Position(v, &report)
	if report.Err() == nil {
		own := &records.Switches[v]
		report.Errorf(own.At, "a map needs latitude and longitude for every switch, but %s has neither. Give them, or say what they are called, as in %s.",
			document.Quote(own.Name), field.FieldNames.WithEntry(field.Latitude, `"Lat"`))
	}
	return report.Err()
}
