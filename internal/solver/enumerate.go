package solver

import (
	"errors"
	"slices"

	"terraform-provider-coreplan/internal/queue"
)

// With unequal weights or limited reach, no DP here respects ports. What is left
// is to take the sets of cores in the order of their cost without port limits
// (Lawler, 1972), and to cable each under all the rules. Once the next set would
// be worse even without port limits, the best so far is proven. That can take
// exponential time, so it gets a small share of the work limit.

// enumerationLimit is about two seconds of work.
const enumerationLimit = WorkLimit / 10

// family is the sets of cores that keep to some rules, and its best member
// without port limits.
type family struct {
	roles []Role
	least int
	best  sample
}

type enumeration struct {
	*solver
	most     int
	queue    *queue.Queue[family]
	best     *cabling
	bestRank choice
}

// enumerate returns the optimal cabling under every rule, or ErrUnproven.
func (s *solver) enumerate() (*cabling, error) {
	roles, counts, limit := s.roles, s.counts, s.limit
	s.limit = min(limit, s.spent+enumerationLimit)
	defer func() {
		s.setRules(roles, counts)
		s.limit = limit
	}()

	e := enumeration{solver: s, most: counts.most, queue: queue.New(func(a, b family) bool { return a.best.rank().less(b.best.rank()) })}
	e.add(roles, counts.least)
	for e.queue.Len() > 0 && e.promising(e.queue.Peek().best.rank()) && s.hold(e.queue.Len(), len(roles)+8*e.most) {
		next := e.queue.Pop()
		e.cable(next.best)
		e.split(next)
	}
	switch {
	case errors.Is(s.err, ErrWorkLimit), errors.Is(s.err, ErrMemoryLimit):
		return nil, ErrUnproven
	case s.err != nil:
		return nil, s.err
	case e.best == nil:
		return nil, &InfeasibleError{Obstacle: PortsWithinReach}
	}
	return e.best, nil
}

func (e *enumeration) promising(rank choice) bool { return e.best == nil || rank.less(e.bestRank) }

func (e *enumeration) cable(set sample) {
	if cabling, ok := e.assign(set.cores); ok {
		if set.money = cabling.cost(); e.promising(set.rank()) {
			e.best, e.bestRank = cabling, set.rank()
		}
	}
}

// split queues the rest of a family: the sets that lack the first core of its
// best member, those that have the first and lack the second, and so on, and
// those that have them all and more.
func (e *enumeration) split(f family) {
	if !e.promising(f.best.rank()) {
		return
	}
	roles := slices.Clone(f.roles)
	for _, core := range f.best.cores {
		if roles[core] == Optional {
			roles[core] = Forbidden
			e.add(slices.Clone(roles), f.least)
			roles[core] = Required
		}
	}
	e.add(roles, f.best.count()+1)
}

func (e *enumeration) add(roles []Role, least int) {
	if !e.spend(4 * stepsPerJoin * len(roles)) {
		return
	}
	e.setRules(roles, countRange{least, e.most})
	forPorts, enough := e.coresForPorts()
	e.counts.least = max(least, len(forPorts))
	if !enough || e.counts.least > e.counts.most || e.checkFeasible() != nil {
		return
	}
	best, err := e.chooseCores()
	if err != nil {
		e.err = err
	} else if e.promising(best.rank()) {
		e.queue.Push(family{roles: roles, least: e.counts.least, best: best})
	}
}
