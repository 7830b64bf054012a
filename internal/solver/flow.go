package solver

// With equal weights, two cable runs that cross a link in opposite directions
// can swap cores at no loss. So all that a part tells the rest is its net flow:
// the runs that leave it, less those that enter. A link costs its length times
// the size of the flow through it.
//
// The method is that of the envelopes: price the cores (flowpriced.go), then run
// a DP with counts on what lies within a slack of the bound (flowcounted.go).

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
	*solver
	nodes []flowNode // every part after its two halves

	aHull, bHull []int64 // scratch
	corners      []int
}

// chooseCoresByFlow returns the best cores under the port limits, without regard
// to reach. The ports suffice, and a unit of distance costs weight.
func (s *solver) chooseCoresByFlow(weight int64) (sample, error) {
	dp := &flowDP{solver: s, nodes: s.flowNodes(weight)}
	pr, target, err := dp.guessPrice()
	if err != nil {
		return sample{}, err
	}
	dp.setWindow(MaxSwitches)
	bound, err := dp.runPriced(pr)
	if err != nil {
		return sample{}, err
	}
	return s.widen(dp.runCounted, bound, target)
}

// guessPrice searches for the price with only small flows allowed, which is far
// quicker. Any price gives a true bound, so a poor guess costs only time.
func (dp *flowDP) guessPrice() (pr price, target int, err error) {
	window := 1
	for v, role := range dp.roles {
		if role != Forbidden {
			window = max(window, dp.portsOf(v)+dp.portsOf(v)/2)
		}
	}
	for window < MaxSwitches && !dp.setWindow(window) {
		window *= 2
	}
	best, err := dp.runPriced(price{scale: 1})
	target = dp.counts.nearest(best.count())
	if err == nil && best.count() != target {
		best, err = dp.newPriceSearch(dp.runPriced, target, dp.candidates).find(best)
	}
	return best.price, target, err
}

// setWindow limits each node to the flows that are no larger than window, and
// reports whether any plan is left.
func (dp *flowDP) setWindow(window int) bool {
	for i := range dp.nodes {
		node := &dp.nodes[i]
		node.first, node.last = max(node.least, -window), min(node.most, window)
		if node.index == None {
			left, right := &dp.nodes[node.left], &dp.nodes[node.right]
			node.first, node.last = max(node.first, left.first+right.first), min(node.last, left.last+right.last)
		}
		if node.first > node.last {
			return false
		}
	}
	return true
}

// flowNodes turns the schedule into a binary tree.
func (s *solver) flowNodes(weight int64) []flowNode {
	sitePorts := make([]int, len(s.demand))
	for v := range s.switches {
		sitePorts[s.site[v]] += s.supplyOf(v)
	}
	type pending struct {
		node, site    int32
		depth         int64
		demand, ports int
	}
	var stack []pending
	nodes := make([]flowNode, 0, 2*len(s.switches))
	for _, st := range s.steps {
		var node flowNode
		var top pending
		switch st.op {
		case opCloseSite:
			stack[len(stack)-1].site = None
			continue
		case opJoin:
			a, b := stack[len(stack)-2], stack[len(stack)-1]
			stack = stack[:len(stack)-2]
			nodes[a.node].uplink, nodes[b.node].uplink = weight*(a.depth-st.depth), weight*(b.depth-st.depth)
			node = flowNode{index: None, left: a.node, right: b.node}
			node.least, node.most = nodes[a.node].least+nodes[b.node].least, nodes[a.node].most+nodes[b.node].most
			top = pending{site: a.site, demand: a.demand + b.demand, ports: a.ports + b.ports}
		case opSwitch, opLeaf:
			top = pending{site: s.site[st.index], demand: s.demandOf(int(st.index)), ports: s.supplyOf(int(st.index))}
			node = flowNode{index: st.index, least: -top.ports, most: top.demand}
			switch s.roles[st.index] {
			case Required:
				node.most = 0
			case Forbidden:
				node.least = top.demand
			case Optional:
			}
		}
		if top.site != None {
			node.least = max(node.least, top.demand-s.demand[top.site])
			node.most = min(node.most, sitePorts[top.site]-top.ports)
		}
		top.node, top.depth = int32(len(nodes)), st.depth
		nodes, stack = append(nodes, node), append(stack, top)
	}
	return nodes
}

// supplyOf is the most ports that v can offer.
func (s *solver) supplyOf(v int) int {
	if s.roles[v] == Forbidden {
		return 0
	}
	return s.portsOf(v)
}

// switchChoices reports whether switch v can have a flow when it is cabled, and
// when it is a core. The flow is within the range of its node.
func (s *solver) switchChoices(v int32, flow int) (cabled, core bool) {
	return s.roles[v] != Required && flow == s.demandOf(int(v)), s.roles[v] != Forbidden && flow <= 0
}

func (n *flowNode) uplinkCost(flow int, pr price) int64 {
	return n.uplink * pr.scale * int64(max(flow, -flow))
}
