package atlas

import (
	"image"
	"iter"
)

// layer is some of the things that take room on a map.
type layer uint8

const (
	centres layer = 1 << iota // of the switches, passive points aside
	dots
	lines
	labels // names, and the markers that have letters
	alarms // and the room between them
)

// board keeps track of what is taken on a map, in cells of a few pixels.
type board struct {
	bounds image.Rectangle
	width  int // in cells
	cells  []layer

	lineSteps int
}

const grain = 2

func newBoard(bounds image.Rectangle) *board {
	size := bounds.Max.Div(grain).Add(image.Pt(1, 1))
	return &board{bounds: bounds, width: size.X, cells: make([]layer, size.X*size.Y)}
}

// cellsOf is the cells that a rectangle touches.
func (b *board) cellsOf(r image.Rectangle) image.Rectangle {
	r = r.Intersect(b.bounds)
	return image.Rectangle{r.Min.Div(grain), r.Max.Add(image.Pt(grain-1, grain-1)).Div(grain)}
}

func (b *board) row(cells image.Rectangle, y int) []layer {
	return b.cells[y*b.width:][cells.Min.X:cells.Max.X]
}

func (b *board) take(r image.Rectangle, l layer) { b.change(r, l, 0) }

func (b *board) release(r image.Rectangle, l layer) { b.change(r, 0, l) }

func (b *board) change(r image.Rectangle, taken, released layer) {
	cells := b.cellsOf(r)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		row := b.row(cells, y)
		for x := range row {
			row[x] = row[x]&^released | taken
		}
	}
}

// takeCourse takes a band of some width. Once the lines could have covered the board several times, it passes over the rest.
func (b *board) takeCourse(c course, width float64) {
	radius := int(width/2) + 1
	for _, l := range c {
		for i := 1; i < len(l) && b.lineSteps < 2*len(b.cells); i++ {
			heading := l[i-1:].heading()
			length := l[i-1 : i+1].length()
			for along := 0.0; along <= length; along += float64(radius) {
				b.take(square(l[i-1].plus(heading.times(along)), radius), lines)
				b.lineSteps++
			}
		}
	}
}

func (b *board) isFree(r image.Rectangle, of layer) bool {
	cells := b.cellsOf(r)
	for y := cells.Min.Y; y < cells.Max.Y; y++ {
		for _, cell := range b.row(cells, y) {
			if cell&of != 0 {
				return false
			}
		}
	}
	return r.In(b.bounds)
}

// findPlace returns the first place for a label of some size that is free of some layers, at the least of some gaps from a marker.
func (b *board) findPlace(marker image.Rectangle, size image.Point, gaps []int, of layer) (image.Rectangle, bool) {
	for _, gap := range gaps {
		for _, corner := range cornersAround(marker.Inset(-gap), size) {
			r := image.Rectangle{corner, corner.Add(size)}
			if b.isFree(r, of) {
				return r, true
			}
		}
	}
	return image.Rectangle{}, false
}

// cornersAround has the top left of each place beside a rectangle, the most readable first.
func cornersAround(r image.Rectangle, size image.Point) [8]image.Point {
	middle := r.Min.Add(r.Max).Sub(size).Div(2)
	right, left := r.Max.X, r.Min.X-size.X
	above, below := r.Min.Y-size.Y, r.Max.Y
	near := r.Dy() / 4 // a corner can come this much closer
	return [...]image.Point{
		{right, middle.Y},
		{left, middle.Y},
		{middle.X, above},
		{middle.X, below},
		{right - near, above},
		{right - near, below},
		{left + near, above},
		{left + near, below},
	}
}

func square(centre vec, radius int) image.Rectangle {
	return image.Rectangle{centre.pixel(), centre.pixel()}.Inset(-radius)
}

func pointsOf(r image.Rectangle) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		for y := r.Min.Y; y < r.Max.Y; y++ {
			for x := r.Min.X; x < r.Max.X; x++ {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}
