package placement_test

import (
	"fmt"
	"strconv"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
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
		{"a point is lost", shortcut + "]", laid, "", "0; pier yard; [] [] []", ""},
		{"a point is lost, with no distance", shortcut + "]", "", "", "0; pier yard; [] [] []", ""},
		{"a point is lost with its way", shortcut + "]", "distances: {pier: 80}", "", anew, `the link from "pier" to "yard", on its route, is gone.`},
		{"a point is renamed", shortcut + "{from: pier, to: mh, distance: 40}, {from: mh, to: yard, distance: 40}]", "distances: {pier: 80}", "", "0; pier mh yard; [] [] []", ""},
		{"a link is split", split + "40}]", laid, "", "0; pier mill mh yard; [] [] []", ""},
		{"a detour", split + "41}]", laid, "", anew, gone},
		{"split, with no distance", split + "30}]", "", "", anew, gone},
		{"split by a switch", split + "30}]", laid, "defaults: {weight: 1}", "90; mh yard; mill mh yard; pier mill mh yard; [] [{mh yard} {mill yard}] []", ""},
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
	const unknown = `the type "old", which the catalogue of trunks lacks`
	const anew = "10; sr: hall east; [] [{hall east}] [{hall west}]"
	for _, c := range []struct{ name, trunks, arguments, want, warning string }{
		{"not the nearest", west, "", "0; lr: hall west; [] [] []", ""},
		{"one too many", west + ", " + east, "", "0; old: hall east; [] [] [{hall west}]", unknown},
		{"one too few", east, "gateway_uplinks: 2", "120; lr: hall west; old: hall east; [] [{hall west}] []", unknown},
		{"two alike", east + ", " + strings.Replace(east, "old", "sr", 1), "gateway_uplinks: 2\ngateways: [east]", "0; old: hall east; sr: hall east; [] [] []", unknown},
		{"one of two alike", strings.Replace(east, "old", "sr", 1) + ", " + east, "", "0; old: hall east; [] [] [{hall east}]", unknown},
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

func TestACableThroughASwitchThatHasLeftIsRetired(t *testing.T) {
	t.Parallel()
	plan, said := listen(t, request("defaults: {upgradable: false}\nlinks: [{from: pier, to: yard, distance: 95}]",
		"built_plan: {cores: [yard], assignments: {pier: yard, mill: yard}, routes: {pier: [pier, mill, yard]}}"))
	if plan.TotalCost.String() != "95" || !strings.Contains(said, `"mill", on its route, has left the network.`) {
		t.Errorf("got the cost %s, and\n%s", plan.TotalCost, said)
	}
}

// drawnStreet is a drawing of an exchange and a depot at the ends of a line, with homes beside it at so many ten-thousandths of a degree.
func drawnStreet(homes ...int) string {
	point := func(name string, east, north int) string {
		return fmt.Sprintf(`{"type": "Feature", "properties": {"name": %q}, "geometry": {"type": "Point", "coordinates": [%de-4, 1.000%d]}},`, name, east, north)
	}
	features := point("exchange", 0, 0) + point("depot", 90, 0)
	for _, east := range homes {
		features += point(fmt.Sprint("home-", east), east, 2)
	}
	return `{"type": "FeatureCollection", "features": [` + features + `{"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[0, 1], [0.009, 1]]}}]}`
}

func TestATrenchStaysPaidForWhenItsLastJunctionGoes(t *testing.T) {
	t.Parallel()
	const rules = "drop_distance: 50 m\nexisting_cores: [exchange]\ndefaults: {upgradable: false}\n"
	street := func(homes ...int) string {
		drawing := strings.Replace(drawnStreet(homes...), `"geometry": {"type": "LineString"`, `"properties": {"duct_cost_per_distance": 10}, "geometry": {"type": "LineString"`, 1)
		return strings.Replace(drawing, `"name": "depot"`, `"name": "depot", "weight": 0`, 1)
	}
	built := func(drawing, before string) string {
		return "built_plan: " + saved(t, resultsOf(t, solve(t, drawing, rules+before)))
	}
	first := built(street(10, 40), "")
	short := strings.Replace(street(10, 11), "[11e-4", "[10.3e-4", 1) // 3.3 m apart
	const between = `{"type": "Feature", "properties": {"name": "new"}, "geometry": {"type": "Point", "coordinates": [10.15e-4, 1.0002]}},`
	for _, c := range []struct{ name, drawing, built, want string }{
		{"a home within it", street(10, 30), first, "0 1"},
		{"a home beyond it", street(10, 50), first, "1110 1"},
		{"a year after its last home left", street(10, 30), built(street(10), first), "0 0"},
		{"a drop just before the last", strings.Replace(street(10, 39, 40), "[39e-4", "[39.98e-4", 1), first, "0 0"},
		{"a short link whose halves round up", strings.Replace(short, `{"type": "Feature", "properties": {"name": "home-10"}`, between+`{"type": "Feature", "properties": {"name": "home-10"}`, 1), built(short, ""), "0 0"},
		{"the plan as text", street(10, 30), "built_plan: " + strconv.Quote(strings.TrimPrefix(first, "built_plan: ")), "0 1"},
		{"the last home moves by 30 cm", strings.Replace(street(10, 40), "[40e-4", "[40.03e-4", 1), first, "0 0"},
		{"a home on the line", strings.Replace(street(10, 30, 40), "[30e-4, 1.0002]", "[30e-4, 1]", 1), first, "0 0"},
	} {
		plan := solve(t, c.drawing, rules+c.built)
		got := fmt.Sprint(plan.DuctCost.Units(0), " ", len(results.ChangesOf(plan).RetiredCables))
		testenv.MustEqual(t, c.name+": the cost of ducts, and the retired cables", c.want, got, nil)
	}
}

func TestHomesThatLeaveAStreetRetireOnlyTheirCables(t *testing.T) {
	t.Parallel()
	const rules = "drop_distance: 50 m\nexisting_cores: [exchange]\ndefaults: {upgradable: false, duct_cost_per_distance: 10}\n"
	built := "built_plan: " + saved(t, resultsOf(t, solve(t, drawnStreet(10, 20, 30, 40), rules)))
	for want, homes := range map[string][]int{
		"0 [] [] [{home-20 exchange}]":                                        {10, 30, 40},
		"0 [] [] [{home-20 exchange} {home-30 exchange}]":                     {10, 40},
		"0 [] [] [{home-10 exchange} {home-40 exchange}]":                     {20, 30},
		"520 [] [{home-25 exchange}] [{home-20 exchange} {home-30 exchange}]": {10, 25, 40}, // 300 m of cable, and a drop of 22 m
	} {
		plan, said := listen(t, request(drawnStreet(homes...), rules+built))
		if got := fmt.Sprint(plan.TotalCost.Units(0), " ", changesOf(results.ChangesOf(plan))); got != want {
			t.Errorf("%v: got %s; want %s", homes, got, want)
		}
		checkWarning(t, want, said, `have left the network: "home-`)
		if strings.Contains(said, "junction") {
			t.Errorf("%v: a junction needs no warning: %s", homes, said)
		}
	}
}
