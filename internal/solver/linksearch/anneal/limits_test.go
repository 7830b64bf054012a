package anneal

import (
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/work"
)

// A trial may lay all flows anew, and on a chain with its core at one end each is long.
func TestLayingFlowsStops(t *testing.T) {
	t.Parallel()
	for limit, meter := range map[error]*work.Meter{work.ErrLimit: worktest.FewSteps(t), work.ErrMemoryLimit: worktest.LittleMemory(t)} {
		n, err := commodity.New(netgen.Priced(netgen.New(netgen.Chain, 2000, 1, 1), 1000, 1), 1<<50, meter)
		if err != nil {
			t.Fatal(err)
		}
		l := newLayout(n, meter)
		l.refit(0)
		for v := range int32(len(n.Switches)) - 1 {
			l.lay(commodity.CablesOf(v+1), &l.tolls, commodity.Never)
		}
		worktest.MustHaveStopped(t, meter, limit, &l.steps, &l.router.Steps)
	}
}
