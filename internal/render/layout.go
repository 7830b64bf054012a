package render

// The SVG reads from left to right. Each level of the tree has a column as wide
// as its widest box and link label, and each leaf has a row, so nothing can collide.

// Sizes in pixels. The font is monospaced, so the width of a text is known without measuring it.
const (
	margin       = 20
	headerHeight = 62
	footerHeight = 26
	rowHeight    = 28
	boxHeight    = 22
	boxPadding   = 9
	corePoint    = 7  // how far a core's corners stick out
	elbow        = 14 // from a column to where its links fork
	linkPadding  = 8
)

// Font sizes.
const (
	headlineFont = 16
	labelFont    = 12
	noteFont     = 10
)

// pixels allows 0.62 em a cell; the usual monospaced fonts take 0.55 to 0.602.
func pixels(text string, font int) int { return (textWidth(text)*font*62 + 99) / 100 }

// spot is where a box goes.
type spot struct {
	x, y  int // the middle of its left side
	width int
	fork  int // the x at which its link leaves its parent's
}

type layout struct {
	spots         []spot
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
		b, links := &f.boxes[i], 0
		if b.parent != none {
			levels[i], links = levels[b.parent]+1, pixels(b.link, noteFont)+2*linkPadding
		}
		if levels[i] == len(columns) {
			columns = append(columns, column{})
		}
		l.spots[i].width = b.width()
		c := &columns[levels[i]]
		c.links, c.boxes = max(c.links, links), max(c.boxes, l.spots[i].width)
	}
	x := margin
	for i := range columns {
		columns[i].x = x + columns[i].links
		x = columns[i].x + columns[i].boxes + elbow
	}
	for i, level := range levels {
		l.spots[i].x, l.spots[i].fork = columns[level].x, columns[level].x-columns[level].links
	}
	l.width = max(x-elbow, margin+pixels(f.totals, labelFont), margin+pixels(f.headline, headlineFont), margin+pixels(f.legend(), noteFont)) + margin
	l.height = l.placeRows(f) + footerHeight + margin/2
	return l
}

// placeRows gives each leaf a row, puts each parent level with its middle child,
// and returns where the rows end.
func (l layout) placeRows(f *figure) int {
	children := make([][]int, len(f.boxes))
	for i, b := range f.boxes {
		if b.parent != none {
			children[b.parent] = append(children[b.parent], i)
		}
	}
	y := headerHeight
	for i := range f.boxes {
		if len(children[i]) == 0 {
			l.spots[i].y, y = y+rowHeight/2, y+rowHeight
		}
	}
	for i := len(f.boxes) - 1; i >= 0; i-- {
		if n := len(children[i]); n > 0 {
			l.spots[i].y = (l.spots[children[i][(n-1)/2]].y + l.spots[children[i][n/2]].y) / 2
		}
	}
	return y
}
