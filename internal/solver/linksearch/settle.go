package linksearch

import (
	"encoding/binary"
	"errors"

	"terraform-provider-coreplan/internal/solver/linksearch/relax"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// A node's plans cost at least the prices of its open links, plus the best plan in which all links that it has not closed are free. If that plan
// uses no undecided link, none of the node's comes before it, ties included. It passes over what the node has decided of the cores, which only adds plans.

// hangsOnCores reports whether a node's undecided links are few, or too cheap to explain its gap.
func (s *search) hangsOnCores(node *relax.Node) bool {
	var count int
	var price int64
	for e, k := range s.network.Links {
		if node.States[e] == relax.Undecided {
			count++
			price += k.Price
		}
	}
	return count <= tuning.FewLinks || node.IsConverged && price < (s.cutoff()-node.Bound)/2
}

// settle ends the node with the least bound, or divides it on the dearest undecided link of its plan.
func (s *search) settle() error {
	n := s.network
	node := *s.nodes.Peek()
	solved, err := s.solveWithin(n.Closed(func(link int) bool { return node.States[link] != relax.Closed }))
	if err != nil {
		return err
	}
	s.nodes.Pop()
	bound := solved.bound
	for e, state := range node.States[:len(n.Links)] {
		if state == relax.Open {
			bound = problem.CappedSum(bound, s.Prices[e])
		}
	}
	dearest := none
	for _, e := range solved.used {
		if node.States[e] == relax.Undecided && (dearest == none || n.Links[e].Price > n.Links[dearest].Price) {
			dearest = int(e)
		}
	}
	node.Bound = max(node.Bound, n.AtLeast(bound))
	switch {
	case bound > s.incumbent.Cost:
	case dearest == none:
		s.leaves = min(s.leaves, max(bound, n.Units.Money(node.Bound)))
	case s.hangsOnCores(&node):
		s.keep(s.bounders[0].Child(&node, dearest, false))
		s.keep(s.bounders[0].Child(&node, dearest, true))
	default:
		s.divide(&node, dearest)
	}
	return s.meter.Err()
}

// solveWithin leaves some of a tolerance to the links that are undecided.
func (s *search) solveWithin(closed []bool) (solution, error) {
	key, _ := binary.Append(nil, binary.LittleEndian, closed) // which cannot fail for booleans
	s.meter.Spend(16 * len(closed))
	if solved, ok := s.solved[string(key)]; ok {
		return solved, nil
	}
	within := s.Within(closed)
	if s.Tolerance != nil {
		within.Tolerance = new(*s.Tolerance * 3 / 4)
	}
	solved := solution{bound: problem.MaxTotal + 1}
	switch plan, err := s.solve(within, s.meter.Left(), s.meter); {
	case err == nil:
		solved = solution{used: plan.Paid, bound: plan.LowerBound}
		s.offer(plan)
	case !errors.As(err, new(*problem.InfeasibleError)):
		return solved, err
	}
	s.solved[string(key)] = solved
	s.solvedBytes += len(key) + 4*cap(solved.used) + bytesPerSolution
	s.meter.Hold(s.solvedBytes, 1)
	return solved, nil
}
