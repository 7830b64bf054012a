package nearby

import (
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

// Along is the metres from the start to the point of the arc that is nearest to a place.
func (a *Arc) Along(place measure.Vector) float64 {
	foot := a.start
	if a.passes(place) {
		foot = place.Minus(a.pole.Times(place.Minus(a.start).Dot(a.pole)))
		foot = foot.Times(1 / foot.Length())
	} else if place.Minus(a.end).Length() < place.Minus(a.start).Length() {
		foot = a.end
	}
	return measure.MetresOver(foot.Minus(a.start).Length())
}
