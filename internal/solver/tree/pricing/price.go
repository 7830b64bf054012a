package pricing

import "terraform-provider-coreplan/internal/solver/problem"

// The best plan at a price is also the best of all plans with as many cores. So
// a price that buys exactly the wanted number solves the problem, and any price
// gives a lower bound. Prices reach only the counts on the lower convex hull of
// the cost curve; on a tree the curve need not be convex.
//
// A price has a part in the hash too. Where many counts tie in money, as when
// all switches are alike, that part steers between them.

// Price is money/scale and hash for each core. Costs are multiplied by scale,
// so that a fractional price stays exact.
type Price struct {
	Money, Scale int64
	Hash         int64
	Cores        int32
}

var (
	// Free leaves the order of the tie rule as it is.
	Free = Price{Scale: 1, Cores: 1}

	// CountOnly makes the plan with the fewest cores the best.
	CountOnly = Price{Money: 1}
)

// whole is the price in money, rounded toward 0.
func (pr Price) whole() int64 { return pr.Money / pr.Scale }

// Upgrade is the choice that makes switch v a core.
func (pr Price) Upgrade(v int32, upgradeCost, hash int64) Choice {
	return Choice{Money: upgradeCost*pr.Scale + pr.Money, Hash: hash + pr.Hash, Cores: pr.Cores, Set: singleCore(v)}
}

// Sample is a plan's cores, with its own totals and the price that bought it.
type Sample struct {
	Cores       []int
	Cuts        []int // the switches with cores below them whose links have a price that is not paid
	Money, Hash int64
	Price       Price
}

// SampleOf takes the price off a choice with these cores.
func (pr Price) SampleOf(priced Choice, cores []int) Sample {
	k := int64(len(cores))
	return Sample{
		Cores: cores,
		Money: (priced.Money - k*pr.Money) / max(pr.Scale, 1),
		Hash:  priced.Hash - k*pr.Hash,
		Price: pr,
	}
}

// charge is what s costs at this price, if it is charged for so many cores.
func (pr Price) charge(s Sample, cores int) int64 { return s.Money*pr.Scale + int64(cores)*pr.Money }

// Count is the number of cores.
func (s Sample) Count() int { return len(s.Cores) }

// Rank is the place of s in the order of the tie rule.
func (s Sample) Rank() Choice { return Choice{Money: s.Money, Cores: int32(s.Count()), Hash: s.Hash} }

// Ending is the best priced choice for the whole network with so many cores.
type Ending struct {
	Choice
	Count int
}

// BestOf picks the best ending with an allowed count, once the price is taken off.
func (pr Price) BestOf(ends []Ending, counts problem.Counts, l *Ledger) (Sample, bool) {
	var best *Ending
	unpriced := func(e *Ending) Choice {
		return Choice{Money: e.Money - int64(e.Count)*pr.Money, Cores: int32(e.Count)}
	}
	for i := range ends {
		if counts.Contains(ends[i].Count) && (best == nil || unpriced(&ends[i]).Less(unpriced(best))) {
			best = &ends[i]
		}
	}
	if best == nil {
		return Sample{}, false
	}
	return l.Sample(pr, best.Choice), true
}
