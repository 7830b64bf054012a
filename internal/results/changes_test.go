package results_test

import "testing"

func TestChanges(t *testing.T) {
	t.Parallel()
	const trunks = "gateway_uplinks: 1\n"
	for name, c := range map[string]struct{ rules, built, cores, laid, retired string }{
		"all is kept":          {"", "assignments: {a: b, c: b}", "", "", ""},
		"a new switch":         {"", "assignments: {a: b}", "", "{switch:c,core:b}", ""},
		"a new core":           {"required_cores: [c]\n", "assignments: {a: b, c: b}", "c", "", "{switch:c,core:b}"},
		"a switch has left":    {"", "assignments: {a: b, c: b, gone: b}", "", "", "{switch:gone,core:b}"},
		"a cable is too short": {"", "assignments: {a: b, c: b}, distances: {a: 3, c: 1}", "", "{switch:c,core:b}", "{switch:c,core:b}"},
		"a new trunk":          {trunks, "assignments: {a: b}", "", "{switch:b,core:a},{switch:c,core:b}", ""},
		"a kept trunk":         {trunks, "assignments: {a: b, c: b}, trunks: [{core: b, gateway: a}]", "", "", ""},
		"two needless trunks":  {"", "assignments: {a: b, c: b}, trunks: [{core: b, gateway: a}, {core: b, gateway: a}]", "", "", "{switch:b,core:a},{switch:b,core:a}"},
	} {
		text := chain + c.rules + "built_plan: {cores: [b], " + c.built + "}"
		want := keys{"new_cores": "[" + c.cores + "]", "new_cables": "[" + c.laid + "]", "retired_cables": "[" + c.retired + "]"}
		want.check(t, name, resultsOf(t, text, false).Changes)
	}
}
