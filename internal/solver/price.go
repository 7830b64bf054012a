package solver

// The best plan at a price is also the best of all plans with as many cores. So
// a price that buys exactly the wanted number solves the problem, and any price
// gives a lower bound. Prices reach only the counts on the lower convex hull of
// the cost curve; on a tree the curve need not be convex.
//
// A price has a part in the hash too. Where many counts tie in money, as when
// all switches are alike, that part steers between them.

// price is money/scale and hash for each core. Costs are multiplied by scale,
// so that a fractional price stays exact.
type price struct {
	money, scale int64
	hash         int64
	cores        int32
}

var (
	// free leaves the order of the tie rule as it is.
	free = price{scale: 1, cores: 1}

	// countOnly makes the plan with the fewest cores the best.
	countOnly = price{money: 1}
)

// whole is the price in money, rounded toward 0.
func (pr price) whole() int64 { return pr.money / pr.scale }

// upgrade is the choice that makes switch v a core.
func (pr price) upgrade(v int32, upgradeCost, hash int64) choice {
	return choice{money: upgradeCost*pr.scale + pr.money, hash: hash + pr.hash, cores: pr.cores, set: singleCore(v)}
}

// sample is a plan's cores, with its own totals and the price that bought it.
type sample struct {
	cores       []int
	money, hash int64
	price       price
}

func (pr price) sampleOf(priced choice, cores []int) sample {
	k := int64(len(cores))
	return sample{cores: cores, money: (priced.money - k*pr.money) / max(pr.scale, 1), hash: priced.hash - k*pr.hash, price: pr}
}

// charge is what s costs at this price, if it is charged for so many cores.
func (pr price) charge(s sample, cores int) int64 { return s.money*pr.scale + int64(cores)*pr.money }

func (s sample) count() int { return len(s.cores) }

func (s sample) rank() choice { return choice{money: s.money, cores: int32(s.count()), hash: s.hash} }
