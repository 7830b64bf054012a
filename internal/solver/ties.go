package solver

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
	firstHashSlack = 1 << (HashBits - 4)
	lastHashSlack  = 1 << (HashBits + 2)

	// longestStep bounds the layers that each table has to keep.
	longestStep = 128
)

// settleTies returns the best plan with an allowed count, if it can prove it.
// target is the end of the allowed counts that the price pushes toward.
func (s *solver) settleTies(pr price, step, target int) (best sample, proven bool, err error) {
	if step > longestStep || cappedProduct(max(pr.money, -pr.money), int64(s.candidates)) > MaxTotal/2 {
		return sample{}, false, nil
	}
	for slack := int64(firstHashSlack); slack <= lastHashSlack; slack *= 8 {
		dp := s.newCountedDP(pr, countRange{0, s.candidates})
		dp.pruning = pruning{slack: choice{hash: slack}, modulus: step}
		ends, err := dp.run()
		if err != nil {
			return sample{}, false, err
		}
		best, found := pr.bestOf(ends, s.counts, &dp.ledger)
		if found && dp.proves(best, ends, s.counts.around(target, step-1)) {
			return best, true, nil
		}
	}
	return sample{}, false, nil
}

// proves reports whether best comes before every plan that the DP dropped. Within
// a residue, the bound is weakest for the allowed count that is nearest the target.
func (dp *countedDP) proves(best sample, ends []ending, nearTarget countRange) bool {
	rank := best.rank()
	rank.money *= dp.price.scale
	for count := nearTarget.least; count <= nearTarget.most; count++ {
		for _, end := range ends {
			bound := choice{
				money: end.money - int64(count)*dp.price.money,
				cores: int32(count),
				hash:  end.hash - int64(count)*dp.price.hash + dp.pruning.slack.hash,
			}
			if (end.count-count)%dp.pruning.modulus == 0 && bound.less(rank) {
				return false
			}
		}
	}
	return true
}
