package atlas

import (
	"fmt"
	"image"
	"math"
	"slices"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/internal/measure"
)

// ringAt is a network of switches on a circle on the ground, whose radius is a hundredth of a degree of latitude.
func ringAt(n int, latitude, longitude float64) string {
	var switches, links string
	for v := range n {
		north, east := math.Sincos(2 * math.Pi * float64(v) / float64(n))
		east /= math.Cos(latitude * math.Pi / 180)
		switches += fmt.Sprintf("  '<s%d>': {latitude: %.6f, longitude: %.6f}\n", v, latitude+north/100, math.Remainder(longitude+east/100, 360))
		links += fmt.Sprintf("- {from: '<s%d>', to: '<s%d>'}\n", v, (v+1)%n)
	}
	return "loops: keep\nroute_factor: 1\nmax_cores: 2\ndefaults: {upgrade_cost: 1}\nswitches:\n" + switches + "links:\n" + links
}

func TestARingLooksLikeARingInThePlansUnit(t *testing.T) {
	t.Parallel()
	for unit, at := range map[string][2]float64{"m": {0, 0}, "ft": {69, 18}, "km": {-17, 180}, "mi": {40, -90}} {
		plan := plans.Solve(t, "distance_unit: "+unit+"\n"+ringAt(12, at[0], at[1]))
		g := newGround(newChart(plan), 1)
		var bounds image.Rectangle
		for _, spot := range g.spots {
			bounds = bounds.Union(square(spot, 1))
		}
		bar, label := g.scaleBar(plan.Network.Unit)
		var length float64
		_, err := fmt.Sscanf(strings.ReplaceAll(label, ",", ""), "%g "+unit+"\n", &length)
		if err != nil || !strings.Contains(Map(plan), ">"+label+" at latitude") {
			t.Fatal(label, err)
		}
		const diameter = 2224
		for _, pixels := range []int{bounds.Dx(), bounds.Dy()} {
			if got := float64(pixels) / float64(bar) * length * plan.Network.Unit.Metres(); math.Abs(got/diameter-1) > 0.03 {
				t.Errorf("at %v, the ring measures %.0f m by the scale bar", at, got)
			}
		}
	}
}

// roundACorner is drawn from b to a.
const roundACorner = `{"type": "FeatureCollection", "max_cores": 1, "defaults": {"upgrade_cost": 1}, "features": [
{"type": "Feature", "properties": {"name": "a"}, "geometry": {"type": "Point", "coordinates": [10, 50]}},
{"type": "Feature", "properties": {"name": "b"}, "geometry": {"type": "Point", "coordinates": [10.01, 50.01]}},
{"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[10.01, 50.01], [10, 50.01], [10, 50]]}}]}`

func TestACableFollowsTheDrawnLine(t *testing.T) {
	t.Parallel()
	s := draw(newChart(plans.Solve(t, roundACorner)), 1)
	a, b := s.spots[0], s.spots[1]
	cable := parse(t, s).linesOf("primary", "")
	if !passes(cable, vec{a.x, b.y}, 1) || passes(cable, a.plus(b).times(0.5), 50) {
		t.Errorf("the cable from %v to %v runs along %v", a, b, cable)
	}
}

func TestALinkRoundTheBackOfTheEarthDoesNotCrossTheMap(t *testing.T) {
	t.Parallel()
	text := "route_factor: 1\nloops: keep\ndefaults: {upgrade_cost: 1, latitude: 5}\nmax_cores: 2\nswitches:\n"
	links := "links:\n"
	for v := range 12 {
		text += fmt.Sprintf("  s%d: {longitude: %d}\n", v, 30*v-165)
		links += fmt.Sprintf("- {from: s%d, to: s%d}\n", v, (v+1)%12)
	}
	g := newGround(newChart(plans.Solve(t, text+links)), 1)
	step := g.round() / 12
	for _, c := range g.courses {
		if c.length() > step+2 {
			t.Errorf("a link of %.0f pixels runs along %v", step, c)
		}
	}
	if !slices.ContainsFunc(g.courses, func(c course) bool { return len(c) == 2 }) {
		t.Error("no link leaves the map")
	}
}

func TestSwitchesAtOnePlaceStandApart(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, "defaults: {parent: a, distance: 9, upgrade_cost: 99, latitude: 5, longitude: 5}\nswitches: [a, b, c, d, e, f, g]")
	s := draw(newChart(plan), 1)
	if s.untold > 0 || !strings.Contains(Map(plan), "side by side") {
		t.Errorf("%d names or letters have no room among %v", s.untold, s.spots)
	}
}

func TestAPassiveCoreHidesNoSwitch(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, "defaults: {latitude: 5, longitude: 5}\nswitches: {hut: {weight: 0, upgrade_cost: 1}, b: {parent: hut, distance: 1, upgradable: no}}")
	g := newGround(newChart(plan), 1)
	if g.spots[0] == g.spots[1] {
		t.Errorf("both lie at %v", g.spots[0])
	}
}

func TestManholesWithoutCoordinatesGoByTheirDucts(t *testing.T) {
	t.Parallel()
	plan := plans.Solve(t, `
loops: keep
distance_unit: m
unlisted_switches: passive
defaults: {upgrade_cost: 1}
switches: {a: {latitude: 0.001, longitude: 179.9991}, b: {latitude: 0.001, longitude: -179.9991}}
links: [{from: a, to: north, distance: 150}, {from: north, to: b, distance: 150}, {from: a, to: south, distance: 150}, {from: south, to: b, distance: 150}]`)
	c := newChart(plan)
	for _, k := range c.links {
		if metres := measure.Metres(c.positions[k.From], c.positions[k.To]); metres < 100 || metres > 150 {
			t.Errorf("a duct of 150 m spans %.0f m", metres)
		}
	}
	if apart := measure.Metres(c.positions[2], c.positions[3]); apart < 50 {
		t.Errorf("the two ways are %.0f m apart", apart)
	}
	if !strings.Contains(Map(plan), "no valid coordinates") {
		t.Error("the key does not tell that they are estimates")
	}
}
