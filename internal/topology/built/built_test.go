package built_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
	"terraform-provider-coreplan/internal/topology/load"
)

// read loads a topology with a built plan on its first line. It gives a line for each warning.
func read(plan, text string) (n *topology.Network, said string, err error) {
	source := format.Source{Origin: document.NewOrigin("f", ""), Text: "built_plan: " + plan + "\n" + text}
	n, report, err := load.Network([]format.Source{source}, nil)
	for _, w := range report.Warnings() {
		said += w.String() + "\n"
	}
	return n, said, err
}

// fit is [read] for a topology that must load, with one warning that has some words, or else none.
func fit(t *testing.T, name, plan, text, warning string) *topology.Network {
	t.Helper()
	n, said, err := read(plan, text)
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	if !strings.Contains(said, warning) || strings.Count(said, "\n") != min(len(warning), 1) {
		t.Errorf("%s: got the warnings %q; want %q", name, said, warning)
	}
	return n
}

// ducts is a topology of links such as "a b 10", which may end in a price. The switches whose names start with m are passive points.
func ducts(list string) string {
	var links, passive []string
	for link := range strings.SplitSeq(list, ", ") {
		words := append(strings.Fields(link), "0")
		links = append(links, fmt.Sprintf("{from: %s, to: %s, distance: %s, duct_cost: %s}", words[0], words[1], words[2], words[3]))
		for _, name := range words[:2] {
			if name[0] == 'm' {
				passive = append(passive, name)
			}
		}
	}
	return fmt.Sprintf("loops: keep\ndefaults: {upgradable: false}\npassive_switches: [%s]\nlinks: [%s]\n", strings.Join(passive, ", "), strings.Join(links, ", "))
}

func TestWhatIsWrongWithAPlanIsAnError(t *testing.T) {
	t.Parallel()
	const cable = "{cores: [a], assignments: {b: a}, "
	const trunk = "{core: a, gateway: b}"
	for plan, want := range map[string]string{
		"built.json":                                                    `built_plan is "built.json", which is not a plan.`,
		`'{"cores": ['`:                                                 "built_plan:1: this is not valid",
		"{assignments: {b: a}}":                                         "built_plan has no cores.",
		"{cores: [a], assignment: {b: a}}":                              `"assignment" is not a result. Did you mean "assignments"?`,
		"{cores: [a], models: {a: old}}":                                `core "a" was built as the model "old", which core_models lacks.`,
		"{cores: [a], assignments: {b: c}}":                             `takes "c" for a core, but does not list it under cores.`,
		"{cores: [a], assignments: {a: a}}":                             "or to itself",
		"{cores: [a], assignments: {b: [a]}}":                           "Give it one name.",
		"{cores: [a], distances: [1]}":                                  "built_plan's distances must be a map",
		cable + "distances: {b: far}}":                                  `the built cable from "b" has distance "far", which is not a length.`,
		cable + "routes: {b: a}}":                                       "is not a list of names.",
		cable + "routes: {b: [c, a]}}":                                  "does not start at the one and end at the other.",
		cable + "routes: {b: [b, c]}}":                                  "does not start at the one and end at the other.",
		cable + "routes: {b: [b, c, b, a]}}":                            `passes "b" twice.`,
		"{cores: [a], trunks: 2}":                                       "Give it a list",
		"{cores: [a], trunks: [{core: a}]}":                             "needs the names of its core and its gateway.",
		"{cores: [a], trunks: [{core: a, gateway: a}]}":                 `a trunk from "a" to itself.`,
		"{cores: [a], trunks: [{core: b, gateway: a}]}":                 `takes "b" for a core`,
		"{cores: [a], trunks: [" + strings.Repeat(trunk+", ", 3) + "]}": `gives core "a" more than 2 trunks.`,
		"{cores: [a], paid_links: [{from: a}]}":                         "needs the names of both its ends.",
		"{cores: [a], paid_links: [{from: a, to: b, distanse: 1}]}":     `"distanse" is not a field of a paid link. Did you mean "distance"?`,
	} {
		if _, _, err := read(plan, ducts("a b 1, b c 1")); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s\n got: %v\nwant: %s", plan, err, want)
		}
	}
}

func TestBadPortNumbers(t *testing.T) {
	t.Parallel()
	for ports, want := range map[string]string{
		"port_numbers: {a: 2}, backup_port_numbers: {b: 2}": `f:2:49: built_plan gives port 2 of core "x" to "b", and also to "a" at f:2:20.`,
		"port_numbers: {a: 0}":                              `f:2:20: the built cable from "a" has "0" as its port number.`,
		"port_numbers: {a: 1.5}":                            "Give it a whole number from 1.",
		"port_numbers: {a: -1}":                             "Give it a whole number from 1.",
		"port_numbers: {a: Gi0/1}":                          "Give it a whole number from 1.",
		"port_numbers: {a: [1]}":                            "Give it a whole number from 1.",
		"port_numbers: [1]":                                 "built_plan's port_numbers must be a map",
	} {
		plan := "{cores: [x], assignments: {a: x}, backup_assignments: {b: x},\n " + ports + "}"
		if _, _, err := read(plan, ducts("x a 1, x b 1")); !strings.Contains(fmt.Sprint(err), want) {
			t.Errorf("%s\n got: %v\nwant: %s", ports, err, want)
		}
	}
}

func TestAPlanWithoutPortNumbersIsNumberedByName(t *testing.T) {
	t.Parallel()
	const plan = "{cores: [x, y], assignments: {c: x, b: y, gone: x}, backup_assignments: {b: x}, total_cost: 7}"
	got := map[string]int{}
	for cable, port := range fit(t, "ports", plan, ducts("x b 1, x c 1, x y 1"), `have left the network: "gone"`).Built.Ports {
		got[cable.Switch+" "+cable.Core] = port.Number
	}
	testenv.MustEqual(t, "the ports", map[string]int{"b x": 1, "c x": 2, "gone x": 3, "b y": 1}, got, nil)
}

func TestABuiltCoreKeepsWithinItsModelAndItsSwitch(t *testing.T) {
	t.Parallel()
	const rules = "core_models: {small: {cost: 5, ports: 4, max_load: 40}}\nswitches: {a: {ports: 9, max_load: 10, load: 1}, b: {ports: 2, max_load: 90, load: 1}}"
	n := fit(t, "models", "{cores: [a, b], models: {a: small, b: small}}", ducts("a b 1")+rules, "")
	for v, want := range []string{"true small 4 10 9 10", "true small 2 40 2 90"} {
		s := n.Switches[v]
		got := fmt.Sprintln(s.Role == topology.Existing, n.Built.ModelOf(v), s.Ports, s.MaxLoad, n.OwnPorts(v), n.OwnMaxLoad(v))
		testenv.MustEqual(t, s.Name, want, strings.TrimSpace(got), nil)
	}
}

func TestAPlanThatWasSavedInPartGetsAWarning(t *testing.T) {
	t.Parallel()
	const diverse = "gateways: [a]\ndiverse_routes: true"
	for _, c := range []struct{ links, rules, saved, missing string }{
		{"a b 1", "gateways: [a]\ngateway_uplinks: 1", "", "trunks: []"},
		{"a b 1 5", "", "", "paid_links: []"},
		{"a b 1", diverse, "", "routes: {}"},
		{"a b 1", diverse, "routes: {}, backup_assignments: {b: a}, ", "backup_routes: {}"},
	} {
		plan := "{cores: [a], " + c.saved
		fit(t, "without "+c.missing, plan+"}", ducts(c.links)+c.rules, "give it "+c.missing)
		fit(t, "with "+c.missing, plan+c.missing+"}", ducts(c.links)+c.rules, "")
	}
}
