package measure

import "testing"

func TestCutCurrency(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		text, number string
		currency     Currency
	}{
		{"700 ZWG", "700", "ZWG"},
		{"VES 700", "700", "VES"},
		{"700 SLE", "700", "SLE"},
		{"700 HRK", "700", "HRK"},
		{"700 TBD", "700 TBD", ""},
		{"700 zwg", "700 zwg", ""},
		{"$ -", "0", "$"},
		{"-\u00a0 €", "0", "€"},
		{"CHF –", "0", "CHF"},
		{"-", "-", ""},
		{"$", "$", ""},
		{"-$-", "-$-", ""},
	} {
		if number, currency := CutCurrency(c.text); number != c.number || currency != c.currency {
			t.Errorf("%q: got %q and %q", c.text, number, currency)
		}
	}
}

func TestAgrees(t *testing.T) {
	t.Parallel()
	for pair, want := range map[[2]Currency]bool{
		{"C$", "CAD"}:  true,
		{"AU$", "AUD"}: true,
		{"S$", "SGD"}:  true,
		{"US$", "USD"}: true,
		{"R$", "BRL"}:  true,
		{"$", "CAD"}:   true,
		{"C$", "CA$"}:  true,
		{"kr", "kr."}:  true,
		{"kr.", "DKK"}: true,
		{"Kč", "CZK"}:  true,
		{"ZWG", "ZWG"}: true,
		{"C$", "USD"}:  false,
		{"C$", "$"}:    false,
		{"C$", "A$"}:   false,
		{"C$", "CHF"}:  false,
		{"$", "ZWG"}:   false,
		{"EUR", "USD"}: false,
		{"€", "£"}:     false,
	} {
		if pair[0].Agrees(pair[1]) != want || pair[1].Agrees(pair[0]) != want {
			t.Errorf("%v: want %t either way", pair, want)
		}
	}
}
