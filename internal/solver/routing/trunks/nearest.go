package trunks

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// hangsFromGateways reports whether the network is trees, whose roots are its only gateways.
func (t *Trunks) hangsFromGateways() bool {
	p := &t.problem
	hasParent := func(v int32) bool { return p.Switches[v].Parent != problem.None }
	return p.IsForest() && len(p.Gateways) == len(p.Switches)-p.LinkCount() && !slices.ContainsFunc(p.Gateways, hasParent)
}

// findRoots runs each trunk up its tree, in linear time.
func (t *Trunks) findRoots() error {
	switches := t.problem.Switches
	upward := childrenFirst(switches)
	if len(upward) < t.problem.LinkCount() {
		return fmt.Errorf("%w: a switch is above itself", problem.ErrMalformed)
	}
	for i := range t.ends {
		t.ends[i].gateway = int32(i / t.problem.Trunks)
	}
	for _, v := range slices.Backward(upward) {
		for i, to := range t.endsOf(int32(switches[v].Parent)) {
			t.endsOf(v)[i] = end{to.gateway, problem.CappedSum(to.distance, switches[v].Distance)}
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
