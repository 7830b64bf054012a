package solver

import (
	"math"
	"slices"
)

// The flow DP with counts keeps a state only if the cheapest way to complete it
// stays within the slack. The inside tables give that figure exactly, so few
// states survive.

// flowState is the best choice in a part with a given count and flow.
type flowState struct {
	choice
	count, flow int32
}

// allowance is, for each flow of a part, the most that the part and its uplink
// may cost in a plan within the slack.
type allowance struct {
	first int
	money []int64
}

const notAllowed = math.MinInt64

// runCounted is the narrowDP on flows. The inside tables are those of this price.
func (dp *flowDP) runCounted(pr price, slack int64, counts countRange) (best sample, found bool, err error) {
	allowed := dp.allowances(pr, slack)
	sets := ledger{base: len(dp.switches)}
	var stack [][]flowState
	for i := 0; i < len(dp.nodes) && dp.hold(len(sets.unions), unionBytes); i++ {
		node := &dp.nodes[i]
		if node.index != None {
			stack = append(stack, dp.switchStates(node, allowed[i], pr))
			continue
		}
		a, b := stack[len(stack)-2], stack[len(stack)-1]
		stack = append(stack[:len(stack)-2], dp.joinStates(&sets, node, allowed[i], a, b, pr, counts.most))
	}
	if dp.err != nil {
		return sample{}, false, dp.err
	}
	var ends []ending
	for _, state := range stack[0] {
		ends = append(ends, ending{state.choice, int(state.count)})
	}
	best, found = pr.bestOf(ends, counts, &sets)
	return best, found, nil
}

// allowances hands the slack down from the whole network to every part.
func (dp *flowDP) allowances(pr price, slack int64) []allowance {
	allowed := make([]allowance, len(dp.nodes))
	root := len(dp.nodes) - 1
	allowed[root] = allowance{money: []int64{dp.nodes[root].at(0) + slack}}
	for i := root; i >= 0 && dp.err == nil; i-- {
		if node := &dp.nodes[i]; node.index == None {
			left, right := &dp.nodes[node.left], &dp.nodes[node.right]
			allowed[node.left] = dp.allowanceOf(left, right, node, allowed[i], pr)
			allowed[node.right] = dp.allowanceOf(right, left, node, allowed[i], pr)
		}
	}
	return allowed
}

// allowanceOf is what the allowance of whole leaves to half, when other does its best.
func (dp *flowDP) allowanceOf(half, other, whole *flowNode, allowed allowance, pr price) allowance {
	money := slices.Repeat([]int64{notAllowed}, len(half.inside))
	least, most := half.last, half.first
	for i, limit := range allowed.money {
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
		if !dp.spend(1 + (to-from)/2) {
			return allowance{}
		}
	}
	return allowance{first: least, money: slices.Clone(money[least-half.first : most-half.first+1])}
}

// switchStates lists the states of one switch, ascending by flow.
func (dp *flowDP) switchStates(node *flowNode, allowed allowance, pr price) []flowState {
	sw := &dp.switches[node.index]
	var states []flowState
	for i, limit := range allowed.money {
		flow := allowed.first + i
		uplink := node.uplinkCost(flow, pr)
		cabled, core := dp.switchChoices(node.index, flow)
		if cabled && uplink <= limit {
			states = append(states, flowState{choice: choice{money: uplink}, flow: int32(flow)})
		}
		if upgraded := pr.upgrade(node.index, sw.UpgradeCost, sw.Hash).plusMoney(uplink); core && upgraded.money <= limit {
			states = append(states, flowState{choice: upgraded, count: 1, flow: int32(flow)})
		}
	}
	return states
}

// joinStates lists the states of a join, ascending by flow as those of a and b do.
func (dp *flowDP) joinStates(sets *ledger, node *flowNode, allowed allowance, a, b []flowState, pr price, mostCores int) []flowState {
	if len(a) == 0 || len(b) == 0 {
		return nil
	}
	aCounts, bCounts := countsOf(a), countsOf(b)
	fewest := aCounts.least + bCounts.least
	type pair struct {
		total choice
		a, b  *flowState
	}
	byCount := make([]pair, aCounts.most+bCounts.most-fewest+1)
	var states []flowState
	for i, limit := range allowed.money {
		if limit == notAllowed {
			continue
		}
		flow := allowed.first + i
		uplink := node.uplinkCost(flow, pr)
		clear(byCount)
		tried := matchFlows(a, b, int32(flow), func(p, q *flowState) {
			total := choice{money: p.money + q.money + uplink, hash: p.hash + q.hash}
			if total.money > limit {
				return
			}
			if best := &byCount[int(p.count+q.count)-fewest]; best.a == nil || total.less(best.total) {
				*best = pair{total, p, q}
			}
		})
		for k, best := range byCount {
			if best.a != nil && fewest+k <= mostCores {
				joined := sets.add(best.a.choice, best.b.choice).plusMoney(uplink)
				states = append(states, flowState{choice: joined, count: int32(fewest + k), flow: int32(flow)})
			}
		}
		if !dp.spend(tried+len(a)+len(b)+len(byCount)) || !dp.hold(len(states), entryBytes) {
			return nil
		}
	}
	return states
}

func countsOf(states []flowState) countRange {
	counts := countRange{least: MaxSwitches}
	for i := range states {
		counts = countRange{min(counts.least, int(states[i].count)), max(counts.most, int(states[i].count))}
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
