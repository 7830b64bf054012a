package results_test

import (
	"encoding/json"
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology/format"
)

// chain has its core at b, for 10 + 3 + 4.
const chain = `
switches:
  a: {upgrade_cost: 20}
  b: {parent: a, distance: 3, upgrade_cost: 10}
  c: {parent: b, distance: 4, upgrade_cost: 30}
`

// fork has its core at a. It ends in its links, so that a case can close the loop.
const fork = `
defaults: {upgrade_cost: 100}
required_cores: [a]
switches: [a, b, c]
links:
- {from: a, to: b, distance: 3}
- {from: c, to: a, distance: 9}
`

const pricedLink = "- {from: c, to: b, distance: 1, duct_cost: 2}\nloops: keep\n"

// equipped has a core at each end, and two cables from each switch between them.
const equipped = `
core_models: {small: {cost: 10, ports: 2}}
cable_types:
  fibre: {cost: 5, cost_per_distance: 2}
  copper: {cost_per_distance: 1, max_distance: 5}
required_cores: [a, d]
slack: 1
defaults: {load: 1, max_load: 9}
switches:
  a:
  b: {parent: a, distance: 2, core_uplinks: 2, upgradable: false}
  c: {parent: b, distance: 5, core_uplinks: 2, upgradable: false, load: 2}
  d: {parent: c, distance: 3}
`

// keys has results by their names, in JSON without its quotes.
type keys map[string]string

func (want keys) check(t *testing.T, name string, value any) {
	t.Helper()
	var all map[string]json.RawMessage
	if err := json.Unmarshal([]byte(jsonOf(t, value)), &all); err != nil {
		t.Fatal(err)
	}
	for key := range want {
		if got := strings.ReplaceAll(string(all[key]), `"`, ""); got != want[key] {
			t.Errorf("%s: %s is %s; want %s", name, key, got, want[key])
		}
	}
}

func jsonOf(t *testing.T, value any) string {
	t.Helper()
	text, err := json.Marshal(value)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func resultsOf(t *testing.T, text string, withRoutes bool) results.Plan {
	t.Helper()
	r, err := results.OfPlan(plans.Solve(t, text), withRoutes)
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestOfPlan(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		text string
		want keys
	}{
		"no rules": {chain + "distance_unit: m", keys{
			"cores": "[b]", "core_count": "1",
			"total_cost": "17", "lower_bound": "17", "upgrade_cost": "10", "cabling_cost": "7",
			"assignments": "{a:b,c:b}", "distances": "{a:3,c:4}", "port_numbers": "{a:1,c:2}",
			"core_details": "{b:{members:[a,c],upgrade_cost:10,cabling_cost:7,longest_distance:4}}",
			"models":       "{}", "cables": "{}", "loads": "{}", "changes": "null",
			"order": "[{kind:room,item:b,quantity:1,unit:each,unit_price:10,amount:10}," +
				"{kind:cable,item:cable, by length,quantity:7,unit:m,unit_price:1,amount:7}]",
		}},
		"an existing core": {chain + "existing_cores: [b]", keys{
			"upgrade_cost":      "0",
			"bill_of_materials": "[{kind:cable,item:cable,quantity:2,length:7,cost:7}]",
		}},
		"catalogues and backups": {equipped, keys{
			"assignments": "{b:a,c:d}", "backup_assignments": "{b:d,c:a}",
			"distances": "{b:2,c:3}", "backup_distances": "{b:8,c:7}",
			"cables": "{b:copper,c:copper}", "backup_cables": "{b:fibre,c:fibre}",
			"port_numbers": "{b:1,c:2}", "backup_port_numbers": "{b:1,c:2}",
			"models": "{a:small,d:small}", "ports_used": "{a:2,d:2}", "loads": "{a:4,d:4}",
			"total_cost": "71",
			"bill_of_materials": "[{kind:core,item:small,quantity:2,length:0,cost:20}," +
				"{kind:cable,item:copper,quantity:2,length:7,cost:7},{kind:cable,item:fibre,quantity:2,length:17,cost:44}]",
		}},
		"both cables in one link": {chain + "required_cores: [a, b]\nforbidden_cores: [c]\ndefaults: {core_uplinks: 2}", keys{
			"unprotected": "[c]",
		}},
		"a trunk": {chain + "gateway_uplinks: 1\nrequired_cores: [b]\nslack: 1", keys{
			"trunks": "[{core:b,gateway:a,type:trunk,distance:3,cost:4,route:[b,a]}]",
			"bill_of_materials": "[{kind:core,item:core,quantity:1,length:0,cost:10}," +
				"{kind:cable,item:cable,quantity:2,length:9,cost:9},{kind:trunk,item:trunk,quantity:1,length:4,cost:4}]",
		}},
		"a priced link": {fork + pricedLink + "slack: 1", keys{
			"duct_cost": "2", "cabling_cost": "11",
			"paid_links": "[{from:b,to:c,distance:1,cost:2}]",
			"bill_of_materials": "[{kind:core,item:core,quantity:1,length:0,cost:100}," +
				"{kind:cable,item:cable,quantity:2,length:9,cost:9},{kind:duct,item:duct,quantity:1,length:1,cost:2}]",
		}},
		"a dropped link": {fork + "- {from: c, to: b, distance: 20}\nloops: shortest_path\ngateways: [a]", keys{
			"dropped_links": "[{from:b,to:c}]",
		}},
		"a full link": {fork + "- {from: c, to: b, distance: 1, free_ways: 0}\nloops: keep", keys{
			"overfull_links": "[{from:b,to:c,cables:1,free_ways:0}]",
		}},
	} {
		c.want.check(t, name, resultsOf(t, c.text, false))
	}
}

func TestRoutesAreListedIfChosenOrAskedFor(t *testing.T) {
	t.Parallel()
	for name, c := range map[string]struct {
		text           string
		asked          bool
		first, backups string
	}{
		"neither":        {equipped, false, "{}", "{}"},
		"asked for":      {equipped, true, "{b:[b,a],c:[c,d]}", "{b:[b,c,d],c:[c,b,a]}"},
		"diverse":        {chain + "diverse_routes: true", false, "{a:[a,b],c:[c,b]}", "{}"},
		"priced links":   {fork + pricedLink, false, "{b:[b,a],c:[c,b,a]}", "{}"},
		"priced parents": {chain + "  d: {parent: c, distance: 1, duct_cost: 1, upgradable: false}", false, "{}", "{}"},
	} {
		keys{"routes": c.first, "backup_routes": c.backups}.check(t, name, resultsOf(t, c.text, c.asked))
	}
}

func TestOnlyAPointerIsEverNull(t *testing.T) {
	t.Parallel()
	const lone = "switches: {a: {upgrade_cost: 1}}\nbuilt_plan: {cores: [a]}"
	for _, value := range []any{resultsOf(t, lone, false), builtOf(t, lone)} {
		if text := jsonOf(t, value); strings.Contains(text, "null") {
			t.Errorf("a null in %s", text)
		}
	}
}

func TestAlternatives(t *testing.T) {
	t.Parallel()
	for rules, want := range map[string]string{
		"":                        "{b:{extra_cost:13,cores:[a]}}",
		"forbidden_cores: [a, c]": "{b:{extra_cost:null,cores:[]}}",
		"required_cores: [b]":     "{}",
	} {
		r, err := results.OfPlan(plans.Explain(t, chain+rules), false)
		if err != nil {
			t.Fatal(err)
		}
		keys{"alternatives": want}.check(t, rules, r)
	}
}

func TestOfCurve(t *testing.T) {
	t.Parallel()
	source := format.Source{Origin: document.NewOrigin("sites/f.yaml", ""), Text: "colour: red\nmax_cores: 2" + chain}
	curve, err := placement.Curve(t.Context(), placement.Request{Sources: []format.Source{source}})
	if err != nil {
		t.Fatal(err)
	}
	r := results.OfCurve(curve)
	keys{
		"points":       "[{core_count:1,total_cost:17},{core_count:2,total_cost:34}]",
		"lower_bounds": "[17,34]",
	}.check(t, "the curve", r)
	if got := fmt.Sprint(r.Warnings); !strings.HasPrefix(got, "[{ignored-field f.yaml:1:1: ") {
		t.Errorf("got the warnings %s; want a code, and the file by its base name", got)
	}
}
