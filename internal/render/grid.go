package render

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"terraform-provider-coreplan/internal/document"
)

// widestColumn keeps one very long name from padding every row.
const widestColumn = 60

// grid lines up text by its width on a terminal, which text/tabwriter does not.
type grid struct {
	columns []column
	cells   []string // row by row, the headings first
}

type column struct {
	width       int
	right, used bool
}

func newGrid(headings ...string) *grid {
	g := &grid{columns: make([]column, len(headings)), cells: headings}
	for i, heading := range headings {
		g.columns[i].width = len(heading)
	}
	return g
}

func (g *grid) alignRight(columns ...int) *grid {
	for _, i := range columns {
		g.columns[i].right = true
	}
	return g
}

func (g *grid) add(cells ...string) {
	for i, cell := range cells {
		cell = document.Printable(cell)
		c := &g.columns[i]
		c.width = min(widestColumn, max(c.width, Width(cell)))
		c.used = c.used || cell != ""
		g.cells = append(g.cells, cell)
	}
}

func (g *grid) isEmpty() bool { return len(g.cells) == len(g.columns) }

// writeTo writes the columns that hold anything, set off from earlier text by a blank line.
func (g *grid) writeTo(out *strings.Builder) {
	if g.isEmpty() {
		return
	}
	if out.Len() > 0 {
		out.WriteByte('\n')
	}
	for row := range slices.Chunk(g.cells, len(g.columns)) {
		pending := 0 // spaces, written only if text follows
		for i, cell := range row {
			c := g.columns[i]
			if !c.used {
				continue
			}
			padding := max(0, c.width-Width(cell))
			if c.right {
				pending += padding
				padding = 0
			}
			if cell != "" {
				out.WriteString(strings.Repeat(" ", pending))
				out.WriteString(cell)
				pending = 0
			}
			pending += padding + 2
		}
		out.WriteByte('\n')
	}
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}

// Width is the cells that text takes in a monospaced font.
func Width(text string) int {
	if isASCII(text) {
		return len(text)
	}
	return uniseg.StringWidth(text)
}
