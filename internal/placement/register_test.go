package placement_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
)

// ring has a short way from each of gym and lab to hub, and a long one between them.
const ring = `loops: keep
distance_unit: m
defaults: {upgradable: false}
links: [{from: hub, to: gym, distance: 10}, {from: hub, to: lab, distance: 20}, {from: gym, to: lab, distance: 50}]
`

// edit is some settings for a network, and what they give: the routes, the ports and the changes, and the words of the one warning.
type edit struct{ name, settings, want, warning string }

func checkEdits(t *testing.T, network string, edits []edit) {
	t.Helper()
	for _, c := range edits {
		plan, said := listen(t, request(network+c.settings, ""))
		got := fmt.Sprint(layout(t, plan), "; ", resultsOf(t, plan).PortNumbers, " ", changesOf(results.ChangesOf(plan)))
		testenv.MustEqual(t, c.name, c.want, got, nil)
		checkWarning(t, c.name, said, c.warning)
	}
}

func checkErrors(t *testing.T, network string, wants map[string]string) {
	t.Helper()
	for settings, want := range wants {
		if _, err := placement.Solve(t.Context(), request(network+settings, "")); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s\n got: %v\nwant: %s", settings, err, want)
		}
	}
}

func TestARegisterIsABuiltPlan(t *testing.T) {
	t.Parallel()
	const (
		hub      = "existing_cores: [hub]\n"
		both     = "existing_cores: [hub, gym]\n"
		trunks   = both + "gateways: [hub]\ngateway_uplinks: 1\n"
		keepsLab = "10; gym hub; lab hub; map[gym:2 lab:1] [] [{gym hub}] []"
		longWay  = "10; gym hub; lab gym hub; map[gym:2 lab:1] [] [{gym hub}] []"
		anew     = "30; gym hub; lab hub; map[gym:1 lab:2] [] [{gym hub} {lab hub}] []"
		trunked  = "20; lab hub; trunk: gym hub; map[lab:1] [] [{lab hub}] "
	)
	rows := func(rows ...string) string { return "existing_cables: [{" + strings.Join(rows, "}, {") + "}]\n" }
	checkEdits(t, ring, []edit{
		{"from the switch", hub + rows("from: lab, to: hub"), keepsLab, ""},
		{"from the core", hub + rows("from: hub, to: lab, distance: 0.02 km"), keepsLab, ""},
		{"a port", hub + rows("from: hub, to: lab, port: ' 7'"), "10; gym hub; lab hub; map[gym:1 lab:7] [] [{gym hub}] []", ""},
		{"a route as a list", hub + rows("from: hub, to: lab, route: [lab, gym, hub]"), longWay, ""},
		{"a route as text, backward", hub + rows("from: lab, to: hub, route: hub > gym > lab"), longWay, ""},
		{"a slip on a route", hub + rows("from: lab, to: hub, route: hub>gymm>lab"), keepsLab, `have left the network: "gymm"`},
		{"too short", hub + rows("from: lab, to: hub, distance: 5"), "30; gym hub; lab hub; map[gym:2 lab:1] [] [{gym hub} {lab hub}] [{lab hub}]", "correct that distance here."},
		{"no core", hub + rows("from: gym, to: lab"), anew, "neither end is a core."},
		{"two cores", both + rows("from: gym, to: hub"), "20; lab hub; map[lab:1] [] [{lab hub}] []", "both ends are cores."},
		{"twice", hub + rows("from: lab, to: hub", "from: hub, to: lab"), keepsLab, "they have a cable already"},
		{"a trunk", trunks + rows("from: hub, to: gym, port: 1"), trunked + "[]", ""},
		{"a third trunk", trunks + rows("from: hub, to: gym", "from: gym, to: hub", "from: gym, to: hub"), trunked + "[{gym hub}]", "has two trunks already."},
		{"a trunk that is saved", trunks + "built_plan: {cores: [gym], trunks: [{core: gym, gateway: hub}]}\n" + rows("from: hub, to: gym"), trunked + "[]", ""},
		{"a cable that is saved", "built_plan: {cores: [hub], assignments: {lab: hub}}\n" + rows("from: lab, to: hub, port: 9, distance: 1"), keepsLab, ""},
		{"an old name", hub + "switches: {lab: {renamed_from: shed}}\n" + rows("from: hub, to: shed, route: hub > gym > shed"), longWay, ""},
	})
	checkEdits(t, "defaults: {parent: a, distance: 1}\nswitches: {a: , b: , c: , x: {upgradable: false, core_uplinks: 2}}\nexisting_cores: [a, b, c]\n", []edit{
		{"a third cable", rows("from: x, to: b", "from: x, to: c", "from: x, to: a"), "0; x a b; x a c; map[x:1] [] [] []", "has two cables already."},
	})
	checkErrors(t, ring+hub, map[string]string{
		"existing_cables: fibres.csv":                                      "or name the sheet or the file that holds them in sheets.",
		rows("from: lab"):                                                  `needs the name of a switch under both "from" and "to"`,
		rows("from: lab, to: hub, distanse: 3"):                            `Did you mean "distance"?`,
		rows("from: lab, to: hub, port: Gi0/1"):                            "Give it a whole number from 1.",
		rows("from: lab, to: hub, route: lab > gym"):                       "does not start at the one and end at the other.",
		rows("from: lab, to: hub, port: 1", "from: gym, to: hub, port: 1"): `existing_cables gives port 1 of core "hub" to "gym", and also to "lab"`,
	})
}

func TestACoreIsRetired(t *testing.T) {
	t.Parallel()
	const built = "built_plan: {cores: [hub, gym], models: {gym: sold}, assignments: {lab: gym}, trunks: [{core: gym, gateway: hub}]}\nforbidden_cores: [gym]\n"
	checkEdits(t, ring+"gateways: [hub]\ngateway_uplinks: 1\n", []edit{
		{"with its trunk, its cable and its model", built, "30; gym hub; lab hub; map[gym:1 lab:2] [] [{gym hub} {lab hub}] [{gym hub} {lab gym}]", ""},
	})
	checkErrors(t, ring+built, map[string]string{"existing_cores: [gym]": `"gym" is in both existing_cores and forbidden_cores.`})
}

func TestARenamedSwitchKeepsWhatWasBuilt(t *testing.T) {
	t.Parallel()
	const built = "built_plan: {cores: [dc], assignments: {shed: dc, gym: dc}, port_numbers: {shed: 7, gym: 3}, routes: {shed: [shed, gym, dc]}}\n"
	const kept = "0; gym hub; lab gym hub; map[gym:3 lab:7] [] [] []"
	checkEdits(t, ring+built, []edit{
		{"a core and a switch", "switches: {hub: {renamed_from: dc}, lab: {renamed_from: shed}}", kept, ""},
		{"a name that the plan lacks", "switches: {hub: {renamed_from: dc}, lab: {renamed_from: shed}, gym: {renamed_from: lab}}", kept, ""},
	})
	checkErrors(t, ring+built, map[string]string{
		"switches: {lab: {renamed_from: gym}}":                         "but a switch still has that name",
		"switches: {hub: {renamed_from: dc}, lab: {renamed_from: dc}}": `has renamed_from "dc", and so has switch "hub".`,
		"switches: {gym: {renamed_from: shed}}":                        "but the built plan has both names.",
		"switches: {gym: {renamed_from: [a, b]}}":                      "Give it a single value.",
	})
}

func TestNewCablesAvoidFullLinks(t *testing.T) {
	t.Parallel()
	network := strings.Replace(ring, "distance: 20", "distance: 20, free_ways: 0", 1) + "gateways: [hub]\n"
	const (
		avoid   = "avoid_full_links: true\n"
		nothing = "built_plan: {cores: [hub]}\n"
		inIt    = "built_plan: {cores: [hub], assignments: {lab: hub}, routes: {lab: [lab, hub]}}\n"
		round   = "70; gym hub; lab gym hub; map[gym:1 lab:2] [] [{gym hub} {lab hub}] []"
		stays   = "10; gym hub; lab hub; map[gym:2 lab:1] [] [{gym hub}] []"
	)
	for _, loops := range []string{"keep", "shortest_path"} {
		checkEdits(t, strings.Replace(network, "keep", loops, 1), []edit{
			{loops + ": a new cable", avoid + nothing, round, ""},
			{loops + ": a kept one", avoid + inIt, stays, ""},
			{loops + ": the offer", nothing, "30; gym hub; lab hub; map[gym:1 lab:2] [] [{gym hub} {lab hub}] []", "set avoid_full_links = true."},
		})
	}
	checkErrors(t, network+avoid+nothing, map[string]string{
		"switches: {lab: {max_distance: 59}}": `There is a plan that runs over these: "hub" to "lab".`,
		"switches: {lab: {max_distance: 19}}": `has max_distance 19, but the nearest, "hub", is 20 away`,
	})
}
