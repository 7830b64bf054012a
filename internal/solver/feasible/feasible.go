// Package feasible tells whether a problem has a plan, and if not, why.
package feasible

import (
	"errors"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
)

// Check returns a [*problem.InfeasibleError] unless reach and ports can each be met. If
// both need more cores, it reports the one that asks for more. fewestInReach is the
// fewest cores that keep every switch within reach; it is called only if some number does.
func Check(f *forest.Forest, fewestInReach func() (int, error)) error {
	err := WithoutPorts(f, fewestInReach)
	if !f.LimitsPorts() {
		return err
	}
	first, isObstacle := errors.AsType[*problem.InfeasibleError](err)
	needsMoreCores := isObstacle && first.Fewest > 0
	if err != nil && !needsMoreCores {
		return err
	}
	second, lacksPorts := errors.AsType[*problem.InfeasibleError](Ports(f))
	if !lacksPorts {
		return err
	}
	if first == nil || second.Fewest == 0 || second.Fewest > first.Fewest {
		return second
	}
	return err
}

// WithoutPorts returns an *InfeasibleError unless some plan meets every rule
// but the port limits. One more core never spoils a plan, so it is enough that
// the fewest cores that would do are within the budget.
func WithoutPorts(f *forest.Forest, fewestInReach func() (int, error)) error {
	if stranded := strandedIn(f); len(stranded) > 0 && f.Candidates > 0 {
		return &problem.InfeasibleError{Obstacle: problem.OutOfReach, Stranded: stranded}
	}
	if f.Candidates < f.Counts.Least {
		return &problem.InfeasibleError{Obstacle: problem.TooFewCandidates, Count: f.Candidates}
	}
	required, sites, fewest := f.CoresForSites()
	if f.Limited > 0 {
		sparest, err := fewestInReach()
		if err != nil {
			return err
		}
		if sparest > max(fewest, f.Counts.Most) {
			return &problem.InfeasibleError{Obstacle: problem.ReachNeedsMore, Fewest: sparest}
		}
	}
	switch {
	case required > f.Counts.Most:
		return &problem.InfeasibleError{Obstacle: problem.TooManyRequired, Count: required, Fewest: fewest}
	case fewest > f.Counts.Most:
		return &problem.InfeasibleError{Obstacle: problem.TooManySites, Count: sites, Fewest: fewest}
	}
	return nil
}

// stranded lists the switches that no allowed core can serve.
func strandedIn(f *forest.Forest) []problem.Stranded {
	if f.Candidates == len(f.Roles) {
		return nil
	}
	allowed := make([]int, 0, f.Candidates)
	for v, role := range f.Roles {
		if role != problem.Forbidden {
			allowed = append(allowed, v)
		}
	}
	var stranded []problem.Stranded
	core, distance := f.Nearest(allowed)
	for v := range f.Switches {
		sw := &f.Switches[v]
		needsCable := sw.Weight > 0 && f.Roles[v] == problem.Forbidden
		if needsCable && (core[v] == problem.None || distance[v] > sw.Reach-f.CableSlack) {
			stranded = append(stranded, problem.Stranded{Switch: v, Nearest: core[v], Distance: distance[v]})
		}
	}
	return stranded
}
