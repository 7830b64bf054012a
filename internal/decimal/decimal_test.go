package decimal_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 2000) }

func ExampleParse() {
	a, _ := decimal.Parse("0.1")
	b, _ := decimal.Parse("0.2")
	fmt.Println(a.Add(b))
	// Output: 0.3
}

func TestParse(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]string{
		"010": "10", "+5": "5", "-0.0": "0", ".5": "0.5", "5.": "5", "1_000": "1000", "1E3": "1000", "12.5e-1": "1.25",
		"0.0000005": "0", "0.0000015": "0.000002", "0.0000025": "0.000002", "0.00000250001": "0.000003", "0.9999995": "1",
		"0." + strings.Repeat("3", 150): "0.333333", "1e-99999999999999999999": "0", "0e99999": "0",
		"999999999999999999": "999999999999999999",
	} {
		if got, err := decimal.Parse(text); err != nil || got.String() != want {
			t.Errorf("Parse(%q) = %v, %v; want %s", text, got, err, want)
		}
	}
}

func TestParseErrors(t *testing.T) {
	t.Parallel()
	for want, texts := range map[error][]string{
		decimal.ErrSyntax:   {"", ".", "-", "--1", "-+1", "e3", "1e", "1e+-3", "1e99999999x", "0x10", ".nan", ".inf", "650m", "1,5", "1.2.3", "_1", "１"},
		decimal.ErrNegative: {"-1", "-0.0000001"},
		decimal.ErrTooLarge: {"1e18", "1000000000000000000", "1e99999999999999999999"},
		decimal.ErrTooLong:  {strings.Repeat("0", 1001)},
	} {
		for _, text := range texts {
			if _, err := decimal.Parse(text); !errors.Is(err, want) {
				t.Errorf("Parse(%q) gave %v; want %v", text, err, want)
			}
		}
	}
}

func TestParseIsWithinHalfAUnit(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringMatching(`[0-9]{1,9}\.[0-9]{0,10}(e-?[0-8])?`).Draw(t, "text")
		got, err := decimal.Parse(text)
		exact, _ := new(big.Rat).SetString(text)
		rounded, _ := new(big.Rat).SetString(got.String())
		if off := exact.Sub(exact, rounded); err != nil || got.Places() > 6 || off.Abs(off).Cmp(big.NewRat(1, 2_000_000)) > 0 {
			t.Fatalf("Parse(%q) = %v, %v", text, got, err)
		}
	})
}

func TestArithmeticMatchesIntegers(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Int64Range(0, 1<<60).Draw(t, "x")
		y := rapid.Int64Range(0, 1<<60).Draw(t, "y")
		places := rapid.IntRange(0, 18).Draw(t, "places")
		a := decimal.New(x, places)
		b := decimal.New(y, places)
		if sum := a.Add(b); sum.Units(places) != x+y || sum.Sub(b) != a || (a.Compare(b) < 0) != (x < y) {
			t.Fatalf("%v + %v = %v", a, b, sum)
		}
	})
}

func TestMulMatchesIntegers(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		x := rapid.Int64Range(0, 1<<31).Draw(t, "x")
		y := rapid.Int64Range(0, 1<<31).Draw(t, "y")
		xPlaces := rapid.IntRange(0, 9).Draw(t, "places of x")
		yPlaces := rapid.IntRange(0, 9).Draw(t, "places of y")
		product := decimal.New(x, xPlaces).Mul(decimal.New(y, yPlaces))
		if want := decimal.New(x*y, xPlaces+yPlaces); product != want {
			t.Fatalf("got %v; want %v", product, want)
		}
	})
}

func TestTooLargeValuesSaturate(t *testing.T) {
	t.Parallel()
	if units := decimal.New(1e17, 0).Units(6); units != math.MaxInt64 {
		t.Errorf("Units = %d", units)
	}
	if sum := decimal.Infinite().Add(decimal.Infinite()); sum != decimal.Infinite() {
		t.Errorf("Add = %v", sum)
	}
	if product := decimal.New(1e17, 0).Mul(decimal.New(1e3, 0)); product != decimal.Infinite() {
		t.Errorf("Mul = %v", product)
	}
}

func TestAQuotientIsRoundedDown(t *testing.T) {
	t.Parallel()
	quotient := decimal.New(41, 1).Quo(decimal.New(144, 0))
	got := []string{quotient.String(), quotient.Leading(3).String(), quotient.Floor(2).String(), decimal.New(98765, 1).Leading(3).String(), decimal.New(7, 0).Leading(30).String()}
	testenv.MustEqual(t, "4.1 / 144", []string{"0.028472222222222222", "0.0284", "0.02", "9870", "7"}, got, nil)
	testenv.MustEqual(t, "ceilings", []int64{1, 7}, []int64{quotient.Ceil(), decimal.New(7, 0).Ceil()}, nil)
}
