package numfmt

import (
	"slices"
	"strings"
	"unicode"
)

// Section is how one range of numbers, or a text, is shown.
type Section struct {
	IsDate    bool // or a time
	HidesSign bool // it shows a negative number without its minus

	// shown is what it shows, from left to right. Text stands first, last, and between each two other pieces, though it may be empty.
	shown      []piece
	groups     bool // it has commas between thousands
	multiplies bool // by thousands or percents
	isFraction bool // or has an exponent

	operator string // of its condition; empty if any number fits
	limit    float64
}

// piece is some text, or else one of 0, #, ?, the decimal point, and [whole].
type piece struct {
	text string
	sign byte
}

// whole stands for the value as it is, which General and @ show.
const whole = '@'

func (s *Section) write(text string) { s.shown[len(s.shown)-1].text += text }

func (s *Section) place(sign byte) { s.shown = append(s.shown, piece{sign: sign}, piece{}) }

func (s *Section) hasDigits() bool { return len(s.shown) > 1 }

// point is the index of the decimal point, or else the end.
func (s *Section) point() int {
	if i := slices.Index(s.shown, piece{sign: '.'}); i >= 0 {
		return i
	}
	return len(s.shown)
}

// scales reports whether the number that it shows is not the one that is stored. Text between its digits makes it so, unless that only parts thousands.
func (s *Section) scales() bool {
	point := s.point()
	for i := 2; i < len(s.shown)-1 && !s.isFraction; i += 2 {
		text := s.shown[i].text
		partsThousands := strings.Trim(text, " \u00a0\u202f'’") == "" && (i > point || (point-i)/2%3 == 0)
		if text != "" && !partsThousands {
			return true
		}
	}
	return s.multiplies
}

// isLayout is true of the spaces, dashes and brackets that only set a number off.
func isLayout(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("-–—()", r) }

// Words is the text before the digits and after them, such as a currency or a unit. A section that scales has none.
func (s *Section) Words() (before, after string) {
	if s.scales() || !s.hasDigits() {
		return "", ""
	}
	return strings.TrimFunc(s.shown[0].text, isLayout), strings.TrimFunc(s.shown[len(s.shown)-1].text, isLayout)
}

// Name is a value as a section shows it that has text of its own, or pads with zeros, such as "MH-"0 or 000. Any other leaves it as it is. Nothing is rounded.
func (s *Section) Name(value string) string {
	point := s.point()
	hasText := slices.ContainsFunc(s.shown, func(p piece) bool { return strings.TrimSpace(p.text) != "" })
	integer, fraction, _ := strings.Cut(value, ".")
	pads := point == len(s.shown) && !s.groups && fraction == "" && countOf('0', s.shown) > 1
	switch at := slices.Index(s.shown, piece{sign: whole}); {
	case !hasText && !pads:
		return value
	case at >= 0:
		return strings.TrimSpace(textOf(s.shown[:at]) + value + textOf(s.shown[at:]))
	case s.multiplies || s.isFraction || strings.Trim(integer+fraction, "0123456789") != "":
		return value
	}
	last := len(s.shown) - 1
	if last == 0 {
		return strings.TrimSpace(s.shown[0].text)
	}
	fraction += strings.Repeat("0", max(countOf('0', s.shown[point:])-len(fraction), 0))
	if fraction != "" {
		fraction = "." + fraction
	}
	return strings.TrimSpace(s.shown[0].text + s.fill(s.shown[1:min(point, last)], integer) + fraction + s.shown[last].text)
}

// fill puts digits in their places, from the right. The first place takes all that are left.
func (s *Section) fill(places []piece, digits string) (shown string) {
	digits = strings.Repeat("0", max(countOf('0', places)-len(digits), 0)) + digits
	for i := len(digits) - 3; s.groups && i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	for i := len(places) - 1; i > 0; i-- {
		if places[i].sign != 0 && digits != "" {
			shown = digits[len(digits)-1:] + shown
			digits = digits[:len(digits)-1]
		}
		shown = places[i].text + shown
	}
	return digits + shown
}

func countOf(sign byte, pieces []piece) (count int) {
	for _, p := range pieces {
		if p.sign == sign {
			count++
		}
	}
	return count
}

func textOf(pieces []piece) string {
	var text strings.Builder
	for _, p := range pieces {
		text.WriteString(p.text)
	}
	return text.String()
}
