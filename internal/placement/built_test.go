package placement_test

import (
	"errors"
	"fmt"
	"maps"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"

	"pgregory.net/rapid"
)

// checkBill holds that the bill, and the schedule's cables with the cores, both add up to the plan.
func checkBill(t *rapid.T, plan *placement.Plan) {
	var billed, scheduled decimal.Decimal
	for _, line := range results.BillOf(plan) {
		billed = billed.Add(line.Cost)
	}
	for _, run := range plan.Runs {
		scheduled = scheduled.Add(run.Cost)
	}
	if billed != plan.TotalCost || scheduled != plan.CablingCost {
		t.Fatalf("the bill is %s of %s, and the cables are %s of %s", billed, plan.TotalCost, scheduled, plan.CablingCost)
	}
}

func TestAPlanHandedBackCostsNothingAndChangesNothing(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.IntRange(2, 24).Draw(t, "switches")
		rules := netgen.Rules(rapid.IntRange(0, int(2*netgen.Cables-1)).Draw(t, "rules"))
		text := string(netgen.NewSite(rapid.SampledFrom(netgen.Layouts()).Draw(t, "layout"), n, rapid.IntRange(1, min(n, 5)).Draw(t, "cores"), rules, rapid.Uint64().Draw(t, "seed")).YAML(nil))
		arguments := rapid.SampledFrom([]string{"", "cost_tolerance: 0.1", "cost_per_distance: 0", "cost_per_distance: 0.013"}).Draw(t, "arguments")
		first, err := placement.Solve(t.Context(), request(text, arguments))
		if errors.As(err, new(*placement.NoPlanError)) {
			return
		}
		var saved strings.Builder
		if err != nil || render.JSON(&saved, results.OfPlan(first)) != nil {
			t.Fatal(err)
		}
		checkBill(t, first)

		again, err := placement.Solve(t.Context(), request(text, arguments+"\nbuilt_plan: "+strings.ReplaceAll(saved.String(), "\n", "")))
		if err != nil {
			t.Fatal(err)
		}
		was, is := results.OfPlan(first), results.OfPlan(again)
		testenv.MustEqual(t, "changes", &results.Changes{NewCores: []string{}, NewCables: []results.Cable{}, RetiredCables: []results.Cable{}}, is.Changes, nil)
		kept := func(r results.Plan) []map[string]string {
			return []map[string]string{r.Assignments, r.BackupAssignments, r.Models, r.Cables, r.BackupCables}
		}
		testenv.MustEqual(t, "what was built", kept(was), kept(is), nil)
		if !is.TotalCost.IsZero() || len(is.BillOfMaterials) > 0 || !maps.Equal(was.PortsUsed, is.PortsUsed) {
			t.Fatalf("got %+v", is)
		}
	})
}

func TestBuiltPlanMessages(t *testing.T) {
	t.Parallel()
	const network = "core_models: {small: {cost: 5, ports: 4}}\ndefaults: {parent: a, distance: 1}\nswitches: [a, b, c]"
	for built, want := range map[string]string{
		"{cores: [a], models: {a: old}}":                                      `core "a" was built as the model "old", which core_models lacks.`,
		"{cores: [z], assignments: {b: z}}":                                   `built_plan names switches that have left the network: "z"`,
		"{assignments: {b: a}}":                                               "built_plan has no cores.",
		"{cores: [a], assignment: {b: a}}":                                    `"assignment" is not a result. Did you mean "assignments"?`,
		"{cores: [a], assignments: {b: c}}":                                   `takes "c" for a core, but does not list it under cores.`,
		"{cores: [a], assignments: {a: a}}":                                   "or to itself",
		"{cores: [a], assignments: {b: [a]}}":                                 "Give it one name.",
		"{cores: [a]}":                                                        "built_plan", // no model, and so no ports
		"{cores: [a], models: {a: small}}\nmax_cores: 1\nrequired_cores: [b]": "built_plan, existing_cores and required_cores name 2 cores",
	} {
		r, said := request(network, "built_plan: "+built), ""
		r.Warn = func(warning document.Problem) { said += warning.String() }
		if _, err := placement.Solve(t.Context(), r); !strings.Contains(fmt.Sprint(said, err), want) {
			t.Errorf("%s\n got: %s %v\nwant: %s", built, said, err, want)
		}
	}
}
