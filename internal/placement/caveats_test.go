package placement_test

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/format"
)

func checkWarning(t *testing.T, name, said, want string) {
	t.Helper()
	if !strings.Contains(said, want) || strings.Count(said, "\n") != min(len(want), 1) {
		t.Errorf("%s: got the warnings %q; want %q", name, said, want)
	}
}

func TestACoreInAManholeGetsAWarning(t *testing.T) {
	t.Parallel()
	const buildings = "name,parent,distance,upgrade_cost,weight,upgradable\na,mh,10,900,,\nb,mh,10,900,,\nc,mh,10,900,,\n"
	const models = "core_models: {m: {cost: 5000}}\n"
	const warning = `f:5:1: the plan puts a core at these passive points, which have no upgrade_cost of their own: "mh". Give upgradable: false`
	for _, c := range []struct{ name, manhole, arguments, core, warning string }{
		{"a blank price", "mh,,,,0,", models, "mh", warning},
		{"a default price", "mh,,,,0,", models + "defaults: {upgrade_cost: 0}", "mh", warning},
		{"a default price and no models", "mh,,,,0,", "defaults: {upgrade_cost: 900}", "mh", warning},
		{"the remedy", "mh,,,,0,false", models, "b", ""},
		{"a price of its own", "mh,,,0,0,", models, "mh", ""},
		{"asked for", "mh,,,,0,", models + "required_cores: [mh]", "mh", ""},
		{"not chosen", "mh,,,,0,", "defaults: {upgrade_cost: 9000}", "c", ""},
	} {
		plan, said := listen(t, request(buildings+c.manhole, c.arguments))
		if got := strings.Join(coreNames(plan), " "); got != c.core {
			t.Errorf("%s: got the cores %s", c.name, got)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestAPlanThatRestsOnWhatIsNotThereGetsAWarning(t *testing.T) {
	t.Parallel()
	const cables = "side_a_device,side_a_type,side_b_device,side_b_type,status,length\na,dcim.interface,b,dcim.interface,connected,5\nb,dcim.interface,c,dcim.interface,connected,5\n"
	cable := func(from, to, length string) string {
		return from + ",dcim.interface," + to + ",dcim.interface,Planned," + length
	}
	for _, c := range []struct{ name, cable, status, warning string }{
		{"a planned short cut", cable("c", "a", "1"), "Active", `f:4:1: the plan runs over cables that are only planned: "a" to "c". To plan without them, set link_filter = { status = "!planned" }.`},
		{"a planned way round", cable("c", "a", "50"), "Active", ""},
		{"shorter than its twin", cable("b", "c", "4"), "Active", `only planned: "b" to "c".`},
		{"as long as its twin", cable("b", "c", "5"), "Active", ""},
		{"a core that is offline", "", "Offline", `d:2:1: the plan upgrades these devices, which are offline or have failed: "a".`},
		{"a core that is leaving", "", "Decommissioning", `which are being decommissioned: "a".`},
	} {
		r := request(cables+c.cable, "loops: keep\nmax_cores: 1")
		devices := "name,status,upgrade_cost\na," + c.status + ",1\nb,Offline,99\nc,Decommissioning,99"
		r.Sources = append(r.Sources, format.Source{Origin: document.Numbered("d", "", 1), Text: devices})
		_, said := listen(t, r)
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestATrunkOverAPlannedCableGetsAWarning(t *testing.T) {
	t.Parallel()
	const cables = `side_a_device,side_a_type,side_b_device,side_b_type,status,length
a,dcim.interface,b,dcim.interface,connected,5
b,dcim.interface,c,dcim.interface,connected,5
c,dcim.interface,a,dcim.interface,planned,50`
	const rules = "loops: keep\ngateways: [c]\nexisting_cores: [a]\ndefaults: {upgradable: false}\ngateway_uplinks: 2\n"
	for arguments, warning := range map[string]string{"": "", "diverse_routes: true": `only planned: "a" to "c".`} {
		_, said := listen(t, request(cables, rules+arguments))
		checkWarning(t, arguments, said, warning)
	}
}
