package render

import (
	"testing"

	"terraform-provider-coreplan/internal/decimal"
)

func TestMoneyIsRoundedForPeople(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		sum          decimal.Decimal
		money, bound string
	}{
		{decimal.New(1234_567891234, 9), "1,234.57", "1,234.56"},
		{decimal.New(999_999, 3), "1,000", "999.99"},
		{decimal.New(12_5, 1), "12.5", "12.5"},
		{decimal.New(42, 5), "0.0004", "0"},
		{decimal.New(1, 18), "0.000000000000000001", "0"},
		{decimal.Decimal{}, "0", "0"},
	} {
		if money(c.sum) != c.money || lowerBound(c.sum) != c.bound {
			t.Errorf("%s: got %s, and as a bound %s", c.sum, money(c.sum), lowerBound(c.sum))
		}
	}
}
