package page

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
)

func TestThePageShowsPaidUnpaidAndOverfullLinks(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Solve(t, `
loops: keep
distance_unit: m
existing_cores: [a]
defaults: {upgradable: false, distance: 10}
switches:
  a: {latitude: 1, longitude: 1}
  <b>: {latitude: 1.00005, longitude: 1}
  c: {latitude: 1.00005, longitude: 1.00005}
links: [{from: a, to: <b>, duct_cost: $1200}, {from: <b>, to: c, free_ways: 0}, {from: a, to: c, duct_cost: $9000}]`))
	testenv.MustEqual(t, "the paid links", []string{"From|To|Length|Duct price|New cables", "<b>|a|10 m|$1,200|2", "<b>|c|10 m||1"}, page.section("works").rows(), nil)
	for _, want := range []string{
		"1 overfull link: <b> to c (1 cable, room for 0).",
		"1 priced link that the plan does not use: a to c ($9,000).",
		"<b> to a: 10 m, paid 1,200", // on the map
	} {
		if !strings.Contains(page.text(), want) {
			t.Errorf("the page lacks %q:\n%s", want, page.text())
		}
	}
}

func TestALongListOfPaidLinksFollowsTheSignatures(t *testing.T) {
	t.Parallel()
	for links, follows := range map[int]bool{3: false, 40: true} {
		network := "existing_cores: [s0]\ndefaults: {upgradable: false, distance: 10, duct_cost: 5}\nlinks:\n"
		for i := range links {
			network += fmt.Sprintf("- {from: s%d, to: s%d}\n", i, i+1)
		}
		text := read(t, plans.Solve(t, network)).text()
		testenv.MustEqual(t, fmt.Sprint(links, " links"), follows, strings.Index(text, "Schedule of works") > strings.Index(text, "Approved by"), nil)
	}
}
