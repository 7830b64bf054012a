package nearby

import (
	"iter"
	"math"

	"terraform-provider-coreplan/internal/measure"
)

// Arc is the shorter way between two places along their great circle, or a single place.
type Arc struct {
	start, end        measure.Vector
	pole              measure.Vector // of the great circle; zero if the ends do not settle one
	leaving, arriving measure.Vector // the directions at the ends
}

// At is the arc of one place.
func At(place measure.Vector) Arc { return Arc{start: place, end: place} }

// Between is the arc from start to end.
func Between(start, end measure.Vector) Arc {
	const shortest = 1e-13 // below this, rounding decides the direction
	a := Arc{start: start, end: end}
	normal := start.Cross(end.Minus(start))
	if size := normal.Length(); size > shortest {
		a.pole = normal.Times(1 / size)
		a.leaving = a.pole.Cross(start)
		a.arriving = a.pole.Cross(end)
	}
	return a
}

// passes reports whether the arc is nearest to a place between its ends.
func (a *Arc) passes(place measure.Vector) bool {
	return place.Minus(a.start).Dot(a.leaving) > 0 && place.Minus(a.end).Dot(a.arriving) < 0
}

// Chord is the straight line from a place to the nearest point of the arc.
func (a *Arc) Chord(place measure.Vector) float64 {
	if !a.passes(place) {
		return min(place.Minus(a.start).Length(), place.Minus(a.end).Length())
	}
	height := min(math.Abs(place.Minus(a.start).Dot(a.pole)), 1)
	return float64(height * math.Sqrt(2/(1+math.Sqrt(1-float64(height*height)))))
}

// Foot is the point of the arc that is nearest to a place, and the metres to it from the start.
func (a *Arc) Foot(place measure.Vector) (measure.Position, float64) {
	foot := a.start
	if a.passes(place) {
		foot = place.Minus(a.pole.Times(place.Minus(a.start).Dot(a.pole)))
		foot = foot.Times(1 / foot.Length())
	} else if place.Minus(a.end).Length() < place.Minus(a.start).Length() {
		foot = a.end
	}
	return foot.Position(), measure.MetresOver(foot.Minus(a.start).Length())
}

// Span is the chord between the ends.
func (a *Arc) Span() float64 { return a.end.Minus(a.start).Length() }

// at is the point of the arc over a share of its chord. An arc with no direction is only its ends.
func (a *Arc) at(share float64) measure.Vector {
	if a.pole == (measure.Vector{}) {
		return [...]measure.Vector{a.start, a.end}[int(math.Round(share))]
	}
	under := a.start.Minus(a.start.Minus(a.end).Times(share))
	return under.Times(1 / under.Length())
}

// Beside is the stretch of the arc, in metres from its start, along which another runs within reach. It is empty unless from < to.
// It takes the globe for flat along the arc.
func (a *Arc) Beside(other *Arc, reach float64) (from, to float64) {
	if a.pole == (measure.Vector{}) || a.start.Dot(other.start) < 0 {
		return 0, 0
	}
	start, end := other.start.Minus(a.start), other.end.Minus(a.start)
	offStart, offEnd := start.Dot(a.pole), end.Dot(a.pole)
	if min(offStart, offEnd) > reach || max(offStart, offEnd) < -reach {
		return 0, 0
	}
	along := func(off float64, otherwise measure.Vector) float64 {
		at := otherwise
		if edge := min(max(off, -reach), reach); edge != off {
			at = start.Minus(start.Minus(end).Times((edge - offStart) / (offEnd - offStart)))
		}
		return float64(min(max(at.Dot(a.leaving), 0), a.Span()) * measure.EarthRadius)
	}
	from, to = along(offStart, start), along(offEnd, end)
	return min(from, to), max(from, to)
}

// Crossing is where two arcs cross or touch, if they do so at one place.
func (a *Arc) Crossing(other *Arc) (at measure.Position, crosses bool) {
	const touch = slack
	sides := func(of, arc *Arc) (start, end float64, straddles bool) {
		start, end = arc.start.Minus(of.start).Dot(of.pole), arc.end.Minus(of.start).Dot(of.pole)
		return start, end, min(start, end) <= touch && max(start, end) >= -touch && math.Abs(start-end) > 2*touch
	}
	start, end, straddles := sides(other, a)
	if _, _, isStraddled := sides(a, other); !straddles || !isStraddled || a.start.Dot(other.start) < 0 {
		return at, false
	}
	return a.at(start / (start - end)).Position(), true
}

// ArcsOf yields the steps of a line, each with the index of its start. The arc must not be kept.
func ArcsOf(line []measure.Position) iter.Seq2[int, *Arc] {
	return func(yield func(int, *Arc) bool) {
		var arc Arc
		from := line[0].Vector()
		for i, position := range line[1:] {
			to := position.Vector()
			arc = Between(from, to)
			if !yield(i, &arc) {
				return
			}
			from = to
		}
	}
}
