package decimal

import (
	"regexp"
	"strings"
)

// Spreadsheets write 1234.5 as "1,234.5", "1.234,5" or "1 234,5". Most such
// numbers can be read in only one way, but "1,234" and "1.234" cannot.

var (
	decimalPoint = regexp.MustCompile(`^[-+]?(\d*|[1-9]\d{0,2}([, ]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d*)?([eE][-+]?\d+)?$`)
	decimalComma = regexp.MustCompile(`^[-+]?(\d+|[1-9]\d{0,2}([. ]\d{3})+)(,\d+)?([eE][-+]?\d+)?$`)

	groupMarks = strings.NewReplacer("\u00a0", " ", "\u202f", " ", "\u2009", " ", "'", " ", "’", " ")
	fromPoint  = strings.NewReplacer(",", "", " ", "")
	fromComma  = strings.NewReplacer(".", "", " ", "", ",", ".")
)

// Readings tells which decimal marks text could have been written with.
func Readings(text string) (point, comma bool) {
	if len(text) > MaxLength {
		return false, false
	}
	if whole, fraction, _ := strings.Cut(text, "."); AllDigits(whole) && AllDigits(fraction) { // the usual case, quickly
		return true, len(whole) == len(text) || len(fraction) == 3 && len(whole) > 0 && len(whole) <= 3 && whole[0] != '0'
	}
	text = groupMarks.Replace(text)
	return decimalPoint.MatchString(text), decimalComma.MatchString(text)
}

// FromPoint rewrites for [Parse] a number that was written with a decimal point.
func FromPoint(text string) string { return fromPoint.Replace(groupMarks.Replace(text)) }

// FromComma rewrites for [Parse] a number that was written with a decimal comma.
func FromComma(text string) string { return fromComma.Replace(groupMarks.Replace(text)) }
