package render

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"

	"terraform-provider-coreplan/dev/plans"
)

func TestFailuresKeepNamesAsText(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `
defaults: {parent: "=a", distance: 1, upgrade_cost: 1, upgradable: no, core_uplinks: 2}
switches: {"=a": {upgradable: yes}, b: {upgradable: yes}, "+c": , "@d": }`)
	const want = `kind,from,to,cables,lost,unprotected
site,'=a,,4,2,'+c;' @d
link,'+c,'=a,2,1,'+c
link,'=a,'@d,2,1,'@d
link,'=a,b,2,0,
site,b,,2,0,
`
	got, err := Failures(plan)
	testenv.MustEqual(t, "failures", want, got.CSV(), err)
}

func TestTableSaysWhatWouldMendACut(t *testing.T) {
	t.Parallel()
	// Both shortest ways from the lab go through the hub.
	const ring = `
defaults: {distance: 1, upgrade_cost: 1, upgradable: no}
switches: {east: {upgradable: yes, core_uplinks: 2}, west: {upgradable: yes}, hub: , lab: {core_uplinks: 2}}
links:
- {from: lab, to: hub}
- {from: hub, to: east}
- {from: hub, to: west}
`
	const (
		duct    = "- {from: lab, to: west, distance: 9}\n"
		keep    = duct + "loops: keep\n"
		bypass  = "- {from: east, to: west}\n"
		diverse = "diverse_routes: true\n"
		set     = "The ducts leave another way for 1 switch. To take it, set "
	)
	for _, c := range []struct{ more, want string }{
		{"", "hub            lab  none\n\nOne cut can take down 1 switch with two uplinks.\nThe ducts leave no other way.\n"},
		{keep, set + "gateways and diverse_routes = true.\n"},
		{keep + "gateways: [east]", set + "diverse_routes = true.\n"},
		{keep + "gateways: [east]\ngateway_uplinks: 1", set + "gateway_uplinks = 2 and diverse_routes = true.\n"},
		{bypass + keep + diverse + "gateways: [hub]\ngateway_uplinks: 1", set + "gateway_uplinks = 2.\n"},
		{duct + "gateways: [east]\nloops: shortest_path", set + `loops = "keep" and diverse_routes = true.` + "\n"},
		{keep + "gateways: [lab]", "for 1 gateway, but a gateway's own cables are never kept apart. As a core it needs none.\n"},
		{keep + diverse + "gateways: [west]", ""},
	} {
		got := Table(plans.Solve(t, ring+c.more))
		if !strings.HasSuffix(got, c.want) || strings.Contains(got, "UNPROTECTED") != (c.want != "") {
			t.Errorf("with %q, got\n%s", c.more, got)
		}
	}
}
