package placement_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

// oneCore leaves only the links to choose.
const oneCore = "loops: keep\nexisting_cores: [a]\n"

func TestLinksArePaidForOnce(t *testing.T) {
	t.Parallel()
	const fixed = "defaults: {upgradable: false}\n"
	const chain = fixed + "links: [{from: a, to: b, distance: 10, duct_cost: 100}, {from: b, to: c, distance: 10}"
	const twins = fixed + "links: [{from: a, to: b, distance: 10, duct_cost: 100}, {from: a, to: b, distance: 30, duct_cost: 50}]\n"
	const split = fixed + "passive_switches: [m]\nlinks: [{from: a, to: m, distance: 4, duct_cost: 40}, {from: m, to: b, distance: 6, duct_cost: 60}]\n"
	paid := func(links ...string) string {
		for i, link := range links {
			words := strings.Fields(link)
			links[i] = fmt.Sprintf("{from: %s, to: %s, distance: %s}", words[0], words[1], words[2])
		}
		return "built_plan: {cores: [a], paid_links: [" + strings.Join(links, ", ") + "]}"
	}
	for _, c := range []struct{ name, network, want, warning string }{
		{"two cables share a link", chain + "]", "130 [{a b 10 100}]", ""},
		{"a free way round is cheaper", chain + ", {from: a, to: c, distance: 50}]", "110 []", ""},
		{"a free way round is dearer", chain + ", {from: a, to: c, distance: 70}]", "130 [{a b 10 100}]", ""},
		{"both prices, and no weight", "switches: {a: , b: {parent: a, distance: 10, weight: 3, upgradable: no, duct_cost: 5, duct_cost_per_distance: 0.25}}", "37.5 [{a b 10 7.5}]", ""},
		{
			"a link's own 0 wins over the defaults",
			"defaults: {upgradable: false, duct_cost_per_distance: 2}\nlinks: [{from: a, to: b, distance: 10}, {from: a, to: c, distance: 7, duct_cost_per_distance: 0}]",
			"37 [{a b 10 20}]", "",
		},
		{"the longer of two parallel links", twins, "80 [{a b 30 50}]", ""},
		{"paid before, and nearest in distance", twins + "built_plan: {cores: [a], paid_links: [{from: b, to: a, distance: 12}]}", "10 [{a b 10 0}]", ""},
		{"paid before, and split since", split + "built_plan: {cores: [a], paid_links: [{from: a, to: b, distance: 10}]}", "10 [{a m 4 0} {b m 6 0}]", ""},
		{"paid before, and gone", chain + "]\nbuilt_plan: {cores: [a], paid_links: [{from: a, to: c, distance: 15}]}", "130 [{a b 10 100}]", `are no links now, and are passed over: "a" to "c".`},
		{"paid before, across points that have left", chain + "]\n" + paid("a x 3", "x y 3", "y z 50", "b y 4"), "30 [{a b 10 0}]", ""},
		{"but not a way that is too long", chain + "]\n" + paid("a x 3", "b x 3"), "130 [{a b 10 100}]", `passed over: "a" to "b".`},
		{"a slip in a paid link", chain + "]\n" + paid("a bb 10"), "130 [{a b 10 100}]", `have left the network: "bb".`},
		{
			"paid before, round a point that was renamed",
			"defaults: {upgradable: false, distance: 5, duct_cost: 9}\npassive_switches: [m]\nlinks: [{from: a, to: m}, {from: b, to: m}, {from: c, to: m}]\n" + paid("a x 5", "b x 5", "c x 5"),
			"20 [{a m 5 0} {b m 5 0} {c m 5 0}]", "",
		},
		{"kept cables need no link", chain + "]\nbuilt_plan: {cores: [a], assignments: {b: a, c: a}, paid_links: []}", "0 []", ""},
		{"a new cable beside a kept one does", chain + "]\nbuilt_plan: {cores: [a], assignments: {b: a}}", "120 [{a b 10 100}]", "built_plan has no paid_links"},
		{"a core with no way to a gateway", chain + "]\ngateways: [a]\nbuilt_plan: {cores: [c], paid_links: []}", "10 []", `no way to a gateway over links that are free or paid for: "c".`},
	} {
		plan, said := listen(t, request(oneCore+c.network, ""))
		if got := fmt.Sprint(plan.TotalCost, " ", resultsOf(t, plan).PaidLinks); got != c.want {
			t.Errorf("%s: got %s; want %s", c.name, got, c.want)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestFreeWaysAreChecked(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ duct, arguments, want, warning string }{
		{"free_ways: 2", "", "[]", ""},
		{"free_ways: 1", "", "[{a b 2 1}]", `no room for what the plan lays in them: "a" to "b" (2 cables, free_ways 1).`},
		{"free_ways: 1", "built_plan: {cores: [a], assignments: {b: a}}", "[]", ""},
		{"free_ways: 1, duct_cost: 5", "", "[]", ""},
		{"free_ways: 0, duct_cost: 5", "", "[{a b 1 0}]", "(1 cable, free_ways 0). A link with a price needs one way"},
		{"free_ways: 1, duct_cost: 5", "built_plan: {cores: [a], paid_links: [{from: a, to: b}]}", "[{a b 2 1}]", "free_ways 1). A link that the built plan has paid for is free"},
		{"\nfree_ways: 1", "", "[{a b 2 1}]", "f:5:12: these links"},
		{"free_ways: 2", "gateways: [c]\ngateway_uplinks: 1", "[{a b 3 2}]", "(3 cables, free_ways 2)"},
	} {
		network := "defaults: {upgradable: false, distance: 1}\nlinks: [{from: b, to: c}, {from: a, to: b, " + c.duct + "}]"
		plan, said := listen(t, request(oneCore+network, c.arguments))
		if got := fmt.Sprint(resultsOf(t, plan).OverfullLinks); got != c.want {
			t.Errorf("%s with %q: got %s; want %s", c.duct, c.arguments, got, c.want)
		}
		checkWarning(t, c.duct, said, c.warning)
	}
}

func TestASplitLineSharesOutItsPrice(t *testing.T) {
	t.Parallel()
	point := func(name string, longitude float64) string {
		return fmt.Sprintf(`{"type": "Feature", "properties": {"name": %q}, "geometry": {"type": "Point", "coordinates": [%g, 0]}},`, name, longitude)
	}
	drawing := `{"type": "FeatureCollection", "features": [` + point("a", 0) + point("b", 0.001) + point("c", 0.003) +
		`{"type": "Feature", "properties": {"distance": "300 m", "duct_cost": 100}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0.003, 0]]}}]}`
	plan := solve(t, drawing, oneCore+"defaults: {upgradable: false}")
	testenv.MustEqual(t, "paid_links", "[{a b 100 33.33} {b c 200 66.67}]", fmt.Sprint(resultsOf(t, plan).PaidLinks), nil)
}

func TestMessagesOnThePricesOfLinks(t *testing.T) {
	t.Parallel()
	sheet := func(heading, value string) string { return "from,to,distance," + heading + "\na,b,10," + value }
	for text, want := range map[string]string{
		sheet("Duct cost", "-4"):                  `f:2:8: the link from "a" to "b" has duct_cost "-4", which is negative.`,
		sheet("duct_cost_per_distance", "ask"):    `f:2:8: the link from "a" to "b" has duct_cost_per_distance "ask", which is not a price.`,
		sheet("Free ways", "1.5"):                 `f:2:8: the link from "a" to "b" has free_ways "1.5", which is not a whole number.`,
		sheet("Dig cost (£)", "5"):                `Is "Dig cost (£)" what coreplan calls duct_cost?`,
		sheet("Link cost", "5"):                   `are ignored: "Link cost". List them`,
		"duct_cost: 4\nswitches: [a]":             `"duct_cost" belongs on a link, or under defaults.`,
		"switches: {a: {duct_cost: 3}}":           `switch "a" has duct_cost "3", but no parent`,
		"defaults: {duct_cost: x}\nswitches: [a]": `f:1:23:`,
	} {
		r := request(text, "defaults: {upgrade_cost: 1}")
		said := ""
		r.Warn = func(warning document.Warning) { said += warning.String() }
		if _, err := placement.Solve(t.Context(), r); !strings.Contains(fmt.Sprint(said, err), want) {
			t.Errorf("%s\n got: %s %v\nwant: %s", text, said, err, want)
		}
	}
}

// drawPricedTown gives a price to a few of a town's links, and returns those by their ends.
func drawPricedTown(t *rapid.T) (text string, prices map[[2]string]decimal.Decimal) {
	const mostPriced = 4
	prices = map[[2]string]decimal.Decimal{}
	lines := strings.Split(plans.DrawTown(t), "\n")
	for i, line := range lines {
		words := strings.Fields(strings.ReplaceAll(line, ",", ""))
		if strings.HasPrefix(line, "- {from:") && len(prices) < mostPriced && rapid.Bool().Draw(t, "priced") {
			price := decimal.New(rapid.Int64Range(1, 9000).Draw(t, "price"), 1)
			prices[[2]string{words[2], words[4]}] = price
			lines[i] = strings.Replace(line, "}", ", duct_cost: "+price.String()+"}", 1)
		}
	}
	return strings.Join(lines, "\n"), prices
}

func TestThePaidLinksAreThePricedOnesOnTheRoutes(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		text, prices := drawPricedTown(t)
		plan, err := placement.Solve(t.Context(), request(text, ""))
		if errors.As(err, new(*diagnose.NoPlanError)) {
			return
		}
		if err != nil {
			t.Fatal(err)
		}
		checkBill(t, plan)
		r := resultsOf(t, plan)
		used := map[[2]string]decimal.Decimal{}
		for _, route := range routesOf(r) {
			names := strings.Fields(route)
			for i := 1; i < len(names); i++ {
				ends := [2]string{min(names[i-1], names[i]), max(names[i-1], names[i])}
				if price, isPriced := prices[ends]; isPriced {
					used[ends] = price
				}
			}
		}
		paid := map[[2]string]decimal.Decimal{}
		for _, k := range r.PaidLinks {
			paid[[2]string{k.From, k.To}] = k.Cost
		}
		testenv.MustEqual(t, "paid_links", fmt.Sprint(used), fmt.Sprint(paid), nil)

		again := plans.Solve(t, text+"built_plan: "+saved(t, r))
		if !again.TotalCost.IsZero() || len(again.PaidLinks()) != len(paid) {
			t.Fatalf("handed back, it costs %s with %d paid links", again.TotalCost, len(again.PaidLinks()))
		}
	})
}
