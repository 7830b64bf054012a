package page

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"golang.org/x/net/html"
	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 100) }

// node is a part of a page, as a browser parses it.
type node struct{ *html.Node }

func read(t rapid.TB, plan *named.Plan) node {
	t.Helper()
	text := HTML(plan)
	root, err := html.Parse(strings.NewReader(text))
	if err != nil || !strings.HasSuffix(text, "</html>\n") {
		t.Fatalf("the page is not whole: %v\n%s", err, text)
	}
	return node{root}
}

func (n node) all(tag string) (found []node) {
	for d := range n.Descendants() {
		if d.Type == html.ElementNode && d.Data == tag {
			found = append(found, node{d})
		}
	}
	return found
}

func (n node) id() string {
	for _, a := range n.Attr {
		if a.Key == "id" {
			return a.Val
		}
	}
	return ""
}

func (n node) section(id string) node {
	sections := n.all("section")
	return sections[slices.IndexFunc(sections, func(s node) bool { return s.id() == id })]
}

// text has single spaces.
func (n node) text() string {
	var text strings.Builder
	for d := range n.Descendants() {
		if d.Type == html.TextNode {
			text.WriteString(d.Data)
		}
	}
	return strings.Join(strings.Fields(text.String()), " ")
}

// rows has a line for each, with bars between its cells.
func (n node) rows() (rows []string) {
	for _, row := range n.all("tr") {
		var cells []string
		for cell := range row.ChildNodes() {
			cells = append(cells, node{cell}.text())
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return rows
}

func (n node) mustSay(t *testing.T, sentences ...string) {
	t.Helper()
	for _, sentence := range sentences {
		if !strings.Contains(n.text(), sentence) {
			t.Errorf("%s\nlacks %q", n.text(), sentence)
		}
	}
}

// withBuilt is a topology in which a plan has been built.
func withBuilt(t rapid.TB, text string, plan *named.Plan) string {
	t.Helper()
	r, err := results.OfPlan(plan, true)
	if err != nil {
		t.Fatal(err)
	}
	saved, err := json.Marshal(r)
	if err != nil {
		t.Fatal(err)
	}
	return fmt.Sprintf("built_plan: %s\n%s", saved, text)
}

// works is a ring of gw, a and b, with a spur over a manhole to c, which wants two uplinks.
const works = `
loops: keep
distance_unit: ft
gateways: [gw]
gateway_uplinks: 2
diverse_routes: true
max_cores: 3
max_upgrade_cost: 9000
core_models: {s: {cost: 1000 USD, ports: 2, max_load: 50}}
cable_types: {om4: {cost: 20, cost_per_distance: 1.5, max_distance: 900}}
trunk_types: {lr4: {cost: 70, cost_per_distance: 0.5}}
defaults: {load: 10}
switches:
  gw: {upgrade_cost: 0}
  a: {upgrade_cost: 250}
  b: {upgradable: false, weight: 2}
  c: {upgradable: false, core_uplinks: 2}
  mh: {upgradable: false, weight: 0}
links:
- {from: gw, to: a, distance: 100}
- {from: gw, to: b, distance: 200}
- {from: a, to: b, distance: 150}
- {from: a, to: mh, distance: 30}
- {from: mh, to: c, distance: 10}
`

func TestThePageOfASmallWorks(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Explain(t, works))
	var ids []string
	for _, s := range page.all("section") {
		ids = append(ids, s.id())
	}
	testenv.MustEqual(t, "sections", []string{"rules", "picture", "bill", "cores", "failures", "alternatives", "signatures", "schedule"}, ids, nil)
	page.all("header")[0].mustSay(t, "2 cores for 4 switches and 1 passive point", "3,395 USD", "Proven the cheapest plan with the shortest diverse pairs.",
		"One cut can take down 1 switch with two uplinks. At risk: c. The ducts leave no other way.")
	page.section("rules").mustSay(t, "At most 3.", "A budget of 9,000 USD for upgrades.", "Never a core: b, c.", "s: 1,000 USD, 2 ports, load up to 50.",
		"om4: 20 USD each and 1.50 USD per ft, up to 900 ft.", "c: each is a core, or is cabled to two.", "Diverse:", "2 trunks from each core", "Gateways: gw.")
	for id, want := range map[string][]string{
		"bill": {
			"Item|Quantity|Unit|Unit price|Amount",
			"Core models",
			"s 2 ports, load up to 50; at a, gw|2|each|1,000 USD|2,000 USD",
			"Room works",
			"a|1|each|250 USD|250 USD",
			"Cables",
			"om4, by length 3 cables with 330 ft of route|480|ft × weight|1.50 USD|720 USD",
			"om4, for each cable|3|each|20 USD|60 USD",
			"Subtotal|780 USD",
			"Trunks",
			"lr4, by length 2 trunks|450|ft|0.50 USD|225 USD",
			"lr4, for each trunk|2|each|70 USD|140 USD",
			"Subtotal|365 USD",
			"Total|3,395 USD",
		},
		"cores": {
			"Core|Ports|Load|Switches|Backups|Longest cable",
			"a s|2 of 2, full|30 of 50|2||150 ft",
			"gw s|1 of 2|20 of 50|0|1|140 ft",
		},
		"failures": {
			"Unprotected|Another way|Taken down by a cut of any of",
			"c|none|a – mh; c – mh",
			"Link|Cut off|Way round|Cables|Switches",
			"a – b|1|yes, not used|2|b",
			"a – mh|1|none|2|c With two uplinks: c",
			"c – mh|1|none|2|c With two uplinks: c",
			"Site|Cut off|Way round|Cables|Switches",
			"gw|3|none|3|a, b, c With two uplinks: c",
			"a|2|none for 1|3|b, c With two uplinks: c",
			"mh|1|none|2|c With two uplinks: c",
		},
		"alternatives": {"Without|Extra cost", "a|no plan", "gw|no plan"},
		"schedule": {
			"From|To|Port|Role|Type|Length|Cost|By way of",
			"b|a|1|primary|om4|150 ft|470 USD|",
			"c|a|2|primary|om4|40 ft|80 USD|mh",
			"c|gw|1|backup|om4|140 ft|230 USD|mh › a",
			"a|gw||trunk|lr4|100 ft|120 USD|",
			"a|gw||trunk|lr4|350 ft|245 USD|b",
		},
	} {
		testenv.MustEqual(t, id, want, page.section(id).rows(), nil)
	}
}

func TestThePageOfASecondYear(t *testing.T) {
	t.Parallel()
	built := withBuilt(t, works, plans.Solve(t, works))
	same := read(t, plans.Solve(t, built))
	same.mustSay(t, "No changes to the built plan.", "Nothing has to be bought.", "Existing: a, gw.")

	grown := strings.Replace(built, "\nlinks:", "\n  d: {upgradable: false}\nlinks:\n- {from: gw, to: d, distance: 60}", 1)
	page := read(t, plans.Solve(t, grown))
	testenv.MustEqual(t, "changes", []string{"Change|At|To", "new cable|d|gw"}, page.section("changes").rows(), nil)
	page.section("schedule").mustSay(t, "primary, kept", "primary, new")
	page.section("bill").mustSay(t, "Total110 USD")
}

func TestTheRulesHaveTheirExceptions(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Solve(t, `
gateways: [g]
diverse_routes: true
replace_cores: true
core_models: {s: {cost: 5, ports: 1}, l: {cost: 9, ports: 8}}
built_plan: {cores: [a], models: {a: s}}
defaults: {distance: 10, latitude: 1, longitude: 1, upgradable: no}
switches: {g: {core_uplinks: 2}, a: {parent: g, ports: 3}, b: {parent: a, upgradable: yes}, c: {parent: a, max_distance: 10}}`))
	page.section("rules").mustSay(t, "A gateway's own two cables are not kept apart.", "A cable that is kept stays on the route", "Ports of a core: at most 3, for 1 switch.")
	page.section("cores").mustSay(t, "l, replaces s", "2 of 3")
	page.section("picture").mustSay(t, "new core, or new cable")
}

func TestAPlainTreeSaysWhatItLacks(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Solve(t, "defaults: {upgrade_cost: 5}\nswitches: {a: , b: {parent: a, distance: 9}, c: {parent: b, distance: 1}}"))
	page.mustSay(t, "Diagram", "Core upgrades", "The prices name no currency.", "The distances name no unit.", "No switch has two uplinks", "does not include joining the cores")
	read(t, plans.Solve(t, "switches: {a: {upgrade_cost: 0, latitude: 1, longitude: 1}}")).mustSay(t, "1 core for 1 switch", "Map", "0 cables")
}

func TestOnlyAManholeMayLackCoordinatesOnAMap(t *testing.T) {
	t.Parallel()
	const text = "defaults: {upgrade_cost: 5, distance: 200}\nswitches:\n  a: {latitude: 1, longitude: 1}\n  c: {parent: b, latitude: 1, longitude: 1.002}\n"
	read(t, plans.Solve(t, text+"  b: {parent: a, weight: 0}")).section("picture").mustSay(t, "Map", "passive point with no valid coordinates")
	read(t, plans.Solve(t, text+"  b: {parent: a}")).section("picture").mustSay(t, "Diagram", "A map needs a latitude and a longitude in degrees for: b.")
	read(t, plans.Solve(t, "switches: {a: {upgrade_cost: 1, latitude: 462000, longitude: 204000}}")).mustSay(t, "in degrees for: a.")
}

func TestAPlanWithinAToleranceSaysSo(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, "cost_tolerance: 0.25\ndefaults: {ports: 5}\n"+plans.Town(8, 8, true, rand.New(rand.NewPCG(1, 0))))
	header := read(t, plan).all("header")[0]
	header.mustSay(t, "Within a tolerance of 25%: no plan costs less than", "dearer than the cheapest")
	if strings.Contains(header.text(), "Proven") {
		t.Error(header.text())
	}
}

func TestTheProofSaysWhatItLeavesOut(t *testing.T) {
	t.Parallel()
	proof := read(t, plans.Solve(t, works)).all("li")[0]
	proof.mustSay(t, "Proven the cheapest plan with the shortest diverse pairs.", "A longer pair may cost less", "link between gateways", "sizes and splices", "full duct")
}

func TestWarningsAreOnThePage(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Solve(t, strings.Replace(works, "core_uplinks: 2", "<i>: 2", 1)))
	page.all("header")[0].mustSay(t, "Warnings to read before signing: 1")
	testenv.MustEqual(t, "the warning", `these fields are not used where they stand, and are ignored: "<i>".`, page.section("warnings").all("li")[0].text()[:67], nil)
}

func TestUsersTextStaysText(t *testing.T) {
	t.Parallel()
	const markup = `</title></style><b x='&amp;{{.}}`
	const names = "a|b|c|gw|mh|s|om4|lr4"
	text := regexp.MustCompile(`\b(`+names+`)\b`).ReplaceAllString(works, `"$1`+markup+`\e\u202e"`)
	for _, place := range []string{"", ", latitude: 1, longitude: 1"} {
		text := strings.Replace(text, "load: 10", "load: 10"+place, 1)
		retiring := strings.Replace(withBuilt(t, text, plans.Solve(t, text)), "distance: 10}", "distance: 90}", 1)
		for _, plan := range []*named.Plan{plans.Explain(t, text), plans.Solve(t, retiring)} {
			page := read(t, plan)
			for _, s := range page.all("section") {
				if s.id() != "signatures" {
					s.mustSay(t, markup+`\x1b\u202e`)
				}
			}
			if got := HTML(plan); strings.Contains(got, "<b x") || strings.ContainsAny(got, "\x1b\u202e") {
				t.Errorf("a name acts on\n%s", got)
			}
		}
	}
}

func TestThePageDoesNotDependOnTheOrderOfTheInput(t *testing.T) {
	t.Parallel()
	site := netgen.NewSite(netgen.Metro, 40, 6, netgen.Dual, 1)
	shuffled := site.YAML(rand.New(rand.NewPCG(1, 0)))
	testenv.MustEqual(t, "the page", HTML(plans.Solve(t, string(site.YAML(nil)))), HTML(plans.Solve(t, string(shuffled))), nil)
}

func TestADeepChainHasAPageOfItsOwnSize(t *testing.T) {
	t.Parallel()
	const n = 3000
	text := []byte("max_cores: 1\ndefaults: {upgrade_cost: 1, distance: 120, longitude: 5}\nswitches:\n  s0: {latitude: 1}\n")
	for v := 1; v < n; v++ {
		text = fmt.Appendf(text, "  s%d: {parent: s%d, latitude: %.3f}\n", v, v-1, 1+float64(v)/1000)
	}
	got := HTML(plans.Solve(t, string(text)))
	if len(got) > 1500*n || !strings.Contains(got, " more</td>") {
		t.Errorf("the page has %d bytes", len(got))
	}
}

func TestTheCoresShowTheirTrueLimitsAndTheirHeadroom(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Solve(t, `
headroom: 0.25
existing_cores: [a]
required_cores: [b]
defaults: {parent: a, distance: 1, upgrade_cost: 9, ports: 10, load: 5, max_load: 50}
switches: [a, b, c]`))
	want := []string{"a existing|1 of 10|10 of 50|1|1", "b required|0 of 10 headroom 3|5 of 50 headroom 12.5|0|"}
	testenv.MustEqual(t, "cores", want, page.section("cores").rows()[1:], nil)
}
