package atlas

import (
	"image"
	"math"
	"slices"
)

// Go may fuse a product with a sum unless a conversion rounds the product first.
// Each product here has one, so that a map has the same bytes on every machine.

// vec is a point or a step, in pixels. y grows downward.
type vec struct{ x, y float64 }

func (a vec) plus(b vec) vec      { return vec{a.x + b.x, a.y + b.y} }
func (a vec) minus(b vec) vec     { return vec{a.x - b.x, a.y - b.y} }
func (a vec) times(k float64) vec { return vec{float64(a.x * k), float64(a.y * k)} }
func (a vec) dot(b vec) float64   { return float64(a.x*b.x) + float64(a.y*b.y) }
func (a vec) length() float64     { return math.Sqrt(a.dot(a)) }

// right is a quarter turn clockwise.
func (a vec) right() vec { return vec{-a.y, a.x} }

// unit has the length 1, or is no step at all.
func (a vec) unit() vec {
	if a.length() == 0 {
		return a
	}
	return a.times(1 / a.length())
}

// goldenTurn turns by the golden angle, of which no multiple is near another.
func (a vec) goldenTurn() vec {
	const cos, sin = -0.7373688780783197, 0.6754902942615238
	return a.times(cos).plus(a.right().times(sin))
}

func (a vec) pixel() image.Point { return image.Pt(int(math.Round(a.x)), int(math.Round(a.y))) }

func vecOf(p image.Point) vec { return vec{float64(p.X), float64(p.Y)} }

// line has at least two points.
type line []vec

func (l line) length() (length float64) {
	for i := 1; i < len(l); i++ {
		length += l[i].minus(l[i-1]).length()
	}
	return length
}

func (l line) reversed() line {
	back := slices.Clone(l)
	slices.Reverse(back)
	return back
}

// after is what is left of a line after some of its length.
func (l line) after(length float64) line {
	for len(l) > 2 && length >= l[:2].length() {
		length -= l[:2].length()
		l = l[1:]
	}
	start := l[0].plus(l.heading().times(length))
	return append(line{start}, l[1:]...)
}

// heading is the direction in which a line starts.
func (l line) heading() vec { return l[1].minus(l[0]).unit() }

// shifted runs beside a line, so far to its right.
func (l line) shifted(distance float64) line {
	const sharpest = 0.5 // keeps a corner within twice the distance
	beside := make(line, len(l))
	for i, point := range l {
		before := l[max(i-1, 0):].heading()
		after := l[min(i, len(l)-2):].heading()
		mitre := before.plus(after).right().times(1 / max(1+before.dot(after), sharpest))
		beside[i] = point.plus(mitre.times(distance))
	}
	return beside
}

// simplified leaves out the points that move a line by less than a pixel (Douglas and
// Peucker, 1973). That may take quadratic time, so it goes a stretch at a time.
func (l line) simplified() line {
	const stretch = 256
	kept := line{l[0]}
	for start := 0; start < len(l)-1; start += stretch {
		kept = l[start:min(start+stretch+1, len(l))].appendCorners(kept)
	}
	return kept
}

// appendCorners adds the points that matter, but for the first.
func (l line) appendCorners(kept line) line {
	last := len(l) - 1
	corner := 0
	most := 0.8
	for i := 1; i < last; i++ {
		if distance := distanceToSegment(l[i], l[0], l[last]); distance > most {
			corner = i
			most = distance
		}
	}
	if corner == 0 {
		return append(kept, l[last])
	}
	kept = l[:corner+1].appendCorners(kept)
	return l[corner:].appendCorners(kept)
}

func distanceToSegment(point, a, b vec) float64 {
	step := b.minus(a)
	along := min(max(point.minus(a).dot(step.unit()), 0), step.length())
	nearest := a.plus(step.unit().times(along))
	return point.minus(nearest).length()
}
