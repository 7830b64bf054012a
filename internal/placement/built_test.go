package placement_test

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"
)

// checkBill holds that the bill, and the schedule's cables and trunks with the cores, both add up to the plan.
func checkBill(t *rapid.T, plan *named.Plan) {
	var billed decimal.Decimal
	scheduled := plan.DuctCost
	if plan.Sizing != nil {
		scheduled = scheduled.Add(plan.Sizing.Cost)
	}
	for _, line := range results.BillOf(plan) {
		billed = billed.Add(line.Cost)
	}
	for _, run := range plan.Runs {
		scheduled = scheduled.Add(run.Cost)
	}
	for _, trunk := range plan.Trunks {
		scheduled = scheduled.Add(trunk.Cost)
	}
	var ordered decimal.Decimal
	for _, line := range results.OrderOf(plan) {
		ordered = ordered.Add(line.Amount)
	}
	if billed != plan.TotalCost || ordered != plan.TotalCost || scheduled != plan.CablingCost {
		t.Fatalf("the bill is %s of %s, and the cables are %s of %s", billed, plan.TotalCost, scheduled, plan.CablingCost)
	}
}

// saved is the results as JSON, on one line.
func saved(t rapid.TB, r results.Plan) string {
	t.Helper()
	var out strings.Builder
	if err := render.JSON(&out, r); err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(out.String(), "\n", "")
}

// routesOf has a line for the route of each cable and trunk, sorted.
func routesOf(r results.Plan) (lines []string) {
	for _, routes := range [...]map[string][]string{r.Routes, r.BackupRoutes} {
		for _, route := range routes {
			lines = append(lines, strings.Join(route, " "))
		}
	}
	for _, trunk := range r.Trunks {
		lines = append(lines, trunk.Type+": "+strings.Join(trunk.Route, " "))
	}
	slices.Sort(lines)
	return lines
}

func TestAPlanHandedBackCostsNothingAndChangesNothing(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(2, 24).Draw(t, "switches")
		rules := netgen.Rules(rapid.IntRange(0, int(2*netgen.Loads-1)).Draw(t, "rules"))
		text := string(netgen.NewSite(rapid.SampledFrom(netgen.Layouts()).Draw(t, "layout"), n, rapid.IntRange(1, min(n, 5)).Draw(t, "cores"), rules, rapid.Uint64().Draw(t, "seed")).YAML(nil))
		arguments := rapid.SampledFrom([]string{"", "cost_tolerance: 0.1", "cost_per_distance: 0", "cost_per_distance: 0.013", "replace_cores: true"}).Draw(t, "arguments")
		first, err := placement.Solve(t.Context(), request(text, arguments))
		if errors.As(err, new(*diagnose.NoPlanError)) {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		checkBill(t, first)

		again, err := placement.Solve(t.Context(), request(text, arguments+"\nbuilt_plan: "+saved(t, resultsOf(t, first))))
		if err != nil {
			t.Fatal(err)
		}
		was := resultsOf(t, first)
		is := resultsOf(t, again)
		testenv.MustEqual(t, "changes", &results.Changes{
			NewCores:      []string{},
			NewCables:     []results.Cable{},
			RetiredCables: []results.Cable{},
		}, is.Changes, nil)
		kept := func(r results.Plan) []map[string]string {
			return []map[string]string{r.Assignments, r.BackupAssignments, r.Models, r.Cables, r.BackupCables}
		}
		testenv.MustEqual(t, "what was built", kept(was), kept(is), nil)
		testenv.MustEqual(t, "the routes", routesOf(was), routesOf(is), nil)
		isAsFull := maps.Equal(was.PortsUsed, is.PortsUsed) && maps.Equal(was.Loads, is.Loads)
		if !is.TotalCost.IsZero() || len(is.BillOfMaterials) > 0 || !isAsFull {
			t.Fatalf("got %+v", is)
		}
	})
}

func TestBuiltPlanMessages(t *testing.T) {
	t.Parallel()
	const network = "core_models: {small: {cost: 5, ports: 4}}\ndefaults: {parent: a, distance: 1}\nswitches: [a, b, c]"
	for built, want := range map[string]string{
		"{cores: [z], assignments: {b: z}}":             `these switches of the built plan have left the network: "z"`,
		`'{"cores": ["a"], "assignments": {"b": "z"}}'`: `built_plan:1:39: these switches of the built plan have left the network: "z"`,
		"{cores: [a]}": "built_plan", // no model, and so no ports
		"{cores: [a], models: {a: small}}\nmax_cores: 1\nrequired_cores: [b]": "has 2 cores that are built or required, but max_cores is 1.",
	} {
		r := request(network, "built_plan: "+built)
		said := ""
		r.Warn = func(warning document.Warning) { said += warning.String() }
		if _, err := placement.Solve(t.Context(), r); !strings.Contains(fmt.Sprint(said, err), want) {
			t.Errorf("%s\n got: %s %v\nwant: %s", built, said, err, want)
		}
	}
}

// listen solves, and returns the warnings too, a line for each.
func listen(t *testing.T, r placement.Request) (*named.Plan, string) {
	t.Helper()
	var said strings.Builder
	r.Warn = func(warning document.Warning) { fmt.Fprintln(&said, warning) }
	plan, err := placement.Solve(t.Context(), r)
	if err != nil {
		t.Fatal(err)
	}
	return plan, said.String()
}

func TestABuiltCableCannotStretchOrMove(t *testing.T) {
	t.Parallel()
	const rules = "loops: keep\ncable_types: {om4: {max_distance: 400}, os2: {cost: 500}}\ndefaults: {upgradable: false}\n"
	const detour = "links: [{from: pier, to: mill, distance: 700}, {from: mill, to: yard, distance: 500}"
	direct := func(distance string) string { return "links: [{from: pier, to: yard, distance: " + distance + "}]" }
	for _, c := range []struct{ name, network, built, cost, changes, warning string }{
		{"the duct is there", detour + ", {from: pier, to: yard, distance: 100}]\nswitches: {mill: {weight: 0}}", "distances: {pier: 100}", "0", "[] []", ""},
		{"the duct is gone", detour + "]\nswitches: {mill: {weight: 0}}", "distances: {pier: 100}", "1700", "[{pier yard}] [{pier yard}]", `args:1:43: the built cable from "pier" to "yard" is retired: its way is now 1200, over a tenth longer than the 100 that was laid.`},
		{"a tenth longer", direct("110"), "distances: {pier: 100}", "0", "[] []", ""},
		{"just over a tenth", direct("110.000001"), "distances: {pier: 100}", "110.000001", "[{pier yard}] [{pier yard}]", "over a tenth longer"},
		{"shorter", direct("5"), "distances: {pier: 100}", "0", "[] []", ""},
		{"a distance in a unit", direct("108 m"), "distances: {pier: 0.1 km}", "0", "[] []", ""},
		{"no distance", direct("1200"), "distances: {pier: null}", "0", "[] []", ""},
		{"past its type", direct("401"), "cables: {pier: om4}, distances: {pier: 400}", "901", "[{pier yard}] [{pier yard}]", `its way is now 401, but its type "om4" has max_distance 400.`},
		{"a type that is no longer sold", direct("401"), "cables: {pier: om1}", "0", "[] []", `the type "om1", which cable_types lacks`},
		{"a near miss", direct("401"), "distance: {pier: 1}", "0", "[] []", `"distance" is not a result, and is ignored. Did you mean "distances"?`},
		{
			"past its switch's reach", "existing_cores: [mill]\nswitches: {pier: {max_distance: 800}}\n" + detour + "]", "", "1200", "[{pier mill}] [{pier yard}]",
			"its way is now 1200, but its switch has max_distance 800.",
		},
		{
			"in another part", "existing_cores: [mill]\ngateways: [mill, yard]\nswitches: [yard]\nlinks: [{from: pier, to: mill, distance: 7}]", "", "7", "[{pier mill}] [{pier yard}]",
			"no links join its ends any more.",
		},
		{
			"a backup", "existing_cores: [mill]\nswitches: {pier: {core_uplinks: 2}}\nlinks: [{from: pier, to: yard, distance: 5}, {from: pier, to: mill, distance: 50}]",
			"distances: {pier: 5}, backup_assignments: {pier: mill}, backup_distances: {pier: 40}", "50", "[{pier mill}] [{pier mill}]", `from "pier" to "mill" is retired`,
		},
	} {
		plan, said := listen(t, request(rules+c.network, "built_plan: {cores: [yard], assignments: {pier: yard}, "+c.built+"}"))
		changes := results.ChangesOf(plan)
		if got := fmt.Sprint(changes.NewCables, changes.RetiredCables); plan.TotalCost.String() != c.cost || got != c.changes {
			t.Errorf("%s: got the cost %s, and the new and retired cables %s", c.name, plan.TotalCost, got)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}
