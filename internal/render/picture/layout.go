package picture

import (
	"cmp"
	"slices"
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
	spots         []spot
	lanes         []int // for each chord, the x at which it turns
	rowsEnd       int
	width, height int
}

func (b *box) width() int {
	width := 2*boxPadding + pixels(b.label, labelFont)
	if b.note != "" {
		width += pixels(" "+b.note, noteFont)
	}
	if b.kind == coreBox {
		width += corePoint
	}
	return width
}

func newLayout(f *figure) layout {
	type column struct{ links, boxes, x int }
	var columns []column
	l := layout{spots: make([]spot, len(f.boxes))}
	levels := make([]int, len(f.boxes))
	for i := range f.boxes {
		b := &f.boxes[i]
		links := 0
		if b.parent != none {
			levels[i] = levels[b.parent] + 1
			links = pixels(b.link, noteFont) + 2*linkPadding
		}
		if levels[i] == len(columns) {
			columns = append(columns, column{})
		}
		l.spots[i].width = b.width()
		c := &columns[levels[i]]
		c.links = max(c.links, links)
		c.boxes = max(c.boxes, l.spots[i].width)
	}
	x := margin
	for i := range columns {
		columns[i].x = x + columns[i].links
		x = columns[i].x + columns[i].boxes + elbow
	}
	for i, level := range levels {
		l.spots[i].x = columns[level].x
		l.spots[i].fork = columns[level].x - columns[level].links
	}
	l.rowsEnd = l.placeRows(f)
	l.width = max(x-elbow, l.placeChords(f), margin+frameWidth(f.headline, f.totals, f.legend)) + margin
	l.height = l.rowsEnd + legendHeight(f.legend)
	return l
}

// placeChords lets each chord turn to the right of all that lies between its ends, the shortest first. It returns where they end.
func (l *layout) placeChords(f *figure) (right int) {
	rows := func(c chord) (top, bottom int) {
		from, to := l.spots[c.from].y, l.spots[c.to].y
		middle := (from + to + rowHeight) / 2
		label := pixels(c.text(), noteFont) / 2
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
			edge[strip] = l.lanes[i] + noteFont
		}
		right = max(right, l.lanes[i]+noteFont)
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
	y := headerHeight
	for i := range f.boxes {
		if len(children[i]) == 0 {
			l.spots[i].y = y + rowHeight/2
			y += rowHeight
		}
	}
	for i := len(f.boxes) - 1; i >= 0; i-- {
		if n := len(children[i]); n > 0 && len(f.chords) > 0 { // chords need the space between the rows
			l.spots[i].y = l.spots[children[i][(n-1)/2]].y
		} else if n > 0 {
			l.spots[i].y = (l.spots[children[i][(n-1)/2]].y + l.spots[children[i][n/2]].y) / 2
		}
	}
	return y
}
