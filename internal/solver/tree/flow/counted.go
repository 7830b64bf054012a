package flow

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
)

// The flow DP with counts keeps a state only if the cheapest way to complete it
// stays within the slack. The inside tables give that figure exactly, so few
// states survive.

// flowState is the best choice in a part with a given count and flow.
type flowState struct {
	pricing.Choice
	count, flow int32
}

// allowance is, for each flow of a part, the most that the part and its uplink
// may cost in a plan within the slack.
type allowance struct {
	first  int
	limits []int64
}

const (
	notAllowed = math.MinInt64
	stateBytes = 40
)

// runCounted is the narrowDP on flows. The inside tables are those of this price.
func (dp *flowDP) runCounted(pr pricing.Price, slack int64, counts problem.Counts) (best pricing.Sample, found bool, err error) {
	allowed := dp.allowances(pr, slack)
	sets := pricing.NewLedger(len(dp.forest.Switches), false)
	var stack [][]flowState
	for i := range dp.nodes {
		if !dp.meter.Hold(sets.Len(), pricing.UnionBytes) {
			break
		}
		node := &dp.nodes[i]
		if node.index != problem.None {
			stack = append(stack, dp.switchStates(node, allowed[i], pr))
			continue
		}
		a, b := stack[len(stack)-2], stack[len(stack)-1]
		joined := dp.joinStates(sets, node, allowed[i], a, b, pr, counts.Most)
		stack = append(stack[:len(stack)-2], joined)
	}
	if dp.meter.Err() != nil {
		return pricing.Sample{}, false, dp.meter.Err()
	}
	var ends []pricing.Ending
	for _, state := range stack[0] {
		ends = append(ends, pricing.Ending{Choice: state.Choice, Count: int(state.count)})
	}
	best, found = pr.BestOf(ends, counts, sets)
	return best, found, nil
}

// allowances hands the slack down from the whole network to every part.
func (dp *flowDP) allowances(pr pricing.Price, slack int64) []allowance {
	allowed := make([]allowance, len(dp.nodes))
	root := len(dp.nodes) - 1
	allowed[root] = allowance{limits: []int64{dp.nodes[root].at(0) + slack}}
	for i := root; i >= 0 && dp.meter.Err() == nil; i-- {
		if node := &dp.nodes[i]; node.index == problem.None {
			left, right := &dp.nodes[node.left], &dp.nodes[node.right]
			allowed[node.left] = dp.allowanceOf(left, right, node, allowed[i], pr)
			allowed[node.right] = dp.allowanceOf(right, left, node, allowed[i], pr)
		}
	}
	return allowed
}

// allowanceOf is what the allowance of whole leaves to half, when other does its best.
func (dp *flowDP) allowanceOf(half, other, whole *flowNode, allowed allowance, pr pricing.Price) allowance {
	money := slices.Repeat([]int64{notAllowed}, len(half.inside))
	least, most := half.last, half.first
	for i, limit := range allowed.limits {
		if limit == notAllowed {
			continue
		}
		flow := allowed.first + i
		limit -= whole.uplinkCost(flow, pr)
		from, to := max(half.first, flow-other.last), min(half.last, flow-other.first)
		for own := from; own <= to; own++ {
			if left := limit - other.at(flow-own); left >= half.at(own) {
				money[own-half.first] = max(money[own-half.first], left)
				least, most = min(least, own), max(most, own)
			}
		}
		if !dp.meter.Spend(1 + (to-from)/2) {
			return allowance{}
		}
	}
	return allowance{first: least, limits: slices.Clone(money[least-half.first : most-half.first+1])}
}

// switchStates lists the states of one switch, ascending by flow.
func (dp *flowDP) switchStates(node *flowNode, allowed allowance, pr pricing.Price) []flowState {
	sw := &dp.forest.Switches[node.index]
	var states []flowState
	for i, limit := range allowed.limits {
		flow := allowed.first + i
		uplink := node.uplinkCost(flow, pr)
		cabled, core := dp.switchChoices(node.index, flow)
		if money := uplink + dp.slackCost(node.index, pr); cabled && money <= limit {
			states = append(states, flowState{Choice: pricing.Choice{Money: money}, flow: int32(flow)})
		}
		upgraded := pr.Upgrade(node.index, sw.UpgradeCost, sw.Hash).PlusMoney(uplink)
		if core && upgraded.Money <= limit {
			states = append(states, flowState{Choice: upgraded, count: 1, flow: int32(flow)})
		}
	}
	return states
}

// joinStates lists the states of a join, ascending by flow as those of a and b do.
func (dp *flowDP) joinStates(
	sets *pricing.Ledger, node *flowNode, allowed allowance, a, b []flowState, pr pricing.Price, mostCores int,
) []flowState {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	aCounts, bCounts := countsOf(a), countsOf(b)
	fewest := aCounts.Least + bCounts.Least
	type pair struct {
		total pricing.Choice
		a, b  *flowState
	}
	byCount := make([]pair, aCounts.Most+bCounts.Most-fewest+1)
	var states []flowState
	for i, limit := range allowed.limits {
		if limit == notAllowed {
			continue
		}
		flow := allowed.first + i
		uplink := node.uplinkCost(flow, pr)
		clear(byCount)
		tried := matchFlows(a, b, int32(flow), func(p, q *flowState) {
			total := pricing.Choice{Money: p.Money + q.Money + uplink, Hash: p.Hash + q.Hash}
			if total.Money > limit {
				return
			}
			if best := &byCount[int(p.count+q.count)-fewest]; best.a == nil || total.Less(best.total) {
				*best = pair{total, p, q}
			}
		})
		for k, best := range byCount {
			if best.a != nil && fewest+k <= mostCores {
				joined := sets.Add(best.a.Choice, best.b.Choice).PlusMoney(uplink)
				states = append(states, flowState{Choice: joined, count: int32(fewest + k), flow: int32(flow)})
			}
		}
		if !dp.meter.Spend(tried + len(a) + len(b) + len(byCount)) {
			return nil
		}
		if !dp.meter.Hold(len(states), stateBytes) {
			return nil
		}
	}
	return states
}

func countsOf(states []flowState) problem.Counts {
	counts := problem.Counts{Least: problem.MaxSwitches}
	for i := range states {
		count := int(states[i].count)
		counts.Least = min(counts.Least, count)
		counts.Most = max(counts.Most, count)
	}
	return counts
}

// matchFlows visits the pairs of states whose flows add up to flow, and counts them.
func matchFlows(a, b []flowState, flow int32, visit func(p, q *flowState)) (pairs int) {
	end := len(b)
	for i := range a {
		wanted := flow - a[i].flow
		for end > 0 && b[end-1].flow > wanted {
			end--
		}
		for j := end - 1; j >= 0 && b[j].flow == wanted; j-- {
			visit(&a[i], &b[j])
			pairs++
		}
	}
	return pairs
}
