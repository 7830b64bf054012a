package named_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/topology"
)

// street has the core a. The cable from b is kept, and those from c and d are new. Of the three links from b to c, they take the middle one.
const street = `
loops: keep
defaults: {upgradable: false}
built_plan: {cores: [a], assignments: {b: a}, paid_links: [{from: a, to: b}]}
links:
- {from: a, to: b, distance: 1, duct_cost: 5, free_ways: 1}
- {from: b, to: c, distance: 2, duct_cost: 900}
- {from: b, to: c, distance: 4, duct_cost: 7, free_ways: 1}
- {from: b, to: c, distance: 500}
- {from: c, to: d, distance: 8, duct_cost: 3, free_ways: 0}
- {from: a, to: d, distance: 99, duct_cost: 800}
`

func nameOf(plan *named.Plan, k topology.Link) string {
	return fmt.Sprintf("%s (%s)", plan.Network.NameOf(k), k.Distance)
}

func namesOf(plan *named.Plan, links []topology.Link) (names []string) {
	for _, k := range links {
		names = append(names, nameOf(plan, k))
	}
	return names
}

func TestWhatAPlanDoesToItsLinks(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, street)
	var paid, overfull []string
	for _, k := range plan.PaidLinks() {
		paid = append(paid, fmt.Sprintf("%s: %d for %s, new %t", nameOf(plan, *k.Link), k.Cables, k.Cost, k.IsNew()))
	}
	for _, k := range plan.Overfull {
		overfull = append(overfull, fmt.Sprintf("%s: %d", nameOf(plan, *k.Link), k.Cables))
	}
	cables := map[string]int32{}
	for link, count := range plan.CablesByLink() {
		if count > 0 {
			cables[nameOf(plan, plan.Network.Links[link])] = count
		}
	}
	testenv.MustEqual(t, "paid", []string{"a to b (1): 2 for 0, new false", "b to c (4): 2 for 7, new true", "c to d (8): 1 for 3, new true"}, paid, nil)
	testenv.MustEqual(t, "overfull", []string{"a to b (1): 2", "c to d (8): 1"}, overfull, nil)
	testenv.MustEqual(t, "all cables", map[string]int32{"a to b (1)": 3, "b to c (4)": 2, "c to d (8)": 1}, cables, nil)
	testenv.MustEqual(t, "unpaid", []string{"a to d (99)"}, namesOf(plan, plan.UnpaidLinks()), nil)
	testenv.MustEqual(t, "shown", []string{"a to b (1)", "b to c (4)", "c to d (8)", "a to d (99)"}, namesOf(plan, plan.ShownLinks()), nil)
	testenv.MustEqual(t, "the cable, the duct, and the cable alone", "{18 13 8}", fmt.Sprint(plan.Sharing()), nil)
}

func TestOnlyANewTrunkSharesADuct(t *testing.T) {
	t.Parallel()
	const network = "gateway_uplinks: 1\ndefaults: {upgradable: false}\nswitches: {a: , b: {parent: a, distance: 5, free_ways: 9}}\nbuilt_plan: {cores: [b], trunks: [%s]}"
	for trunk, want := range map[string]string{"": "{10 5 0}", "{core: b, gateway: a}": "{5 5 5}"} {
		testenv.MustEqual(t, "with ["+trunk+"]", want, fmt.Sprint(plans.Solve(t, fmt.Sprintf(network, trunk)).Sharing()), nil)
	}
}

func TestCoresApartHaveNoOpenWayToAnyGateway(t *testing.T) {
	t.Parallel()
	const network = `
loops: keep
existing_cores: [a, b, c, d]
defaults: {distance: 1}
links: [{from: a, to: b}, {from: b, to: c, duct_cost: 9}, {from: c, to: d, duct_cost: 9}, {from: c, to: d, distance: 2}]
`
	for rules, want := range map[string]string{"": "[]", "gateways: [a]": "[c d]", "gateways: [a, d]": "[]", "gateways: [a]\ngateway_uplinks: 1": "[]"} {
		plan := plans.Solve(t, network+rules)
		testenv.MustEqual(t, rules, want, fmt.Sprint(plan.Network.Names(plan.CoresApart())), nil)
	}
}

func TestCablesShareTheirSegmentsOnTheShownLinks(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, street)
	segments := plan.Segments()
	shown := plan.ShownLinks()
	var routes []string
	for _, first := range segments.OfRuns {
		var steps []string
		for i := range segments.From(first) {
			s := segments.All[i]
			steps = append(steps, fmt.Sprintf("%d: %v over %s", s.Left, plan.Network.Names([]int32{s.From, s.To}), shown[s.Link].Distance))
		}
		routes = append(routes, strings.Join(steps, ", "))
	}
	testenv.MustEqual(t, "the routes", []string{
		"1: [b a] over 1",
		"2: [c b] over 4, 1: [b a] over 1",
		"3: [d c] over 8, 2: [c b] over 4, 1: [b a] over 1",
	}, routes, nil)
	testenv.MustEqual(t, "the segments", 3, len(segments.All), nil)
}

func TestFailuresOfACampus(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, campus)
	failures := plan.Failures()
	critical, err := failures.Critical()
	var losses []string
	for _, loss := range failures.Losses {
		ends := plan.Network.Names([]int32{loss.From, loss.To})
		losses = append(losses, fmt.Sprintf("%v: %d lines, %d lost %v", ends, loss.Lines, loss.Lost, plan.Network.Names(critical[loss.Part])))
	}
	testenv.MustEqual(t, "the losses", []string{
		"[dc hall]: 3 lines, 4 lost [shed]",
		"[dc dc]: 2 lines, 3 lost [shed]",
		"[hall hall]: 3 lines, 3 lost [shed]",
		"[hall lab]: 2 lines, 2 lost [shed]",
		"[lab shed]: 2 lines, 1 lost [shed]",
		"[lab lab]: 2 lines, 1 lost [shed]",
	}, losses, err)
	var unprotected []int32
	for _, cut := range plan.Unprotected() {
		unprotected = append(unprotected, cut.Switch)
		testenv.MustEqual(t, "the fatal links", 3, len(failures.FatalLinks(cut, 9)), nil)
	}
	testenv.MustEqual(t, "unprotected", []string{"shed"}, plan.Network.Names(unprotected), nil)
}
