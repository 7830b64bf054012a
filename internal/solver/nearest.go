package solver

import "slices"

// nearest finds, for every switch, the nearest of cores and the distance to it:
// the one with the lowest index if several are as near, None if its site has none.
// One sweep carries cores up the tree and one carries them down.
func (t *tree) nearest(cores []int) (core []int, distance []int64) {
	core, distance = make([]int, len(t.order)), make([]int64, len(t.order))
	for v := range core {
		core[v] = None
	}
	for _, c := range cores {
		core[c] = c
	}
	offer := func(from, to int, length int64) {
		d := distance[from] + length
		if core[from] != None && (core[to] == None || d < distance[to] || d == distance[to] && core[from] < core[to]) {
			core[to], distance[to] = core[from], d
		}
	}
	linked := t.order[len(t.gateways()):]
	for _, v := range slices.Backward(linked) {
		s := &t.switches[v]
		offer(int(v), s.Parent, s.Distance)
	}
	for _, v := range linked {
		s := &t.switches[v]
		offer(s.Parent, int(v), s.Distance)
	}
	return core, distance
}

// cableToNearest completes a choice of cores, without regard to ports.
func (t *tree) cableToNearest(chosen sample) Plan {
	plan := Plan{Cost: chosen.money, Cores: chosen.cores}
	plan.Serving, plan.Distance = t.nearest(chosen.cores)
	for v := range t.switches {
		if t.switches[v].Weight == 0 {
			plan.Serving[v], plan.Distance[v] = None, 0
		}
	}
	for _, c := range chosen.cores {
		plan.Serving[c] = None
	}
	return plan
}
