package flow

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// The priced flow DP holds money alone. It gives bounds; ties are left to the
// DP with counts.

// directBelow is the table length under which every split is simply tried.
const directBelow = 96

// runPriced fills the inside tables, and returns one best plan at the price.
func (dp *flowDP) runPriced(pr pricing.Price) (pricing.Sample, error) {
	entries := 0
	for i := range dp.nodes {
		entries += dp.nodes[i].last - dp.nodes[i].first + 1
	}
	if !dp.meter.Hold(entries, 8) {
		return pricing.Sample{}, dp.meter.Err()
	}
	for i := range dp.nodes {
		node := &dp.nodes[i]
		size := node.last - node.first + 1
		node.inside = slices.Grow(node.inside[:0], size)[:size]
		if node.index == problem.None {
			dp.joinFlows(node, &dp.nodes[node.left], &dp.nodes[node.right])
		}
		for j := range node.inside {
			if node.index != problem.None {
				node.inside[j], _ = dp.switchCost(node.index, node.first+j, pr)
			}
			node.inside[j] += node.uplinkCost(node.first+j, pr)
		}
		if !dp.meter.Spend(work.StepsPerJoin + size) {
			return pricing.Sample{}, dp.meter.Err()
		}
	}
	best := pr.SampleOf(pricing.Choice{Money: dp.nodes[len(dp.nodes)-1].at(0)}, dp.traceCores(pr))
	best.Hash = 0
	return best, nil
}

// switchCost is the cheaper way for switch v to have a flow.
func (dp *flowDP) switchCost(v int32, flow int, pr pricing.Price) (money int64, asCore bool) {
	cabled, core := dp.switchChoices(v, flow)
	upgrade := pr.Upgrade(v, dp.forest.Switches[v].UpgradeCost, 0).Money
	if core && (!cabled || upgrade < 0) {
		return upgrade, true
	}
	return dp.slackCost(v, pr), false
}

// joinFlows is the (min, +) convolution of two tables. The tables are convex but
// for a sawtooth, so the search for a split spreads out from the last best one,
// and stops on each side where their convex hulls rule out the rest.
func (dp *flowDP) joinFlows(dst, left, right *flowNode) {
	a, b := left.inside, right.inside
	direct := min(len(a), len(b)) < directBelow
	if !direct {
		dp.aHull = dp.appendHull(dp.aHull[:0], a)
		dp.bHull = dp.appendHull(dp.bHull[:0], b)
	}
	aHull, bHull := dp.aHull, dp.bHull
	split := 0
	for k := range dst.inside {
		sum := dst.first + k - left.first - right.first
		from, to := max(0, sum-len(b)+1), min(sum, len(a)-1)
		least := int64(math.MaxInt64)
		if direct {
			for i := from; i <= to; i++ {
				least = min(least, a[i]+b[sum-i])
			}
		} else {
			start := max(from, min(to, split))
			up, down := start, start-1
			for ; up <= to && aHull[up]+bHull[sum-up] < least; up++ {
				if money := a[up] + b[sum-up]; money < least {
					least, split = money, up
				}
			}
			for ; down >= from && aHull[down]+bHull[sum-down] < least; down-- {
				if money := a[down] + b[sum-down]; money < least {
					least, split = money, down
				}
			}
			from, to = down, up
		}
		dst.inside[k] = least
		if !dp.meter.Spend(1 + (to-from)/3) {
			return
		}
	}
}

// appendHull appends the lower convex hull of money at each index, rounded down.
func (dp *flowDP) appendHull(dst, money []int64) []int64 {
	corners := dp.corners[:0]
	for i := range money {
		for n := len(corners); n > 1; n-- {
			p, q := corners[n-2], corners[n-1]
			if pricing.CompareProducts(money[q]-money[p], int64(i-p), money[i]-money[p], int64(q-p)) < 0 {
				break
			}
			corners = corners[:n-1]
		}
		corners = append(corners, i)
	}
	for c := 1; c < len(corners); c++ {
		base := money[corners[c-1]]
		width := int64(corners[c] - corners[c-1])
		rise := money[corners[c]] - base
		slope := pricing.FloorDiv(rise, width)
		for i := range width {
			dst = append(dst, base+i*slope+i*(rise-slope*width)/width)
		}
	}
	dp.corners = corners
	return append(dst, money[len(money)-1])
}

// traceCores follows the inside tables from the whole network down to the switches.
func (dp *flowDP) traceCores(pr pricing.Price) []int {
	var cores []int
	flows := make([]int, len(dp.nodes))
	for i := len(dp.nodes) - 1; i >= 0; i-- {
		node := &dp.nodes[i]
		flow := flows[i]
		if node.index != problem.None {
			if _, asCore := dp.switchCost(node.index, flow, pr); asCore {
				cores = append(cores, int(node.index))
			}
			continue
		}
		left, right := &dp.nodes[node.left], &dp.nodes[node.right]
		money := node.at(flow) - node.uplinkCost(flow, pr)
		split := max(left.first, flow-right.last)
		for left.at(split)+right.at(flow-split) != money {
			split++
		}
		flows[node.left], flows[node.right] = split, flow-split
	}
	return cores
}
