package placement_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/crash"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology/format"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 300) }

// request takes its arguments in YAML.
func request(text, arguments string) placement.Request {
	given, err := document.ParseYAML(arguments, document.NewOrigin("args", ""))
	if err != nil {
		panic(err)
	}
	return placement.Request{Sources: []format.Source{{Origin: document.NewOrigin("f", ""), Text: text}}, Arguments: given}
}

func solve(t *testing.T, text, arguments string) *named.Plan {
	t.Helper()
	plan, err := placement.Solve(t.Context(), request(text, arguments))
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// resultsOf has the routes of cables only if they are diverse.
func resultsOf(t rapid.TB, plan *named.Plan) results.Plan {
	t.Helper()
	r, err := results.OfPlan(plan, false)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func coreNames(plan *named.Plan) (names []string) {
	for _, core := range plan.Cores {
		names = append(names, core.Name)
	}
	return names
}

func ExampleSolve() {
	source := format.Source{Origin: document.NewOrigin("office.csv", ""), Text: `name,parent,distance,upgrade_cost
gw,,,0.7
east,gw,0.2,0.1
`}
	plan, err := placement.Solve(context.Background(), placement.Request{Sources: []format.Source{source}})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(plan.Cores[0].Name, plan.Cores[0].Members, plan.TotalCost)
	// Output: east [gw] 0.3
}

// These plans follow from the tie rule alone, so no release may change them.
// SHA-256 starts ca97 for "a", 3e23 for "b", 2e7d for "c", 18ac for "d" and 3f79 for "e".
func TestTieRule(t *testing.T) {
	t.Parallel()
	const flat = "defaults: {parent: a, distance: 0, upgrade_cost: 0}\nswitches: [a, b, c, d, e]"
	for _, c := range []struct{ text, arguments, want string }{
		{flat, "", "d[a b c e]"},
		{flat, "min_cores: 3", "b[a e] c[] d[]"},
		{flat, "forbidden_cores: [d]", "c[a b d e]"},
		{flat, "min_cores: 2\ndefaults: {ports: 2}", "c[a b] d[e]"},
		{"defaults: {upgrade_cost: 5}\nswitches: {a: , b: {parent: a, distance: 5}}", "", "b[a]"},
	} {
		var got []string
		for _, core := range solve(t, c.text, c.arguments).Cores {
			got = append(got, fmt.Sprint(core.Name, core.Members))
		}
		if strings.ReplaceAll(strings.Join(got, " "), " [", "[") != c.want {
			t.Errorf("%q with %q: got %v; want %s", c.text, c.arguments, got, c.want)
		}
	}
}

func TestCostsAreExact(t *testing.T) {
	t.Parallel()
	plan := solve(t, "cost_per_distance: 0.000003\nswitches: {a: {upgrade_cost: 0.1}, b: {parent: a, distance: 0.000007, weight: 0.000011, upgradable: no, max_distance: 0.000007}}", "")
	core := plan.Cores[0]
	got := fmt.Sprint(plan.TotalCost, plan.UpgradeCost, plan.CablingCost, core.CablingCost, core.LongestDistance)
	want := "0.100000000000000231 0.1 0.000000000000000231 0.000000000000000231 0.000007"
	if got != want {
		t.Errorf("got %s; want %s", got, want)
	}
}

func TestRefusals(t *testing.T) {
	t.Parallel()
	const star = "defaults: {parent: a, distance: 10, upgrade_cost: 1}\nswitches: [a, b, c, d, e]"
	const ring = "defaults: {distance: 1, upgrade_cost: 1, max_distance: 1}\nlinks: [{from: a, to: b}, {from: b, to: c}, {from: c, to: d}, {from: d, to: e}, {from: e, to: f}, {from: f, to: a}]"
	for _, c := range []struct {
		text, arguments, want string
		noPlan                bool
	}{
		{star, "max_cores: 3\ndefaults: {max_distance: 9.5}", "No plan with 3 cores keeps every switch within its max_distance. It takes at least 5 cores.", true},
		{star, "forbidden_cores: [b]\ndefaults: {max_distance: 9.5}", `f:2:15: switch "b" has max_distance 9.5, but the nearest, "a", is 10 away.`, true},
		{star, "forbidden_cores: [b]\ngateways: [a, b]", `switch "b" has no switch in its site that can be a core.`, true},
		{star, "max_cores: 1\nexisting_cores: [a]\nrequired_cores: [b]", "name 2 cores, but max_cores is 1. It takes at least 2 cores.", true},
		{star, "max_cores: 2\ngateways: [a, b, c]", "No plan with 2 cores gives each of the 3 sites a core of its own. It takes at least 3 cores.", true},
		{star, "min_cores: 6", "at least 6 cores (min_cores), but only 5 switches can be one. Allow more switches to be upgraded, or lower min_cores to 5.", true},
		{star, "defaults: {upgradable: false}", "but no switch can be one.", true},
		{star, "max_cores: 2\ndefaults: {ports: 1}", "3 switches would need a port, and the cores have at best 2 ports for them. It takes at least 3 cores.", true},
		{star, "forbidden_cores: [a]\ndefaults: {ports: 0}", "1 switch would need a port, and the cores have at best 0 ports for them. No number of cores would do", true},
		{star, "max_cores: 2\ndefaults: {ports: 2, max_distance: 10}", "No plan with 2 cores finds every switch a free port within its max_distance. It takes at least 3 cores.", true},
		{ring, "max_cores: 1\nloops: keep", "No plan with 1 core keeps every switch within its max_distance. It takes at least 2 cores.", true},
		{ring, "max_cores: 2\nloops: shortest_path\ngateways: [a]\nrequired_cores: [a]", "It takes at least 3 cores.\nshortest_path cut 1 link, which no cable may then take.", true},
		{ring, "loops: keep\nforbidden_cores: [f, a, b]", `switch "a" has max_distance 1, but the nearest, "c", is 2 away.`, true},
		{ring, "loops: keep\nforbidden_cores: [a, b, c, d]\ndefaults: {ports: 2}", `No allowed core can reach 2 switches.`, true},
		{"switches: {a: {upgrade_cost: 2e15}, b: {parent: a, distance: 0.001, upgrade_cost: 1}}", "", `f:1:37: switch "b" has distance 0.001, and the totals could overflow exact arithmetic. Round distance to fewer`, false},
		{"cost_per_distance: 1.234\ndefaults: {upgrade_cost: 10.12}\nswitches: {a: , b: {parent: a, distance: 900000000.123, weight: 1.12}}", "defaults: {weight: 9}", "Round cost_per_distance", false},
		{"switches: {a: {upgrade_cost: 2e12}, b: {parent: a, distance: 1, weight: 0.000001, upgrade_cost: 1}}", "", "Round weight", false},
		{"switches: {a: {upgrade_cost: 1, weight: 5.5}, b: {parent: a, distance: 9e17, upgrade_cost: 1}}", "", "Give distance in a larger unit", false},
	} {
		_, err := placement.Solve(t.Context(), request(c.text, c.arguments))
		var noPlan *diagnose.NoPlanError
		if !strings.Contains(fmt.Sprint(err), c.want) || errors.As(err, &noPlan) != c.noPlan {
			t.Errorf("%q\n got: %v\nwant: %s", c.arguments, err, c.want)
		}
	}
}

func TestCurveNeedsMaxCores(t *testing.T) {
	t.Parallel()
	if _, err := placement.Curve(t.Context(), request("switches: {a: {upgrade_cost: 1}}", "")); !strings.Contains(fmt.Sprint(err), "needs max_cores") {
		t.Errorf("got %v", err)
	}
}

func TestLongWorkReportsProgressAndCanBeCancelled(t *testing.T) {
	t.Parallel()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	r := request(string(netgen.Numeric(netgen.New(netgen.Caterpillar, 50_000, 5000, 1))), "") // runs to the work limit if left alone
	r.Progress = func(status string) {
		if strings.HasPrefix(status, "planning") {
			cancel()
		}
	}
	if _, err := placement.Curve(ctx, r); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestRecordedCoresStay(t *testing.T) {
	t.Parallel()
	campus, err := os.ReadFile("../../examples/campus/campus.yaml")
	if err != nil {
		t.Fatal(err)
	}
	first := solve(t, string(campus), "max_cores: 2")
	recorded := "max_cores: 2\nexisting_cores: [" + strings.Join(coreNames(first), ", ") + "]"
	if again := solve(t, string(campus), recorded); !slices.Equal(again.Runs, first.Runs) || !again.UpgradeCost.IsZero() {
		t.Errorf("recording the plan changed it to %v", again)
	}

	grown := string(campus) + "  arena: {parent: stadium, distance: 900, weight: 90}\n"
	if free := solve(t, grown, "max_cores: 2"); slices.Equal(coreNames(free), coreNames(first)) {
		t.Fatal("the new switch is too small to move a core")
	}
	if kept := solve(t, grown, recorded); !slices.Equal(coreNames(kept), coreNames(first)) {
		t.Errorf("the cores moved to %v", coreNames(kept))
	}
}

func TestRoundsTheFinestFieldOnlyWhereTotalsWouldOverflow(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ fields, rate, total, warnings string }{
		{"distance: 33.333333, weight: 1.333333", "1", "744.444432888889", ""},
		{"distance: 33.333333, weight: 1.333333", "0.333333", "714.814628148537037", "distance 5, weight 5, every price 5"},
		{"distance: 3333333.333333, weight: 1.333333, max_distance: 3333333.333333", "1", "4445143.33332888889", "distance 5"},
		{"distance: 3333333.3333, weight: 1.333333", "1.001", "4449477.66662217889", "weight 4"},
	} {
		var warnings []string
		r := request("switches: {a: {upgrade_cost: 700}, b: {parent: a, upgradable: no, "+c.fields+"}}", "cost_per_distance: "+c.rate)
		r.Warn = func(warning document.Warning) {
			name, rest, _ := strings.Cut(warning.String(), " is rounded to ")
			warnings = append(warnings, name+" "+rest[:1])
		}
		plan, err := placement.Solve(t.Context(), r)
		if err != nil {
			t.Fatal(err)
		}
		if got := strings.Join(warnings, ", "); plan.TotalCost.String() != c.total || got != c.warnings {
			t.Errorf("%s: got %s, and the warnings %q", c.fields, plan.TotalCost, got)
		}
	}
}

func TestAPanicWhilePlanningIsAnError(t *testing.T) {
	t.Parallel()
	_, err := placement.Solve(t.Context(), placement.Request{}) // which lacks its one source
	if !errors.As(err, new(*crash.Error)) {
		t.Errorf("got %v", err)
	}
}
