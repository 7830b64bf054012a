package render

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

const awkward = `
existing_cores: [end]
max_cores: 1
defaults: {parent: end, distance: 1.5, upgrade_cost: 1, ports: 8}
switches: [end, "\"<b>&amp;", "a\nb\e[0m\\N", 東京, direction TB]`

func TestTable(t *testing.T) {
	t.Parallel()
	const want = `1 core for 5 switches
Total cost 6 = upgrades 0 + cabling 6

CORE  MEMBERS  UPGRADE COST  CABLING COST  LONGEST RUN  PORTS USED  NOTE
end         4             0             6          1.5         4/8  existing

SWITCH         CORE  DISTANCE
"<b>&amp;      end        1.5
a\nb\x1b[0m\N  end        1.5
direction TB   end        1.5
東京           end        1.5
`
	if got := Table(plans.Solve(t, awkward)); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestCurveTableMarksTheFirstCheapest(t *testing.T) {
	t.Parallel()
	var points []named.Point
	for i, cost := range []int64{1000, 400, 395, 395, 500} {
		points = append(points, named.Point{CoreCount: i + 2, TotalCost: decimal.New(cost, 1), LowerBound: decimal.New(cost, 1)})
	}
	const want = `CORES  TOTAL COST  SAVING
    2         100
    3          40      60  ██████████████████████████████
    4        39.5     0.5  █ <- cheapest
    5        39.5       0
    6          50   -10.5
`
	if got := CurveTable(named.Curve{Points: points}); got != want {
		t.Errorf("got\n%s", got)
	}
}

func TestEmptyJSONCollectionsAreNotNull(t *testing.T) {
	t.Parallel()
	var out strings.Builder
	r, err := results.OfPlan(plans.Solve(t, "1 1 5"), false)
	if err != nil {
		t.Fatal(err)
	}
	err = JSON(&out, r)
	onlyChangesAreNull := strings.Count(out.String(), "null") == 1 && strings.Contains(out.String(), `"changes": null`)
	if err != nil || !onlyChangesAreNull || !strings.Contains(out.String(), `"members": []`) {
		t.Errorf("got %s, %v", &out, err)
	}
}

func TestTableGroupsMoneyAndCountsPassivePoints(t *testing.T) {
	t.Parallel()
	got := Table(plans.Solve(t, "switches: {a: {upgrade_cost: 1234567.5}, b: {parent: a, distance: 2000, upgradable: no}, c: {parent: a, distance: 1, weight: 0, upgradable: no}}"))
	const want = "1 core for 3 switches (1 passive point with weight 0)\nTotal cost 1,236,567.5 = upgrades 1,234,567.5 + cabling 2,000\n"
	if !strings.HasPrefix(got, want) || !strings.Contains(got, "1,234,567.5         2,000         2000") {
		t.Errorf("got\n%s", got)
	}
}

const loaded = `
existing_cores: [a, z]
gateways: [a, z]
defaults: {upgradable: false, distance: 1}
switches: {a: {load: 1.5, max_load: 10}, b: {parent: a, load: 4}, c: {parent: a}, z: {load: 2}}`

func TestTableShowsEachLoadBesideItsLimit(t *testing.T) {
	t.Parallel()
	const want = `
CORE  MEMBERS  UPGRADE COST  CABLING COST  LONGEST RUN    LOAD  NOTE
a           2             0             2            1  5.5/10  existing
z           0             0             0            0       2  existing
`
	if got := Table(plans.Solve(t, loaded)); !strings.Contains(got, want) {
		t.Errorf("got\n%s", got)
	}
}

func TestSummaryCountsLoadsAndLimits(t *testing.T) {
	t.Parallel()
	for models, want := range map[string]string{
		"": "Loads add up to 7.5, on 3 switches.\nmax_load is set for 1 switch.\n",
		"\ncore_models: {s: {cost: 1, max_load: 8}, l: {cost: 2}}\nbuilt_plan: {cores: [z], models: {z: s}}": "max_load is set for 1 switch and 1 model.\n",
	} {
		if got := Summary(plans.Solve(t, loaded+models).Network); !strings.HasSuffix(got, want) {
			t.Errorf("got\n%s", got)
		}
	}
}

func TestSummaryNamesDeadEnds(t *testing.T) {
	t.Parallel()
	const text = "passive_switches: [m*]\ndefaults: {upgrade_cost: 1, distance: 1}\nswitches: {m0: , m1: {parent: m0}, a: {parent: m1}, m2: {parent: m1}}"
	if got := Summary(plans.Solve(t, text).Network); !strings.Contains(got, `Passive points with only one link: "m2".`) {
		t.Error(got)
	}
}

func TestSummarySaysWhatKeepsAMapFromBeingDrawn(t *testing.T) {
	t.Parallel()
	for text, want := range map[string]bool{"a: {latitude: 462000, longitude: 204000}": true, "a: {latitude: 4, longitude: 2}": false, "a: {}": false} {
		got := Summary(plans.Solve(t, "defaults: {upgrade_cost: 1}\nswitches: {"+text+"}").Network)
		if strings.Contains(got, `in degrees for: "a".`) != want {
			t.Errorf("for %s, got %s", text, got)
		}
	}
}

func TestTheProofSaysWhereALongerPairMayCostLess(t *testing.T) {
	t.Parallel()
	const network = `{loops: keep, gateways: [a], links: [{from: a, to: b}, {from: b, to: c}, {from: c, to: a}], `
	const plain, dual = "defaults: {upgrade_cost: 1, distance: 5", "defaults: {upgrade_cost: 1, distance: 5, core_uplinks: 2"
	for rules, want := range map[string]bool{
		dual + "}, diverse_routes: true":                                                            false,
		dual + ", max_distance: 9}":                                                                 false,
		dual + ", max_distance: 9}, diverse_routes: true":                                           true,
		dual + "}, diverse_routes: true, cable_types: {x: {cost: 1}}":                               false,
		dual + "}, diverse_routes: true, cable_types: {x: {max_distance: 9}}":                       true,
		dual + "}, diverse_routes: true, cable_types: {x: {cost: 1}, y: {cost: 2}}":                 true,
		plain + ", max_distance: 9}, diverse_routes: true, gateway_uplinks: 2":                      false,
		plain + "}, diverse_routes: true, gateway_uplinks: 1, trunk_types: {x: {max_distance: 99}}": false,
		plain + "}, diverse_routes: true, gateway_uplinks: 2, trunk_types: {x: {max_distance: 99}}": true,
	} {
		plan := plans.Solve(t, network+rules+"}")
		got := [2]bool{strings.Contains(Proof(plan), "shortest diverse pairs"), strings.Contains(Table(plan), LongerPairs)}
		if got != [2]bool{want, want} {
			t.Errorf("%s: the proof and the table say so: %v", rules, got)
		}
	}
}

func TestProofSaysWhatItHoldsFor(t *testing.T) {
	t.Parallel()
	const ring = "gateways: [a]\ndefaults: {upgrade_cost: 1, distance: 1}\nlinks: [{from: a, to: b}, {from: b, to: c}, {from: c, to: a}]\n"
	for rules, want := range map[string]string{
		"loops: keep":                        "Proven the cheapest plan",
		"loops: shortest_path":               "Proven the cheapest plan on the tree that shortest_path left",
		"loops: keep\ncost_tolerance: 0.005": "Proven the cheapest plan, with no need for a tolerance of 0.5%",
	} {
		if got := Proof(plans.Solve(t, ring+rules)); got != want {
			t.Errorf("with %s, got %s", rules, got)
		}
	}
}

func TestTheNoteOnSharingIsForUnpricedCableThatMostlyLiesBesideOther(t *testing.T) {
	t.Parallel()
	const rules = "distance_unit: m\nexisting_cores: [a]\ndefaults: {upgradable: false}\n"
	for links, want := range map[string]string{
		"[{from: a, to: b, distance: 900}, {from: b, to: c, distance: 5}]":               "The plan lays 1,805 m of cable in 905 m of duct.",
		"[{from: a, to: b, distance: 5}, {from: b, to: c, distance: 900}]":               "",
		"[{from: a, to: b, distance: 900}, {from: b, to: c, distance: 5, duct_cost: 1}]": "",
	} {
		if got, _, _ := strings.Cut(SharingNote(plans.Solve(t, rules+"links: "+links)), " To pay"); got != want {
			t.Errorf("%s: got %q; want %q", links, got, want)
		}
	}
}
