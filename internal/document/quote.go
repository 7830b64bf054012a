package document

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

// Quote puts a user's text in quotes for a message, escaped and cut to a readable length.
func Quote(text string) string {
	const most = 80
	runes := 0
	for i := range text {
		runes++
		if runes > most {
			return strconv.Quote(text[:i] + "…")
		}
	}
	return strconv.Quote(text)
}

// Bare is [Quote] without the quotes.
func Bare(text string) string {
	quoted := Quote(text)
	return quoted[1 : len(quoted)-1]
}

// QuoteAll lists the first few of names in quotes, and counts the rest.
func QuoteAll(names []string) string { return firstFew(names, Quote) }

// Enumerate lists the first few of some phrases, and counts the rest.
func Enumerate(phrases []string) string {
	return firstFew(phrases, func(phrase string) string { return phrase })
}

func firstFew(items []string, show func(string) string) string {
	const most = 10
	shown := make([]string, min(len(items), most))
	for i := range shown {
		shown[i] = show(items[i])
	}
	if len(items) > most {
		return fmt.Sprintf("%s and %d more", strings.Join(shown, ", "), len(items)-most)
	}
	return strings.Join(shown, ", ")
}

// Printable spells out the characters that would act on a terminal or a page
// instead of showing: a line break becomes \n, an escape \x1b.
func Printable(text string) string {
	if !strings.ContainsFunc(text, acts) {
		return text
	}
	var out strings.Builder
	for _, r := range text {
		if acts(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

func acts(r rune) bool {
	return unicode.IsControl(r) || r > unicode.MaxLatin1 &&
		unicode.In(r, unicode.Bidi_Control, unicode.Zl, unicode.Zp, unicode.Noncharacter_Code_Point)
}

// Count writes a number with a comma between thousands.
func Count(n int) string { return Grouped(strconv.Itoa(n)) }

// Grouped puts a comma between the thousands of a number that has no sign.
func Grouped(number string) string {
	whole, _, _ := strings.Cut(number, ".")
	for i := len(whole) - 3; i > 0; i -= 3 {
		number = number[:i] + "," + number[i:]
	}
	return number
}

// Plural counts things: "1 core", "2 cores", "1,200 switches".
func Plural(n int, thing string) string {
	switch {
	case n == 1:
	case strings.HasSuffix(thing, "ch"):
		thing += "es"
	default:
		thing += "s"
	}
	return Count(n) + " " + thing
}

// Cases is what one message lists, and the place of the first of them.
type Cases struct {
	Items []string
	First Place
}

// Add takes a name or a phrase.
func (c *Cases) Add(name string, at Place) {
	c.Items = append(c.Items, name)
	c.First = cmp.Or(c.First, at)
}
