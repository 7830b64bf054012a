package page

import (
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
)

func TestPiecesOfOneLabelWithTheSameWorksShareALine(t *testing.T) {
	t.Parallel()
	page := read(t, plans.Solve(t, `
distance_unit: m
existing_cores: [a]
shared_cables: {<8f>: {fibres: 8, cost_per_distance: 1}}
defaults: {upgradable: false, distance: 500, label: <High St>}
switches:
  a: {latitude: 1, longitude: 1}
  b: {latitude: 1, longitude: 1.004}
  c: {latitude: 1, longitude: 1.008}
  d: {latitude: 1, longitude: 1.012}
  e: {latitude: 1.004, longitude: 1.004}
links: [{from: a, to: b}, {from: b, to: c}, {from: c, to: d, duct_cost: 70}, {from: b, to: e, label: Lane, spare_fibres: 3}]`))
	testenv.MustEqual(t, "the works", []string{
		"Label|From|To|Length|Duct price|New cables|Fibres|Pull|Spare",
		"<High St>|a|c|1,000 m||2 to 4|4 to 8|<8f>|0 to 4",
		"<High St>|c|d|500 m|70|1|2|<8f>|6",
		"Lane|b|e|500 m||1|2|spare fibres|1",
		"Splices in each|Closures|At",
		"2|1|b",
	}, page.section("works").rows(), nil)
	for want, isThere := range map[string]bool{
		"The proof is about the estimate":                  true,
		"the sizes and splices of cables":                  false,
		"<High St> from c to d: 500 m, paid 70, pull <8f>": true, // on the map
		"<High St> <8f>":                                   true,
		"link that only gets a new shared cable":           true,
	} {
		testenv.MustEqual(t, want, isThere, strings.Contains(page.text(), want), nil)
	}
}
