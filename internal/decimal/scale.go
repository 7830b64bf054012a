package decimal

import "math/big"

// Scale is d * numerator / denominator, rounded as [Parse] rounds. It reports false if that has too many digits.
func (d Decimal) Scale(numerator, denominator int64) (Decimal, bool) {
	exact, _ := new(big.Rat).SetString(d.String())
	// This many places tell a half from what lies beside it, for any denominator in an int64.
	scaled, err := Parse(exact.Mul(exact, big.NewRat(numerator, denominator)).FloatString(2 * maxPlaces))
	return scaled, err == nil
}
