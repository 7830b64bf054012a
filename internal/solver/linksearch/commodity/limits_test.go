package commodity

import (
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

// Each stage has a short link with a toll and a long one without, so that no path beats another. There is no site to end at.
func TestTheLabelsOfOneFlowStop(t *testing.T) {
	t.Parallel()
	const stages = 22
	p := netgen.New(netgen.Chain, stages+1, 1, 1)
	p.Rate = 0
	p.Switches[stages].Reach = 2 << stages
	tolls := make([]int64, 2*stages)
	for e := range stages {
		p.Switches[e+1].Distance = 1
		p.Loops = append(p.Loops, problem.Link{From: e, To: e + 1, Distance: 1 + 1<<e})
		tolls[e] = 1 << e
	}
	p.Prices = make([]int64, len(p.Switches)+stages)
	for _, isDual := range []bool{false, true} {
		p.Switches[stages].Dual = isDual
		for limit, meter := range map[error]*work.Meter{work.ErrLimit: worktest.FewSteps(t), work.ErrMemoryLimit: worktest.LittleMemory(t)} {
			n, err := New(p, 1<<50, meter)
			if err != nil {
				t.Fatal(err)
			}
			r := n.NewRouter()
			nowhere := Tolls{Links: [2][]int64{tolls, tolls}, Site: func(int32) int64 { return Never }}
			_, cost := r.Route(&n.Commodities[CablesOf(stages)], &nowhere, Never, meter)
			worktest.MustHaveStopped(t, meter, limit, &r.Steps)
			testenv.MustEqual(t, "bound", 0, cost, nil)
		}
	}
}
