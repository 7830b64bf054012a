package render

import (
	"fmt"
	"strings"
	"unicode"
)

var mermaidShapes = [...]string{switchBox: `(["%s"])`, coreBox: `{{"%s"}}`, groupBox: `[["%s"]]`}

func drawMermaid(f *figure) string {
	var out strings.Builder
	fmt.Fprintf(&out, "---\ntitle: \"%s. %s\"\n---\nflowchart LR\n", f.headline, f.totals)
	for i, b := range f.boxes {
		label, border := mermaidText(b.label), 1
		if b.note != "" {
			label += "<br/>" + mermaidText(b.note)
		}
		if b.kind == coreBox {
			border = 3
		}
		fmt.Fprintf(&out, "  n%d"+mermaidShapes[b.kind]+"\n", i, label)
		fmt.Fprintf(&out, "  style n%d fill:%s,color:#000,stroke:#57606a,stroke-width:%dpx\n", i, b.fill, border)
		if b.parent == none {
			continue
		}
		line := "---"
		if b.skips {
			line = "-.-"
		}
		fmt.Fprintf(&out, "  n%d %s|\"%s\"| n%d\n", b.parent, line, b.link, i)
	}
	return out.String()
}

// mermaidTraps are read wherever they stand: a line with "direction TB" in it is
// a statement, and \n is a line break even as entities. A word joiner is invisible.
var mermaidTraps = strings.NewReplacer("direction ", "direction#32;", "#92;n", "#92;#8288;n")

// mermaidText writes as an entity whatever Mermaid could take for syntax, HTML,
// Markdown, an icon or a formula.
func mermaidText(text string) string {
	var out strings.Builder
	afterLetter := false
	for _, r := range text {
		plain := unicode.IsLetter(r) || unicode.IsDigit(r)
		// Mermaid's own stand-ins for entities begin with the ligature fl.
		if plain && r != 'ﬂ' || afterLetter && (r == ' ' || r == '-' || r == '/') {
			out.WriteRune(r)
		} else {
			fmt.Fprintf(&out, "#%d;", r)
		}
		afterLetter = plain
	}
	return mermaidTraps.Replace(out.String())
}
