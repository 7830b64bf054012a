package picture

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"image"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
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

func TestARingLooksLikeARing(t *testing.T) {
	t.Parallel()
	for _, at := range [][2]float64{{0, 0}, {69, 18}, {-17, 180}} {
		p := project(solve(t, ringAt(12, at[0], at[1])).Network.Positions)
		var bounds image.Rectangle
		for _, point := range p.points {
			bounds = bounds.Union(square(point, 1))
		}
		bar, length := p.scaleBar()
		var metres float64
		if _, err := fmt.Sscanf(length, "%g m", &metres); err != nil {
			t.Fatal(length, err)
		}
		const diameter = 2224
		for _, pixels := range []int{bounds.Dx(), bounds.Dy()} {
			if got := float64(pixels) / float64(bar) * metres; math.Abs(got/diameter-1) > 0.03 {
				t.Errorf("at %v, the ring measures %.0f m by the scale bar", at, got)
			}
		}
	}
}

func TestMapLabelsStayTextAndDoNotCollide(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(1, 0))
	text := "route_factor: 1\nmax_cores: 20\ndefaults: {upgrade_cost: 1}\nswitches:\n"
	for v := range 250 {
		text += fmt.Sprintf("  <s%d>: {parent: <s%d>, latitude: %.4f, longitude: %.4f}\n", v, v/2, r.NormFloat64(), r.NormFloat64())
	}
	plan := solve(t, strings.Replace(text, "parent: <s0>,", "", 1))
	var svg struct {
		Texts []string `xml:"text"`
		Rects []struct {
			Class  string  `xml:"class,attr"`
			X      float64 `xml:"x,attr"`
			Y      float64 `xml:"y,attr"`
			Width  string  `xml:"width,attr"`
			Height string  `xml:"height,attr"`
		} `xml:"rect"`
	}
	if err := xml.Unmarshal([]byte(Draw(plan, "map")), &svg); err != nil {
		t.Fatal(err)
	}
	var taken []image.Rectangle
	for _, rect := range svg.Rects {
		var size image.Point
		if _, err := fmt.Sscan(rect.Width+" "+rect.Height, &size.X, &size.Y); err == nil && rect.Class == "halo" {
			area := image.Rectangle{Max: size}.Add(image.Pt(int(rect.X), int(rect.Y)))
			if slices.ContainsFunc(taken, area.Overlaps) {
				t.Errorf("the label at %v collides", area)
			}
			taken = append(taken, area)
		}
	}
	for _, core := range plan.Cores {
		if !slices.Contains(svg.Texts, core.Name) || len(taken) < 100 {
			t.Errorf("%s is not among the %d labels", core.Name, len(taken))
		}
	}
}

func TestGeoJSON(t *testing.T) {
	t.Parallel()
	got := Draw(solve(t, `
defaults: {upgradable: no}
switches:
  a: {latitude: -16, longitude: 179, upgrade_cost: 1, upgradable: yes}
  '"b"': {parent: a, distance: 5, latitude: -18, longitude: -179}
  c: {parent: a, distance: 2.5, weight: 0, latitude: -16.5, longitude: 178}`), "geojson")
	for _, want := range []string{
		`{"type":"Point","coordinates":[179,-16]},"properties":{"name":"a","role":"core","core":"a"`,
		`"name":"\"b\"","role":"switch","core":"a"`,
		`"name":"c","role":"passive","core":null`,
		`{"type":"LineString","coordinates":[[179,-16],[178,-16.5]]},"properties":{"from":"a","to":"c","distance":2.5,"cut":false}`,
		`{"type":"MultiLineString","coordinates":[[[-179,-18],[-180,-17]],[[180,-17],[179,-16]]]}`,
	} {
		if !strings.Contains(got, want) || !json.Valid([]byte(got)) {
			t.Errorf("%s\nlacks %s", got, want)
		}
	}
}
