package diagram

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
)

func TestEachDiagramShowsEachTrunk(t *testing.T) {
	t.Parallel()
	for _, side := range []int{3, 12} { // the larger is folded
		rules := fmt.Sprintf("gateways: [s0-0, s%d-%[1]d]\ngateway_uplinks: 2\ntrunk_types: {t: {cost_per_distance: 0.05}}\n", side-1)
		plan := plans.Solve(t, rules+plans.Town(side, side, false, rand.New(rand.NewPCG(1, 0))))
		f := newFigure(plan)
		checkCollisions(t, fmt.Sprint(side), f)
		var want, got []string
		for _, trunk := range plan.Trunks {
			core, gateway := plan.TrunkNames(trunk)
			want = append(want, fmt.Sprint(core, gateway, "trunk: ", trunk.Distance))
		}
		for _, trunk := range f.trunks {
			got = append(got, f.boxes[trunk.core].label+f.boxes[trunk.gateway].label+trunk.label)
		}
		if len(want) == 0 || !slices.Equal(got, want) {
			t.Errorf("got the trunks %q; want %q", got, want)
		}
		for _, format := range []string{"svg", "mermaid", "dot"} {
			if shown := strings.Count(draw(plan, format), "trunk: "); shown != len(want) {
				t.Errorf("%s shows %d of %d trunks", format, shown, len(want))
			}
		}
		var slots []int
		for _, s := range newLayout(f).spurs {
			if slices.Contains(slots, s.start.Y) {
				t.Errorf("two spurs lie at %d", s.start.Y)
			}
			slots = append(slots, s.start.Y)
		}
	}
}
