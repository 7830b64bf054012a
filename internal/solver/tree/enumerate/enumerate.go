// Package enumerate proves the plan for a plain forest that is too large for the search, if its ports barely bind.
package enumerate

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/cabling"
	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tree/envelope"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// It takes the sets of cores in the order of their cost without port limits
// (Lawler, 1972), and cables each under all the rules. Once the next set would
// be worse even without port limits, the best so far is proven. That can take
// exponential time, so it gets a small share of the work limit.

// Limit is about two seconds of work.
const Limit = work.Limit / 10

// family is the sets of cores that keep to some rules, and its best member
// without port limits.
type family struct {
	roles []problem.Role
	least int
	best  pricing.Sample
}

func (f family) goesBefore(other family) bool { return f.best.Rank().Less(other.best.Rank()) }

type enumeration struct {
	forest   *forest.Forest
	mesh     *mesh.Mesh
	meter    *work.Meter
	queue    *queue.Queue[family]
	best     *problem.Plan
	bestRank pricing.Choice
}

// Best returns the optimal plan, or nil if there is none. f and m are the same problem.
func Best(f *forest.Forest, m *mesh.Mesh, meter *work.Meter) (*problem.Plan, error) {
	e := enumeration{forest: f, mesh: m, meter: meter, queue: queue.New(family.goesBefore)}
	err := e.add(f.Roles, f.Counts.Least)
	bytesPerFamily := len(f.Roles) + 8*f.Counts.Most
	for err == nil && !e.isDone() {
		if !meter.Hold(e.queue.Len(), bytesPerFamily) {
			break
		}
		next := e.queue.Pop()
		err = e.cable(next.best)
		if err == nil && e.promising(next.best.Rank()) {
			err = e.split(next)
		}
	}
	return e.best, cmp.Or(err, meter.Err())
}

// isDone reports whether no family that waits could beat the best plan.
func (e *enumeration) isDone() bool {
	return e.queue.Len() == 0 || !e.promising(e.queue.Peek().best.Rank())
}

func (e *enumeration) promising(rank pricing.Choice) bool {
	return e.best == nil || rank.Less(e.bestRank)
}

func (e *enumeration) cable(set pricing.Sample) error {
	plan, ok, err := cabling.Best(e.mesh, problem.CoresAt(set.Cores), e.meter)
	set.Money = plan.Cost
	if ok && e.promising(set.Rank()) {
		e.best = &plan
		e.bestRank = set.Rank()
	}
	return err
}

// split queues the rest of a family: the sets that lack the first core of its
// best member, those that have the first and lack the second, and so on, and
// those that have them all and more.
func (e *enumeration) split(f family) error {
	roles := slices.Clone(f.roles)
	for _, core := range f.best.Cores {
		if roles[core] == problem.Optional {
			roles[core] = problem.Forbidden
			if err := e.add(slices.Clone(roles), f.least); err != nil {
				return err
			}
			roles[core] = problem.Required
		}
	}
	return e.add(roles, f.best.Count()+1)
}

func (e *enumeration) add(roles []problem.Role, least int) error {
	if !e.meter.Spend(4 * work.StepsPerJoin * len(roles)) {
		return e.meter.Err()
	}
	f := e.forest.With(roles, problem.Counts{Least: least, Most: e.forest.Counts.Most})
	forPorts, enough := feasible.FewestForPorts(f)
	f.Counts.Least = max(least, forPorts)
	dp := envelope.New(f, e.meter)
	if !enough || f.Counts.Least > f.Counts.Most {
		return e.meter.Err()
	}
	if obstacle := feasible.WithoutPorts(f, dp.Fewest); obstacle != nil {
		return e.meter.Err()
	}
	best, err := dp.Best()
	if err == nil && e.promising(best.Rank()) {
		e.queue.Push(family{roles: roles, least: f.Counts.Least, best: best})
	}
	return err
}
