package nearby

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/measure"
)

// Lines is a set of arcs. It indexes the middles of their stretches, and widens each ball to hold those whole.
type Lines struct {
	*Index // whose places have the number of their arc as their item

	arcs    []Arc
	margins []float64 // by ball: how far its stretches reach from their middles
}

// NewLines indexes arcs that have no owners yet. A ball fits a long arc badly, so those are cut into at most so many more stretches.
func NewLines(arcs []Arc, stretches int) *Lines {
	total := 0.0
	for i := range arcs {
		total += arcs[i].Span()
	}
	longest := max(total/float64(max(stretches, 1)), slack)
	places := make([]Place, 0, len(arcs))
	reaches := make([]float64, len(arcs))
	for i := range arcs {
		n := max(math.Ceil(arcs[i].Span()/longest), 1)
		for j := 0.0; j < n; j++ {
			middle := arcs[i].at((j + 0.5) / n)
			places = append(places, Place{Vector: middle, Item: int32(i)})
			reaches[i] = max(reaches[i], middle.Minus(arcs[i].at(j/n)).Length(), middle.Minus(arcs[i].at((j+1)/n)).Length())
		}
	}
	l := &Lines{Index: NewIndex(places), arcs: arcs}
	l.margins = make([]float64, len(l.balls))
	l.widen(root, reaches)
	return l
}

func (l *Lines) widen(i int, reaches []float64) float64 {
	b := &l.balls[i]
	if !b.isLeaf() {
		l.margins[i] = max(l.widen(2*i, reaches), l.widen(2*i+1, reaches))
		return l.margins[i]
	}
	for _, p := range l.places[b.start:b.end] {
		l.margins[i] = max(l.margins[i], reaches[p.Item]+slack)
	}
	return l.margins[i]
}

// NearestTo finds the nearest arc within reach of a place, but for those of one owner.
// The first arc wins a tie. If there is none, the hit's owner is [Nobody].
func (l *Lines) NearestTo(place measure.Vector, reach float64, but int32) Hit {
	best := Hit{Place{Owner: Nobody}, reach}
	l.nearestTo(root, place, but, &best)
	return best
}

func (l *Lines) nearestTo(i int, place measure.Vector, but int32, best *Hit) {
	b := &l.balls[i]
	isBarred := b.sole != Nobody && b.sole == but
	if isBarred || place.Minus(b.middle).Length()-b.radius-l.margins[i] > best.Chord {
		return
	}
	if b.isLeaf() {
		for _, p := range l.places[b.start:b.end] {
			chord := l.arcs[p.Item].Chord(place)
			winsTie := chord == best.Chord && (best.Owner == Nobody || p.Item < best.Item)
			if p.Owner != but && (chord < best.Chord || winsTie) {
				*best = Hit{p, chord}
			}
		}
		return
	}
	near, far := 2*i, 2*i+1
	if place.Minus(l.balls[far].middle).Length() < place.Minus(l.balls[near].middle).Length() {
		near, far = far, near
	}
	l.nearestTo(near, place, but, best)
	l.nearestTo(far, place, but, best)
}

// Around visits each arc that is within reach of another, perhaps several times, and some that are not, until visit returns false.
func (l *Lines) Around(arc *Arc, reach float64, visit func(item int32) bool) {
	l.around(root, arc, reach, visit)
}

func (l *Lines) around(i int, arc *Arc, reach float64, visit func(item int32) bool) (goesOn bool) {
	b := &l.balls[i]
	if arc.Chord(b.middle)-b.radius-l.margins[i] > reach {
		return true
	}
	if !b.isLeaf() {
		return l.around(2*i, arc, reach, visit) && l.around(2*i+1, arc, reach, visit)
	}
	return !slices.ContainsFunc(l.places[b.start:b.end], func(p Place) bool { return !visit(p.Item) })
}
