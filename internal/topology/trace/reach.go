package trace

import (
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

// In metres.
const (
	usualReach = 1
	leeway     = 1e-6 // so that rounding does not part what is drawn at one place
)

// readReach gives snap_distance as a chord.
func readReach(r *record.Records, report *document.Report) float64 {
	return measure.ChordOf(snapMetres(r, report) + leeway)
}

func snapMetres(r *record.Records, report *document.Report) float64 {
	value := record.ValueOf(field.SnapDistance, r.Settings[field.SnapDistance])
	text, ok := value.Single(record.Subject{}, report)
	if !ok {
		return usualReach
	}
	digits, unit := measure.CutUnit(text)
	number, err := decimal.Parse(digits)
	if err != nil {
		report.Errorf(value.At, "snap_distance is %s, which is not a length. Write 0 or more, with a decimal point and a unit, such as 2.5 m.", value.Describe())
		return usualReach
	}
	if unit == 0 && !number.IsZero() {
		unit = unitOfBare(r, value, report)
	}
	return float64(number.Float() * unit.Metres())
}

// unitOfBare is distance_unit, or else metres if no distance speaks against that.
func unitOfBare(r *record.Records, snap *record.Value, report *document.Report) measure.Unit {
	if node := r.Settings[field.DistanceUnit]; node != nil {
		report.Waits(node.Kind)
		return measure.UnitNamed(node.Text)
	}
	distances := []*record.Value{r.Defaults.Get(field.Distance)}
	for _, line := range r.Drawing.Lines {
		distances = append(distances, line.Distance)
	}
	for v := range r.Values {
		if v.Field == field.Distance {
			distances = append(distances, v)
		}
	}
	for _, v := range distances {
		if v == nil {
			continue
		}
		if _, unit := measure.CutUnit(document.Trim(v.Text)); unit != 0 && unit != measure.Metre {
			report.Errorf(snap.At, "snap_distance is %s, which may be in m, or in %s like the distance at %s. Write it with its unit, such as 5 m.", snap.Describe(), unit, v.At)
			break
		}
	}
	return measure.Metre
}
