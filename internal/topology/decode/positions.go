package decode

import (
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// positionOf reads where a switch is. It reports false if it has no coordinates, or wrong ones.
func positionOf(records *record.Records, v int, report *document.Report) (p measure.Position, ok bool) {
	s := &records.Switches[v]
	latitude, longitude := records.ValueOf(v, field.Latitude), records.ValueOf(v, field.Longitude)
	if latitude == nil || longitude == nil {
		if half := cmp.Or(latitude, longitude); half != nil {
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
		if err == nil && math.Abs(degrees) <= limit && (match[2] == "" || degrees >= 0) {
			if match[2] == sides[1:] {
				degrees = -degrees
			}
			return degrees, true
		}
	}
	report.Errorf(v.At, "%s, which is not in degrees from -%[2]g to %[2]g. Write it as a decimal number, such as -33.4489.", of.Has(v), limit)
	return 0, false
}

// readPositions is for a map. Its errors count only if one is asked for.
func readPositions(records *record.Records) ([]measure.Position, error) {
	var report document.Report
	var positions []measure.Position
	for v := range records.Switches {
		p, ok := positionOf(records, v, &report)
		if s := &records.Switches[v]; !ok {
			if report.Err() == nil {
				report.Errorf(s.At, "a map needs latitude and longitude for every switch, but %s has neither. Give them, or say what they are called, as in %s.",
					document.Quote(s.Name), field.FieldNames.WithEntry(field.Latitude, `"Lat"`))
			}
			return nil, report.Err()
		}
		positions = append(positions, p)
	}
	return positions, report.Err()
}

// router gives the distance of a link that has none of its own.
type router struct {
	records  *record.Records
	report   *document.Report
	factor   *decimal.Decimal // or nil
	unit     measure.Unit
	fallback decimal.Decimal
}

// distance reports the link if there is no way to give it one.
func (r router) distance(u, v int32, at document.Place, of record.Subject) decimal.Decimal {
	routing := r.records.Settings[field.RouteFactor] != nil
	if routing {
		a, aOK := positionOf(r.records, int(u), r.report)
		if b, bOK := positionOf(r.records, int(v), r.report); aOK && bOK && r.factor != nil && r.unit != 0 {
			metres := min(math.Round(measure.Metres(a, b)*r.factor.Float()), 1e15)
			distance, _ := measure.Convert(decimal.New(int64(metres), 0), measure.Metre, r.unit)
			return distance
		}
	}
	placed := func(v int32) bool { return r.records.ValueOf(int(v), field.Latitude) != nil }
	switch both := placed(u) && placed(v); {
	case r.records.Defaults.Get(field.Distance) != nil || routing && both:
	case both:
		r.report.Errorf(at, "%s has no distance. Give it one, or take it from the coordinates, as in %s.", of, field.RouteFactor.SetTo("1.3"))
	default:
		reportMissing(at, of, field.Distance, r.report)
	}
	return r.fallback
}
