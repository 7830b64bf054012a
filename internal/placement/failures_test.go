package placement_test

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/results"
)

// estate is a network as its user knows it. The checker below reads nothing but that and a plan's results.
type estate struct {
	names, gateways []string
	passive, dual   map[string]bool
	links           []loss
	trunks          int
	diverse         bool
}

// loss is a link by its ends in order, or a site by its name alone.
type loss struct{ from, to string }

func linkBetween(a, b string) loss { return loss{min(a, b), max(a, b)} }

func drawEstate(r *rand.Rand) estate {
	e := estate{passive: map[string]bool{}, dual: map[string]bool{}, trunks: []int{0, 1, 2, 2}[r.IntN(4)], diverse: r.IntN(2) == 0}
	loops := r.IntN(3)
	for i, letter := range r.Perm(4 + r.IntN(8)) {
		name := string(rune('a' + letter))
		e.passive[name] = i > 0 && r.IntN(5) == 0
		e.dual[name] = r.IntN(3) > 0
		neighbours := 1
		if r.IntN(4) < loops {
			neighbours = 2
		}
		for _, other := range r.Perm(i)[:min(i, neighbours)] {
			e.links = append(e.links, linkBetween(name, e.names[other]))
		}
		e.names = append(e.names, name)
	}
	slices.Sort(e.names)
	e.gateways = e.names[:1+r.IntN(3)]
	return e
}

// text draws the prices and the lengths.
func (e estate) text(r *rand.Rand) string {
	text := fmt.Appendf(nil, "loops: keep\ngateways: [%s]\n", strings.Join(e.gateways, ", "))
	text = fmt.Appendf(text, "gateway_uplinks: %d\ndiverse_routes: %t\nswitches:\n", e.trunks, e.diverse)
	for _, name := range e.names {
		weight := 1 + r.IntN(3)
		uplinks := 1
		if e.passive[name] {
			weight = 0
		}
		if e.dual[name] {
			uplinks = 2
		}
		text = fmt.Appendf(text, "  %s: {upgrade_cost: %d, weight: %d, core_uplinks: %d}\n", name, 20+r.IntN(100), weight, uplinks)
	}
	text = append(text, "links:\n"...)
	for _, link := range e.links {
		text = fmt.Appendf(text, "- {from: %s, to: %s, distance: %d}\n", link.from, link.to, r.IntN(8))
	}
	return string(text)
}

func (l loss) breaks(route []string) bool {
	if l.to == "" {
		return slices.Contains(route, l.from)
	}
	for i := 1; i < len(route); i++ {
		if linkBetween(route[i-1], route[i]) == l {
			return true
		}
	}
	return false
}

func (l loss) stopsCore(r results.Plan, core string) bool {
	var has, broken int
	for _, trunk := range r.Trunks {
		if trunk.Core != core {
			continue
		}
		has++
		if l.breaks(trunk.Route) {
			broken++
		}
	}
	return l == loss{from: core} || has > 0 && broken == has
}

func (l loss) cutsOff(r results.Plan, name string) bool {
	if slices.Contains(r.Cores, name) {
		return l.stopsCore(r, name)
	}
	isOfUse := func(route []string, core string) bool {
		return route != nil && !l.breaks(route) && !l.stopsCore(r, core)
	}
	return !isOfUse(r.Routes[name], r.Assignments[name]) && !isOfUse(r.BackupRoutes[name], r.BackupAssignments[name])
}

// isChokepoint reports whether the loss leaves a switch no way to any gateway.
func (e estate) isChokepoint(l loss, name string) bool {
	reached := map[string]bool{name: true}
	for range e.names {
		for _, link := range e.links {
			touches := reached[link.from] || reached[link.to]
			if touches && !l.breaks([]string{link.from, link.to}) {
				reached[link.from] = true
				reached[link.to] = true
			}
		}
	}
	return !slices.ContainsFunc(e.gateways, func(gateway string) bool { return reached[gateway] })
}

// outcome is a row of the failures.
type outcome struct {
	loss
	kind         string
	cables, lost int
	unprotected  []string
}

// tryEachLoss removes each link and each site in turn.
func (e estate) tryEachLoss(r results.Plan) (outcomes []outcome) {
	routes := slices.AppendSeq(slices.Collect(maps.Values(r.Routes)), maps.Values(r.BackupRoutes))
	for _, trunk := range r.Trunks {
		routes = append(routes, trunk.Route)
	}
	for _, link := range e.links {
		outcomes = append(outcomes, outcome{loss: link, kind: "link"})
	}
	for _, name := range e.names {
		outcomes = append(outcomes, outcome{loss: loss{from: name}, kind: "site"})
	}
	for i := range outcomes {
		o := &outcomes[i]
		for _, route := range routes {
			if o.breaks(route) && o.loss != (loss{from: route[0]}) {
				o.cables++
			}
		}
		for _, name := range e.names {
			if e.passive[name] || o.loss == (loss{from: name}) || !o.cutsOff(r, name) {
				continue
			}
			o.lost++
			if e.dual[name] {
				o.unprotected = append(o.unprotected, name)
			}
		}
	}
	return outcomes
}

func sheetOf(outcomes []outcome) string {
	slices.SortFunc(outcomes, func(a, b outcome) int {
		return cmp.Or(b.lost-a.lost, cmp.Compare(a.kind, b.kind), cmp.Compare(a.from, b.from), cmp.Compare(a.to, b.to))
	})
	text := []byte("kind,from,to,cables,lost,unprotected\n")
	for _, o := range outcomes {
		if o.cables+o.lost > 0 {
			text = fmt.Appendf(text, "%s,%s,%s,%d,%d,%s\n", o.kind, o.from, o.to, o.cables, o.lost, strings.Join(o.unprotected, "; "))
		}
	}
	return string(text)
}

// check plans the estate, and holds its results against the loss of each part. It reports false if there is no plan.
func (e estate) check(t *rapid.T, text string, seen testenv.Tally) (results.Plan, bool) {
	plan, err := placement.Solve(t.Context(), request(text, "{}"))
	if _, ok := errors.AsType[*diagnose.NoPlanError](err); ok {
		return results.Plan{}, false
	}
	if err != nil {
		t.Fatalf("%v, in\n%s", err, text)
	}
	t.Log(text)
	r, err := results.OfPlan(plan, true)
	sheet, sheetErr := render.Failures(plan)
	outcomes := e.tryEachLoss(r)
	testenv.MustEqual(t, "failures", sheetOf(outcomes), sheet.CSV(), errors.Join(err, sheetErr))

	unprotected := []string{}
	for _, o := range outcomes {
		if o.kind == "link" {
			unprotected = append(unprotected, o.unprotected...)
		}
		e.checkPromise(t, o, seen)
	}
	slices.Sort(unprotected)
	testenv.MustEqual(t, "unprotected", slices.Compact(unprotected), r.Unprotected, nil)
	return r, true
}

// checkPromise holds that with diverse routes and no lone trunk, only a chokepoint cuts off a switch with two uplinks, gateways aside.
func (e estate) checkPromise(t *rapid.T, o outcome, seen testenv.Tally) {
	isPromised := e.diverse && e.trunks != 1
	for _, name := range o.unprotected {
		switch {
		case slices.Contains(e.gateways, name):
			seen["a gateway"]++
		case e.isChokepoint(o.loss, name):
			seen[fmt.Sprint("a chokepoint, promised: ", isPromised)]++
		case isPromised:
			t.Fatalf("the loss of %v cuts off %s, which has another way", o.loss, name)
		default:
			seen["an avoidable loss"]++
		}
	}
}

func TestFailuresMatchRemovingEachLinkAndSite(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		e := drawEstate(r)
		first, ok := e.check(t, e.text(r), seen)
		if !ok {
			return
		}
		// At other lengths, kept cables no longer lie on the shortest ways.
		built, err := json.Marshal(first)
		if err != nil {
			t.Fatal(err)
		}
		if _, ok := e.check(t, fmt.Sprintf("%sbuilt_plan: %s\n", e.text(r), built), seen); ok {
			seen["a second year"]++
		}
	})
	seen.Require(t, "a gateway", "a chokepoint, promised: true", "an avoidable loss", "a second year")
}

// The routes of this chain have 400 million links between them.
func TestDeepChainHasItsUnprotectedButNoSheet(t *testing.T) {
	t.Parallel()
	const n = 20_000
	text := []byte("defaults: {upgrade_cost: 1, distance: 1, core_uplinks: 2, upgradable: false}\nswitches:\n")
	text = append(text, "  s0: {upgradable: true}\n  s1: {parent: s0, upgradable: true}\n"...)
	for v := 2; v < n; v++ {
		text = fmt.Appendf(text, "  s%d: {parent: s%d}\n", v, v-1)
	}
	plan := solve(t, string(text), "{max_cores: 2, required_cores: [s0, s1]}")
	testenv.MustEqual(t, "unprotected", n-2, len(plan.Unprotected()), nil)
	_, err := plan.Failures().Critical()
	if _, ok := errors.AsType[*diagnose.LimitError](err); !ok {
		t.Errorf("got the error %v; want a limit", err)
	}
}
