package flow

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// flowNode is a part. Its flows form one unbroken range.
type flowNode struct {
	index       int32 // its switch, or None for a join
	left, right int32
	uplink      int64 // the cost of one run from this part to the point where it is joined
	least, most int   // the flows that the rest of its site can balance

	first, last int     // those of them that the current pass considers
	inside      []int64 // for each of these, the least priced cost of the part and its uplink
}

func (n *flowNode) at(flow int) int64 { return n.inside[flow-n.first] }

type flowDP struct {
	forest *forest.Forest
	meter  *work.Meter
	nodes  []flowNode // every part after its two halves

	aHull, bHull []int64 // scratch
	corners      []int
}

// setWindow limits each node to the flows that are no larger than window, and
// reports whether any plan is left.
func (dp *flowDP) setWindow(window int) bool {
	for i := range dp.nodes {
		node := &dp.nodes[i]
		node.first = max(node.least, -window)
		node.last = min(node.most, window)
		if node.index == problem.None {
			left, right := &dp.nodes[node.left], &dp.nodes[node.right]
			node.first = max(node.first, left.first+right.first)
			node.last = min(node.last, left.last+right.last)
		}
		if node.first > node.last {
			return false
		}
	}
	return true
}

// flowNodes turns the schedule into a binary tree.
func (dp *flowDP) flowNodes(weight int64) []flowNode {
	sitePorts := make([]int, len(dp.forest.Demand))
	for v := range dp.forest.Switches {
		sitePorts[dp.forest.Site[v]] += dp.supplyOf(v)
	}
	type pending struct {
		node, site    int32
		depth         int64
		demand, ports int
	}
	var stack []pending
	nodes := make([]flowNode, 0, 2*len(dp.forest.Switches))
	for _, st := range dp.forest.Schedule().Steps {
		var node flowNode
		var top pending
		switch st.Op {
		case forest.OpCloseSite:
			stack[len(stack)-1].site = problem.None
			continue
		case forest.OpJoin:
			a, b := stack[len(stack)-2], stack[len(stack)-1]
			stack = stack[:len(stack)-2]
			left, right := &nodes[a.node], &nodes[b.node]
			left.uplink = weight * (a.depth - st.Depth)
			right.uplink = weight * (b.depth - st.Depth)
			node = flowNode{
				index: problem.None,
				left:  a.node,
				right: b.node,
				least: left.least + right.least,
				most:  left.most + right.most,
			}
			top = pending{site: a.site, demand: a.demand + b.demand, ports: a.ports + b.ports}
		case forest.OpSwitch, forest.OpLeaf:
			v := int(st.Index)
			top = pending{site: dp.forest.Site[v], demand: dp.forest.DemandOf(v), ports: dp.supplyOf(v)}
			node = flowNode{index: st.Index, least: -top.ports, most: top.demand}
			switch dp.forest.Roles[st.Index] {
			case problem.Required:
				node.most = 0
			case problem.Forbidden:
				node.least = top.demand
			case problem.Optional:
			}
		}
		if top.site != problem.None {
			node.least = max(node.least, top.demand-dp.forest.Demand[top.site])
			node.most = min(node.most, sitePorts[top.site]-top.ports)
		}
		top.node = int32(len(nodes))
		top.depth = st.Depth
		nodes = append(nodes, node)
		stack = append(stack, top)
	}
	return nodes
}

// supplyOf is the most ports that v can offer.
func (dp *flowDP) supplyOf(v int) int {
	if dp.forest.Roles[v] == problem.Forbidden {
		return 0
	}
	return dp.forest.PortsOf(v)
}

// switchChoices reports whether switch v can have a flow when it is cabled, and
// when it is a core. The flow is within the range of its node.
func (dp *flowDP) switchChoices(v int32, flow int) (cabled, core bool) {
	role := dp.forest.Roles[v]
	cabled = role != problem.Required && flow == dp.forest.DemandOf(int(v))
	core = role != problem.Forbidden && flow <= 0
	return cabled, core
}

// slackCost is what switch v pays if it is cabled, however near its core is.
func (dp *flowDP) slackCost(v int32, pr pricing.Price) int64 {
	f := dp.forest
	return f.Rate * f.Switches[v].Weight * f.CableSlack * pr.Scale
}

func (n *flowNode) uplinkCost(flow int, pr pricing.Price) int64 {
	return n.uplink * pr.Scale * int64(max(flow, -flow))
}
