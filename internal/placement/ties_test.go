package placement_test

import (
	"errors"
	"fmt"
	"runtime"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
)

// From lab to both gateways, the routes are 200 and 800 long, or 500 and 500. The duct from south to east is left to each test.
const fork = `
loops: keep
gateways: [east, west]
existing_cores: [east, west]
diverse_routes: true
defaults: {weight: 0, upgradable: false}
switches:
  lab: {weight: 1, core_uplinks: 2, upgradable: true, upgrade_cost: 5000}
links:
  - {from: lab, to: north, distance: 100}
  - {from: lab, to: south, distance: 400}
  - {from: north, to: east, distance: 100}
  - {from: north, to: west, distance: 400}
  - {from: south, to: west, distance: 400}
`

const (
	wholeDuct = "  - {from: south, to: east, distance: 100}\n"
	splitDuct = "  - {from: south, to: mh, distance: 30}\n  - {from: mh, to: east, distance: 70}\n"
)

func TestAManholeOnADuctChangesNoPrice(t *testing.T) {
	t.Parallel()
	const types = "{short: {max_distance: 500, cost: 10}, long: {cost: 900}}"
	for arguments, want := range map[string]string{
		"defaults: {max_distance: 500}":                                                        "1000",
		"cable_types: " + types:                                                                "1020",
		"required_cores: [lab]\ngateway_uplinks: 2\ntrunk_types: " + types:                     "6020",
		"required_cores: [lab]\ngateway_uplinks: 2\ntrunk_types: {short: {max_distance: 500}}": "6000",
	} {
		for _, duct := range []string{wholeDuct, splitDuct} {
			plan := solve(t, fork+duct, arguments)
			testenv.MustEqual(t, arguments+"\n"+duct, want, fmt.Sprint(resultsOf(t, plan).TotalCost), nil)
			testenv.MustEqual(t, "warnings", 0, len(plan.Warnings), nil)
		}
	}
}

func TestARefusalNamesTheNearestOfEquallyShortPairs(t *testing.T) {
	t.Parallel()
	_, err := placement.Solve(t.Context(), request(fork+splitDuct, "defaults: {max_distance: 499}\nforbidden_cores: [lab]"))
	if !errors.As(err, new(*diagnose.NoPlanError)) || !strings.Contains(err.Error(), " 500") || strings.Contains(err.Error(), "800") {
		t.Errorf("got the error %v", err)
	}
}

// ladder leads two routes from lab to the gateways. They may cross over at each rung, and each choice of
// crossings splits the same total differently. All lengths are even, and half of that total is odd.
func ladder(rungs int) (text string, half int) {
	var links strings.Builder
	link := func(from, to string, distance int) {
		fmt.Fprintf(&links, "  - {from: %s, to: %s, distance: %d}\n", from, to, distance)
	}
	link("lab", "a0", 2)
	link("lab", "b0", 4)
	half = 3
	for i := range rungs {
		for _, to := range []string{"a", "b"} {
			link(fmt.Sprint("a", i), fmt.Sprint(to, i+1), 2)
			link(fmt.Sprint("b", i), fmt.Sprint(to, i+1), 2+4*(100+i*i))
		}
		half += 2 + 2*(100+i*i)
	}
	const head = `
loops: keep
gateways: [a%[1]d, b%[1]d]
existing_cores: [a%[1]d, b%[1]d]
max_cores: 3
diverse_routes: true
defaults: {weight: 0, upgradable: false}
switches:
  lab: {weight: 1, core_uplinks: 2, upgradable: true, upgrade_cost: 900000}
links:
`
	return fmt.Sprintf(head, rungs) + links.String(), half
}

func TestTooManyTiesGetAWarning(t *testing.T) {
	t.Parallel()
	const warning = `too many equally short pairs of diverse routes to try them all: "lab".`
	const types = "{short: {max_distance: %d}, long: {cost: 900}}"
	for _, c := range []struct {
		name      string
		rungs     int
		arguments string
		spare     int // of the reach, beyond half of the total
		want      string
	}{
		{"a reach", 24, "defaults: {max_distance: %d}", 0, warning},
		{"cable types", 24, "cable_types: " + types, 0, warning},
		{"trunk types", 24, "gateway_uplinks: 2\ntrunk_types: " + types, 0, warning},
		{"few ties", 5, "cable_types: " + types, 0, ""},
		{"no pair could be within reach", 24, "defaults: {max_distance: %d}", -1, ""},
		{"no pair could be cheaper", 24, "gateway_uplinks: 2\ncable_types: " + types, 1_000_000, ""},
	} {
		text, half := ladder(c.rungs)
		r := request(text, fmt.Sprintf(c.arguments, half+c.spare))
		var said strings.Builder
		r.Warn = func(p document.Warning) { fmt.Fprintln(&said, p) }
		_, err := placement.Solve(t.Context(), r)
		checkWarning(t, c.name, said.String(), c.want)
		said.Reset()
		_, curveErr := placement.Curve(t.Context(), r)
		checkWarning(t, c.name+", in the curve", said.String(), c.want)
		if err := errors.Join(err, curveErr); err != nil {
			t.Fatal(err)
		}
	}
}

// The annexes and their ports make the search use both of its workers. The test is not parallel, since it sets GOMAXPROCS.
func TestTheWarningOfTiesIsTheSameOnOneProcessorAndOnTwo(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	text, half := ladder(20)
	text = strings.Replace(text, "max_cores: 3", "max_cores: 9", 1)
	for i := range 9 {
		annex := fmt.Sprintf("switches:\n  annex%d: {weight: 1, core_uplinks: 2, upgradable: true, upgrade_cost: %d, ports: 5}\n", i, 30_000+100*i)
		text = strings.Replace(text, "switches:\n", annex, 1)
		text += fmt.Sprintf("  - {from: annex%d, to: a0, distance: 2}\n", i)
		text += fmt.Sprintf("  - {from: annex%d, to: b0, distance: 4}\n", i)
	}
	warningsOn := func(processors int) string {
		runtime.GOMAXPROCS(processors)
		r := request(text, fmt.Sprintf("cable_types: {short: {max_distance: %d}, long: {cost: 900}}", half))
		var said strings.Builder
		r.Warn = func(p document.Warning) { fmt.Fprintln(&said, p) }
		if _, err := placement.Solve(t.Context(), r); err != nil {
			t.Fatal(err)
		}
		return said.String()
	}
	alone := warningsOn(1)
	checkWarning(t, "one processor", alone, `to try them all: "annex0", "annex1"`)
	testenv.MustEqual(t, "the warnings on two processors", alone, warningsOn(2), nil)
}
