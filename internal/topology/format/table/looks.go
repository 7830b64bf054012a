package table

import (
	"cmp"
	"regexp"
	"strings"
	"sync"
	"unicode"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/grid"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/warning"
)

// entry is a cell's value, with what its format adds to a value of that field.
func (r *reader) entry(c *grid.Cell) document.Node {
	column := r.column(c.Column)
	entry := column.key
	entry.Text = c.Text
	entry.At = c.At
	switch {
	case c.Kind == grid.MissingResult, c.Kind == grid.FailedResult && column.isLabel:
		entry.Look = document.AsFormula
		entry.Text = "=" // a blank would take the default
	case c.Kind == grid.Date && !column.holdsNames:
		entry.Look = document.AsDate
	case c.Format == nil:
	case column.holdsNames, column.isLabel:
		entry.Text = nameIn(c)
	case c.Kind != grid.Number:
	case column.shape == field.Degrees:
		entry.Text = degreesIn(c)
	default:
		if mark := r.markOf(c, column); mark != "" {
			entry.Look = document.WithMark
			entry.Mark(c.Text, mark)
		}
	}
	return entry
}

func nameIn(c *grid.Cell) string {
	if c.Format == nil {
		return document.Name(c.Text)
	}
	return document.Name(c.Format.Name(document.Trim(c.Text)))
}

var hemisphere = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i)(?:^|\P{L}|º)(n|s|e|w|north|south|east|west)(?:$|\P{L})`)
})

// degreesIn has the hemisphere that a coordinate's format shows. A minus beside north or east counts as it looks.
func degreesIn(c *grid.Cell) string {
	before, after := c.Format.Words()
	match := hemisphere().FindStringSubmatch(before + " " + after)
	if match == nil {
		return c.Text
	}
	side := strings.ToUpper(match[1][:1])
	degrees, isNegative := strings.CutPrefix(c.Text, "-")
	if isNegative && !c.Format.HidesSign && (side == "N" || side == "E") {
		return c.Text
	}
	return degrees + " " + side
}

// usualMarks has the unit or the currency for a sign that only number formats use.
var usualMarks = map[string]string{"'": "ft", "’": "ft", "′": "ft", `"`: "in", "''": "in", "”": "in", "″": "in", "円": "¥"}

// markOf is the unit that a length's format shows, or the currency of a price's. It warns of any other word, which may be one or a factor.
func (r *reader) markOf(c *grid.Cell, column *column) (mark string) {
	before, after := c.Format.Words()
	for _, shown := range [...]string{before, after} {
		word := cmp.Or(usualMarks[shown], shown)
		letters := strings.ToLower(strings.TrimFunc(word, func(r rune) bool { return !unicode.IsLetter(r) }))
		isLength := column.shape == field.Length
		isPrice := column.shape == field.Price
		switch {
		case word == "":
		case isLength && measure.UnitNamed(letters) != 0:
			mark = letters
		case isPrice && measure.CurrencyNamed(word) != "":
			mark = word
		case column.warned:
		case (isLength || isPrice) && strings.ContainsFunc(word, isOfWord):
			column.warned = true
			r.report.Warnf(warning.UnknownUnit, c.At, "this cell's format shows %s, which coreplan does not know, so the cell is read as %s. If that is wrong, convert the column.", document.Quote(shown), c.Text)
		}
	}
	return mark
}

// isOfWord is false for the brackets, dashes and spaces that only lay a number out.
func isOfWord(r rune) bool { return unicode.In(r, unicode.Letter, unicode.Sc, unicode.So) }
