// Package enumerate tries sets of cores on a forest until the best under every rule is proven.
package enumerate

import (
	"cmp"
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/cabling"
	"terraform-provider-coreplan/internal/solver/envelope"
	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/forest"
	"terraform-provider-coreplan/internal/solver/pricing"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// With unequal weights or limited reach, no DP here respects ports. What is left
// is to take the sets of cores in the order of their cost without port limits
// (Lawler, 1972), and to cable each under all the rules. Once the next set would
// be worse even without port limits, the best so far is proven. That can take
// exponential time, so it gets a small share of the work limit.

// enumerationLimit is about two seconds of work.
const enumerationLimit = work.Limit / 10

// family is the sets of cores that keep to some rules, and its best member
// without port limits.
type family struct {
	roles []problem.Role
	least int
	best  pricing.Sample
}

type enumeration struct {
	forest   *forest.Forest
	meter    *work.Meter
	err      error
	most     int
	queue    *queue.Queue[family]
	best     *cabling.Cabling
	bestRank pricing.Choice
}

// Best returns the optimal cabling under every rule, or [problem.ErrUnproven].
func Best(f *forest.Forest, meter *work.Meter) (*cabling.Cabling, error) {
	defer meter.Narrow(enumerationLimit)()
	e := enumeration{forest: f, meter: meter, most: f.Counts.Most, queue: queue.New(func(a, b family) bool { return a.best.Rank().Less(b.best.Rank()) })}
	e.add(f.Roles, f.Counts.Least)
	for e.err == nil && e.queue.Len() > 0 && e.promising(e.queue.Peek().best.Rank()) && meter.Hold(e.queue.Len(), len(f.Roles)+8*e.most) {
		next := e.queue.Pop()
		e.cable(next.best)
		e.split(next)
	}
	switch err := cmp.Or(meter.Err(), e.err); {
	case errors.Is(err, work.ErrLimit), errors.Is(err, work.ErrMemoryLimit):
		return nil, problem.ErrUnproven
	case err != nil:
		return nil, err
	case e.best == nil:
		return nil, &problem.InfeasibleError{Obstacle: problem.PortsWithinReach}
	}
	return e.best, nil
}

func (e *enumeration) promising(rank pricing.Choice) bool {
	return e.best == nil || rank.Less(e.bestRank)
}

func (e *enumeration) cable(set pricing.Sample) {
	if cabled, ok := cabling.Assign(e.forest, set.Cores, e.meter); ok {
		if set.Money = cabled.Cost(); e.promising(set.Rank()) {
			e.best, e.bestRank = cabled, set.Rank()
		}
	}
}

// split queues the rest of a family: the sets that lack the first core of its
// best member, those that have the first and lack the second, and so on, and
// those that have them all and more.
func (e *enumeration) split(f family) {
	if !e.promising(f.best.Rank()) {
		return
	}
	roles := slices.Clone(f.roles)
	for _, core := range f.best.Cores {
		if roles[core] == problem.Optional {
			roles[core] = problem.Forbidden
			e.add(slices.Clone(roles), f.least)
			roles[core] = problem.Required
		}
	}
	e.add(roles, f.best.Count()+1)
}

func (e *enumeration) add(roles []problem.Role, least int) {
	if !e.meter.Spend(4 * work.StepsPerJoin * len(roles)) {
		return
	}
	f := e.forest.With(roles, problem.Counts{Least: least, Most: e.most})
	forPorts, enough := feasible.FewestForPorts(f)
	f.Counts.Least = max(least, forPorts)
	dp := envelope.New(f, e.meter)
	if !enough || f.Counts.Least > f.Counts.Most || feasible.WithoutPorts(f, dp.Fewest) != nil {
		return
	}
	best, err := dp.Best()
	if err != nil {
		e.err = err
	} else if e.promising(best.Rank()) {
		e.queue.Push(family{roles: roles, least: f.Counts.Least, best: best})
	}
}
