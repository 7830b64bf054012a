package diverse_test

import (
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// tiesOver searches all pairs from switch 0 to 1 and to the end of a long chain, which diamonds follow. Each of those doubles the ways.
func tiesOver(t *testing.T, length int, meter *work.Meter) {
	t.Helper()
	const chain, diamonds = 5000, 12
	end := 2 + chain + 3*diamonds
	links := [][3]int{{0, 1, 0}, {0, 2, length}, {1, end + 1, 1 << 20}, {end, end + 1, 1 << 20}}
	for v := 2; v < 2+chain; v++ {
		links = append(links, [3]int{v, v + 1, length})
	}
	for v := 2 + chain; v < end; v += 3 {
		links = append(links, [3]int{v, v + 1, length}, [3]int{v, v + 2, length}, [3]int{v + 1, v + 3, length}, [3]int{v + 2, v + 3, length})
	}
	f := diverse.NewDucts(mesh.New(network(end+2, links...))).NewFinder()
	f.From(0)
	f.Take(int32(end))
	f.PairTo(1, false)
	f.Ties(1, diverse.Wish{Wants: func(_, _ int64) bool { return true }, Found: func([2]diverse.Leg) {}, Meter: meter})
	meter.Collect(&f.Steps)
}

func TestTiesOverLinksOfNoLengthStop(t *testing.T) {
	t.Parallel()
	meter := worktest.FewSteps(t)
	tiesOver(t, 0, meter)
	worktest.MustHaveStopped(t, meter, work.ErrLimit)
}

func TestTheTiesThatAreRememberedAreHeld(t *testing.T) {
	t.Parallel()
	meter := worktest.LittleMemory(t)
	meter.LimitMemory(100_000)
	tiesOver(t, 1, meter)
	worktest.MustHaveStopped(t, meter, work.ErrMemoryLimit)
}

// Under a reach, each pair of a row is traced, and on a ring its routes are long.
func TestARowThatIsStoppedIsNotKept(t *testing.T) {
	t.Parallel()
	const n = 4000
	var links [][3]int
	for v := range n {
		links = append(links, [3]int{v, (v + 1) % n, 1})
	}
	p := network(n, links...)
	p.Switches[0].Dual = true
	p.Switches[0].Reach = n
	ducts := diverse.NewDucts(mesh.New(p))
	ample := work.NewMeter(t.Context(), work.Limit, nil)
	near := ducts.NewNear()
	near.Extend(0, n, ample)
	prices := ducts.NewPrices(near)
	few := worktest.FewSteps(t)
	prices.Row(0, n-2, few)
	worktest.MustHaveStopped(t, few, work.ErrLimit)
	testenv.MustEqual(t, "a pair is missing", false, slices.Contains(prices.Row(0, n-2, ample), diverse.Never), ample.Err())
}
