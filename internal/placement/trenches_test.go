package placement_test

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
)

// sketch is a drawing with a core at the origin, and a price on its lines. Each shape is a name and its positions, in metres east and north.
func sketch(shapes map[string][]float64) string {
	const metre = 1 / 111_195.0
	features := []string{`{"type": "Feature", "properties": {"name": "hub"}, "geometry": {"type": "Point", "coordinates": [10, 0]}}`}
	for name, metres := range shapes {
		var positions []string
		for i := 0; i < len(metres); i += 2 {
			positions = append(positions, fmt.Sprintf("[%.9f, %.9f]", 10+metres[i]*metre, metres[i+1]*metre))
		}
		geometry := `"type": "LineString", "coordinates": [` + strings.Join(positions, ", ") + "]"
		if len(positions) == 1 {
			geometry = `"type": "Point", "coordinates": ` + positions[0]
		}
		features = append(features, fmt.Sprintf(`{"type": "Feature", "properties": {"name": %q}, "geometry": {%s}}`, name, geometry))
	}
	return `{"type": "FeatureCollection", "loops": "keep", "existing_cores": ["hub"], "drop_distance": "30 m",
		"defaults": {"upgradable": false, "duct_cost_per_distance": 10}, "features": [` + strings.Join(features, ",\n") + "]}"
}

func TestATrenchThatIsPaidForTwiceGetsAWarning(t *testing.T) {
	t.Parallel()
	twice := func(apart, length float64) map[string][]float64 {
		return map[string][]float64{
			"east": {length, 90}, "west": {length, -90},
			"one": {0, 0, 5, apart / 2, length, apart / 2, length, 90}, "two": {0, 0, 5, -apart / 2, length, -apart / 2, length, -90},
		}
	}
	split := twice(2.5, 100)
	for east := 10.0; east < 100; east += 20 {
		split[fmt.Sprint("north", east)] = []float64{east, 10}
		split[fmt.Sprint("south", east)] = []float64{east + 5, -10}
	}
	const warning = "whose lines run within 3 m of each other for over 50 m"
	for _, c := range []struct {
		name    string
		shapes  map[string][]float64
		warning string
	}{
		{"side by side", twice(2.5, 100), warning},
		{"split by drops", split, warning},
		{"both sides of a street", twice(8, 100), ""},
		{"a short lead-in", twice(2.5, 40), ""},
	} {
		_, said := listen(t, request(sketch(c.shapes), ""))
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestValidateFindsPricedLinesThatCross(t *testing.T) {
	t.Parallel()
	beside := func(lane ...float64) string {
		return sketch(map[string][]float64{"end": {200, 0}, "street": {0, 0, 100, 0, 200, 0}, "lane": lane})
	}
	for _, c := range []struct{ name, text, settings, warning string }{
		{"between vertices", beside(0, 0, 0, 50, 150, 50, 150, -50), "", "(at 0.000000, 10.001349)"},
		{"at a vertex of one", beside(200, 0, 200, 50, 100, 50, 100, -50), "", "cross without meeting"},
		{"at a vertex of both", beside(200, 0, 200, 50, 100, 50, 100, 0, 100, -50), "", ""},
		{"an overshoot", beside(50, 50, 50, -0.5), "", ""},
		{"with no price", beside(0, 0, 0, 50, 150, 50, 150, -50), "defaults: {duct_cost_per_distance: 0}", ""},
	} {
		r := request(c.text, c.settings)
		said := ""
		r.Thorough = true
		r.Warn = func(w document.Warning) { said += w.Phrase().Text + "\n" }
		if _, err := placement.Validate(t.Context(), r); err != nil {
			t.Fatal(err)
		}
		checkWarning(t, c.name, said, c.warning)
	}
}

func TestADrawingWithNoPointsIsToldOfCentroids(t *testing.T) {
	t.Parallel()
	const street = `{"type": "Feature", "geometry": {"type": "LineString", "coordinates": [[10, 0], [10.01, 0]]}}`
	checkErrors(t, "", map[string]string{street: "If the buildings are outlines, give their centroids instead."})
}
