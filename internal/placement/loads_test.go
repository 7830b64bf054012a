package placement_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

// In street, a is cheap to upgrade, and c is the next cheapest.
const street = `
switches:
  a: {upgrade_cost: 10, load: 4}
  b: {upgrade_cost: 90, load: 3, parent: a, distance: 1}
  c: {upgrade_cost: 50, load: 5.5, parent: b, distance: 2}
`

func TestCoresKeepWithinMaxLoad(t *testing.T) {
	t.Parallel()
	for arguments, want := range map[string]string{
		"":                                "14 map[] map[]",
		"defaults: {max_load: 12.5}":      "14 map[a:12.5] map[]",
		"defaults: {max_load: 12.499999}": "61 map[a:7 c:5.5] map[]",
		"defaults: {max_load: 6}":         "150 map[a:4 b:3 c:5.5] map[]",
		"defaults: {max_load: 8.5, core_uplinks: 2}":                                       "63 map[a:7 c:8.5] map[]",
		"defaults: {max_load: 8.4, core_uplinks: 2}":                                       "150 map[a:4 b:3 c:5.5] map[]",
		"core_models: {s: {cost: 1, max_load: 7}, l: {cost: 9, max_load: 20}}":             "23 map[a:12.5] map[a:l]",
		"core_models: {s: {cost: 1, max_load: 7}, l: {cost: 9, max_load: 20, ports: 1}}":   "63 map[a:7 c:5.5] map[a:s c:s]",
		"core_models: {s: {cost: 1, max_load: 7}, l: {cost: 9}}\ndefaults: {max_load: 12}": "63 map[a:7 c:5.5] map[a:s c:s]",
	} {
		r := resultsOf(t, solve(t, street, arguments))
		if got := fmt.Sprint(r.TotalCost, " ", r.Loads, r.Models); got != want {
			t.Errorf("%q\n got: %s\nwant: %s", arguments, got, want)
		}
	}
}

func TestTheCurveAndTheAlternativesKeepWithinMaxLoad(t *testing.T) {
	t.Parallel()
	r := request(street, "max_cores: 3\ndefaults: {max_load: 9}")
	curve, err := placement.Curve(t.Context(), r)
	if got := fmt.Sprint(curve.Points, err); got != "[{2 61 61} {3 150 150}] <nil>" {
		t.Errorf("the curve is %s", got)
	}
	r.Explain = true
	plan, err := placement.Solve(t.Context(), r)
	if err != nil {
		t.Fatal(err)
	}
	if got := fmt.Sprint(plan.Alternatives); got != "[{a [b c] 141} {c [a b] 102}]" {
		t.Errorf("the alternatives are %s", got)
	}
}

func TestLoadsInTheSecondYear(t *testing.T) {
	t.Parallel()
	const models = "core_models: {s: {cost: 1, max_load: 13}, l: {cost: 9, max_load: 30}}\n"
	built := models + "built_plan: " + saved(t, resultsOf(t, solve(t, street, models))) + "\n"
	const replace = "replace_cores: true"
	grown := strings.Replace(street, "5.5", "7", 1)
	for _, c := range []struct{ name, network, arguments, want string }{
		{"handed back", street, "", "0 map[a:12.5] map[a:s] [] [] []"},
		{"not replaced for nothing", street, replace, "0 map[a:12.5] map[a:s] [] [] []"},
		{"relieved", grown, "", "51 map[a:7 c:7] map[a:s c:s] [c] [] [{c a}]"},
		{"replaced", grown, replace, "9 map[a:14] map[a:l] [a] [] []"},
		{"replaced for its own load", strings.Replace(street, "load: 4", "load: 14", 1), replace, "9 map[a:22.5] map[a:l] [a] [] []"},
	} {
		r := resultsOf(t, solve(t, c.network, built+c.arguments))
		if got := fmt.Sprintf("%s %v %v %s", r.TotalCost, r.Loads, r.Models, changesOf(r.Changes)); got != c.want {
			t.Errorf("%s\n got: %s\nwant: %s", c.name, got, c.want)
		}
	}
}

func TestNoPlanNamesTheLoadAndItsNumber(t *testing.T) {
	t.Parallel()
	const built = "built_plan: {cores: [a], models: {a: s}}\nmax_cores: 1\n"
	const offer = `core_models has a larger model than these built cores have: "a". Set replace_cores = true`
	for _, c := range []struct {
		arguments string
		want      []string
	}{
		{"defaults: {max_load: 9}\nmax_cores: 1", []string{
			"No plan with 1 core keeps within max_load: the loads add up to 12.5, and the cores can carry at best 9. It takes at least 2 cores.",
		}},
		{"defaults: {max_load: 9.5}\nforbidden_cores: [b, c]", []string{"No number of cores would do; raise max_load"}},
		{"defaults: {max_load: 6.5}\nmax_cores: 2", []string{"No plan with 2 cores keeps every core within its max_load. It takes at least 3 cores"}},
		{"defaults: {max_load: 6.5}\nforbidden_cores: [b]", []string{
			"No allowed core has room for the load of 1 switch.",
			`f:4:3: switch "b" has load 3, but the core with the most room for it, "a", can take 2.5. It takes a max_load of at least 7 there.`,
		}},
		{"defaults: {max_load: 8, core_uplinks: 2}\nforbidden_cores: [b]", []string{
			`switch "b" has load 3, but the second core with the most room for it, "c", can take 2.5. It takes a max_load of at least 8.5 there.`,
		}},
		{"defaults: {max_load: 5}", []string{`"b", can take 2. It takes a max_load of at least 8.5 there, or of 5.5 at "c" itself.`}},
		{"defaults: {max_load: 2}", []string{"3 switches cannot be upgraded", `switch "b" has load 3, but as a core can carry at most 2.`}},
		{"defaults: {max_load: 9}\nmax_upgrade_cost: 59", []string{"No plan that carries the loads keeps its upgrades within max_upgrade_cost, which is 59. It takes at least 60"}},
		{"defaults: {max_load: 5}\nrequired_cores: [c]", []string{"The plan must have 1 core whose own load", `f:5:3: switch "c" has load 5.5, but as a core can carry at most 5.`}},
		{built + "core_models: {s: {cost: 1, max_load: 3}, l: {cost: 2, max_load: 20}}", []string{`switch "a" has load 4, but as a core can carry at most 3.`, offer}},
		{built + "core_models: {s: {cost: 1, max_load: 10}, l: {cost: 2, max_load: 20}}", []string{"can carry at best 10.", offer}},
	} {
		_, err := placement.Solve(t.Context(), request(street, c.arguments))
		_, isNoPlan := errors.AsType[*diagnose.NoPlanError](err)
		for _, want := range c.want {
			if !isNoPlan || !strings.Contains(err.Error(), want) {
				t.Errorf("%s\n got: %v\nwant: %s", c.arguments, err, want)
			}
		}
	}
}

func TestAnOverloadedCoreIsValidInputWithNoCurve(t *testing.T) {
	t.Parallel()
	r := request(street, "defaults: {max_load: 5}\nexisting_cores: [c]\nmax_cores: 3")
	if _, err := placement.Validate(t.Context(), r); err != nil {
		t.Error(err)
	}
	_, err := placement.Curve(t.Context(), r)
	if _, isNoPlan := errors.AsType[*diagnose.NoPlanError](err); !isNoPlan {
		t.Errorf("got %v", err)
	}
}

func TestLoadsThatCouldOverflowAreRefused(t *testing.T) {
	t.Parallel()
	const network = "defaults: {upgrade_cost: 1, max_load: 9e17}\nswitches: {a: {load: %s}, b: {parent: a, distance: 1, load: 0.000001}}"
	for load, want := range map[string]string{
		"1e12": `switch "b" has load 0.000001, and the sum of the loads could overflow exact arithmetic. Round load to fewer decimal places.`,
		"8e17": `switch "a" has load 800000000000000000, and the sum of the loads could overflow exact arithmetic. Give load and max_load in a larger unit`,
	} {
		_, err := placement.Solve(t.Context(), request(fmt.Sprintf(network, load), ""))
		_, isBadInput := errors.AsType[*document.InputError](err)
		if !isBadInput || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v; want %s", err, want)
		}
	}
	plan := solve(t, fmt.Sprintf(network, "5e11"), "max_cores: 1")
	if got := plan.Cores[0].Load.String(); got != "500000000000.000001" {
		t.Errorf("the load is %s", got)
	}
}
