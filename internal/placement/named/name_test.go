package named_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement/named"
)

// campus has the cores hall and lab, of which lab is new, and the gateway dc.
const campus = `
loops: keep
gateways: [dc]
gateway_uplinks: 1
existing_cores: [hall]
required_cores: [lab]
core_models: {small: {cost: 100, ports: 4, max_load: 50}}
cable_types: {far: {cost: 7, cost_per_distance: 1}, near: {max_distance: 3, cost_per_distance: 1}}
defaults: {upgradable: false}
switches:
  dc: {load: 1}
  hall: {load: 2, ports: 8, max_load: 20}
  lab: {load: 4, upgradable: true, upgrade_cost: 0.5, ports: 3}
  shed: {load: 8, core_uplinks: 2, weight: 2}
links:
- {from: dc, to: hall, distance: 1.5}
- {from: hall, to: lab, distance: 10, duct_cost: 1000}
- {from: lab, to: shed, distance: 2}
`

// schedule has a line for each run and each trunk, with its route.
func schedule(t *testing.T, plan *named.Plan) (lines []string) {
	t.Helper()
	runsErr := plan.NameRoutes(plan.RunRoutes, func(i int, route []string) {
		run := plan.Runs[i]
		member, core := plan.Names(run)
		lines = append(lines, fmt.Sprintf("%s %s-%s %v %q: %s for %s, kept %t", run.Use(), member, core, route, plan.TypeOf(run), run.Distance, run.Cost, run.Kept))
	})
	trunksErr := plan.NameRoutes(plan.TrunkRoutes, func(i int, route []string) {
		trunk := plan.Trunks[i]
		core, gateway := plan.TrunkNames(trunk)
		lines = append(lines, fmt.Sprintf("trunk %s-%s %v %q: %s for %s, kept %t", core, gateway, route, trunk.Type, trunk.Distance, trunk.Cost, trunk.Kept))
	})
	if err := errors.Join(runsErr, trunksErr); err != nil {
		t.Fatal(err)
	}
	return lines
}

func TestAPlanHasNamesAndDecimals(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, campus)
	testenv.MustEqual(t, "the schedule", []string{
		`primary dc-hall [dc hall] "near": 1.5 for 1.5, kept false`,
		`primary shed-lab [shed lab] "near": 2 for 4, kept false`,
		`backup shed-hall [shed lab hall] "far": 12 for 31, kept false`,
		`trunk hall-dc [hall dc] "near": 1.5 for 1.5, kept false`,
		`trunk lab-dc [lab hall dc] "far": 11.5 for 18.5, kept false`,
	}, schedule(t, plan), nil)
	var cores []string
	for _, c := range plan.Cores {
		cores = append(cores, fmt.Sprintf("%s %q %v: new %t, ports %d of %d, load %s of %s, cost %s + %s, longest %s",
			c.Name, c.Model, c.Members, c.IsNew, c.PortsUsed, c.Ports, c.Load, c.MaxLoad, c.UpgradeCost, c.CablingCost, c.LongestDistance))
	}
	testenv.MustEqual(t, "the cores", []string{
		`hall "" [dc]: new false, ports 2 of 8, load 11 of 20, cost 0 + 34, longest 12`,
		`lab "small" [shed]: new true, ports 1 of 3, load 12 of 50, cost 100.5 + 22.5, longest 2`,
	}, cores, nil)
	totals := fmt.Sprint(plan.UpgradeCost, plan.CablingCost, plan.DuctCost, plan.TotalCost, plan.LowerBound)
	testenv.MustEqual(t, "the totals", "100.5 1056.5 1000 1157 1157", totals, nil)
}

func TestWhatIsKeptHasTheTypeThatItWasBuiltAs(t *testing.T) {
	t.Parallel()
	const built = "built_plan: {cores: [hall], assignments: {shed: hall}, cables: {shed: om1}, trunks: [{core: hall, gateway: dc, type: os1}], paid_links: []}"
	got := schedule(t, plans.Solve(t, campus+built))
	testenv.MustEqual(t, "the kept backup and trunk", []string{
		`backup shed-hall [shed lab hall] "om1": 12 for 0, kept true`,
		`trunk hall-dc [hall dc] "os1": 1.5 for 0, kept true`,
	}, got[2:4], nil)
}

func TestKeptTrunksWithTheSameEndsAreToldApart(t *testing.T) {
	t.Parallel()
	const ring = `
loops: keep
gateways: [z]
gateway_uplinks: 2
trunk_types: {new: {cost: 5}}
defaults: {upgradable: false, weight: 0, distance: 1}
links: [{from: a, to: z}, {from: a, to: m}, {from: m, to: z}]
built_plan: {cores: [a], trunks: [{core: a, gateway: z, type: one}, {core: a, gateway: z, type: two, route: %s}]}`
	for route, want := range map[string]string{"[a, z]": `[a z] "two": 1`, "[a, m, z]": `[a m z] "two": 2`} {
		got := schedule(t, plans.Solve(t, fmt.Sprintf(ring, route)))
		testenv.MustEqual(t, route, []string{`trunk a-z [a z] "one": 1 for 0, kept true`, "trunk a-z " + want + " for 0, kept true"}, got, nil)
	}
}

func TestAKeptCableStaysInTheLongerOfTwoParallelLinks(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `
loops: keep
defaults: {upgradable: false}
switches: {b: {core_uplinks: 2}}
links: [{from: a, to: b, distance: 10, duct_cost: 100}, {from: a, to: b, distance: 30}, {from: b, to: c, distance: 20}]
built_plan: {cores: [a, c], assignments: {b: c}, backup_assignments: {b: a}, backup_distances: {b: 30}, paid_links: []}`)
	want := []string{`primary b-c [b c] "": 20 for 0, kept true`, `backup b-a [b a] "": 30 for 0, kept true`}
	testenv.MustEqual(t, "the cables", want, schedule(t, plan), nil)
}

func TestAlternativesAreNamed(t *testing.T) {
	t.Parallel()
	plan := plans.Explain(t, "switches: {a: {upgrade_cost: 1}, b: {parent: a, distance: 0.5, upgrade_cost: 2}}")
	testenv.MustEqual(t, "the alternatives", "[{a [b] 2.5}]", fmt.Sprint(plan.Alternatives), nil)
}

// portsOf lists the ports of the runs.
func portsOf(plan *named.Plan) string {
	var ports []string
	for _, run := range plan.Runs {
		member, core := plan.Names(run)
		ports = append(ports, fmt.Sprintf("%s:%s%d", member, core, run.Port))
	}
	return strings.Join(ports, " ")
}

func TestPortNumbers(t *testing.T) {
	t.Parallel()
	const network = "defaults: {parent: x, distance: 1, upgradable: false, ports: %d}\nexisting_cores: [x]\nswitches: [x, a, b, c]\nbuilt_plan: {cores: [x], %s}"
	for _, c := range []struct {
		name        string
		ports       int
		built, want string
	}{
		{"no cable is built", 9, "", "a:x1 b:x2 c:x3"},
		{"saved without numbers", 9, "assignments: {c: x, b: x}", "a:x3 b:x1 c:x2"},
		{"a gap is filled", 9, "assignments: {b: x, c: x}, port_numbers: {b: 9, c: 1}", "a:x2 b:x9 c:x1"},
		{"a cable with no number", 9, "assignments: {b: x, c: x}, port_numbers: {c: 1}", "a:x2 b:x3 c:x1"},
		{"a backup becomes the primary", 9, "backup_assignments: {a: x}, backup_port_numbers: {a: 5}", "a:x5 b:x1 c:x2"},
		{"laid anew", 9, "assignments: {c: x}, distances: {c: 0.5}, port_numbers: {c: 1}", "a:x2 b:x3 c:x1"},
		{"a retired port rests", 9, "assignments: {ab: x, b: x, c: x}", "a:x4 b:x2 c:x3"},
		{"until no other is left", 3, "assignments: {ab: x, c: x}", "a:x3 b:x1 c:x2"},
		{"and a kept one is passed over", 3, "assignments: {a: x, ab: x, ac: x}", "a:x1 b:x2 c:x3"},
		{"above the ports", 3, "assignments: {a: x, b: x}, port_numbers: {a: 4, b: 1}", "a:x2 b:x1 c:x3"},
	} {
		testenv.MustEqual(t, c.name, c.want, portsOf(plans.Solve(t, fmt.Sprintf(network, c.ports, c.built))), nil)
	}
}

func TestBackupsAreNumberedAmongThePrimaries(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `
existing_cores: [x, y]
defaults: {distance: 1, upgradable: false}
switches: {x: , y: {parent: x}, a: {parent: y, core_uplinks: 2}, b: {parent: x}, c: {parent: x, core_uplinks: 2}}`)
	testenv.MustEqual(t, "the ports", "a:y1 a:x1 b:x2 c:x3 c:y2", portsOf(plan), nil)
}
