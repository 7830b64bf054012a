package placement_test

import (
	"strings"
	"testing"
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
		plan, said := solveAndListen(t, buildings+c.manhole, c.arguments)
		if got := strings.Join(coreNames(plan), " "); got != c.core {
			t.Errorf("%s: got the cores %s", c.name, got)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}
