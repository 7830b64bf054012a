package search

import (
	"cmp"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/local"
)

// ranked is a plan with its place in the order of the tie rule.
type ranked struct {
	options     []int32 // nil if there is no plan yet
	money, hash int64
	ways        []local.Way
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

// The percentages of all work that may go into pricing the cores that nodes suggest, and into improving them.
const (
	pricingShare   = 10
	improvingShare = 12
)

// keeper holds the best plan so far, and looks for better ones.
type keeper struct {
	lanes *lanes
	scope local.Scope
	best  ranked

	priced, improved   map[uint64]bool // sets of cores, by a hash; a collision costs only a guess
	pricing, improving int64           // the steps that have gone into each
}

func newKeeper(ls *lanes, scope local.Scope) keeper {
	in := ls.instance
	return keeper{
		lanes:    ls,
		scope:    scope,
		best:     ranked{money: in.Ceiling / in.Scale.Grain * in.Scale.Grain},
		priced:   map[uint64]bool{},
		improved: map[uint64]bool{},
	}
}

func (k *keeper) hasPlan() bool { return k.best.options != nil }

// price tries some sets of cores as they are, each with its best cabling.
func (k *keeper) price(starts []local.Start) {
	k.pricing += k.try(starts, func(l *lane, start local.Start) (local.Plan, bool) {
		return l.pricer.Price(start, k.best.money, l.meter)
	})
}

// guess is price for cores that are only suggested, and need no proof.
func (k *keeper) guess(starts []local.Start) {
	starts = fresh(starts, k.priced, len(starts), keyOfCables)
	k.pricing += k.try(starts, func(l *lane, start local.Start) (local.Plan, bool) {
		return l.pricer.Guess(start, k.best.money, l.meter)
	})
}

// improve looks for better plans near some sets of cores.
func (k *keeper) improve(starts []local.Start, aim local.Aim) {
	starts = fresh(starts, k.improved, laneCount, keyOfCores)
	k.improving += k.try(starts, func(l *lane, start local.Start) (local.Plan, bool) {
		return l.pricer.Improve(start, k.scope, aim, l.meter)
	})
}

// try returns the steps that it took.
func (k *keeper) try(starts []local.Start, planOf func(*lane, local.Start) (local.Plan, bool)) int64 {
	if len(starts) == 0 {
		return 0
	}
	before := k.lanes.meter.Spent()
	found := make([]ranked, len(starts))
	k.lanes.run(len(starts), func(l *lane, i int) {
		if !k.allows(starts[i].Options) {
			return
		}
		if plan, ok := planOf(l, starts[i]); ok && plan.Whole {
			found[i] = k.rank(plan)
		}
	})
	for _, plan := range found {
		if plan.options != nil && plan.beats(k.best) {
			k.best = plan
		}
	}
	return k.lanes.meter.Spent() - before
}

func (k *keeper) rank(plan local.Plan) ranked {
	r := ranked{options: plan.Options, money: plan.Money, ways: plan.Ways}
	for _, o := range plan.Options {
		r.hash += k.lanes.instance.Options[o].Hash
	}
	return r
}

func (k *keeper) allows(set []int32) bool {
	in := k.lanes.instance
	required := 0
	for _, o := range set {
		if in.Switches[in.Options[o].Switch].Role == problem.Required {
			required++
		}
	}
	return k.scope.Contains(len(set)) && required == in.Required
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
	for _, cable := range start.Cables {
		if cable.Share > bound.One/2 {
			key += bound.KeyOf([]int32{cable.Switch, cable.Site})
		}
	}
	return key
}
