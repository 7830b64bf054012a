package coresearch

import (
	"context"
	"errors"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// On a ring with two cores, the pair of each switch goes all the way round.
func TestLayingDiverseCablesStops(t *testing.T) {
	t.Parallel()
	const n = 2000
	p := netgen.New(netgen.Chain, n, 2, 1)
	p.Loops = []problem.Link{{From: 0, To: n - 1, Distance: 1}}
	p.Diverse = true
	p.Gateways = []int32{0}
	var result Result
	for v := int32(2); v < n; v++ {
		p.Switches[v].Dual = true
		result.assignments = append(result.assignments, local.Assignment{Switch: v, Earlier: 0, Later: 1})
	}
	ctx, cancel := context.WithCancel(t.Context())
	meter := work.NewMeter(ctx, work.Limit, nil)
	meter.Spend(0)
	cancel()
	_, err := New(mesh.New(p), meter).Cabled(result)
	testenv.MustEqual(t, "cancelled", true, errors.Is(err, context.Canceled), nil)
	_, err = New(mesh.New(p), worktest.LittleMemory(t)).Cabled(result)
	testenv.MustEqual(t, "out of memory", true, errors.Is(err, work.ErrMemoryLimit), nil)
}
