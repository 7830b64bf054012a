package decimal

import (
	"errors"
	"strconv"
	"strings"
)

const (
	// InputPlaces is the number of decimal places that [Parse] keeps.
	InputPlaces = 6

	// MaxLength is the most characters in a number. HCL writes 1/3 with about 150.
	MaxLength = 1000

	// MaxDigits is the most digits before the decimal point.
	MaxDigits = 18
)

// The errors of [Parse].
var (
	ErrSyntax   = errors.New("not a number")
	ErrNegative = errors.New("negative number")
	ErrTooLarge = errors.New("number too large")
	ErrTooLong  = errors.New("number too long")
)

// Parse reads a number such as 12, 0.5, 1_000 or 1e3, and rounds it half to even
// at [InputPlaces].
func Parse(text string) (Decimal, error) {
	if len(text) > MaxLength {
		return Decimal{}, ErrTooLong
	}
	if whole, ok := ParseDigits(text); ok {
		return whole, nil
	}
	text, negative := strings.CutPrefix(text, "-")
	if !negative {
		text = strings.TrimPrefix(text, "+")
	}
	digits, point, err := split(text)
	switch {
	case err != nil || digits == "":
		return Decimal{}, err
	case negative:
		return Decimal{}, ErrNegative
	case point > MaxDigits:
		return Decimal{}, ErrTooLarge
	case point < -InputPlaces:
		return Decimal{}, nil
	case point < 0:
		digits = strings.Repeat("0", -point) + digits
		point = 0
	}
	fraction := digits[min(point, len(digits)):]
	kept := leadingDigits(fraction, InputPlaces)
	rest := fraction[min(InputPlaces, len(fraction)):]
	if rest > "5" || rest == "5" && kept%2 == 1 {
		kept++
	}
	return Decimal{whole: leadingDigits(digits, point)}.Add(New(kept, InputPlaces)), nil
}

// ParseDigits is [Parse] for text that is nothing but digits. It reports false for any other.
func ParseDigits(text string) (Decimal, bool) {
	if len(text) > MaxDigits || text == "" || !AllDigits(text) {
		return Decimal{}, false
	}
	return Decimal{whole: leadingDigits(text, len(text))}, true
}

// split returns a number's digits with no zero at either end, and how many of
// them stand before the decimal point.
func split(text string) (digits string, point int, err error) {
	if e := strings.IndexAny(text, "eE"); e >= 0 {
		// An exponent out of range comes back as the nearest that fits, which has the same effect.
		exponent, err := strconv.ParseInt(text[e+1:], 10, 16)
		if err != nil && !errors.Is(err, strconv.ErrRange) || !AllDigits(strings.TrimLeft(text[e+1:], "+-")) {
			return "", 0, ErrSyntax
		}
		text = text[:e]
		point = int(exponent)
	}
	whole, fraction, _ := strings.Cut(text, ".")
	if !strings.HasPrefix(whole, "_") {
		whole = strings.ReplaceAll(whole, "_", "")
	}
	all := whole + fraction
	if all == "" || !AllDigits(all) {
		return "", 0, ErrSyntax
	}
	digits = strings.TrimLeft(all, "0")
	return strings.TrimRight(digits, "0"), point + len(whole) - (len(all) - len(digits)), nil
}

// AllDigits reports whether text holds nothing but 0 to 9.
func AllDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return true
}

// leadingDigits is the value of the first count digits, with zeros for any that are missing.
func leadingDigits(digits string, count int) (value int64) {
	for i := range count {
		value *= 10
		if i < len(digits) {
			value += int64(digits[i] - '0')
		}
	}
	return value
}
