package placement_test

import (
	"encoding/json"
	"fmt"
	"iter"
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology"
)

// checkSegments holds that each cable's segments are its route, and that there is one for each route still to go.
func checkSegments(t *rapid.T, plan *named.Plan) {
	segments := plan.Segments()
	suffixes := map[string]bool{}
	check := func(all iter.Seq2[int, []int32], firsts []int32, useOf func(int) named.Use) {
		for i, route := range all {
			got := []int32{segments.All[firsts[i]].From}
			for j := range segments.From(firsts[i]) {
				segment := segments.All[j]
				toGo := route[len(got)-1:]
				suffixes[fmt.Sprint(useOf(i), toGo)] = true
				testenv.MustEqual(t, "the group", named.Group{Use: useOf(i), End: route[len(route)-1]}, segment.Group, nil)
				testenv.MustEqual(t, "the links left", len(toGo)-1, int(segment.Left), nil)
				got = append(got, segment.To)
			}
			testenv.MustEqual(t, "the route", route, got, nil)
		}
	}
	check(plan.RunRoutes, segments.OfRuns, func(i int) named.Use { return plan.Runs[i].Use() })
	check(plan.TrunkRoutes, segments.OfTrunks, func(int) named.Use { return named.AsTrunk })
	testenv.MustEqual(t, "segments", len(suffixes), len(segments.All), nil)
}

func TestSegmentsAreTheRoutes(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		e := drawEstate(r)
		built := []byte("null")
		for year := range 2 {
			text := fmt.Sprintf("%sbuilt_plan: %s\n", e.text(r), built)
			plan, err := placement.Solve(t.Context(), request(text, "{}"))
			if err != nil {
				return // not every estate has a plan
			}
			checkSegments(t, plan)
			seen[fmt.Sprintf("year %d, a tree: %t", year, len(plan.Network.LinksOf(topology.Loop)) == 0)]++
			saved, err := results.OfPlan(plan, true)
			if err == nil {
				built, err = json.Marshal(saved)
			}
			if err != nil {
				t.Fatal(err)
			}
		}
	})
	seen.Require(t, "year 0, a tree: true", "year 0, a tree: false", "year 1, a tree: true", "year 1, a tree: false")
}

// The routes of this chain have 1,250 million links between them.
func TestDeepChainHasOneSegmentOnEachLink(t *testing.T) {
	t.Parallel()
	const n = 50_000
	text := []byte("defaults: {upgrade_cost: 1, distance: 1, upgradable: false}\nswitches:\n  s0: {upgradable: true}\n")
	for v := 1; v < n; v++ {
		text = fmt.Appendf(text, "  s%d: {parent: s%d}\n", v, v-1)
	}
	testenv.MustEqual(t, "segments", n-1, len(solve(t, string(text), "{}").Segments().All), nil)
}
