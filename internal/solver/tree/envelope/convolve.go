package envelope

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// Most ways to split a count between two large tables are far too lopsided to
// matter. The most promising split is joined first; after that, a split is
// passed over in constant time if the least that it could cost is more than the
// most that the layer already charges.

// vacant is the floor of an empty layer. Two of them can be added.
const vacant = math.MaxInt64 / 2

// convolve fills the layers of dst with the best joins of a layer of a and one of b.
func (dp *countedDP) convolve(dst, a, b *table, depth int64) {
	var aNearest, bNearest int64
	dp.aFloors, aNearest = appendFloors(dp.aFloors[:0], a, depth)
	dp.bFloors, bNearest = appendFloors(dp.bFloors[:0], b, depth)
	nearest := min(aNearest, bNearest)
	aFloors, bFloors := dp.aFloors, dp.bFloors
	slices.Reverse(bFloors) // so that a split's two floors are read in the same direction

	size := 0 // of dst, in which each layer may be as large as the largest of a and b together
	for k := range dst.layers {
		sum := dst.first + k - a.first - b.first
		from, to := max(0, sum-len(bFloors)+1), min(sum+1, len(aFloors))
		if from >= to {
			continue
		}
		if !dp.meter.Spend(to - from) {
			continue
		}
		left, right := aFloors[from:to], bFloors[len(bFloors)-1-sum+from:]
		first := cheapestSplit(left, right)
		layer := &dst.layers[k]
		dp.join(layer, &a.layers[from+first], &b.layers[sum-from-first], depth)
		dp.allowSelfService(layer, depth)
		dp.meter.Spend(work.StepsPerJoin + 2*layer.size())

		ceiling := dp.ceilingOf(layer, nearest)
		for i := range left {
			if left[i]+right[i] <= ceiling && i != first && max(left[i], right[i]) < vacant {
				dp.improve(layer, &a.layers[from+i], &b.layers[sum-from-i], depth)
				ceiling = dp.ceilingOf(layer, nearest)
			}
		}
		size += layer.size()
		dp.meter.Hold(size, entryBytes)
		dp.meter.Hold(dp.Len(), pricing.UnionBytes)
	}
}

// appendFloors settles a table. It appends the least money of any choice in
// each layer, and returns the depth of the shallowest core on offer.
func appendFloors(dst []int64, t *table, depth int64) (floors []int64, nearest int64) {
	nearest = math.MaxInt64
	for i := range t.layers {
		layer := &t.layers[i]
		layer.settle()
		floor := int64(vacant)
		if pieces := fromFloor(layer.outward, -depth); len(pieces) > 0 {
			floor = pieces[0].at(-depth).Money
		}
		if n := len(layer.inward); n > 0 {
			floor = min(floor, layer.inward[0].Money)
			nearest = min(nearest, layer.inward[n-1].depth)
		}
		dst = append(dst, floor)
	}
	return dst, nearest
}

func cheapestSplit(left, right []int64) int {
	best := 0
	least := int64(math.MaxInt64)
	for i := range left {
		if sum := left[i] + right[i]; sum < least {
			best, least = i, sum
		}
	}
	return best
}

// ceilingOf is the money above which no choice can improve a layer, when no core
// is shallower than nearest.
func (dp *countedDP) ceilingOf(layer *part, nearest int64) int64 {
	points := len(layer.inward)
	if points > 0 && layer.inward[points-1].depth == nearest {
		return layer.inward[points-1].Money
	}
	pieces := len(layer.outward)
	if nearest == math.MaxInt64 && pieces > 0 && layer.outward[pieces-1].until >= dp.horizon {
		return layer.outward[pieces-1].at(dp.horizon).Money
	}
	return math.MaxInt64
}

// improve gives a layer whatever is better in the join of a and b.
func (dp *countedDP) improve(layer, a, b *part, depth int64) {
	mark := dp.Len()
	dp.join(&dp.candidate, a, b, depth)
	dp.lower.outward = appendLower(dp.lower.outward[:0], layer.outward, dp.candidate.outward, -depth)
	dp.lower.inward = frontier{convex: dp.convex}.appendBest(dp.lower.inward[:0], layer.inward, dp.candidate.inward)
	dp.meter.Spend(work.StepsPerJoin + 2*(a.size()+b.size()+layer.size()))
	if slices.Equal(dp.lower.outward, layer.outward) && slices.Equal(dp.lower.inward, layer.inward) {
		dp.Truncate(mark)
		return
	}
	layer.outward = append(layer.outward[:0], dp.lower.outward...)
	layer.inward = append(layer.inward[:0], dp.lower.inward...)
	dp.allowSelfService(layer, depth)
}
