package paired

import (
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// At high duals, each switch with two cables lists every pair of cores.
func TestTheChoicesAreHeld(t *testing.T) {
	t.Parallel()
	const n = 200
	chain := netgen.New(netgen.Chain, n, n, 1)
	var options []int32
	for v := range int32(n / 2) {
		options = append(options, 2*v)
		chain.Switches[2*v+1].Dual = true
	}
	p := newPricer(chain)
	p.lists.Near.Begin(n, work.NewMeter(t.Context(), work.Limit, nil))
	meter := worktest.LittleMemory(t)
	p.begin(options, problem.MaxTotal, meter)
	p.lowerBound(slices.Repeat([]int64{1 << 50}, len(options)))
	worktest.MustHaveStopped(t, meter, work.ErrMemoryLimit)
}
