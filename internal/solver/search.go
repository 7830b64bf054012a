package solver

import "math/big"

// priceSearch looks for the price that buys target cores.
//
// Invariant: no price pushes away from the target. It is not negative if the free
// plan has too many cores, and not positive if too few. The proofs rest on that sign.
type priceSearch struct {
	run     func(price) (sample, error)
	target  int
	ceiling int64 // of the cost of a plan
	dearest int64 // the largest price.money that cannot overflow
	size    int   // of the network

	few, many   sample // the nearest plans on either side of target
	prior, last sample // the two latest plans
	tied        bool   // three or more counts tie in money at the last price
}

// newPriceSearch takes a priced DP, and the most cores that any choice in it may have.
func (s *solver) newPriceSearch(run func(price) (sample, error), target, mostCores int) *priceSearch {
	return &priceSearch{run: run, target: target, ceiling: s.ceiling, dearest: MaxTotal / 2 / int64(mostCores), size: len(s.switches)}
}

// find starts from the free plan. It returns a plan with target cores, or else
// the plan at the price that gives the best lower bound.
func (ps *priceSearch) find(start sample) (sample, error) {
	ps.keep(start)
	if err := ps.bracket(); err != nil || (ps.last.count() > ps.target) == (start.count() > ps.target) {
		return ps.last, err
	}
	// Interpolation is quick where the curve is smooth. The chord is sure: if it
	// finds no count between the two, the hull has none.
	var lastChord price
	for smooth := true; ps.last.count() != ps.target; {
		width := ps.width()
		next, interpolated := ps.interpolation()
		if interpolated = interpolated && smooth; !interpolated {
			next = ps.chord()
			ps.tied = next.money == lastChord.money && next.scale == lastChord.scale
			lastChord = next
		}
		if err := ps.try(next); err != nil {
			return sample{}, err
		}
		if !interpolated && ps.width() >= width {
			break
		}
		smooth = !ps.tied && ps.width() < width && (!interpolated || 2*ps.miss(ps.last) <= ps.miss(ps.prior))
	}
	return ps.last, nil
}

func (ps *priceSearch) width() int { return ps.many.count() - ps.few.count() }

func (ps *priceSearch) miss(s sample) int { return max(s.count()-ps.target, ps.target-s.count()) }

func (ps *priceSearch) try(pr price) error {
	s, err := ps.run(pr)
	ps.keep(s)
	return err
}

func (ps *priceSearch) keep(s sample) {
	ps.prior, ps.last = ps.last, s
	if s.count() > ps.target {
		ps.many = s
	} else {
		ps.few = s
	}
}

// bracket moves the price away from 0 until the count passes the target, or the
// price can go no further.
func (ps *priceSearch) bracket() error {
	if ps.last.count() < ps.target {
		return ps.try(price{money: -min(ps.ceiling+1, ps.dearest), scale: 1})
	}
	// The count falls roughly in proportion to the price, from about the cost that one core carries.
	money := max(ps.last.money/int64(ps.last.count())/2, 1)
	for boldness := int64(9); ; boldness = min(boldness+boldness/2, 1<<20) {
		money = min(ps.dearest, 1+mulDiv(money, boldness*int64(ps.last.count()), 8*int64(ps.target)))
		if err := ps.try(price{money: money, scale: 1}); err != nil || ps.last.count() <= ps.target || money == ps.dearest {
			return err
		}
	}
}

// interpolation takes the price to be linear in the reciprocal of the count,
// through the two latest plans. It reports false if that leaves the bracket.
func (ps *priceSearch) interpolation() (price, bool) {
	prior, last, target := int64(ps.prior.count()), int64(ps.last.count()), int64(ps.target)
	if prior == last {
		return price{}, false
	}
	from := ps.prior.price.whole()
	money := from + mulDiv(ps.last.price.whole()-from, (prior-target)*last, (prior-last)*target)
	return price{money: money, scale: 1}, ps.many.price.whole() < money && money < ps.few.price.whole()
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

// mulDiv is a*b/c rounded toward 0, and held to twice MaxTotal in size.
func mulDiv(a, b, c int64) int64 {
	product := new(big.Int).Mul(big.NewInt(a), big.NewInt(b))
	if product.Quo(product, big.NewInt(c)); product.IsInt64() {
		return max(-2*MaxTotal, min(2*MaxTotal, product.Int64()))
	}
	return int64(product.Sign()) * 2 * MaxTotal
}
