package placement_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/results"
)

func changesOf(c *results.Changes) string {
	return fmt.Sprint(c.NewCores, c.NewCables, c.RetiredCables)
}

func TestABuiltCableLiesOnItsRoute(t *testing.T) {
	t.Parallel()
	const rules = "loops: keep\ndefaults: {upgradable: false, weight: 0}\nswitches: {pier: {weight: 1}, yard: {weight: 1}}\n"
	const shortcut = "links: [{from: pier, to: yard, distance: 95}, "
	const toMill = shortcut + "{from: pier, to: mill, distance: 40}"
	const split = toMill + ", {from: mill, to: mh, distance: 30}, {from: mh, to: yard, distance: "
	const laid = "distances: {pier: 100}"
	const anew = "95; pier yard; [] [{pier yard}] [{pier yard}]"
	const gone = `the link from "mill" to "yard", on its route, is gone.`
	for _, c := range []struct{ name, network, built, arguments, want, warning string }{
		{"beside a shorter way", toMill + ", {from: mill, to: yard, distance: 60}]", laid, "", "0; pier mill yard; [] [] []", ""},
		{"stretched", toMill + ", {from: mill, to: yard, distance: 71}]", laid, "", anew, "its way is now 111, over a tenth longer"},
		{"a link is lost", toMill + "]", laid, "", anew, gone},
		{"a point is lost", shortcut + "]", laid, "", anew, `"mill", on its route, has left the network.`},
		{"a link is split", split + "40}]", laid, "", "0; pier mill mh yard; [] [] []", ""},
		{"a detour", split + "41}]", laid, "", anew, gone},
		{"split, with no distance", split + "30}]", "", "", anew, gone},
		{"split by a switch", split + "30}]", laid, "defaults: {weight: 1}", "185; mh yard; mill mh yard; pier yard; [] [{mh yard} {mill yard} {pier yard}] [{pier yard}]", gone},
	} {
		built := "built_plan: {cores: [yard], assignments: {pier: yard}, routes: {pier: [pier, mill, yard]}, " + c.built + "}\n"
		plan, said := listen(t, request(rules+c.network, built+c.arguments))
		if got := layout(t, plan) + "; " + changesOf(results.ChangesOf(plan)); got != c.want {
			t.Errorf("%s\n got: %s\nwant: %s", c.name, got, c.want)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestOfTwoBuiltCablesInOneDuctOneIsLaidAnew(t *testing.T) {
	t.Parallel()
	const built = "built_plan: {cores: [dc, hall], assignments: {lab: dc}, backup_assignments: {lab: hall}, routes: {}, backup_routes: {}}"
	plan := solve(t, manholeRing, "diverse_routes: true\n"+built)
	got := layout(t, plan) + "; " + changesOf(results.ChangesOf(plan))
	if want := "100; lab hall; lab mh dc; [] [{lab hall}] [{lab hall}]"; got != want {
		t.Errorf("got %s; want %s", got, want)
	}
}

func TestBuiltTrunks(t *testing.T) {
	t.Parallel()
	const network = `
loops: keep
gateways: [east, west]
gateway_uplinks: 1
trunk_types: {sr: {max_distance: 15}, lr: {cost: 100}}
defaults: {weight: 0, upgradable: false}
links: [{from: hall, to: east, distance: 10}, {from: hall, to: west, distance: 20}]`
	const east = "{core: hall, gateway: east, type: old}"
	const west = "{core: hall, gateway: west, type: lr}"
	const anew = "10; sr: hall east; [] [{hall east}] [{hall west}]"
	for _, c := range []struct{ name, trunks, arguments, want, warning string }{
		{"not the nearest", west, "", "0; lr: hall west; [] [] []", ""},
		{"one too many", west + ", " + east, "", "0; old: hall east; [] [] [{hall west}]", ""},
		{"one too few", east, "gateway_uplinks: 2", "120; lr: hall west; old: hall east; [] [{hall west}] []", ""},
		{"two alike", east + ", " + strings.Replace(east, "old", "sr", 1), "gateway_uplinks: 2\ngateways: [east]", "0; old: hall east; sr: hall east; [] [] []", ""},
		{"one of two alike", strings.Replace(east, "old", "sr", 1) + ", " + east, "", "0; old: hall east; [] [] [{hall east}]", ""},
		{"two new alike", "", "gateway_uplinks: 2\ngateways: [east]", "20; sr: hall east; sr: hall east; [] [{hall east} {hall east}] []", ""},
		{"none is wanted", west, "gateway_uplinks: 0", "0; ; [] [] [{hall west}]", ""},
		{"its core is a gateway", west, "gateways: [hall, west]", "0; ; [] [] [{hall west}]", ""},
		{"no gateway now", west, "gateways: [east]", anew, `the built trunk from "hall" to "west" is retired: that is no gateway now.`},
		{"past its type", "{core: hall, gateway: west, type: sr}", "", anew, `its way is now 20, but its type "sr" has max_distance 15.`},
		{"too short", "{core: hall, gateway: west, distance: 18}", "", anew, "over a tenth longer than the 18"},
		{"its duct is gone", "{core: hall, gateway: west, route: [hall, east, west]}", "", anew, `the link from "east" to "west", on its route, is gone.`},
		{"its gateway has left", "{core: hall, gateway: north}", "", "10; sr: hall east; [] [{hall east}] [{hall north}]", `have left the network: "north"`},
	} {
		plan, said := listen(t, request(network, "built_plan: {cores: [hall], trunks: ["+c.trunks+"]}\n"+c.arguments))
		if got := layout(t, plan) + "; " + changesOf(results.ChangesOf(plan)); got != c.want {
			t.Errorf("%s\n got: %s\nwant: %s", c.name, got, c.want)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestReplacingACore(t *testing.T) {
	t.Parallel()
	const network = `
replace_cores: true
core_models: {small: {cost: 10, ports: 1}, large: {cost: 30, ports: 3}}
built_plan: {cores: [a], models: {a: small}, assignments: {b: a}}
defaults: {parent: a, distance: 1, upgrade_cost: 100}
switches: [a, b, c]`
	for arguments, want := range map[string]string{
		"":                     "31 map[a:large] [{core large 1 0 30} {cable cable 1 1 1}] [a] [{c a}] []",
		"replace_cores: false": "110 map[a:small c:small] [{core small 1 0 110}] [c] [] []",
		"defaults: {ports: 1}": "110 map[a:small c:small] [{core small 1 0 110}] [c] [] []",
		"core_models: {small: {cost: 0, ports: 2}, large: {cost: 0, ports: 3}}": "1 map[a:small] [{cable cable 1 1 1}] [] [{c a}] []",
	} {
		r := resultsOf(t, solve(t, network, arguments))
		if got := fmt.Sprintf("%s %v %v %s", r.TotalCost, r.Models, r.BillOfMaterials, changesOf(r.Changes)); got != want {
			t.Errorf("%q\n got: %s\nwant: %s", arguments, got, want)
		}
	}
}
