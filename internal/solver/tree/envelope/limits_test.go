package envelope

import (
	"errors"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// A star has many layers, and a chain whose deeper sites are cheaper has large ones. Their join has many large layers.
func TestAJoinOfTablesStopsAtTheLimitOnMemory(t *testing.T) {
	t.Parallel()
	const leaves, chain, bytes = 400, 40, 200_000
	const firstLeaf, firstOfChain, n = 2, 2 + leaves, 2 + leaves + chain
	p := netgen.New(netgen.Star, n, n, 1)
	p.Switches[0].Role = problem.Forbidden
	for v := firstLeaf; v < firstOfChain; v++ {
		p.Switches[v].Parent = 1
	}
	p.Switches[1].Distance = 1 << 20
	for v := firstOfChain; v < n; v++ {
		s := &p.Switches[v]
		if v > firstOfChain {
			s.Parent = v - 1
		}
		s.Distance = 1
		s.Weight = 0
		s.UpgradeCost = 1<<30 + int64((n-v)*(n-v))<<12
	}
	s := newSolver(t, p)
	s.meter.LimitMemory(bytes)
	dp := s.newCountedDP(s.meter, pricing.Price{Scale: 1}, s.forest.Counts, true)
	_, err := dp.run()
	testenv.MustEqual(t, "refused", true, errors.Is(err, work.ErrMemoryLimit), nil)
	for _, table := range dp.stack {
		if held := table.size() * entryBytes; held > bytes+bytes/4 {
			t.Errorf("a table holds %d bytes", held)
		}
	}
}
