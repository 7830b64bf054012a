package envelope

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// In a network of like parts, thousands of counts tie in money at one price,
// often in steps: every third count, say. No slack in money can tell those apart,
// and the wanted count may lie between two steps, where no hash price reaches it.
//
// So the counted DP prunes each residue of the count, modulo the step, on its
// own (Gomory's group relaxation). That finds the best priced plan of every
// residue, and all plans within a slack in the hash alone: few, and with counts
// close to the target. Each plan that it misses is worse than the best of its
// residue by that slack, which is often enough for a proof.

const (
	firstHashSlack = 1 << (problem.HashBits - 4)
	lastHashSlack  = 1 << (problem.HashBits + 2)

	// longestStep bounds the layers that each table has to keep.
	longestStep = 128
)

// settleTies returns the best plan with an allowed count, if it can prove it.
// target is the end of the allowed counts that the price pushes toward.
func (ps pass) settleTies(meter *work.Meter, pr pricing.Price, step, target int) (best pricing.Sample, proven bool, err error) {
	mostCharged := problem.CappedProduct(max(pr.Money, -pr.Money), int64(ps.forest.Candidates))
	if step > longestStep || mostCharged > problem.MaxTotal/2 {
		return pricing.Sample{}, false, nil
	}
	for slack := int64(firstHashSlack); slack <= lastHashSlack; slack *= 8 {
		dp := ps.newCountedDP(meter, pr, problem.Counts{Most: ps.forest.Candidates}, false)
		dp.pruning = pruning{slack: pricing.Choice{Hash: slack}, modulus: step}
		ends, err := dp.run()
		if err != nil {
			return pricing.Sample{}, false, err
		}
		best, found := pr.BestOf(ends, ps.forest.Counts, dp.Ledger)
		if found && dp.proves(best, ends, ps.forest.Counts.Around(target, step-1)) {
			return best, true, nil
		}
	}
	return pricing.Sample{}, false, nil
}

// proves reports whether best comes before every plan that the DP dropped. Within
// a residue, the bound is weakest for the allowed count that is nearest the target.
func (dp *countedDP) proves(best pricing.Sample, ends []pricing.Ending, nearTarget problem.Counts) bool {
	rank := best.Rank()
	rank.Money *= dp.price.Scale
	for count := nearTarget.Least; count <= nearTarget.Most; count++ {
		for _, end := range ends {
			bound := pricing.Choice{
				Money: end.Money - int64(count)*dp.price.Money,
				Cores: int32(count),
				Hash:  end.Hash - int64(count)*dp.price.Hash + dp.pruning.slack.Hash,
			}
			if (end.Count-count)%dp.pruning.modulus == 0 && bound.Less(rank) {
				return false
			}
		}
	}
	return true
}
