package measure

import (
	"fmt"
	"regexp"
	"strings"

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

// IsCode is false for a symbol.
func (c Currency) IsCode() bool {
	unit, err := currency.ParseISO(string(c))
	return err == nil && unit.String() == string(c)
}

// Agrees reports whether two could be the same currency: $ agrees with USD, and with CAD.
func (c Currency) Agrees(other Currency) bool {
	if other.IsCode() {
		c, other = other, c
	}
	if c == other || !c.IsCode() || other.IsCode() {
		return c == other
	}
	unit, sign := currency.MustParseISO(string(c)), strings.TrimSuffix(string(other), ".")
	return sign == fmt.Sprint(currency.NarrowSymbol(unit)) || sign == fmt.Sprint(currency.Symbol(unit))
}

// CutCurrency takes the currency off either end of a price, if it has one.
func CutCurrency(text string) (number string, c Currency) {
	first, last := strings.IndexFunc(text, isDigit), strings.LastIndexFunc(text, isDigit)
	if first < 0 {
		return text, ""
	}
	if c = CurrencyNamed(text[:first]); c != "" {
		return text[first:], c
	}
	if c = CurrencyNamed(text[last+1:]); c != "" {
		return text[:last+1], c
	}
	return text, ""
}

func isDigit(r rune) bool { return '0' <= r && r <= '9' }
