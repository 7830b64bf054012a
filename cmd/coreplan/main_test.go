package main

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/warning"
)

func TestRun(t *testing.T) {
	t.Parallel()
	const (
		numeric = "3 2\n4 9 3\n2 1 2\n3 2 8\n"
		yaml    = "switches: {a: {upgrade_cost: 4, site: x}, 'b,c': {parent: a, distance: 2, upgrade_cost: 9}}"
	)
	for _, c := range []struct {
		args, stdin    string
		status         int
		stdout, stderr string // what each must hold; nothing if empty
	}{
		{"solve", numeric, 0, "9\n2\n", ""},
		{"solve - --max-cores 1", numeric, 0, "16\n1\n", ""},
		{"solve --max_cores 1", numeric, 0, "16\n1\n", ""},
		{"solve -o table", numeric, 0, "2 cores for 3 switches", ""},
		{"solve --output json --cost-per-distance 0.5", numeric, 0, `"total_cost": 8,`, ""},
		{"solve --output svg", numeric, 0, "<svg ", ""},
		{"solve --output html --explain", numeric, 0, "<h2>Alternatives</h2>", ""},
		{"solve --output html", yaml, 0, "<h2>Warnings</h2>", "warning: "},
		{"solve --output mermaid", numeric, 0, "flowchart LR", ""},
		{"solve --output dot", numeric, 0, "graph coreplan", ""},
		{"solve --existing-cores 2 --existing-cores 3 --defaults weight=2,ports=48", numeric, 0, "4\n2\n", ""},
		{`solve --required-cores "b,c" --ignore-fields site -o numeric`, yaml, 0, "11\n1\n", ""},
		{"solve", yaml, 0, "1 core for 2 switches", `<stdin>:1:33: warning: these fields are not used where they stand, and are ignored: "site".`},
		{"solve -o bom --core-models {s:{cost:1}}", numeric, 2, "", "--core-models:1: this is not valid YAML"},
		{`solve -o bom --core-models {"s":{"cost":1}}`, numeric, 0, "core,s,2,0,9\ncable,cable,1,2,2\n", ""},
		{"solve -o schedule", numeric, 0, "2,1,primary,new,,2,2,2 > 1\n", ""},
		{"solve -o json --include-schedule", numeric, 0, `"schedule": "switch,core,`, ""},
		{"solve -o failures", numeric, 0, "kind,from,to,cables,lost,unprotected\nlink,1,2,1,1,\n", ""},
		{"solve -o json --include-failures", numeric, 0, `"failures": "kind,from,`, ""},
		{"solve -o json", numeric, 0, `"unprotected": []`, ""},
		{"solve --explain", numeric, 0, "EXTRA COST", ""},
		{"solve --loops keep --cost-tolerance 0.1 --defaults upgrade_cost=5", "from,to,distance\na,b,1\nb,c,1\nc,a,1", 0, "Total cost 7", ""},
		{"solve --link-filter state=!old,state=!lost --defaults upgrade_cost=5", "from,to,distance,state\na,b,1,old\na,b,3,", 0, "Total cost 8", ""},
		{"solve -o geojson --field-names latitude=y,longitude=x", "name,upgrade_cost,x,y\na,1,2,3", 0, `"coordinates":[2,3]`, ""},
		{"solve -o map", numeric, 1, "", "latitude"},
		{"solve --built-plan missing.json", numeric, 1, "", "missing.json: the file cannot be read"},
		{`solve --built-plan {"cores":["1","3"],"assignments":{"2":"1"}}`, numeric, 0, "0\n2\n", ""},
		{"solve --strict", yaml, 1, "", `to silence this, or map them with --field-names. [ignored-field]` + "\n--strict makes each warning an error."},
		{"validate --strict --ignore-warnings hidden-row,ignored-field", yaml, 0, "The topology is valid", ""},
		{"curve -o json --max-cores 1", yaml, 0, `"code": "ignored-field",`, "[ignored-field]"},
		{"curve --explain", numeric, 2, "", "unknown flag"},
		{"curve", numeric, 0, "<- cheapest", ""},
		{"curve -o json", numeric, 0, `"core_count": 2,`, ""},
		{"validate", numeric, 0, "The topology is valid: 3 switches.", ""},
		{"validate --gateways 1 --gateway-uplinks 2 --diverse-routes", numeric, 0, "gets 2 trunks.\nRoutes are diverse for 0 switches", ""},
		{"validate --diverse-routes=no", numeric, 0, "The topology is valid", ""},
		{`solve -o bom --gateways 2 --gateway-uplinks 1 --trunk-types {"z":{}} --required-cores 1`, numeric, 0, "\ntrunk,z,1,2,2\n", ""},
		{"--version", "", 0, "coreplan version dev", ""},
		{"solve --help", "", 0, "--forbidden-cores names", ""},

		{"validate --format yaml", numeric, 1, "", "this is not a topology"},
		{"solve", "from,to,distance\na,b,1", 1, "", "as in --defaults upgrade_cost=100."},
		{"curve", "switches: {a: {upgrade_cost: 1}}", 1, "", "as in --max-cores 10."},
		{"solve --format csv", "a,b\n1,2", 1, "", "as in --field-names name=Hostname, or for links --field-names from=Start."},
		{"validate --defaults weight=0", numeric, 0, "3 switches (3 passive points with weight 0)", ""},
		{"solve missing.yaml", "", 1, "", "missing.yaml: the file cannot be read"},
		{"solve .", "", 1, "", ".: the file cannot be read"},
		{"solve --forbidden-cores 7,8", numeric, 1, "", `--forbidden-cores: forbidden_cores names "8"`},
		{"solve --min-cores 3", numeric, 1, "", "--min-cores: min_cores is 3, which is above max_cores, 2."},
		{"solve --diverse-routes", numeric, 1, "", "Name those switches in --gateways."},
		{"solve --replace-cores=some", numeric, 1, "", `--replace-cores: replace_cores is "some". Use true or false.`},
		{"solve --max-cores 0", numeric, 1, "", "--max-cores: "},

		{"plan", "", 2, "", "Run 'coreplan --help'"},
		{"solve --output", "", 2, "", "Run 'coreplan solve --help'"},
		{"solve --budget 3", "", 2, "", "unknown flag"},
		{"solve --max-cores many", "", 2, "", "write a number"},
		{"solve --defaults weight", "", 2, "", "field=value"},
		{"curve --output svg", "", 2, "", "use one of: table, json"},

		{"solve --defaults max_distance=1", numeric, 3, "", "It takes at least 3 cores."},
		{"curve --defaults max_distance=1", numeric, 3, "", "It takes at least 3 cores."},
	} {
		var stdout, stderr strings.Builder
		status := run(t.Context(), strings.Fields(c.args), strings.NewReader(c.stdin), &stdout, &stderr)
		holds := func(got, want string) bool { return strings.Contains(got, want) && (got == "") == (want == "") }
		if status != c.status || !holds(stdout.String(), c.stdout) || !holds(stderr.String(), c.stderr) {
			t.Errorf("%s: status %d\nstdout: %s\nstderr: %s", c.args, status, &stdout, &stderr)
		}
	}
}

func TestProgressShowsOnlyOnATerminal(t *testing.T) {
	t.Parallel()
	for terminal, want := range map[bool]string{true: "\rlonger\rshort \r      \rwarning: w [hidden-row]\n", false: "warning: w [hidden-row]\n"} {
		var out strings.Builder
		m := messages{out: &out, terminal: terminal}
		m.progress("longer")
		m.progress("short")
		m.warn(document.Warning{Problem: document.Problem{Message: document.Say("w")}, Code: warning.HiddenRow})
		m.clearProgress()
		if out.String() != want {
			t.Errorf("got %q; want %q", &out, want)
		}
	}
}
