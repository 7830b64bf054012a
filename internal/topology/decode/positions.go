package decode

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/survey"
)

// positionOf reads where a switch is. It reports false if it has no coordinates, or wrong ones.
func positionOf(records *record.Records, v int, report *document.Report) (p measure.Position, ok bool) {
	s := &records.Switches[v]
	latitude := records.ValueOf(v, field.Latitude)
	longitude := records.ValueOf(v, field.Longitude)
	if latitude == nil || longitude == nil {
		half := cmp.Or(latitude, longitude)
		switch {
		case half == nil, report.Waits(half.Kind):
		case measure.IsPair(half.Text):
			reportPair(half, record.SwitchNamed(s.Name), report)
		default:
			report.Errorf(half.At, "%s, but not the other coordinate. Give it both latitude and longitude.", record.SwitchNamed(s.Name).Has(half))
		}
		return p, false
	}
	read := func(value *record.Value) (float64, bool) {
		degrees, ok := degreesOf(value, record.SwitchNamed(s.Name), report)
		for i := range s.Fields {
			if other := &s.Fields[i]; other.Field == value.Field && other != value {
				if again, fine := degreesOf(other, record.SwitchNamed(s.Name), report); ok && fine && again != degrees {
					record.SwitchNamed(s.Name).ReportConflict(value, other, report)
				}
			}
		}
		return degrees, ok
	}
	north, northOK := read(latitude)
	east, eastOK := read(longitude)
	return measure.Position{Latitude: north, Longitude: east}, northOK && eastOK
}

var angle = regexp.MustCompile(`^([-+]?\d+(?:[.,]\d*)?(?:[eE][-+]?\d+)?) ?°? ?([NSEW]?)$`)

func degreesOf(v *record.Value, of record.Subject, report *document.Report) (float64, bool) {
	text, ok := v.Single(of, report)
	if !ok {
		return 0, false
	}
	limit, sides := 90.0, "NS"
	if v.Field == field.Longitude {
		limit, sides = 180, "EW"
	}
	if match := angle.FindStringSubmatch(strings.Replace(text, "−", "-", 1)); match != nil && strings.Contains(sides, match[2]) {
		degrees, err := strconv.ParseFloat(strings.Replace(match[1], ",", ".", 1), 64)
		hasOneSign := match[2] == "" || degrees >= 0
		if err == nil && math.Abs(degrees) <= limit && hasOneSign {
			if match[2] == sides[1:] {
				degrees = -degrees
			}
			return degrees, true
		}
	}
	if measure.IsPair(text) {
		reportPair(v, of, report)
		return 0, false
	}
	report.Errorf(v.At, "%s, which is not in degrees from -%[2]g to %[2]g. Write it as a decimal number, such as -33.4489.", of.Has(v), limit)
	return 0, false
}

func reportPair(v *record.Value, of record.Subject, report *document.Report) {
	report.Errorf(v.At, "%s, which looks like both coordinates. Split it into latitude and longitude.", of.Has(v))
}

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
		position, ok := positionOf(records, v, &faults)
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
		positionOf(records, v, &report)
		if report.Err() == nil {
			own := &records.Switches[v]
			report.Errorf(own.At, "a map needs latitude and longitude for every switch, but %s has neither. Give them, or say what they are called, as in %s.",
				document.Quote(own.Name), field.FieldNames.WithEntry(field.Latitude, `"Lat"`))
		}
		return nil, report.Err()
	}
	return positions, nil
}
