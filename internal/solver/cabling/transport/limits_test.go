package transport_test

import (
	"testing"

	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/work"
)

// All clients would rather have the first core. Each that finds it full looks through its members.
func TestSettlingTiesStops(t *testing.T) {
	t.Parallel()
	const ports = 50_000
	var s transport.Solver
	s.Reset()
	first, second := s.AddCore(ports), s.AddCore(ports)
	for range 2 * ports {
		s.Offer(first, transport.Cost{Money: 1})
		s.Offer(second, transport.Cost{Money: 1})
		s.AddClient(1)
	}
	s.Solve(work.NewMeter(t.Context(), work.Limit, nil))
	few := worktest.FewSteps(t)
	s.SettleTies(few)
	worktest.MustHaveStopped(t, few, work.ErrLimit)
}
