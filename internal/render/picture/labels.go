package picture

import (
	"image"
	"iter"
	"slices"
)

// board keeps track of what is taken on a map, so that a label covers no other and no marker.
type board struct {
	bounds image.Rectangle
	cells  map[image.Point][]image.Rectangle
}

const boardCell = 32

func (b *board) cellsOf(r image.Rectangle) iter.Seq[image.Point] {
	return func(yield func(image.Point) bool) {
		for y := r.Min.Y / boardCell; y <= r.Max.Y/boardCell; y++ {
			for x := r.Min.X / boardCell; x <= r.Max.X/boardCell; x++ {
				if !yield(image.Pt(x, y)) {
					return
				}
			}
		}
	}
}

func newBoard(bounds image.Rectangle) *board {
	return &board{bounds, map[image.Point][]image.Rectangle{}}
}

func (b *board) take(r image.Rectangle) {
	for cell := range b.cellsOf(r) {
		if !slices.Contains(b.cells[cell], r) {
			b.cells[cell] = append(b.cells[cell], r)
		}
	}
}

func (b *board) isFree(r image.Rectangle) bool {
	for cell := range b.cellsOf(r) {
		if slices.ContainsFunc(b.cells[cell], r.Overlaps) {
			return false
		}
	}
	return r.In(b.bounds)
}

// around yields the places for a label of some size at a gap from a point, the most readable first.
func around(at, size image.Point, gap int) iter.Seq[image.Rectangle] {
	right, left := gap, -gap-size.X
	above, below := -gap-size.Y, gap
	near := gap / 3 // a corner can come this much closer
	corners := [...]image.Point{
		{right, -size.Y / 2},
		{left, -size.Y / 2},
		{-size.X / 2, above},
		{-size.X / 2, below},
		{right - near, above + near},
		{right - near, below - near},
		{left + near, above + near},
		{left + near, below - near},
	}
	return func(yield func(image.Rectangle) bool) {
		for _, corner := range corners {
			if !yield(image.Rectangle{at.Add(corner), at.Add(corner).Add(size)}) {
				return
			}
		}
	}
}

// findPlace returns the first place, at the least of some gaps, that is free on all the boards.
func findPlace(at, size image.Point, gaps []int, boards ...*board) (image.Rectangle, bool) {
	for _, gap := range gaps {
		for r := range around(at, size, gap) {
			if !slices.ContainsFunc(boards, func(b *board) bool { return !b.isFree(r) }) {
				return r, true
			}
		}
	}
	return image.Rectangle{}, false
}
