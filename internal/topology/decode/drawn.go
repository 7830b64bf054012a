package decode

import (
	"cmp"
	"math"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/record"
	"terraform-provider-coreplan/internal/topology/survey"
)

// asDrawn is the length of a link's course, rounded to a whole metre.
func (r router) asDrawn(k *record.Link) decimal.Decimal {
	metres := decimal.New(int64(math.Round(k.Course.Metres())), 0)
	distance, _ := measure.Convert(metres, measure.Metre, cmp.Or(r.unit, measure.Metre))
	r.note(survey.Span{From: k.From, To: k.To, At: k.At, Distance: distance, Filled: true, Drawn: true})
	return distance
}

// placesOfShares keeps a distance to a millimetre or so.
func placesOfShares(unit measure.Unit) int {
	if unit.Metres() > 1 {
		return 6
	}
	return 3
}

// shareOf is a course's part of the distance or the cost of its whole line. Its ends are
// rounded to so many places, and not its length, so that the parts add up.
func shareOf(whole decimal.Decimal, c *record.Course, places int) decimal.Decimal {
	upTo := func(metres float64) decimal.Decimal {
		const steps = 1 << 50
		if metres >= c.Whole {
			return whole
		}
		part, _ := whole.Scale(int64(metres/c.Whole*steps), steps)
		return decimal.Min(part.Round(places), whole)
	}
	if c.Start == 0 {
		return upTo(c.End)
	}
	return upTo(c.End).Sub(upTo(c.Start))
}
