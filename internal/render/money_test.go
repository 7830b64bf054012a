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

func TestMoneyIsWrittenAsOnAnInvoice(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		Money
		amount     decimal.Decimal
		sum, price string
	}{
		{Money{}, decimal.New(1200, 0), "1,200", "1,200"},
		{Money{Currency: "£", Cents: true}, decimal.New(1200, 0), "£1,200.00", "£1,200.00"},
		{Money{Currency: "R$"}, decimal.New(125, 1), "R$12.50", "R$12.50"},
		{Money{Currency: "EUR"}, decimal.New(1126, 3), "1.13 EUR", "1.126 EUR"},
		{Money{Currency: "zł"}, decimal.New(7, 0), "7 zł", "7 zł"},
	} {
		if c.Sum(c.amount) != c.sum || c.Price(c.amount) != c.price {
			t.Errorf("%s: got %s, and as a price %s", c.amount, c.Sum(c.amount), c.Price(c.amount))
		}
	}
}
