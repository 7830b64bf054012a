// Package measure knows the units of length, the currencies, and distances on the Earth.
package measure

import (
	"slices"
	"strings"
	"unicode"

	"terraform-provider-coreplan/internal/decimal"
)

// Unit is a unit of length. The zero Unit is none.
type Unit uint8

// The units.
const (
	Metre Unit = iota + 1
	Kilometre
	Centimetre
	Foot
	Inch
	Mile
)

var units = [...]struct {
	spellings   []string
	micrometres int64
}{
	{[]string{""}, 0},
	Metre:      {[]string{"m", "metre", "metres", "meter", "meters"}, 1e6},
	Kilometre:  {[]string{"km", "kilometre", "kilometres", "kilometer", "kilometers"}, 1e9},
	Centimetre: {[]string{"cm", "centimetre", "centimetres", "centimeter", "centimeters"}, 1e4},
	Foot:       {[]string{"ft", "foot", "feet"}, 304_800},
	Inch:       {[]string{"in", "inch", "inches"}, 25_400},
	Mile:       {[]string{"mi", "mile", "miles"}, 1_609_344_000},
}

// Units lists the short names.
func Units() (names []string) {
	for u := Metre; u <= Mile; u++ {
		names = append(names, u.String())
	}
	return names
}

func (u Unit) String() string { return units[u].spellings[0] }

// Metres is the length of one unit. It is for estimates, never for costs.
func (u Unit) Metres() float64 { return float64(units[u].micrometres) / 1e6 }

// UnitNamed knows a unit by its short or its full name, in any case. It is 0 for any other text.
func UnitNamed(name string) Unit {
	name = strings.ToLower(strings.TrimSpace(name))
	for u := Metre; u <= Mile; u++ {
		if slices.Contains(units[u].spellings, name) {
			return u
		}
	}
	return 0
}

// CutUnit takes the unit off the end of a length, if it has one.
func CutUnit(text string) (number string, u Unit) {
	number = strings.TrimRightFunc(text, unicode.IsLetter)
	if len(number) == len(text) || number == "" {
		return text, 0
	}
	u = UnitNamed(text[len(number):])
	if u == 0 {
		return text, 0
	}
	return strings.TrimRightFunc(number, unicode.IsSpace), u
}

// Convert gives a length in another unit, rounded as input is. It reports false if that is too large to hold.
func Convert(length decimal.Decimal, from, to Unit) (decimal.Decimal, bool) {
	if from == to {
		return length, true
	}
	return length.Scale(units[from].micrometres, units[to].micrometres)
}
