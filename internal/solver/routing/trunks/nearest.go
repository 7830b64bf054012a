package trunks

import (
	"fmt"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// hangsFromGateways reports whether the network is trees, whose roots are its only gateways.
func (t *Trunks) hangsFromGateways() bool {
	for _, v := range t.problem.Gateways {
		if t.problem.Switches[v].Parent != problem.None {
			return false
		}
	}
	return t.problem.IsForest()
}

// findRoots runs each trunk up its tree, in linear time.
func (t *Trunks) findRoots() error {
	switches := t.problem.Switches
	isKnown := make([]bool, len(switches))
	var below []int
	for start := range switches {
		v := start
		for ; v != problem.None && !isKnown[v]; v = switches[v].Parent {
			below = append(below, v)
			if len(below) > len(switches) {
				return fmt.Errorf("%w: switch %d is above itself", problem.ErrMalformed, v)
			}
		}
		for ; len(below) > 0; below = below[:len(below)-1] {
			u := below[len(below)-1]
			to := end{gateway: int32(u)}
			if parent := switches[u].Parent; parent != problem.None {
				to = t.endsOf(int32(parent))[0]
				to.distance = problem.CappedSum(to.distance, switches[u].Distance)
			}
			for i := range t.problem.Trunks {
				t.endsOf(int32(u))[i] = to
			}
			isKnown[u] = true
		}
	}
	return nil
}

// findNearest gives each switch its nearest gateways, or the only one twice.
func (t *Trunks) findNearest(meter *work.Meter) error {
	if !t.mesh().Fits() {
		return problem.ErrOverflow
	}
	gateways := make([]int, len(t.problem.Gateways))
	for i, v := range t.problem.Gateways {
		gateways[i] = int(v)
	}
	labels := t.mesh().Nearest(gateways, t.problem.Trunks, meter)
	if labels == nil {
		return meter.Err()
	}
	for v := range int32(len(t.problem.Switches)) {
		near := labels.Of(v)
		if len(near) == 0 {
			return noGateway(v)
		}
		for i := range t.problem.Trunks {
			label := near[min(i, len(near)-1)]
			t.endsOf(v)[i] = end{gateway: int32(gateways[label.Source]), distance: label.Distance}
		}
	}
	return nil
}

func noGateway(v int32) error {
	return fmt.Errorf("%w: switch %d has no gateway", problem.ErrMalformed, v)
}
