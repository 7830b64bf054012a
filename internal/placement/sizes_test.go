package placement_test

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"
)

// The reference takes only a plan's routes, by their names. Its money is in whole numbers.

type ends [2]string

func endsOf(a, b string) ends { return ends{min(a, b), max(a, b)} }

type size struct {
	name          string
	fibres, price int
}

// market is the rules of a town, and the spare fibres that its earlier plans have left.
type market struct {
	sizes                  []size // the largest first
	percent, slack, fibres int    // of headroom; of each cable
	given                  int
	spare                  map[ends]int
}

const spliceCost, closureCost, cableCost = 3, 70, 11

func drawMarket(r *rand.Rand) *market {
	m := &market{percent: 25 * r.IntN(3), slack: 10 * r.IntN(2), fibres: 1 + r.IntN(4), given: r.IntN(2) * r.IntN(6), spare: map[ends]int{}}
	for _, fibres := range slices.Backward(slices.Sorted(slices.Values(r.Perm(14)[:1+r.IntN(3)]))) {
		m.sizes = append(m.sizes, size{fmt.Sprint(fibres+2, "f"), fibres + 2, 1 + r.IntN(2+fibres/3)})
	}
	return m
}

func (m *market) rules() string {
	var sizes []string
	for _, s := range m.sizes {
		sizes = append(sizes, fmt.Sprintf("%s: {fibres: %d, cost_per_distance: %d}", s.name, s.fibres, s.price))
	}
	return fmt.Sprintf("shared_cables: {%s}\nheadroom: 0.%02d\nslack: %d\ncable_types: {lr: {fibres: %d, cost: %d}}\ndefaults: {spare_fibres: %d}\nsplice_cost: %d\nclosure_cost: %d\n",
		strings.Join(sizes, ", "), m.percent, m.slack, m.fibres, cableCost, m.given, spliceCost, closureCost)
}

// pull is some sizes, the largest first.
type pull []size

func (p pull) sum(of func(size) int) (sum int) {
	for _, s := range p {
		sum += of(s)
	}
	return sum
}

func (p pull) fibres() int { return p.sum(func(s size) int { return s.fibres }) }

func (p pull) price() int { return p.sum(func(s size) int { return s.price }) }

func (p pull) names() (names []string) {
	for _, s := range p {
		names = append(names, s.name)
	}
	return names
}

// cheapest tries every set that starts with some sizes.
func (m *market) cheapest(start pull, first, need int) (best pull) {
	if start.fibres()*(100-m.percent) >= need*100 {
		return start
	}
	for i := first; i < len(m.sizes); i++ {
		p := m.cheapest(append(slices.Clip(start), m.sizes[i]), i, need)
		byName := slices.Compare(slices.Sorted(slices.Values(p.names())), slices.Sorted(slices.Values(best.names())))
		if best == nil || cmp.Or(p.price()-best.price(), len(p)-len(best), best.fibres()-p.fibres(), byName) < 0 {
			best = p
		}
	}
	return best
}

// usage is the new cables of a plan.
type usage struct {
	cables, fibres map[ends]int
	passing        map[string]map[ends]int // by point, and then by the far ends
}

func (m *market) usageOf(plan *named.Plan) (u usage, count int) {
	u = usage{map[ends]int{}, map[ends]int{}, map[string]map[ends]int{}}
	add := func(switches []int32, weight float64) {
		route := plan.Network.Names(switches)
		fibres := int(math.Ceil(float64(m.fibres) * weight))
		count++
		for i := 1; i < len(route); i++ {
			u.cables[endsOf(route[i-1], route[i])]++
			u.fibres[endsOf(route[i-1], route[i])] += fibres
		}
		for i := 1; i+1 < len(route); i++ {
			if u.passing[route[i]] == nil {
				u.passing[route[i]] = map[ends]int{}
			}
			u.passing[route[i]][endsOf(route[i-1], route[i+1])] += fibres
		}
	}
	for i, route := range plan.RunRoutes {
		if run := plan.Runs[i]; !run.Kept {
			add(route, plan.Network.Switches[run.Switch].Weight.Float())
		}
	}
	for i, route := range plan.TrunkRoutes {
		if !plan.Trunks[i].Kept {
			add(route, 1)
		}
	}
	return u, count
}

func byEnds(a, b ends) int { return slices.Compare(a[:], b[:]) }

// build gives the sheet of works and the cost of cabling, and remembers the spare fibres.
func (m *market) build(plan *named.Plan, seen testenv.Tally) (works string, cost int) {
	u, cables := m.usageOf(plan)
	cost = cables * cableCost
	distances := map[ends]int{}
	for _, k := range plan.Network.Links {
		distances[endsOf(plan.Network.Ends(k))] = int(k.Distance.Float())
	}
	works = "kind,from,to,label,distance,duct_cost,cables,fibres,pull,spare_fibres,splices\n"
	pulls := map[ends]pull{}
	stretches := map[ends]ends{} // the link that stands for each one's uncut cable
	for _, k := range slices.SortedFunc(maps.Keys(u.fibres), byEnds) {
		spare, isCounted := m.spare[k]
		if !isCounted {
			spare = m.given
		}
		pulls[k] = m.cheapest(nil, 0, u.fibres[k]-spare)
		stretches[k] = k
		m.spare[k] = spare + pulls[k].fibres() - u.fibres[k]
		cost += pulls[k].price() * distances[k]
		works += fmt.Sprintf("link,%s,%s,,%d,0,%d,%d,%s,%d,\n", k[0], k[1], distances[k], u.cables[k], u.fibres[k], strings.Join(pulls[k].names(), "; "), m.spare[k])
		seen["several sizes"] += len(pulls[k]) / 2
		if isCounted && pulls[k] == nil {
			seen["last year's fibres"]++
		}
	}
	for _, at := range slices.Sorted(maps.Keys(u.passing)) {
		if splices := join(at, u.passing[at], pulls, stretches); splices > 0 {
			works += fmt.Sprintf("joint,%s,,,,,,,,,%d\n", at, splices)
			cost += closureCost + splices*spliceCost
			seen["a closure"]++
		}
	}
	for k, first := range stretches {
		if k == first {
			cost += pulls[k].price() * m.slack
		} else {
			seen["an uncut cable"]++
		}
	}
	return works, cost
}

func join(at string, passing map[ends]int, pulls map[ends]pull, stretches map[ends]ends) (splices int) {
	isPaired := map[string]bool{}
	for _, far := range slices.SortedFunc(maps.Keys(passing), func(a, b ends) int { return cmp.Or(passing[b]-passing[a], byEnds(a, b)) }) {
		a, b := endsOf(at, far[0]), endsOf(at, far[1])
		if !slices.Equal(pulls[a], pulls[b]) || isPaired[far[0]] || isPaired[far[1]] {
			splices += passing[far]
			continue
		}
		isPaired[far[0]], isPaired[far[1]] = true, true
		from, to := stretches[a], stretches[b]
		for k := range stretches {
			if stretches[k] == from {
				stretches[k] = to
			}
		}
	}
	return splices
}

func TestSizesMatchAPlainReferenceOverTwoYears(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		seed := rapid.Uint64().Draw(t, "seed")
		r := rand.New(rand.NewPCG(seed, 0))
		m := drawMarket(r)
		rules := m.rules() + fmt.Sprintf("gateways: [s0-0]\ngateway_uplinks: %d\ncost_tolerance: 0.1\n", r.IntN(3))
		columns, rings := 2+r.IntN(2), r.IntN(2) == 0
		built := ""
		for _, rows := range []int{2, 3, 3} {
			plan := plans.Solve(t, rules+built+plans.Town(rows, columns, rings, rand.New(rand.NewPCG(seed, 1))))
			wantWorks, wantCost := m.build(plan, seen)
			works, err := render.Works(plan)
			testenv.MustEqual(t, "works", wantWorks, works.CSV(), err)
			testenv.MustEqual(t, "cabling cost", fmt.Sprint(wantCost), plan.CablingCost.String(), nil)
			checkBill(t, plan)
			text, err := render.AsBuilt(plan)
			if err != nil {
				t.Fatal(err)
			}
			built = "built_plan: " + strings.Join(strings.Fields(text), " ") + "\n"
		}
	})
	seen.Require(t, "several sizes", "last year's fibres", "a closure", "an uncut cable")
}

// lane has two links from a core to its last switch.
const lane = `distance_unit: m
existing_cores: [hub]
defaults: {upgradable: false, distance: 100}
shared_cables: {12f: {fibres: 12, cost_per_distance: 4.4}, 48f: {fibers: 48, cost_per_distance: 5.4}, 144f: {fibres: 144, cost_per_distance: 8.5}}
`

func TestTheEstimateIsALineThroughThePriceList(t *testing.T) {
	t.Parallel()
	const link = "links: [{from: hub, to: a}]\n"
	for settings, want := range map[string]string{
		"":                               "445.68 440", // 4.4 + 2 × 0.0284
		"headroom: 0.5":                  "451.38 440",
		"slack: 10":                      "446.248 484",
		"cable_types: {t: {fibres: 50}}": "582 850",
		"defaults: {spare_fibres: 2}":    "5.68 0",
		"defaults: {spare_fibres: 1}":    "445.68 440",
		"shared_cables: {only: {fibres: 3, cost_per_distance: 1}}":                                          "133.2 100",
		"shared_cables: {a: {fibres: 2, cost_per_distance: 9}, b: {fibres: 4, cost_per_distance: 1}}":       "900 100",
		"shared_cables: {a: {fibres: 2, cost_per_distance: 1}, b: {fibres: 70000, cost_per_distance: 1.1}}": "100.000284 100",
	} {
		plan := solve(t, lane+link, settings)
		testenv.MustEqual(t, settings, want, fmt.Sprint(plan.EstimatedCost, " ", plan.TotalCost), nil)
		testenv.MustEqual(t, settings, true, plan.IsExact(), nil)
	}
}

func TestSavedSpareFibresFollowTheirLinks(t *testing.T) {
	t.Parallel()
	const (
		whole = "links: [{from: hub, to: a, distance: 100%s}, {from: a, to: b}]\n"
		split = "passive_switches: [m]\nlinks: [{from: hub, to: m, distance: 40}, {from: m, to: a, distance: 60}, {from: a, to: b}]\n"
	)
	saved := func(items string) string {
		return "built_plan: {cores: [hub], assignments: {a: hub}, spare_fibres: [" + items + "]}\n"
	}
	ten := saved("{from: a, to: hub, distance: 100, fibres: 10, given: 0}")
	for _, c := range []struct{ name, text, want, warning string }{
		{"the same", ten + fmt.Sprintf(whole, ""), "[{a b 100 10 0} {a hub 100 8 0}]", ""},
		{"a new survey", ten + fmt.Sprintf(whole, ", spare_fibres: 5"), "[{a b 100 10 0} {a hub 100 3 5}]", ""},
		{"split", ten + split, "[{a b 100 10 0} {a m 60 8 0} {hub m 40 8 0}]", ""},
		{
			"joined", saved("{from: a, to: m, distance: 60, fibres: 10}, {from: hub, to: m, distance: 40, fibres: 6}") + fmt.Sprintf(whole, ""),
			"[{a b 100 10 0} {a hub 100 4 0}]", "",
		},
		{
			"renamed", saved("{from: c, to: a, distance: 100, fibres: 7}") + "switches: {b: {renamed_from: c}}\n" + fmt.Sprintf(whole, ""),
			"[{a b 100 5 0} {a hub 100 10 0}]", "",
		},
		{"gone", saved("{from: b, to: hub, distance: 9, fibres: 7}") + fmt.Sprintf(whole, ""), "[{a b 100 10 0} {a hub 100 10 0}]", "list its parts in spare_fibres"},
		{"a full link", ten + "avoid_full_links: true\n" + fmt.Sprintf(whole, ", free_ways: 0"), "[{a b 100 10 0} {a hub 100 8 0}]", ""},
		{"a full link that is outgrown", ten + "switches: {b: {weight: 9}}\n" + fmt.Sprintf(whole, ", free_ways: 0, label: D1"), "[{a b 100 30 0} {a hub 100 4 0}]", `"D1" from "a" to "hub" (1 cable, free_ways 0)`},
	} {
		plan, said := listen(t, request(lane+c.text, ""))
		testenv.MustEqual(t, c.name, c.want, fmt.Sprint(resultsOf(t, plan).SpareFibres), nil)
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestTheFibresOfAHomeThatHasLeftDoNotComeBack(t *testing.T) {
	t.Parallel()
	drawing := func(built string, homes ...float64) string {
		features := `{"type": "Feature", "properties": {"name": "hub"}, "geometry": {"type": "Point", "coordinates": [0, 0]}},
			{"type": "Feature", "properties": {"name": "High St", "spare_fibres": 4}, "geometry": {"type": "LineString", "coordinates": [[0, 0], [0.003, 0]]}}`
		for _, east := range homes {
			features += fmt.Sprintf(`, {"type": "Feature", "properties": {"name": "h%[1]v"}, "geometry": {"type": "Point", "coordinates": [%[1]v, 0.0001]}}`, east)
		}
		return `{"type": "FeatureCollection", "drop_distance": "20 m", "built_plan": ` + built + `, "features": [` + features + `]}`
	}
	built, err := render.AsBuilt(solve(t, drawing("null", 0.001, 0.002), lane))
	if err != nil {
		t.Fatal(err)
	}
	plan, _ := listen(t, request(drawing(built, 0.002, 0.0025), lane))
	works, err := render.Works(plan)
	testenv.MustEqual(t, "a pull in the street", true, strings.Contains(works.CSV(), "link,hub,junction 0.000000N 0.001000E,High St,111,0,1,2,12f,10,"), err)
}

func TestSizingTakesAnyCountOfFibres(t *testing.T) {
	t.Parallel()
	plan := solve(t, lane+"switches: {a: {weight: 72000000006}}\nlinks: [{from: hub, to: a}]", "")
	bill := results.BillOf(plan)
	testenv.MustEqual(t, "bill", "[{shared_cable 12f 1 100 440} {shared_cable 144f 1000000000 100000000000 850000000000}]", fmt.Sprint(bill[1:]), nil)
	_, err := render.Works(plan)
	testenv.MustEqual(t, "the sheet is refused", true, strings.Contains(fmt.Sprint(err), "Add a larger size"), nil)
	checkErrors(t, lane+"links: [{from: hub, to: a}]\n", map[string]string{"switches: {a: {weight: 600000000000}}": "more than 1,000,000,000,000 fibres"})
}

func TestBadSizesAreErrorsWithTheirPlaces(t *testing.T) {
	t.Parallel()
	const good = "shared_cables: {a: {fibres: 2, cost_per_distance: 1}}\n"
	checkErrors(t, "defaults: {upgrade_cost: 1}\nswitches: {gw: {}}\n", map[string]string{
		"shared_cables: {}":                                                                                       "3:16: shared_cables must list from 1 to 100",
		"shared_cables: {a: {fibres: 2}}":                                                                         `3:17: shared cable "a" has no cost_per_distance.`,
		"shared_cables: {a: {cost_per_distance: 1}}":                                                              `shared cable "a" has no fibres.`,
		"shared_cables: {a: {fibres: 0, cost_per_distance: 1}}":                                                   "at least one fibre",
		"shared_cables: {a: {fibres: 2.5, cost_per_distance: 1}}":                                                 "not a whole number",
		"shared_cables: {a: {fibres: 2, cost_per_distance: 1, cost: 4}}":                                          `"cost" is not known here. Use one of: name, fibres, cost_per_distance.`,
		"shared_cables: [{name: a, fibres: 2, cost_per_distance: 1}, {name: b, fibres: 2, cost_per_distance: 3}]": `"b" has 2 fibres, and so has "a"`,
		"splice_cost: lots": "not a price",
		good + "links: [{from: gw, to: a, distance: 1, spare_fibres: some}]":                        "not a whole number",
		good + "links: [{from: gw, to: a, distance: 1, spare_fibres: 1, Spare Fibers: 2}]":          "is given twice",
		good + "built_plan: {cores: [gw], spare_fibres: [{from: gw, to: a, fibres: -1, given: 0}]}": "whole numbers of fibres",
	})
}

func TestLabelsAndUnreadFibresChangeNoPlan(t *testing.T) {
	t.Parallel()
	const network = "loops: keep\ndefaults: {upgradable: false}\nbuilt_plan: {cores: [hub], assignments: {a: hub}, distances: {a: 30}}\n" +
		"links: [{from: hub, to: a, distance: 30%s}, {from: hub, to: a, distance: 20}]"
	want := resultsOf(t, solve(t, fmt.Sprintf(network, ""), ""))
	for fields, warning := range map[string]string{
		", label: D1":                            "",
		", label: [1, 2]":                        "has a label that is no text",
		", label: D1, Label: D2":                 "is given twice",
		", spare_fibres: n/a, Spare Fibres: two": `"spare_fibres" is ignored, since there are no shared_cables`,
	} {
		plan, said := listen(t, request(fmt.Sprintf(network, fields), ""))
		got := resultsOf(t, plan)
		got.Warnings = want.Warnings
		testenv.MustEqual(t, fields, saved(t, want), saved(t, got), nil)
		checkWarning(t, fields, said, warning)
	}
}
