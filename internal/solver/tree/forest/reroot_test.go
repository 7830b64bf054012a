package forest

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

// everyRooting yields the switches under each choice of a root for each site.
func everyRooting(f *Forest, roots []int32, yield func([]problem.Switch)) {
	if len(roots) == len(f.Demand) {
		yield(f.hungFrom(roots))
		return
	}
	for v, site := range f.Site {
		if int(site) == len(roots) {
			everyRooting(f, append(roots, int32(v)), yield)
		}
	}
}

func TestFitsIfAndOnlyIfSomeRootsDo(t *testing.T) {
	t.Parallel()
	mixed := 0
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 8)
		f, err := New(p)
		if err != nil {
			t.Fatal(err)
		}
		scale := problem.MaxTotal / f.Ceiling / 10 * rapid.Int64Range(5, 30).Draw(t, "tenths of the limit")
		for v := range p.Switches {
			p.Switches[v].Distance = min(problem.CappedProduct(p.Switches[v].Distance, scale), problem.MaxTotal)
		}
		var asHung, byNew []bool
		everyRooting(f, nil, func(switches []problem.Switch) {
			_, err := layOut(switches, &p, 0)
			_, newErr := New(problem.Problem{Switches: switches, Rate: p.Rate, MinCores: 1, MaxCores: 1})
			asHung = append(asHung, err == nil)
			byNew = append(byNew, newErr == nil)
		})
		fits := slices.Contains(asHung, true)
		if slices.Contains(byNew, !fits) {
			t.Fatalf("as hung, the rootings fit so: %v; New says %v", asHung, byNew)
		}
		if fits && slices.Contains(asHung, false) {
			mixed++
		}
	})
	if mixed < 10 {
		t.Errorf("the root mattered in only %d networks", mixed)
	}
}
