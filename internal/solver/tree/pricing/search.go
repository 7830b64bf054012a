package pricing

import (
	"math/big"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Search looks for the price that buys target cores.
//
// Invariant: no price pushes away from the target. It is not negative if the free
// plan has too many cores, and not positive if too few. The proofs rest on that sign.
type Search struct {
	run     func(Price) (Sample, error)
	target  int
	ceiling int64 // of the cost of a plan
	dearest int64 // the largest price.money that cannot overflow
	size    int   // of the network

	few, many   Sample // the nearest plans on either side of target
	prior, last Sample // the two latest plans
	tied        bool   // three or more counts tie in money at the last price
}

// NewSearch takes a priced DP, the most cores that any choice in it may have, the
// number of switches, and a cost that no plan exceeds.
func NewSearch(run func(Price) (Sample, error), target, mostCores, switches int, ceiling int64) *Search {
	return &Search{
		run:     run,
		target:  target,
		ceiling: ceiling,
		dearest: problem.MaxTotal / 2 / int64(mostCores),
		size:    switches,
	}
}

// Tied reports whether three or more counts tie in money at the last price.
func (ps *Search) Tied() bool { return ps.tied }

// Find starts from the free plan. It returns a plan with target cores, or else
// the plan at the price that gives the best lower bound.
func (ps *Search) Find(start Sample) (Sample, error) {
	ps.keep(start)
	if err := ps.bracket(); err != nil {
		return ps.last, err
	}
	passedTarget := (ps.last.Count() > ps.target) != (start.Count() > ps.target)
	if !passedTarget {
		return ps.last, nil
	}
	// Interpolation is quick where the curve is smooth. The chord is sure: if it
	// finds no count between the two, the hull has none.
	var lastChord Price
	smooth := true
	for ps.last.Count() != ps.target {
		width := ps.Width()
		next, inBracket := ps.interpolation()
		interpolated := inBracket && smooth
		if !interpolated {
			next = ps.chord()
			ps.tied = next.Money == lastChord.Money && next.Scale == lastChord.Scale
			lastChord = next
		}
		if err := ps.try(next); err != nil {
			return Sample{}, err
		}
		narrowed := ps.Width() < width
		if !interpolated && !narrowed {
			break
		}
		halvedMiss := 2*ps.miss(ps.last) <= ps.miss(ps.prior)
		smooth = !ps.tied && narrowed && (!interpolated || halvedMiss)
	}
	return ps.last, nil
}

// Width is the difference between the nearest counts on either side of the target.
func (ps *Search) Width() int { return ps.many.Count() - ps.few.Count() }

func (ps *Search) miss(s Sample) int { return max(s.Count()-ps.target, ps.target-s.Count()) }

func (ps *Search) try(pr Price) error {
	s, err := ps.run(pr)
	ps.keep(s)
	return err
}

func (ps *Search) keep(s Sample) {
	ps.prior, ps.last = ps.last, s
	if s.Count() > ps.target {
		ps.many = s
	} else {
		ps.few = s
	}
}

// bracket moves the price away from 0 until the count passes the target, or the
// price can go no further.
func (ps *Search) bracket() error {
	if ps.last.Count() < ps.target {
		return ps.try(Price{Money: -min(ps.ceiling+1, ps.dearest), Scale: 1})
	}
	// The count falls roughly in proportion to the price, from about the cost that one core carries.
	money := max(ps.last.Money/int64(ps.last.Count())/2, 1)
	for stride := int64(9); ; stride = min(stride+stride/2, 1<<20) {
		money = min(ps.dearest, 1+mulDiv(money, stride*int64(ps.last.Count()), 8*int64(ps.target)))
		if err := ps.try(Price{Money: money, Scale: 1}); err != nil {
			return err
		}
		if ps.last.Count() <= ps.target || money == ps.dearest {
			return nil
		}
	}
}

// interpolation takes the price to be linear in the reciprocal of the count,
// through the two latest plans. It reports false if that leaves the bracket.
func (ps *Search) interpolation() (Price, bool) {
	prior, last := int64(ps.prior.Count()), int64(ps.last.Count())
	target := int64(ps.target)
	if prior == last {
		return Price{}, false
	}
	from := ps.prior.Price.whole()
	money := from + mulDiv(ps.last.Price.whole()-from, (prior-target)*last, (prior-last)*target)
	return Price{Money: money, Scale: 1}, ps.many.Price.whole() < money && money < ps.few.Price.whole()
}

// chord is the price at which the two bracketing plans cost the same, as nearly
// as the headroom allows.
func (ps *Search) chord() Price {
	saving := ps.few.Money - ps.many.Money
	width := int64(ps.Width())
	common := new(big.Int).GCD(nil, nil, big.NewInt(saving), big.NewInt(width)).Int64()
	whole := max(saving, -saving)/width + 1
	scale := max(1, min(width/common, problem.MaxTotal/ps.ceiling, ps.dearest/whole))
	money := max(-ps.dearest, min(ps.dearest, mulDiv(saving, scale, width)))
	if saving > 0 {
		money = max(money, 1)
	}
	hashLimit := problem.MaxTotal / int64(ps.size)
	hash := max(-hashLimit, min(hashLimit, (ps.few.Hash-ps.many.Hash)/width))
	return Price{Money: money, Scale: scale, Hash: hash}
}

// mulDiv is a*b/c rounded toward 0, and held to twice MaxTotal in size.
func mulDiv(a, b, c int64) int64 {
	product := new(big.Int).Mul(big.NewInt(a), big.NewInt(b))
	product.Quo(product, big.NewInt(c))
	if product.IsInt64() {
		return max(-2*problem.MaxTotal, min(2*problem.MaxTotal, product.Int64()))
	}
	return int64(product.Sign()) * 2 * problem.MaxTotal
}
