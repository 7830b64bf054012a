package coresearch

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// annealing is when the incumbent was last annealed, and with what luck.
type annealing struct {
	spent    int64 // by the tree, when the last call ended
	failures int   // calls in a row that found nothing
}

// annealingSteps is how many the other work has earned for annealing, or 0 if that is too few.
func (t *tree) annealingSteps() int64 {
	if t.workers.all[0].annealer == nil || !t.hasPlan() || t.stage != onMoney {
		return 0
	}
	share := min(tuning.AnnealingShare*t.Bounds().Gap()/100, problem.Million/100) // in hundredths of a percent
	steps := problem.MulDiv(t.spent-t.annealing.spent, share, problem.Million/100) >> t.annealing.failures
	if steps < tuning.AnnealingSteps {
		return 0
	}
	return steps
}

// anneal has each worker work on the incumbent, with a seed of its own.
func (t *tree) anneal(steps int64) {
	before := t.incumbent.money
	start := local.StartAt(t.incumbent.options, t.incumbent.assignments)
	taken := t.try(slices.Repeat([]local.Start{start}, work.Lanes), func(w *worker, start local.Start) (local.Plan, bool) {
		seed := uint64(t.spent) + uint64(slices.Index(t.workers.all, w))
		return w.annealer.Anneal(start, t.scope, seed, steps/work.Lanes, w.meter)
	})
	t.annealing.spent = t.spent + taken
	t.annealing.failures = min(t.annealing.failures+1, tuning.AnnealingFailures)
	if t.incumbent.money < before {
		t.annealing.failures = 0
	}
}
