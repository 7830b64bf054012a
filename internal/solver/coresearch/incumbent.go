package coresearch

import (
	"cmp"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// ranked is a plan with its place in the order of the tie rule.
type ranked struct {
	options     []int32 // nil if there is no plan yet
	money, hash int64
	assignments []local.Assignment
}

func (r ranked) beats(other ranked) bool {
	if other.options == nil {
		return true
	}
	order := cmp.Or(
		cmp.Compare(r.money, other.money),
		cmp.Compare(len(r.options), len(other.options)),
		cmp.Compare(r.hash, other.hash),
	)
	return order < 0
}

// heuristics holds the best plan so far, and looks for better ones.
type heuristics struct {
	workers   *workers
	scope     local.Scope
	incumbent ranked

	priced, improved   map[uint64]bool // sets of cores, by a hash; a collision costs only a guess
	pricing, improving int64           // the steps that have gone into each
}

func newHeuristics(ws *workers, scope local.Scope) heuristics {
	in := ws.instance
	return heuristics{
		workers:   ws,
		scope:     scope,
		incumbent: ranked{money: in.Ceiling / in.Scale.Grain * in.Scale.Grain},
		priced:    map[uint64]bool{},
		improved:  map[uint64]bool{},
	}
}

func (h *heuristics) hasPlan() bool { return h.incumbent.options != nil }

// price tries some sets of cores as they are, each with its best cabling.
func (h *heuristics) price(starts []local.Start) {
	h.pricing += h.try(starts, func(w *worker, start local.Start) (local.Plan, bool) {
		if w.exact == nil { // a leaf's arcs are a whole cabling
			return w.quick.Guess(start, h.incumbent.money, w.meter)
		}
		return w.exact.Cheapest(start.Options, h.incumbent.money, w.meter)
	})
}

// guess is price for cores that are only suggested, and need no proof.
func (h *heuristics) guess(starts []local.Start) {
	starts = fresh(starts, h.priced, len(starts), keyOfCables)
	h.pricing += h.try(starts, func(w *worker, start local.Start) (local.Plan, bool) {
		return w.quick.Guess(start, h.incumbent.money, w.meter)
	})
}

// improve looks for better plans near some sets of cores.
func (h *heuristics) improve(starts []local.Start, goal local.Goal) {
	starts = fresh(starts, h.improved, work.Lanes, keyOfCores)
	h.improving += h.try(starts, func(w *worker, start local.Start) (local.Plan, bool) {
		plan, found := w.local.Descend(start, h.scope, goal, w.meter)
		if found && plan.Assignments != nil { // its cables are only good
			if better, ok := w.quick.Guess(local.StartAt(plan.Options, plan.Assignments), plan.Money, w.meter); ok {
				return better, true
			}
		}
		return plan, found
	})
}

// try returns the steps that it took.
func (h *heuristics) try(starts []local.Start, planOf func(*worker, local.Start) (local.Plan, bool)) int64 {
	if len(starts) == 0 {
		return 0
	}
	before := h.workers.meter.Spent()
	found := make([]ranked, len(starts))
	h.workers.run(len(starts), func(w *worker, i int) {
		if !h.allows(starts[i].Options) {
			return
		}
		if plan, ok := planOf(w, starts[i]); ok {
			found[i] = h.rank(plan)
		}
	})
	for _, plan := range found {
		if plan.options != nil && plan.beats(h.incumbent) {
			h.incumbent = plan
		}
	}
	return h.workers.meter.Spent() - before
}

func (h *heuristics) rank(plan local.Plan) ranked {
	r := ranked{options: plan.Options, money: plan.Money, assignments: plan.Assignments}
	for _, o := range plan.Options {
		r.hash += h.workers.instance.Options[o].Hash
	}
	return r
}

func (h *heuristics) allows(set []int32) bool {
	in := h.workers.instance
	required := 0
	for _, o := range set {
		if in.Switches[in.Options[o].Switch].Role == problem.Required {
			required++
		}
	}
	return h.scope.Contains(len(set)) && required == in.Required
}

// fresh keeps up to so many of the starts that have not been seen, and marks them.
func fresh(starts []local.Start, seen map[uint64]bool, most int, keyOf func(local.Start) uint64) (kept []local.Start) {
	for _, start := range starts {
		key := keyOf(start)
		if !seen[key] && len(kept) < most {
			seen[key] = true
			kept = append(kept, start)
		}
	}
	return kept
}

func keyOfCores(start local.Start) uint64 { return bound.KeyOf(start.Options) }

// keyOfCables tells starts apart by their likely cables too.
func keyOfCables(start local.Start) uint64 {
	key := keyOfCores(start)
	for _, cable := range start.Arcs {
		if cable.Fraction > bound.One/2 {
			key += bound.KeyOf([]int32{cable.Switch, cable.Site})
		}
	}
	return key
}
