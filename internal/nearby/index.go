// Package nearby finds the places on the globe that are near a point or an arc.
//
// An [Index] is a ball tree (Omohundro, 1989): each node halves its places along their widest
// axis, and has a ball that holds them all. A search passes over the balls that are too far.
// All distances are chords of the unit sphere, and are the same on every machine.
package nearby

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/measure"
)

// Nobody is the owner of no place.
const Nobody = -1

// Place is a place, and the number of what it belongs to.
type Place struct {
	Vector measure.Vector
	Owner  int32
}

// Index is a set of places. It takes O(n log² n) time to build.
type Index struct {
	places []Place
	balls  []ball // the halves of ball i are 2i and 2i+1
}

type ball struct {
	middle     measure.Vector
	radius     float64
	start, end int32 // its places
	sole       int32 // the owner of them all, or Nobody
}

const (
	leafSize = 8
	root     = 1

	// slack is 0.6 µm. It keeps rounding from hiding a place in its ball.
	slack = 1e-13
)

func (b *ball) isLeaf() bool { return b.end-b.start <= leafSize }

// NewIndex takes the places for its own.
func NewIndex(places []Place) *Index {
	size := 2
	for n := len(places); n > leafSize; n = (n + 1) / 2 {
		size *= 2
	}
	x := &Index{places: places, balls: make([]ball, size)}
	if len(places) > 0 {
		x.build(root, 0, int32(len(places)))
	}
	return x
}

func (x *Index) build(i int, start, end int32) {
	places := x.places[start:end]
	b := &x.balls[i]
	*b = ball{start: start, end: end, sole: places[0].Owner}
	middle, widest := boxOf(places)
	b.middle = middle
	for _, p := range places {
		b.radius = max(b.radius, p.Vector.Minus(middle).Length()+slack)
		if p.Owner != b.sole {
			b.sole = Nobody
		}
	}
	if b.isLeaf() {
		return
	}
	slices.SortFunc(places, func(p, q Place) int { return cmp.Compare(p.Vector[widest], q.Vector[widest]) })
	half := start + (end-start)/2
	x.build(2*i, start, half)
	x.build(2*i+1, half, end)
}

// boxOf gives the place on the sphere over the middle of the box around some places, and the box's widest axis.
func boxOf(places []Place) (middle measure.Vector, widest int) {
	low, high := places[0].Vector, places[0].Vector
	for _, p := range places {
		for axis, value := range p.Vector {
			low[axis] = min(low[axis], value)
			high[axis] = max(high[axis], value)
		}
	}
	for axis := range middle {
		middle[axis] = low[axis] + high[axis]
		if high[axis]-low[axis] > high[widest]-low[widest] {
			widest = axis
		}
	}
	if middle.Length() < 1e-3 { // the places are all around the globe
		return places[0].Vector, widest
	}
	return middle.Times(1 / middle.Length()), widest
}
