package scene

import (
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/render"
)

// Font sizes.
const (
	headlineFont = 16
	LabelFont    = 12
	NoteFont     = 10
)

// Pixels is the width of a text. It allows 0.62 em a cell; the usual monospaced fonts take 0.55 to 0.602.
func Pixels(text string, font int) int { return (render.Width(text)*font*62 + 99) / 100 }

// Shorten makes a name printable, and cuts the middle out of a very long one.
func Shorten(name string) string {
	const ends = 24
	name = document.Printable(name)
	if len(name) <= 2*ends+1 {
		return name
	}
	var letters []string
	for g := uniseg.NewGraphemes(name); g.Next(); {
		letters = append(letters, g.Str())
	}
	if len(letters) > 2*ends+1 {
		letters = slices.Replace(letters, ends, len(letters)-ends, "…")
	}
	return strings.Join(letters, "")
}

// Letter stands for a core, by its index in the plan: A to Z, and then AA.
func Letter(core int) string { return document.ColumnName(core + 1) }
