// Package decimal holds the exact, non-negative numbers of a topology and a plan.
package decimal

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"strings"
)

// maxPlaces is enough for a product of three inputs.
const maxPlaces = 3 * InputPlaces

// Decimal is a number that is not negative. The zero value is 0, and == compares values.
type Decimal struct {
	whole    int64
	fraction int64 // in units of the last of maxPlaces places
}

// Infinite is greater than any number that [Parse] returns.
func Infinite() Decimal { return Decimal{whole: math.MaxInt64} }

var powersOfTen = func() (powers [maxPlaces + 1]int64) {
	powers[0] = 1
	for i := 1; i <= maxPlaces; i++ {
		powers[i] = powers[i-1] * 10
	}
	return powers
}()

// New is units with the decimal point moved left by places, which is at most 18.
func New(units int64, places int) Decimal {
	return Decimal{whole: units / powersOfTen[places], fraction: units % powersOfTen[places] * powersOfTen[maxPlaces-places]}
}

// Units is the inverse of [New]. It rounds down, and stops at the largest int64.
func (d Decimal) Units(places int) int64 {
	if places == 0 {
		return d.whole
	}
	if d.whole >= math.MaxInt64/powersOfTen[places] {
		return math.MaxInt64
	}
	return d.whole*powersOfTen[places] + d.fraction/powersOfTen[maxPlaces-places]
}

// Places is the fewest decimal places that hold d.
func (d Decimal) Places() int {
	if d.fraction == 0 {
		return 0
	}
	places := maxPlaces
	for rest := d.fraction; rest%10 == 0; rest /= 10 {
		places--
	}
	return places
}

// Round rounds d half to even at so many places, which are at least 1. [Infinite] stays as it is.
func (d Decimal) Round(places int) Decimal {
	unit := powersOfTen[maxPlaces-places]
	kept, rest := d.fraction/unit, d.fraction%unit
	if 2*rest > unit || 2*rest == unit && kept%2 == 1 {
		return Decimal{d.whole, kept * unit}.Add(Decimal{fraction: unit})
	}
	return Decimal{d.whole, kept * unit}
}

// IsZero reports whether d is 0.
func (d Decimal) IsZero() bool { return d == Decimal{} }

// Compare is negative, zero or positive as d is less than, equal to or greater than e.
func (d Decimal) Compare(e Decimal) int {
	return cmp.Or(cmp.Compare(d.whole, e.whole), cmp.Compare(d.fraction, e.fraction))
}

// Min is the lesser of two numbers.
func Min(d, e Decimal) Decimal {
	if e.Compare(d) < 0 {
		return e
	}
	return d
}

// Add is d + e, or [Infinite] if that is too large to hold.
func (d Decimal) Add(e Decimal) Decimal {
	if d.whole >= math.MaxInt64-1-e.whole {
		return Infinite()
	}
	fraction := d.fraction + e.fraction
	return Decimal{whole: d.whole + e.whole + fraction/powersOfTen[maxPlaces], fraction: fraction % powersOfTen[maxPlaces]}
}

// Sub is d - e. e is not greater than d.
func (d Decimal) Sub(e Decimal) Decimal {
	if d.fraction < e.fraction {
		d = Decimal{whole: d.whole - 1, fraction: d.fraction + powersOfTen[maxPlaces]}
	}
	return Decimal{whole: d.whole - e.whole, fraction: d.fraction - e.fraction}
}

// Mul is d * e, rounded down at 18 places, or [Infinite] if that is too large to hold.
func (d Decimal) Mul(e Decimal) Decimal {
	if d.fraction != 0 {
		d, e = e, d
	}
	if d.fraction == 0 && d.whole|e.whole < 1<<31 { // the usual case, without allocation
		high, low := bits.Mul64(uint64(d.whole), uint64(e.fraction))
		carry, fraction := bits.Div64(high, low, uint64(powersOfTen[maxPlaces]))
		return Decimal{d.whole*e.whole + int64(carry), int64(fraction)}
	}
	product := new(big.Int).Mul(d.bigUnits(), e.bigUnits())
	return ofBigUnits(product.Quo(product, big.NewInt(powersOfTen[maxPlaces])))
}

// Quo is d / e, rounded down at 18 places, or [Infinite] if that is too large to hold. e is not 0.
func (d Decimal) Quo(e Decimal) Decimal {
	scaled := new(big.Int).Mul(d.bigUnits(), big.NewInt(powersOfTen[maxPlaces]))
	return ofBigUnits(scaled.Quo(scaled, e.bigUnits()))
}

// Leading rounds d down to so many significant digits.
func (d Decimal) Leading(digits int) Decimal {
	units := d.bigUnits()
	dropped := max(len(units.String())-digits, 0)
	unit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(dropped)), nil)
	return ofBigUnits(units.Sub(units, new(big.Int).Rem(units, unit)))
}

// Floor rounds d down at so many places.
func (d Decimal) Floor(places int) Decimal {
	d.fraction -= d.fraction % powersOfTen[maxPlaces-places]
	return d
}

// Ceil is the least whole number that d does not pass.
func (d Decimal) Ceil() int64 {
	if d.fraction == 0 {
		return d.whole
	}
	return d.whole + 1
}

// ofBigUnits uses its argument up.
func ofBigUnits(units *big.Int) Decimal {
	whole, fraction := units.QuoRem(units, big.NewInt(powersOfTen[maxPlaces]), new(big.Int))
	if !whole.IsInt64() {
		return Infinite()
	}
	return Decimal{whole.Int64(), fraction.Int64()}
}

// bigUnits is d in units of its last place.
func (d Decimal) bigUnits() *big.Int {
	units := big.NewInt(d.whole)
	units.Mul(units, big.NewInt(powersOfTen[maxPlaces]))
	return units.Add(units, big.NewInt(d.fraction))
}

// Float is near to d. It is for drawing, never for costs.
func (d Decimal) Float() float64 { return float64(d.whole) + float64(d.fraction)/1e18 }

// String has no exponent and no trailing zeros.
func (d Decimal) String() string {
	whole := strconv.FormatInt(d.whole, 10)
	if d.fraction == 0 {
		return whole
	}
	return whole + "." + strings.TrimRight(strconv.FormatInt(powersOfTen[maxPlaces]+d.fraction, 10)[1:], "0")
}

// MarshalJSON writes d as a JSON number, with all its digits.
func (d Decimal) MarshalJSON() ([]byte, error) { return []byte(d.String()), nil }
