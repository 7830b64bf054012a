package coresearch

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// The tie rule is met in three stages. The first proves the least money, and parks each
// node that could hold a plan of just that cost. The other two go through those again, with
// half a grain of money added for each core, and then for each whole hash. Whatever is added,
// a plan that beats the best one costs no more than a known cutoff, so the bound stays a proof.

// settleTies finds the first by the tie rule among the plans that cost what the best one does. No plan costs less.
func (t *tree) settleTies() error {
	if err := t.finish(); err != nil {
		return err
	}
	parked := slices.DeleteFunc(t.parked, func(node *bound.Node) bool { return node.Bound > t.goalNow().Cutoff })
	for _, s := range [...]stage{onCount, onHash} {
		t.objective = newObjective(t.instance, s)
		t.pseudocosts = noPseudocosts()
		nodes := slices.Clone(parked)
		if !t.bound(nodes, t.goalWith(tuning.RootEffort)) {
			break
		}
		t.findPlans(nodes)
		for _, node := range nodes {
			t.keep(node)
		}
		if err := t.finish(); err != nil {
			return err
		}
	}
	return t.workers.meter.Err()
}

func (t *tree) finish() (err error) {
	for err == nil && !t.IsDone() {
		err = t.Step()
	}
	return err
}
