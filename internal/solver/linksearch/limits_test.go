package linksearch

import (
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

const chainLength = 1000

// begun is a search whose solver takes no steps, and whose plans are all far above any bound.
func begun(t *testing.T) *search {
	t.Helper()
	var everywhere problem.Plan
	for v := range chainLength {
		everywhere.Cores = append(everywhere.Cores, problem.Core{Switch: v})
	}
	solver := func(p problem.Problem, _ *work.Meter) (problem.Plan, error) { return p.Routed(everywhere), nil }
	p := netgen.Priced(netgen.New(netgen.Chain, chainLength, chainLength, 1), 1000, 1)
	s, err := newSearch(p, solver, 0, worktest.LittleMemory(t))
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestTheNodesThatWaitAreHeld(t *testing.T) {
	t.Parallel()
	s := begun(t)
	for link := range s.network.Links {
		s.keep(s.bounders[0].Child(s.nodes.Peek(), link, true))
	}
	worktest.MustHaveStopped(t, s.meter, work.ErrMemoryLimit)
}

func TestTheSolutionsThatAreRememberedAreHeld(t *testing.T) {
	t.Parallel()
	s := begun(t)
	s.meter.LimitMemory(10 * chainLength)
	for closed := range 10 {
		if _, err := s.solveWithin(s.network.Closed(func(link int) bool { return link != closed })); err != nil {
			t.Fatal(err)
		}
	}
	worktest.MustHaveStopped(t, s.meter, work.ErrMemoryLimit)
}
