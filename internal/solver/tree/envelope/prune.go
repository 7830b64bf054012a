package envelope

import (
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// A choice that, wherever the outside core is, costs more than the slack above
// a choice with any other count is in no plan within the slack: exchanging the
// two would give a plan cheaper than the best at this price.

// pruning compares the layers whose counts are equal modulo modulus. The zero
// value drops nothing.
type pruning struct {
	slack   pricing.Choice
	modulus int
}

// prune drops such choices from a table, within each residue of the count.
func (dp *countedDP) prune(t *table, depth int64) {
	for residue := range min(dp.pruning.modulus, len(t.layers)) {
		dp.pruneResidue(t.layers[residue:], depth)
	}
	t.trim()
	t.prunedSize = t.size()
}

func (dp *countedDP) pruneResidue(layers []part, depth int64) {
	slack := dp.pruning.slack
	modulus := dp.pruning.modulus
	if len(layers) <= modulus {
		return
	}
	best, next := &dp.candidate, &dp.lower
	best.clear()
	for i := 0; i < len(layers); i += modulus {
		layer := &layers[i]
		layer.settle()
		next.outward = appendLower(next.outward[:0], best.outward, layer.outward, -depth)
		next.inward = frontier{convex: dp.convex}.appendBest(next.inward[:0], best.inward, layer.inward)
		best, next = next, best
		dp.meter.Spend(work.StepsPerJoin + 2*(best.size()+layer.size()))
	}
	for i := range best.outward {
		best.outward[i].Money += slack.Money
		best.outward[i].Hash += slack.Hash
	}
	for i := range best.inward {
		best.inward[i].Money += slack.Money
		best.inward[i].Hash += slack.Hash
	}
	for i := 0; i < len(layers); i += modulus {
		layer := &layers[i]
		layer.outward = piecesUnder(best.outward, layer.outward, -depth)
		layer.inward = pointsUnder(best.inward, layer.inward, dp.convex)
	}
}

// piecesUnder keeps, in place, the pieces that are somewhere not above limit.
// The gap that a piece leaves is covered by the next, which is valid there too.
func piecesUnder(limit, pieces []piece, floor int64) []piece {
	kept := pieces[:0]
	for _, p := range pieces {
		for from := floor; from <= p.until; {
			limit = fromFloor(limit, from)
			until := min(p.until, limit[0].until)
			if !limit[0].at(from).Less(p.at(from)) || !limit[0].at(until).Less(p.at(until)) {
				kept = append(kept, p)
				break
			}
			from = until + 1
		}
		floor = p.until + 1
	}
	return kept
}

// pointsUnder keeps, in place, the points that are not above limit.
func pointsUnder(limit, points []point, convex bool) []point {
	kept := points[:0]
	j := 0
	for _, p := range points {
		for limit[j].depth > p.depth {
			j++
		}
		above := limit[j].Less(p.Choice) || convex && j > 0 && side(&limit[j-1], &p, &limit[j]) > 0
		if !above {
			kept = append(kept, p)
		}
	}
	return kept
}
