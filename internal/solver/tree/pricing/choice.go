// Package pricing meets a limit on the number of cores with a price on each, for any DP on a forest.
//
// choice.go and ledger.go hold what a DP adds up. price.go says why a price proves
// a plan, search.go looks for the price, and slack.go settles a count that no price buys.
package pricing

import (
	"cmp"
	"math/bits"
)

// Choice is a set of cores within a part, and what it costs. The three levels
// of the tie rule all add up, so every DP carries them as one value.
type Choice struct {
	Money int64
	Hash  int64
	Cores int32 // 0 wherever the count is fixed or priced by other means
	Set   CoreSet
}

// Less is the order of the tie rule.
func (c Choice) Less(d Choice) bool {
	if c.Money != d.Money {
		return c.Money < d.Money
	}
	return c.WinsTie(d)
}

// WinsTie is that order where the money is equal.
func (c Choice) WinsTie(d Choice) bool {
	if c.Cores != d.Cores {
		return c.Cores < d.Cores
	}
	return c.Hash < d.Hash
}

// PlusMoney is c at a higher cost.
func (c Choice) PlusMoney(money int64) Choice {
	c.Money += money
	return c
}

// CoreSet names a set of switches: 0 is empty, 1 to n are the single switches,
// and higher numbers are unions in a ledger. -1 to -n mark the priced links that a choice leaves unpaid.
type CoreSet int32

func singleCore(v int32) CoreSet { return CoreSet(v + 1) }

// CompareProducts compares a*x with b*y in 128 bits. x and y are not negative.
func CompareProducts(a, x, b, y int64) int {
	aHigh, aLow := bits.Mul64(uint64(a), uint64(x))
	bHigh, bLow := bits.Mul64(uint64(b), uint64(y))
	if order := cmp.Compare(int64(aHigh)-(a>>63&x), int64(bHigh)-(b>>63&y)); order != 0 {
		return order
	}
	return cmp.Compare(aLow, bLow)
}

// FloorDiv rounds a/b down. b is positive.
func FloorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
