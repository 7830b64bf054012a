package diagram

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/render/scene"
)

// The SVG reads from left to right. Each level of the tree has a column as wide
// as its widest box and link label, and each leaf has a row, so nothing can collide.

// Sizes in pixels. The font is monospaced, so the width of a text is known without measuring it.
const (
	rowHeight   = 28
	boxHeight   = 22
	boxPadding  = 9
	corePoint   = 7  // how far a core's corners stick out
	elbow       = 14 // from a column to where its links fork
	linkPadding = 8
	laneWidth   = 10
	laneGrain   = 7
)

// spot is where a box goes.
type spot struct {
	x, y  int // the middle of its left side
	width int
	fork  int // the x at which its link leaves its parent's
}

type layout struct {
	spots       []spot
	lanes       []int // for each chord, the x at which it turns
	spurs       []spur
	buses       map[int]int // the x of each, by the box of its gateway
	trunkLabels int         // the x at which those start
	rowsEnd     int
	width       int
}

func (b *box) width() int {
	width := 2*boxPadding + scene.Pixels(b.label, scene.LabelFont)
	if b.note != "" {
		width += scene.Pixels(" "+b.note, scene.NoteFont)
	}
	if b.kind == coreBox {
		width += corePoint
	}
	return width
}

func newLayout(f *figure) layout {
	type column struct{ links, boxes, x int }
	var columns []column
	l := layout{spots: make([]spot, len(f.boxes)), spurs: spursOf(f)}
	levels := make([]int, len(f.boxes))
	for i := range f.boxes {
		b := &f.boxes[i]
		links := 0
		if b.parent != none {
			levels[i] = levels[b.parent] + 1
			links = scene.Pixels(b.link, scene.NoteFont) + 2*linkPadding
		}
		if levels[i] == len(columns) {
			columns = append(columns, column{})
		}
		l.spots[i].width = b.width()
		c := &columns[levels[i]]
		c.links = max(c.links, links)
		c.boxes = max(c.boxes, l.spots[i].width)
	}
	x := scene.Margin
	for i := range columns {
		columns[i].x = x + columns[i].links
		x = columns[i].x + columns[i].boxes + elbow
	}
	for i, level := range levels {
		l.spots[i].x = columns[level].x
		l.spots[i].fork = columns[level].x - columns[level].links
	}
	l.rowsEnd = l.placeRows(f)
	right := max(x-elbow, l.placeChords(f))
	l.width = l.placeSpurs(right) + scene.Margin
	return l
}

// placeChords lets each chord turn to the right of all that lies between its ends, the shortest first. It returns where they end.
func (l *layout) placeChords(f *figure) (right int) {
	rows := func(c chord) (top, bottom int) {
		from, to := l.spots[c.from].y, l.spots[c.to].y
		middle := (from + to + rowHeight) / 2
		label := scene.Pixels(c.text(), scene.NoteFont) / 2
		top = max(0, min(from-boxHeight/2, to-boxHeight/2, middle-label))
		bottom = min(l.rowsEnd, max(from+rowHeight/2, to+rowHeight/2, middle+label))
		return top / laneGrain, bottom / laneGrain
	}
	edge := make([]int, l.rowsEnd/laneGrain+2) // how far right each strip of the picture is taken
	for _, at := range l.spots {
		for strip := (at.y - boxHeight/2) / laneGrain; strip <= (at.y+boxHeight/2)/laneGrain; strip++ {
			edge[strip] = max(edge[strip], at.x+at.width)
		}
	}
	order := make([]int, len(f.chords))
	for i := range order {
		order[i] = i
	}
	span := func(i int) int { top, bottom := rows(f.chords[i]); return bottom - top }
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(span(i), span(j)) })
	l.lanes = make([]int, len(f.chords))
	for _, i := range order {
		top, bottom := rows(f.chords[i])
		l.lanes[i] = slices.Max(edge[top:bottom+1]) + laneWidth
		for strip := top; strip <= bottom; strip++ {
			edge[strip] = l.lanes[i] + scene.NoteFont
		}
		right = max(right, l.lanes[i]+scene.NoteFont)
	}
	return right
}

// placeRows gives each leaf a row, puts each parent level with its middle child,
// and returns where the rows end.
func (l *layout) placeRows(f *figure) int {
	children := make([][]int, len(f.boxes))
	for i, b := range f.boxes {
		if b.parent != none {
			children[b.parent] = append(children[b.parent], i)
		}
	}
	leafOf := make([]int, len(f.boxes)) // in whose row each box is
	for i := range slices.Backward(f.boxes) {
		leafOf[i] = i
		if n := len(children[i]); n > 0 {
			leafOf[i] = leafOf[children[i][(n-1)/2]]
		}
	}
	slots := make([]int, len(f.boxes)) // by leaf
	for _, s := range l.spurs {
		slots[leafOf[s.box]]++
	}
	y := scene.HeaderHeight
	for i := range f.boxes {
		if leafOf[i] == i {
			l.spots[i].y = y + rowHeight/2
			y += rowHeight + slots[i]*slotHeight
		}
	}
	needsRows := len(f.chords)+len(f.trunks) > 0 // those run between them
	for i := range slices.Backward(f.boxes) {
		l.spots[i].y = l.spots[leafOf[i]].y
		if n := len(children[i]); n > 0 && !needsRows {
			l.spots[i].y = (l.spots[children[i][(n-1)/2]].y + l.spots[children[i][n/2]].y) / 2
		}
	}
	return y
}
