package coresearch

import (
	"errors"
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Whether any plan exists is the same search with free cables. Its bound is then on the
// number of cores, or on their price, and gives the number that would mend a problem.

// extraForMessage is the work that may go into the exact number, once it is known that no plan exists.
const extraForMessage = work.Limit / 20

// freeCables is a problem with the same plans, in which only the cores cost anything.
func freeCables(p problem.Problem) problem.Problem {
	p.MaxUpgradeCost = nil
	p.Uncapped = nil
	return p.WithFreeCables()
}

// spending is a problem in which a core costs only what is under the cap on money.
func spending(p problem.Problem) problem.Problem {
	spent := freeCables(p)
	if p.Uncapped == nil {
		return spent
	}
	return spent.Repriced(p.Capped)
}

// counting is a problem in which each core costs 1. It has its largest model, unless loads leave none the largest.
func counting(p problem.Problem) problem.Problem {
	counted := freeCables(p)
	if p.HasLoads() {
		return counted.Repriced(func(problem.Core) int64 { return 1 })
	}
	counted.Switches = slices.Clone(p.Switches)
	counted.Models = nil
	for v := range counted.Switches {
		models := p.ModelsAt(v)
		counted.Switches[v].UpgradeCost = 1
		counted.Switches[v].Ports = models[len(models)-1].Ports
	}
	return counted
}

// least searches a problem for a plan that costs at most limit. If there is none, it
// returns what some more work shows of the least cost.
func least(p problem.Problem, counts problem.Counts, limit int64, meter *work.Meter) (*Result, *outcome, error) {
	ws := newWorkers(bound.NewInstance(mesh.New(p)), meter)
	counts.Most = min(counts.Most, ws.instance.Sites)
	multipliers, ok := ws.instance.FirstMultipliers(counts.Most, ws.all[0].lists, meter)
	if !ok {
		return nil, nil, meter.Err()
	}
	t := newTree(ws, local.Scope{Counts: counts, Banned: problem.None}, ws.instance.Root(multipliers, problem.None))
	var ruledOut *outcome
	end := int64(math.MaxInt64)
	for !t.IsDone() && meter.Spent() < end {
		err := t.Step()
		if work.IsLimit(err) && ruledOut != nil {
			break
		}
		if err != nil {
			return nil, nil, err
		}
		if t.hasPlan() && t.incumbent.money <= limit {
			return &Result{Cores: ws.instance.Cores(t.incumbent.options), assignments: t.incumbent.assignments}, nil, nil
		}
		if t.IsDone() || t.Bounds().LowerBound > limit {
			end = min(end, meter.Spent()+extraForMessage)
			ruledOut = &outcome{
				least: t.Bounds().LowerBound,
				exact: t.hasPlan() && t.Bounds().Gap() == 0,
				none:  t.IsDone() && !t.hasPlan(),
			}
			if ruledOut.exact {
				break
			}
		}
	}
	return nil, ruledOut, nil
}

// outcome is what is known of the least cost, where that is too high.
type outcome struct {
	least       int64
	exact, none bool
}

// findAnyPlan gives a tree its first plan, or returns a [*problem.InfeasibleError].
func (t *tree) findAnyPlan() error {
	p := t.instance.Problem
	if t.scope.Banned != problem.None {
		if t.IsDone() { // and nobody asks why
			return &problem.InfeasibleError{Obstacle: problem.RulesNeedMore}
		}
		p.Switches = slices.Clone(p.Switches)
		p.Switches[t.scope.Banned].Role = problem.Forbidden
	}
	found, err := anyPlan(p, t.scope.Counts, t.workers.meter)
	if err != nil {
		return err
	}
	start := local.StartAt(t.instance.OptionsOf(found.Cores), found.assignments)
	t.price([]local.Start{start})
	t.improve([]local.Start{start}, local.Goal{})
	return nil
}

// anyPlan returns some plan with these counts, or a [*problem.InfeasibleError].
func anyPlan(p problem.Problem, counts problem.Counts, meter *work.Meter) (*Result, error) {
	uncapped := problem.Counts{Least: counts.Least, Most: math.MaxInt32}
	found, ruledOut, err := least(counting(p), uncapped, int64(counts.Most), meter)
	switch {
	case err != nil:
		return nil, err
	case ruledOut != nil && ruledOut.none:
		return nil, &problem.InfeasibleError{Obstacle: problem.RulesNeedMore}
	case ruledOut != nil:
		return nil, &problem.InfeasibleError{
			Obstacle: problem.RulesNeedMore,
			Fewest:   int(ruledOut.least),
			IsBound:  !ruledOut.exact,
		}
	}
	if !p.HasLoads() {
		for i, core := range found.Cores {
			found.Cores[i].Model = len(p.ModelsAt(core.Switch)) - 1
		}
	}
	if p.Affords(found.Cores) {
		return found, nil
	}
	found, ruledOut, err = least(spending(p), counts, *p.MaxUpgradeCost, meter)
	if ruledOut != nil {
		return nil, &problem.InfeasibleError{Obstacle: problem.TooDear, Cheapest: ruledOut.least, IsBound: !ruledOut.exact}
	}
	return found, err
}

// Sharpen makes the number of cores in an obstacle the proven least, or else marks it as a bound.
func Sharpen(p problem.Problem, obstacle *problem.InfeasibleError, meter *work.Meter) error {
	meter.Renew(2 * extraForMessage)
	_, err := anyPlan(p, problem.Counts{Least: p.MinCores, Most: p.MaxCores}, meter)
	found, ok := errors.AsType[*problem.InfeasibleError](err)
	switch {
	case ok && (found.Fewest == 0 || found.Fewest > obstacle.Fewest):
		return found
	case !ok && !work.IsLimit(err):
		return err
	}
	obstacle.IsBound = !ok || found.IsBound
	return obstacle
}
