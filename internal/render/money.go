package render

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/placement/named"
)

const moneyPlaces = 2

// rounded has two places, or as many more as keep a small sum from showing as nothing.
func rounded(sum decimal.Decimal) decimal.Decimal {
	places := moneyPlaces
	for places < sum.Places() && sum.Round(places).IsZero() {
		places++
	}
	return sum.Round(places)
}

func money(sum decimal.Decimal) string { return document.Grouped(rounded(sum).String()) }

// lowerBound is rounded down, so that it stays true.
func lowerBound(sum decimal.Decimal) string { return money(sum.Floor(moneyPlaces)) }

func difference(d decimal.Difference) string { return d.Sign() + money(d.Size) }

// Money writes sums as an invoice does: in their currency, and with both digits of the cents.
type Money struct {
	Currency measure.Currency
	Cents    bool // whole sums have them too, so that a column lines up
}

// MoneyOf has cents if any price that a plan pays has.
func MoneyOf(plan *named.Plan) Money {
	inCores := slices.ContainsFunc(plan.Cores, func(core named.Core) bool { return core.UpgradeCost.Places() > 0 })
	inRuns := slices.ContainsFunc(plan.Runs, func(run named.Run) bool { return run.Cost.Places() > 0 })
	inTrunks := slices.ContainsFunc(plan.Trunks, func(trunk named.Trunk) bool { return trunk.Cost.Places() > 0 })
	inLinks := slices.ContainsFunc(plan.PaidLinks(), func(k named.PaidLink) bool { return k.Cost.Places() > 0 })
	inShared := plan.Sizing != nil && plan.Sizing.Cost.Places() > 0
	return Money{Currency: plan.Network.Currency, Cents: inCores || inRuns || inTrunks || inLinks || inShared}
}

// Sum is rounded to cents.
func (m Money) Sum(sum decimal.Decimal) string { return m.Price(rounded(sum)) }

// Difference is a [Money.Sum] that may be negative.
func (m Money) Difference(d decimal.Difference) string { return d.Sign() + m.Sum(d.Size) }

// Price has all its digits.
func (m Money) Price(price decimal.Decimal) string {
	number := document.Grouped(price.String())
	switch {
	case price.Places() == 1:
		number += "0"
	case price.Places() == 0 && m.Cents:
		number += ".00"
	}
	currency := string(m.Currency)
	last, _ := utf8.DecodeLastRuneInString(currency)
	if unicode.Is(unicode.Sc, last) {
		return currency + number
	}
	return strings.TrimSpace(number + " " + currency)
}
