package record

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
)

// Position reads where a switch is. It reports false if it has no coordinates, or wrong ones.
func (r *Records) Position(v int, report *document.Report) (p measure.Position, ok bool) {
	s := &r.Switches[v]
	latitude := r.ValueOf(v, field.Latitude)
	longitude := r.ValueOf(v, field.Longitude)
	if latitude == nil || longitude == nil {
		half := cmp.Or(latitude, longitude)
		switch {
		case half == nil, report.Waits(half.Kind):
		case measure.IsPair(half.Text):
			reportPair(half, SwitchNamed(s.Name), report)
		default:
			report.Errorf(half.At, "%s, but not the other coordinate. Give it both latitude and longitude.", SwitchNamed(s.Name).Has(half))
		}
		return p, false
	}
	read := func(value *Value) (float64, bool) {
		degrees, ok := degreesOf(value, SwitchNamed(s.Name), report)
		for i := range s.Fields {
			if other := &s.Fields[i]; other.Field == value.Field && other != value {
				if again, fine := degreesOf(other, SwitchNamed(s.Name), report); ok && fine && again != degrees {
					SwitchNamed(s.Name).ReportConflict(value, other, report)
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

func degreesOf(v *Value, of Subject, report *document.Report) (float64, bool) {
	text, ok := v.Single(of, report)
	if !ok {
		return 0, false
	}
	limit, sides := 90.0, "NS"
	if v.Field == field.Longitude {
		limit, sides = 180, "EW"
	}
	if degrees, ok := plainDegrees(text); ok && math.Abs(degrees) <= limit {
		return degrees, true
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

// plainDegrees reads the usual coordinate quickly, and no other.
func plainDegrees(text string) (float64, bool) {
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	degrees, err := strconv.ParseFloat(text, 64)
	return degrees, err == nil && whole != "" && decimal.AllDigits(whole) && decimal.AllDigits(fraction)
}

func reportPair(v *Value, of Subject, report *document.Report) {
	report.Errorf(v.At, "%s, which looks like both coordinates. Split it into latitude and longitude.", of.Has(v))
}

// At is the fields with these coordinates, in place of any that they have.
func (fs Fields) At(p measure.Position, at document.Place) Fields {
	isCoordinate := func(v Value) bool { return v.Field == field.Latitude || v.Field == field.Longitude }
	valueOf := func(f field.Field, degrees float64) Value {
		return Value{Field: f, Kind: document.Scalar, Text: strconv.FormatFloat(degrees, 'f', -1, 64), At: at}
	}
	return append(slices.DeleteFunc(fs, isCoordinate), valueOf(field.Latitude, p.Latitude), valueOf(field.Longitude, p.Longitude))
}
