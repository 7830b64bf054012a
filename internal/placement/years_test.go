package placement_test

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/named"
	"terraform-provider-coreplan/internal/results"
)

// A village has a few streets between corners, all with a price. Points come to them, move, are renamed and leave, but no street is ever lost.

type object = map[string]any

type place struct{ east, north float64 } // in metres

var corners = map[string]place{"hub": {0, 0}, "mill": {400, 0}, "pier": {400, 300}, "yard": {0, 300}}

type road struct {
	from, to string
	metres   float64
}

// The last two lie beside others, so only a table has them.
var streets = []road{{"hub", "mill", 400}, {"mill", "pier", 300}, {"hub", "yard", 300}, {"yard", "pier", 400}, {"hub", "mill", 430}, {"mill", "pier", 900}}

type point struct {
	name, renamedFrom string
	kind              string // home, cabinet or manhole
	street            int
	along             float64
}

type village struct {
	isDrawn bool
	points  []point
	names   int
}

func (v *village) newName(kind string) string {
	v.names++
	return fmt.Sprint(kind, "-", v.names)
}

// edit takes the number of paid links at each point. A trench is known by its last point, which stays unless it is a junction.
func (v *village) edit(t *rapid.T, paidAt map[string]int) {
	action := rapid.SampledFrom([]string{"add", "add", "leave", "move", "rename"}).Draw(t, "action")
	if action == "add" || len(v.points) == 0 {
		v.add(t)
		return
	}
	i := rapid.IntRange(0, len(v.points)-1).Draw(t, "point")
	p := &v.points[i]
	isNew := paidAt[p.name] < 0
	mayLeave := p.kind == "manhole" && !isNew && paidAt[p.name] != 1 || v.isDrawn && (p.kind == "home" || paidAt[p.name] == 2)
	switch {
	case action == "leave" && mayLeave:
		v.points = slices.Delete(v.points, i, i+1)
	case action == "move" && v.isDrawn && p.kind == "home":
		p.along = math.Round(p.along/5)*5 + rapid.Float64Range(-0.9, 0.9).Draw(t, "slip")
	case action == "rename" && !isNew:
		p.renamedFrom = p.name
		p.name = v.newName(p.kind)
		paidAt[p.name] = -1
	}
}

func (v *village) add(t *rapid.T) {
	last := len(streets) - 1
	if v.isDrawn {
		last -= 2
	}
	p := point{kind: rapid.SampledFrom([]string{"home", "cabinet", "manhole"}).Draw(t, "kind"), street: rapid.IntRange(0, last).Draw(t, "street")}
	p.along = 5 * float64(rapid.IntRange(6, 54).Draw(t, "along"))
	p.name = v.newName(p.kind)
	if !slices.ContainsFunc(v.points, func(q point) bool { return q.street == p.street && math.Abs(q.along-p.along) < 2 }) {
		v.points = append(v.points, p)
	}
}

func (p point) fields() object {
	fields := object{"name": p.name, "renamed_from": p.renamedFrom}
	if p.kind == "manhole" {
		fields["weight"] = 0
	}
	return fields
}

func cornerFields(name string) object {
	return object{"name": name, "weight": 0}
}

func (v *village) table() object {
	var switches, links []object
	for name := range corners {
		switches = append(switches, cornerFields(name))
	}
	points := slices.SortedFunc(slices.Values(v.points), func(a, b point) int { return cmp.Compare(a.along, b.along) })
	for i, s := range streets {
		last := point{name: s.from}
		for _, p := range append(slices.Clip(points), point{name: s.to, street: i, along: s.metres}) {
			if p.street != i {
				continue
			}
			links = append(links, object{"from": last.name, "to": p.name, "distance": p.along - last.along, "duct_cost_per_distance": 6 - i})
			last = p
		}
	}
	for _, p := range points {
		switches = append(switches, p.fields())
	}
	return object{"switches": switches, "links": links}
}

func (v *village) drawing() object {
	const metresPerDegree = 111_194.9
	at := func(p place) []float64 { return []float64{1 + p.east/metresPerDegree, 1 + p.north/metresPerDegree} }
	var features []object
	add := func(fields object, shape string, coordinates any) {
		features = append(features, object{"type": "Feature", "properties": fields, "geometry": object{"type": shape, "coordinates": coordinates}})
	}
	for name, p := range corners {
		add(cornerFields(name), "Point", at(p))
	}
	for _, s := range streets[:4] {
		add(object{"duct_cost_per_distance": 5}, "LineString", [][]float64{at(corners[s.from]), at(corners[s.to])})
	}
	for _, p := range v.points {
		s := streets[p.street]
		from, to := corners[s.from], corners[s.to]
		east, north := (to.east-from.east)/s.metres, (to.north-from.north)/s.metres
		aside := map[string]float64{"home": 12.4}[p.kind]
		add(p.fields(), "Point", at(place{from.east + p.along*east + aside*north, from.north + p.along*north + aside*east}))
	}
	return object{"type": "FeatureCollection", "features": features}
}

func (v *village) plan(t *rapid.T, built string) *named.Plan {
	topology, rules := v.table(), "loops: keep\nexisting_cores: [hub]\ndefaults: {upgradable: false}\n"
	if v.isDrawn {
		topology, rules = v.drawing(), rules+"drop_distance: 20 m\n"
	}
	if built != "" {
		rules += handedBack(built)
	}
	text, err := json.Marshal(topology)
	if err != nil {
		t.Fatal(err)
	}
	plan, err := placement.Solve(t.Context(), request(string(text), rules))
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// dugIn measures the links that were paid for before a plan, and those that are after it.
func dugIn(plan *named.Plan) (before, after float64) {
	for _, k := range plan.PaidLinks() {
		after += k.Distance.Float()
		if !k.IsNew() {
			before += k.Distance.Float()
		}
	}
	return before, after
}

func TestYearsOfEditsBuyNothingTwice(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		v := village{isDrawn: rapid.Bool().Draw(t, "drawn")}
		var built string
		var dug float64
		paidAt := map[string]int{}
		for range 3 {
			edits := rapid.IntRange(1, 4).Draw(t, "edits")
			for range edits {
				v.edit(t, paidAt)
			}
			plan := v.plan(t, built)
			if built != "" {
				v.checkRetired(t, plan, seen)
			}
			before, after := dugIn(plan)
			if rounding := map[bool]float64{true: 2 * float64(edits)}[v.isDrawn]; math.Abs(before-dug) > rounding {
				t.Fatalf("%v m were paid for, and %v m are free now. The built plan was\n%s\nand is\n%s", dug, before, built, asBuilt(t, plan))
			}
			dug = after
			built = asBuilt(t, plan)
			again := v.plan(t, built)
			testenv.MustEqual(t, "handed back", "0 "+built, again.TotalCost.String()+" "+asBuilt(t, again), nil)
			clear(paidAt)
			for _, k := range resultsOf(t, plan).PaidLinks {
				paidAt[k.From]++
				paidAt[k.To]++
			}
		}
	})
	seen.Require(t, "a cable is kept", "a switch has left")
}

// checkRetired holds that only a switch which has left loses its cable. There is one core, so nothing is gained by moving one.
func (v *village) checkRetired(t *rapid.T, plan *named.Plan, seen testenv.Tally) {
	for _, cable := range results.ChangesOf(plan).RetiredCables {
		if slices.ContainsFunc(v.points, func(p point) bool { return p.name == cable.Switch }) {
			t.Fatalf("%v is retired: %v", cable, plan.Warnings)
		}
		seen["a switch has left"]++
	}
	if slices.ContainsFunc(plan.Runs, func(run named.Run) bool { return run.Kept }) {
		seen["a cable is kept"]++
	}
}
