package measure

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/moov-io/iso4217"
	"golang.org/x/text/currency"
)

// Currency is a code, such as EUR, or a symbol, such as €. The zero Currency is none.
type Currency string

var symbol = regexp.MustCompile(`^([A-Z]{0,2}\p{Sc}|kr\.?|zł|Kč)$`)

// CurrencyNamed is empty unless text is a code of ISO 4217 or a symbol.
func CurrencyNamed(text string) Currency {
	if c := Currency(strings.TrimSpace(text)); c.IsCode() || symbol.MatchString(string(c)) {
		return c
	}
	return ""
}

// IsCode is false for a symbol. It takes two tables: x/text has the codes that were
// withdrawn and all symbols, but lacks the recent codes.
func (c Currency) IsCode() bool {
	if unit, err := currency.ParseISO(string(c)); err == nil {
		return unit.String() == string(c)
	}
	recent, ok := iso4217.Lookup(string(c))
	return ok && recent.Code == string(c)
}

// Agrees reports whether two could be the same currency: $ agrees with USD and with CAD, and C$ with CAD and with CA$.
func (c Currency) Agrees(other Currency) bool {
	switch {
	case c == other:
		return true
	case c.IsCode():
		return c.hasSymbol(other)
	case other.IsCode():
		return other.hasSymbol(c)
	}
	letters, sign := c.parts()
	otherLetters, otherSign := other.parts()
	if letters == "" || otherLetters == "" { // whoever writes $ beside C$ tells two dollars apart
		return letters == otherLetters && sign == otherSign
	}
	country := countryOf(letters, sign)
	otherCountry := countryOf(otherLetters, otherSign)
	return sign == otherSign && (strings.HasPrefix(country, otherCountry) || strings.HasPrefix(otherCountry, country))
}

// customary is whose dollar a single letter means, where the codes of several start with it: C$ is never Chile's.
var customary = map[string]string{"A$": "AU", "C$": "CA", "N$": "NA", "S$": "SG"}

func countryOf(letters, sign string) string { return cmp.Or(customary[letters+sign], letters) }

// hasSymbol knows the symbols of a code, and its sign after the first letters of the code.
func (c Currency) hasSymbol(s Currency) bool {
	unit, err := currency.ParseISO(string(c))
	if err != nil {
		return false
	}
	letters, sign := s.parts()
	narrow := fmt.Sprint(currency.NarrowSymbol(unit))
	full := fmt.Sprint(currency.Symbol(unit))
	if letters+sign == narrow || letters+sign == full {
		return true
	}
	return sign == narrow && strings.HasPrefix(string(c), countryOf(letters, sign))
}

// parts splits a symbol into the capitals that tell its country, and its sign.
func (c Currency) parts() (letters, sign string) {
	text := strings.TrimSuffix(string(c), ".")
	sign = strings.TrimLeftFunc(text, unicode.IsUpper)
	return strings.TrimSuffix(text, sign), sign
}

// CutCurrency takes the currency off either end of a price, if it has one.
func CutCurrency(text string) (number string, c Currency) {
	text = withCents(text)
	first := strings.IndexFunc(text, isDigit)
	last := strings.LastIndexFunc(text, isDigit)
	if first < 0 {
		return cutFromDash(text)
	}
	c = CurrencyNamed(text[:first])
	if c != "" {
		return text[first:], c
	}
	c = CurrencyNamed(text[last+1:])
	if c != "" {
		return text[:last+1], c
	}
	return text, ""
}

// withCents reads the dash that stands for no cents in much of Europe, as in 12.000,-.
func withCents(text string) string {
	end := strings.LastIndexFunc(text, isDigit) + 1
	if end == 0 || end == len(text) || text[end] != ',' && text[end] != '.' {
		return text
	}
	rest := strings.TrimLeft(text[end+1:], "-–—")
	if rest == text[end+1:] {
		return text
	}
	return text[:end+1] + "00" + rest
}

// cutFromDash reads a dash beside a currency, which is how a spreadsheet's accounting format shows 0.
func cutFromDash(text string) (number string, c Currency) {
	for _, dash := range [...]string{"-", "–", "—"} {
		rest := strings.TrimSuffix(text, dash)
		if rest == text {
			rest = strings.TrimPrefix(text, dash)
		}
		if c := CurrencyNamed(rest); c != "" && rest != text {
			return "0", c
		}
	}
	return text, ""
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
