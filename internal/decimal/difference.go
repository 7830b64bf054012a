package decimal

// Difference is one number less another, which may be negative.
type Difference struct {
	Size     Decimal
	Negative bool
}

// Minus is d - e.
func (d Decimal) Minus(e Decimal) Difference {
	if d.Compare(e) < 0 {
		return Difference{e.Sub(d), true}
	}
	return Difference{Size: d.Sub(e)}
}

// Sign is a minus, or nothing.
func (d Difference) Sign() string {
	if d.Negative {
		return "-"
	}
	return ""
}

// MarshalJSON writes d as a JSON number, with all its digits.
func (d Difference) MarshalJSON() ([]byte, error) { return []byte(d.Sign() + d.Size.String()), nil }
