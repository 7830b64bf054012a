package scene

import (
	"fmt"
	"html"
	"strings"
)

// Key explains a picture.
type Key []Entry

// Entry is a few words, and what they explain.
type Entry struct {
	Sample string // SVG elements within [SampleWidth] and [SampleHeight]; empty for a sentence that stands alone
	Text   string
}

// The size of a sample, in pixels.
const (
	SampleWidth  = 36
	SampleHeight = 24
)

// AddIf adds an entry if the picture calls for it.
func (k *Key) AddIf(applies bool, sample, text string) {
	if applies {
		*k = append(*k, Entry{sample, text})
	}
}

// InlineSample is the sample alone, for a page that has [Style].
func (e Entry) InlineSample() string {
	return fmt.Sprintf(`<svg width="%d" height="%d" %s aria-hidden="true">%s</svg>`, SampleWidth, SampleHeight, fonts, e.Sample)
}

// indent is where its text starts.
func (e Entry) indent() int {
	if e.Sample == "" {
		return 0
	}
	return SampleWidth + 4
}

func (e Entry) width() int { return e.indent() + Pixels(e.Text, NoteFont) }

func (k Key) widest() (width int) {
	for _, e := range k {
		width = max(width, e.width())
	}
	return width
}

// draw sets the entries in lines of some width, and tells where those end.
func (k Key) draw(top, room int) (elements string, bottom int) {
	const gap = 18
	var out strings.Builder
	x, y := Margin, top
	for _, e := range k {
		if x+e.width() > Margin+room {
			x = Margin
			y += SampleHeight
		}
		if e.Sample != "" {
			fmt.Fprintf(&out, `<g transform="translate(%d %d)">%s</g>`, x, y, e.Sample)
		}
		fmt.Fprintf(&out, `<text class="faint" x="%d" y="%d" font-size="%d">%s</text>`+"\n", x+e.indent(), y+SampleHeight/2+4, NoteFont, html.EscapeString(e.Text))
		x += e.width() + gap
	}
	return out.String(), y + SampleHeight
}
