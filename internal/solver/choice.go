package solver

import (
	"cmp"
	"math/bits"
	"slices"
)

// choice is a set of cores within a part, and what it costs. The three levels
// of the tie rule all add up, so every DP carries them as one value.
type choice struct {
	money int64
	hash  int64
	cores int32 // 0 wherever the count is fixed or priced by other means
	set   coreSet
}

func (c choice) less(d choice) bool {
	if c.money != d.money {
		return c.money < d.money
	}
	return c.winsTie(d)
}

func (c choice) winsTie(d choice) bool {
	if c.cores != d.cores {
		return c.cores < d.cores
	}
	return c.hash < d.hash
}

func (c choice) plusMoney(money int64) choice {
	c.money += money
	return c
}

// coreSet names a set of switches: 0 is empty, 1 to n are the single switches,
// and higher numbers are unions in a ledger.
type coreSet int32

func singleCore(v int32) coreSet { return coreSet(v + 1) }

// ledger records unions, so that a choice knows its cores and the DP needs no
// second walk to trace them.
type ledger struct {
	base     int // the number of the set before its first union
	unions   [][2]coreSet
	partner  *ledger // holds the unions above partnerBase
	disabled bool    // only costs are wanted
}

// partnerBase is more than the unions that fit in the memory limit.
const partnerBase = 1 << 30

const unionBytes = 8

// add combines the choices of two disjoint parts.
func (l *ledger) add(a, b choice) choice {
	set := a.set | b.set
	if a.set != 0 && b.set != 0 && !l.disabled {
		l.unions = append(l.unions, [2]coreSet{a.set, b.set})
		set = coreSet(l.base + len(l.unions))
	}
	return choice{money: a.money + b.money, hash: a.hash + b.hash, cores: a.cores + b.cores, set: set}
}

// members lists a set in ascending order.
func (l *ledger) members(set coreSet) []int {
	var members []int
	for pending := []coreSet{set}; len(pending) > 0; {
		next := int(pending[len(pending)-1])
		pending = pending[:len(pending)-1]
		switch {
		case next > partnerBase:
			pending = append(pending, l.partner.unions[next-partnerBase-1][:]...)
		case next > l.base:
			pending = append(pending, l.unions[next-l.base-1][:]...)
		case next > 0:
			members = append(members, next-1)
		}
	}
	slices.Sort(members)
	return members
}

// compareProducts compares a*x with b*y in 128 bits. x and y are not negative.
func compareProducts(a, x, b, y int64) int {
	aHigh, aLow := bits.Mul64(uint64(a), uint64(x))
	bHigh, bLow := bits.Mul64(uint64(b), uint64(y))
	if order := cmp.Compare(int64(aHigh)-(a>>63&x), int64(bHigh)-(b>>63&y)); order != 0 {
		return order
	}
	return cmp.Compare(aLow, bLow)
}

// floorDiv rounds a/b down. b is positive.
func floorDiv(a, b int64) int64 {
	if a%b < 0 {
		return a/b - 1
	}
	return a / b
}
