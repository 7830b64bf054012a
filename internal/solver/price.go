package solver

import "math/big"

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
func (pr price) charge(s sample, cores int) choice {
	return choice{money: s.money*pr.scale + int64(cores)*pr.money, hash: s.hash + int64(cores)*pr.hash}
}

func (s sample) count() int { return len(s.cores) }

func (s sample) rank() choice { return choice{money: s.money, cores: int32(s.count()), hash: s.hash} }

// priceSearch looks for the price that buys target cores.
//
// Invariant: every price tried is positive if the free plan has too many cores,
// and otherwise is not. The proofs in slack.go rest on that sign.
type priceSearch struct {
	run     func(price) (sample, error)
	target  int
	ceiling int64 // of the cost of a plan
	dearest int64 // the largest price.money that cannot overflow
	size    int   // of the network

	few, many sample // the nearest plans on either side of target
}

// find starts from the free plan. It returns a plan with target cores, or else
// the plan at the price that gives the best lower bound.
func (ps *priceSearch) find(start sample) (sample, error) {
	last, err := ps.bracket(start)
	if err != nil || last.count() == ps.target || (last.count() > ps.target) == (start.count() > ps.target) {
		return last, err
	}
	// Interpolation is quick on a smooth curve. The chord is sure: if it finds
	// no count between the two, the hull has none.
	for smooth := start.count() > ps.target; ; {
		width := ps.many.count() - ps.few.count()
		next := ps.chord()
		if smooth {
			next = ps.interpolation()
		}
		if last, err = ps.try(next); err != nil || last.count() == ps.target {
			return last, err
		}
		narrowed := width - (ps.many.count() - ps.few.count())
		if !smooth && narrowed <= 0 {
			return last, nil
		}
		smooth = smooth && narrowed > width/8
	}
}

func (ps *priceSearch) try(pr price) (sample, error) {
	s, err := ps.run(pr)
	ps.keep(s)
	return s, err
}

func (ps *priceSearch) keep(s sample) {
	if s.count() > ps.target {
		ps.many = s
	} else {
		ps.few = s
	}
}

// bracket moves the price away from 0 until the count passes the target, or the
// price can go no further.
func (ps *priceSearch) bracket(start sample) (sample, error) {
	ps.keep(start)
	if start.count() < ps.target {
		return ps.try(price{money: -min(ps.ceiling+1, ps.dearest), scale: 1})
	}
	// The count falls roughly in proportion to the price, from about the cost that one core carries.
	money := max(start.money/int64(start.count())/2, 1)
	last := start
	for boldness := int64(9); ; boldness += boldness / 2 {
		money = min(ps.dearest, 1+mulDiv(money, boldness*int64(last.count()), 8*int64(ps.target)))
		var err error
		last, err = ps.try(price{money: money, scale: 1})
		if err != nil || last.count() <= ps.target || money == ps.dearest {
			return last, err
		}
	}
}

// interpolation takes the price to be linear in the reciprocal of the count.
func (ps *priceSearch) interpolation() price {
	few, many, target := int64(ps.few.count()), int64(ps.many.count()), int64(ps.target)
	low, high := ps.many.price.money, ps.few.price.money
	return price{money: max(1, low+mulDiv(high-low, (many-target)*few, (many-few)*target)), scale: 1}
}

// chord is the price at which the two bracketing plans cost the same, as nearly
// as the headroom allows.
func (ps *priceSearch) chord() price {
	saving, width := ps.few.money-ps.many.money, int64(ps.many.count()-ps.few.count())
	common := new(big.Int).GCD(nil, nil, big.NewInt(saving), big.NewInt(width)).Int64()
	whole := max(saving, -saving)/width + 1
	scale := max(1, min(width/common, MaxTotal/ps.ceiling, ps.dearest/whole))
	money := max(-ps.dearest, min(ps.dearest, mulDiv(saving, scale, width)))
	if saving > 0 {
		money = max(money, 1)
	}
	hashLimit := MaxTotal / int64(ps.size)
	return price{money: money, scale: scale, hash: max(-hashLimit, min(hashLimit, (ps.few.hash-ps.many.hash)/width))}
}

// mulDiv is a*b/c rounded toward zero, and at most MaxTotal*2.
func mulDiv(a, b, c int64) int64 {
	product := new(big.Int).Mul(big.NewInt(a), big.NewInt(b))
	if product.Quo(product, big.NewInt(c)); product.IsInt64() {
		return min(product.Int64(), 2*MaxTotal)
	}
	return 2 * MaxTotal
}
