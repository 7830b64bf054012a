package picture

import (
	"fmt"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/render"
)

// Sizes in pixels.
const (
	margin       = 20
	headerHeight = 62
	legendLine   = 14
)

// Font sizes.
const (
	headlineFont = 16
	labelFont    = 12
	noteFont     = 10
)

// pixels allows 0.62 em a cell; the usual monospaced fonts take 0.55 to 0.602.
func pixels(text string, font int) int { return (render.Width(text)*font*62 + 99) / 100 }

// The picture has a ground of its own, so it reads on any page. Where the viewer
// knows that the reader prefers dark pages, the ground follows.
const svgStyle = `<style>
.ground{fill:#fff;stroke:#d0d7de}.ink{fill:#1f2328}.faint{fill:#57606a}.links{fill:none;stroke:#8c959f}
.thin{stroke:#57606a;stroke-width:.6}.bold{stroke:#1f2328;stroke-width:2.2}.halo{fill:#fff;fill-opacity:.8}
.loop{fill:none;stroke:#0969da}.cut{fill:none;stroke:#cf222e;stroke-width:1.4;stroke-dasharray:1.5 3}
@media (prefers-color-scheme:dark){.ground{fill:#161b22;stroke:#3d444d}.ink{fill:#e6edf3}.faint{fill:#aab3bd}.bold{stroke:#fff}.halo{fill:#161b22}.loop{stroke:#58a6ff}}
</style>
`

func edgeClass(bold bool) string {
	if bold {
		return "bold"
	}
	return "thin"
}

// frameWidth is what the header and the legend take, without margins.
func frameWidth(headline, totals string, legend []string) int {
	width := max(pixels(headline, headlineFont), pixels(totals, labelFont))
	for _, line := range legend {
		width = max(width, pixels(line, noteFont))
	}
	return width
}

func legendHeight(legend []string) int { return legendLine*len(legend) + 22 }

// framed makes a whole SVG of its content.
func framed(content string, width, height int, headline, totals string, legend []string) string {
	var out strings.Builder
	fmt.Fprintf(&out, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" role="img" `+
		`font-family="'DejaVu Sans Mono',Menlo,Consolas,monospace" font-size="%d">`+"\n", width, height, labelFont)
	fmt.Fprintf(&out, "<title>%s. %s</title>\n%s", headline, totals, svgStyle)
	fmt.Fprintf(&out, `<rect class="ground" x=".5" y=".5" width="%d" height="%d" rx="8"/>`+"\n", width-1, height-1)
	fmt.Fprintf(&out, `<text class="ink" x="%d" y="30" font-size="%d" font-weight="bold">%s</text>`+"\n", margin, headlineFont, headline)
	fmt.Fprintf(&out, `<text class="ink" x="%d" y="49">%s</text>`+"\n%s", margin, totals, content)
	for i, line := range legend {
		fmt.Fprintf(&out, `<text class="faint" x="%d" y="%d" font-size="%d">%s</text>`+"\n", margin, height-legendLine*(len(legend)-i), noteFont, line)
	}
	return out.String() + "</svg>\n"
}

// hint is a sentence of a legend, and whether the picture calls for it.
type hint struct {
	applies  bool
	sentence string
}

const (
	oldCoresHint  = "New cores have a thick edge."
	newCablesHint = "So do switches with a new cable."
	cutHint       = "Dotted links were cut."
)

func legendOf(first string, hints []hint) []string {
	legend := []string{first}
	for pair := range slices.Chunk(slices.DeleteFunc(hints, func(h hint) bool { return !h.applies }), 2) {
		legend = append(legend, pair[0].sentence)
		if len(pair) == 2 {
			legend[len(legend)-1] += " " + pair[1].sentence
		}
	}
	return legend
}
