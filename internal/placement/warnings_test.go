package placement_test

import (
	"errors"
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/xlsxgen"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"
	"terraform-provider-coreplan/internal/topology/format"
)

func TestLikeWarningsAreCounted(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		cables, listed        int
		shownLast, listedLast string
	}{
		{5, 5, `"s004" to "a" is retired`, `"s004" to "a" is retired`},
		{6, 6, "and 1 more of this kind. [retired-cable]", `"s005" to "a" is retired`},
		{130, 101, "and 125 more of this kind. [retired-cable]", "and 30 more of this kind."},
	} {
		var switches, assignments, distances string
		for i := range c.cables {
			switches += fmt.Sprintf(", s%03d", i)
			assignments += fmt.Sprintf("s%03d: a, ", i)
			distances += fmt.Sprintf("s%03d: 1, ", i)
		}
		plan, said := listen(t, request("defaults: {parent: a, distance: 2, upgradable: false}\nswitches: [a"+switches+"]",
			"built_plan: {cores: [a], assignments: {"+assignments+"}, distances: {"+distances+"}}"))
		shown := strings.Split(strings.TrimSpace(said), "\n")
		if len(shown) != min(c.cables, 6) || !strings.Contains(shown[len(shown)-1], c.shownLast) {
			t.Errorf("of %d warnings, these are shown:\n%s", c.cables, said)
		}
		listed := resultsOf(t, plan).Warnings
		if len(listed) != c.listed || !strings.Contains(listed[len(listed)-1].Message, c.listedLast) {
			t.Errorf("of %d warnings, these are listed: %v", c.cables, listed)
		}
		testenv.MustEqual(t, "the count", c.cables, plan.Warnings.Count(), nil)
	}
}

// The typo is found while reading, and the full duct only once there is a plan.
func TestStrictAndIgnoreWarnings(t *testing.T) {
	t.Parallel()
	const network = "switches: {a: {upgrade_cost: 1}, b: {parent: a, distance: 1, upgradable: false, core_uplink: 2, free_ways: 0}}\n"
	for _, c := range []struct{ inFile, arguments, want string }{
		{"", "", "warns ignored-field overfull-link"},
		{"", "ignore_warnings: [overfull-link]", "warns ignored-field"},
		{"ignore_warnings: Ignored Field", "", "warns overfull-link"},
		{"", "strict: true", "refuses ignored-field"},
		{"strict: yes", "ignore_warnings: [ignored-field]", "refuses overfull-link"},
		{"strict: yes", "ignore_warnings: [ignored-field, overfull-link]", "warns"},
		{"strict: yes", "strict: false", "warns ignored-field overfull-link"},
		{"ignore_warnings: [overfull-link]", "ignore_warnings: [ignored-field]", "warns overfull-link"},
		{"", "ignore_warnings: [ignored-fields, overfull-link]", "warns unknown-code ignored-field"},
		{"", "ignore_warnings: [a-later-code, unknown-code, ignored-field]", "warns overfull-link"},
		{"strickt: true", "ignore_warnings: [overfull-link]", "warns ignored-field"},
		{"defaults: {strict: true}", "ignore_warnings: [overfull-link]", "warns ignored-field"},
		{"strict: very\nignore_fields: [strict, core_uplink]", "", "warns overfull-link"},
		{"strict: very", "", `warns ignored-field, and f:2:9: strict is "very". Use true or false.`},
		{"max_cores: none", "ignore_warnings: [ignored-field]", `warns, and f:2:12: max_cores is "none"`},
	} {
		r := request(network+c.inFile, c.arguments)
		got := "warns"
		r.Warn = func(w document.Warning) { got += " " + w.Code.String() }
		_, err := placement.Solve(t.Context(), r)
		if refusal, ok := errors.AsType[*document.StrictError](err); ok {
			got = strings.Replace(got, "warns", "refuses", 1)
			for _, w := range refusal.Warnings {
				got += " " + w.Code.String()
			}
		} else if err != nil {
			got = fmt.Sprintf("%s, and %v", got, err)
			got = got[:min(len(got), len(c.want))]
		}
		testenv.MustEqual(t, c.inFile+" with "+c.arguments, c.want, got, nil)
	}
}

func TestResultsNameFilesByTheirBaseNames(t *testing.T) {
	t.Parallel()
	sheet := xlsxgen.Sheet{Name: "Sites", Rows: "name|parent|distance|upgrade_cost|owner\na|||5{\"£\"0}|x\nb|a|1|7{\"€\"0}|y"}
	source := format.Source{Origin: document.NewOrigin("/home/eng/site.xlsx", ""), Text: xlsxgen.Zip(xlsxgen.Parts(sheet))}
	plan, said := listen(t, placement.Request{Sources: []format.Source{source}})
	listed := resultsOf(t, plan).Warnings
	testenv.MustEqual(t, "the first", results.Warning{
		Code:    "mixed-currencies",
		Message: `site.xlsx:Sites!D3: this price is shown as "7 €", but the price at site.xlsx:Sites!D2 is "5" (in £). Nothing is converted, so the two are added up as they are. Give all prices in one currency.`,
	}, listed[0], nil)
	if !strings.HasPrefix(said, "/home/eng/site.xlsx:Sites!D3: ") {
		t.Errorf("a terminal needs the whole path: %s", said)
	}
}

func TestAPlaceInAnArchiveNamesItByItsBaseName(t *testing.T) {
	t.Parallel()
	place := document.NewOrigin("/home/eng/site.kmz", "").Key("doc.kml").At(14, 3)
	testenv.MustEqual(t, "the place", `site.kmz["doc.kml"]:14:3`, place.Portable(), nil)
}

func TestTheSummaryIsOneLineForAReviewer(t *testing.T) {
	t.Parallel()
	const network = "defaults: {upgradable: false}\nswitches: {gw: {}, a: {parent: gw, distance: 5, duct_cost: £1200, upgradable: true, upgrade_cost: 400}}"
	for arguments, want := range map[string]string{
		"built_plan: {cores: [a], paid_links: []}": `New: 1 cable (from "gw"), 1 paid link. Retired: nothing. Total cost £1,205. Proven the cheapest plan.`,
		"gateway_uplinks: 1":                       "New: 1 core, 1 cable, 1 trunk, 1 paid link. Retired: nothing. Total cost £1,610. Proven the cheapest plan.",
		"built_plan: {cores: [a], assignments: {gw: a, old: a}, trunks: [{core: a, gateway: gw}], paid_links: []}": "New: nothing. Retired: 1 cable, 1 trunk. Total cost £0. Proven the cheapest plan.",
	} {
		testenv.MustEqual(t, arguments, want, render.Verdict(solve(t, network, arguments)), nil)
	}
}
