package placement_test

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"unicode"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/render/picture"
)

// fuzzReader holds that any text gives a plan whose costs add up, or a clean error.
func fuzzReader(f *testing.F, format, examples string, seeds ...string) {
	f.Helper()
	paths, err := filepath.Glob("../../examples/formats/" + examples)
	if err != nil || len(paths) == 0 {
		f.Fatalf("no examples match %s: %v", examples, err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		seeds = append(seeds, string(text))
	}
	for _, seed := range seeds {
		f.Add(seed, uint8(0))
		f.Add(seed, uint8(1))
	}
	arguments := []string{
		"", "defaults: {upgrade_cost: 3, distance: 2}", "defaults: {upgrade_cost: 3, ports: 2}\nmax_cores: 3", "loops: shortest_path\ngateways: [gw]",
		"defaults: {upgrade_cost: 3}\nfield_names: {switches: nodes, links: edges, name: id, from: source, to: target, distance: metres}",
	}
	f.Fuzz(func(t *testing.T, text string, variant uint8) {
		plan, err := placement.Solve(t.Context(), request(text, "format: "+format+"\n"+arguments[int(variant)%len(arguments)]))
		var shown string
		if err != nil {
			if !errors.As(err, new(*document.InputError)) && !errors.As(err, new(*placement.NoPlanError)) && !errors.As(err, new(*placement.LimitError)) {
				t.Fatalf("an error that is not for users: %v", err)
			}
			shown = err.Error()
		} else {
			if plan.UpgradeCost.Add(plan.CablingCost) != plan.TotalCost {
				t.Fatalf("%s + %s is not %s", plan.UpgradeCost, plan.CablingCost, plan.TotalCost)
			}
			shown = render.Table(plan) + picture.Draw(plan, "svg")
		}
		if strings.ContainsFunc(shown, func(r rune) bool { return unicode.IsControl(r) && r != '\n' }) {
			t.Fatalf("a control character in %q", shown)
		}
	})
}

func FuzzYAML(f *testing.F) {
	fuzzReader(f, "yaml", "*.yaml", "x-a: &a {weight: 0, ports: 1}\nexisting_cores: [a]\nswitches: {a: {<<: [*a]}, b: {parent: a, max_distance: 1e0}}")
}

func FuzzJSON(f *testing.F) {
	fuzzReader(f, "yaml", "*.json", `[{"name": "\u00e9", "children": ["b"], "upgradable": true}]`)
}

func FuzzCSV(f *testing.F) {
	fuzzReader(f, "csv", "*.csv", "title\r\nfrom;to;distance\r\ngw;\"b\";1.234,5\r\n", "\xff\xfen\x00a\x00m\x00e\x00\n\x00a\x00")
}

func FuzzContainerlab(f *testing.F) {
	fuzzReader(f, "containerlab", "*.clab.yml", "topology: {groups: {g: {kind: k}}, nodes: {a: {group: g}, b: }, links: [{endpoints: [{node: a}, {node: b}]}]}")
}

func FuzzNumeric(f *testing.F) { fuzzReader(f, "numeric", "*.txt") }

func FuzzDetection(f *testing.F) { fuzzReader(f, "null", "*") }
