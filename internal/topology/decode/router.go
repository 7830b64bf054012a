package decode

import (
	"math"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/survey"
)

// router gives the distance of a link that has none of its own, and tells the survey of every link.
type router struct {
	records  *record.Records
	report   *document.Report
	unit     measure.Unit
	survey   *survey.Survey   // or nil
	factor   *decimal.Decimal // or nil
	fallback decimal.Decimal
}

func (r router) note(span survey.Span) {
	if r.survey != nil {
		r.survey.Spans = append(r.survey.Spans, span)
	}
}

func (r router) canFill(u, v int32) bool {
	if r.factor == nil || r.survey == nil {
		return false
	}
	return r.survey.Unit != 0 && r.survey.Points[u].Placed && r.survey.Points[v].Placed
}

// distance reports the link if there is no way to give it one.
func (r router) distance(u, v int32, at document.Place, of record.Subject) decimal.Decimal {
	span := survey.Span{From: u, To: v, At: at, Distance: r.fallback}
	if r.canFill(u, v) {
		straight := measure.Metres(r.survey.Points[u].Position, r.survey.Points[v].Position)
		metres := min(math.Round(straight*r.factor.Float()), 1e15)
		span.Distance, _ = measure.Convert(decimal.New(int64(metres), 0), measure.Metre, r.survey.Unit)
		span.Filled = true
	} else {
		r.checkFallback(span, of)
	}
	r.note(span)
	return span.Distance
}

// checkFallback is for a link that has not been given a distance by its coordinates.
func (r router) checkFallback(span survey.Span, of record.Subject) {
	routing := r.records.Settings[field.RouteFactor] != nil
	unplaced := topology.None
	for _, v := range [...]int{int(span.To), int(span.From)} {
		if !hasCoordinates(r.records, v) {
			unplaced = v
		} else if routing {
			r.records.Position(v, r.report)
		}
	}
	switch {
	case r.records.Defaults.Get(field.Distance) != nil, routing && unplaced == topology.None:
	case routing:
		r.report.Errorf(span.At, "%s has no distance, and route_factor cannot give it one, since %s has no coordinates. Give that switch latitude and longitude, or give the distance.",
			of, quoted(r.records, int32(unplaced)))
	case unplaced == topology.None:
		r.report.Errorf(span.At, "%s has no distance. Give it one, or take it from the coordinates, as in %s.", of, field.RouteFactor.SetTo("1.3"))
	default:
		reportMissing(span.At, of, field.Distance, r.report)
	}
}
