package render

import (
	"fmt"
	"html"
	"strings"
)

// The picture has a ground of its own, so it reads on any page. Where the viewer
// knows that the reader prefers dark pages, the ground follows.
const svgStyle = `<style>
.ground{fill:#fff;stroke:#d0d7de}.ink{fill:#1f2328}.faint{fill:#57606a}.links{fill:none;stroke:#8c959f}
.box{stroke:#57606a;stroke-width:.6}.core{stroke:#1f2328;stroke-width:2.2}
@media (prefers-color-scheme:dark){.ground{fill:#161b22;stroke:#3d444d}.ink{fill:#e6edf3}.faint{fill:#aab3bd}.core{stroke:#fff}}
</style>
`

func drawSVG(f *figure) string {
	l := newLayout(f)
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img" `+
		`font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="%d">`+"\n", l.width, l.height, labelFont)
	fmt.Fprintf(&out, "<title>%s. %s</title>\n%s", f.headline, f.totals, svgStyle)
	fmt.Fprintf(&out, `<rect class="ground" x=".5" y=".5" width="%d" height="%d" rx="8"/>`+"\n", l.width-1, l.height-1)
	fmt.Fprintf(&out, `<text class="ink" x="%d" y="30" font-size="%d" font-weight="bold">%s</text>`+"\n", margin, headlineFont, f.headline)
	fmt.Fprintf(&out, `<text class="ink" x="%d" y="49">%s</text>`+"\n", margin, f.totals)
	for i := range f.boxes {
		if b := &f.boxes[i]; b.parent != none {
			svgLink(&out, b, l.spots[b.parent], l.spots[i])
		}
	}
	for i := range f.boxes {
		svgBox(&out, &f.boxes[i], l.spots[i])
	}
	fmt.Fprintf(&out, `<text class="faint" x="%d" y="%d" font-size="%d">%s</text>`+"\n</svg>\n", margin, l.height-14, noteFont, f.legend())
	return out.String()
}

func svgLink(out *strings.Builder, b *box, from, to spot) {
	dashes := ""
	if b.skips {
		dashes = ` stroke-dasharray="4 3"`
	}
	fmt.Fprintf(out, `<path class="links" d="M%d %dH%dV%d"/><path class="links" d="M%[3]d %[4]dH%d"%s/>`, from.x+from.width, from.y, to.fork, to.y, to.x, dashes)
	fmt.Fprintf(out, `<text class="faint" x="%d" y="%d" font-size="%d" text-anchor="end">%s</text>`+"\n", to.x-linkPadding, to.y-4, noteFont, b.link)
}

func svgBox(out *strings.Builder, b *box, at spot) {
	const half = boxHeight / 2
	rect := func(shift, radius int) {
		fmt.Fprintf(out, `<rect class="box" x="%d" y="%d" width="%d" height="%d" rx="%d" fill="%s"/>`, at.x+shift, at.y-half+shift, at.width, boxHeight, radius, b.fill)
	}
	x, style := at.x+boxPadding, ""
	switch b.kind {
	case coreBox:
		x, style = x+corePoint/2, ` font-weight="bold"`
		fmt.Fprintf(out, `<path class="core" d="M%d %dl%d -%dh%dl%[3]d %[4]dl-%[3]d %[4]dh-%[5]dz" fill="%s"/>`, at.x, at.y, corePoint, half, at.width-2*corePoint, b.fill)
	case groupBox:
		style = ` font-style="italic"`
		rect(3, 2)
		rect(0, 2)
	case switchBox:
		rect(0, half)
	}
	fmt.Fprintf(out, `<text x="%d" y="%d"%s>%s</text>`, x, at.y+4, style, html.EscapeString(b.label))
	if b.note != "" {
		fmt.Fprintf(out, `<text x="%d" y="%d" font-size="%d">%s</text>`, x+pixels(b.label, labelFont)+pixels(" ", noteFont), at.y+4, noteFont, html.EscapeString(b.note))
	}
	out.WriteByte('\n')
}
