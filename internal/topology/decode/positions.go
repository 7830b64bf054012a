package decode

import (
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

// allPositions is for a map. Its error counts only if one is asked for. s may be nil.
func allPositions(records *record.Records, s *survey.Survey) ([]measure.Position, error) {
	var positions []measure.Position
	for v := range records.Switches {
		if s != nil && s.Points[v].Placed {
			positions = append(positions, s.Points[v].Position)
			continue
		}
		var report document.Report
		records.Position(v, &report)
		if report.Err() == nil {
			own := &records.Switches[v]
			report.Errorf(own.At, "a map needs latitude and longitude for every switch, but %s has neither. Give them, or say what they are called, as in %s.",
				document.Quote(own.Name), field.FieldNames.WithEntry(field.Latitude, `"Lat"`))
		}
		return nil, report.Err()
	}
	return positions, nil
}
