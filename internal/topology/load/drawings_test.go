package load

import (
	"archive/zip"
	"errors"
	"fmt"
	"math"
	"reflect"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology"
	"terraform-provider-coreplan/internal/topology/format"
)

// The drawings here are in metres east and north of a place on the equator, just short of the antimeridian.
func placeAt(east, north float64) measure.Position {
	const metre = 180 / math.Pi / measure.EarthRadius
	return measure.Position{Latitude: north * metre, Longitude: math.Remainder(179.9995+east*metre, 360)}
}

func coordinatesOf(metres ...float64) string {
	var positions []string
	for pair := range slices.Chunk(metres, 2) {
		p := placeAt(pair[0], pair[1])
		positions = append(positions, fmt.Sprintf("[%v, %v]", p.Longitude, p.Latitude))
	}
	return strings.Join(positions, ", ")
}

func featureOf(properties, kind, coordinates string) string {
	return fmt.Sprintf(`{"type": "Feature", "properties": {%s}, "geometry": {"type": %q, "coordinates": %s}}`, properties, kind, coordinates)
}

func pointWith(properties string, east, north float64) string {
	return featureOf(properties, "Point", coordinatesOf(east, north))
}

func pin(name string, east, north float64) string {
	return pointWith(fmt.Sprintf(`"name": %q`, name), east, north)
}

func duct(properties string, metres ...float64) string {
	return featureOf(properties, "LineString", "["+coordinatesOf(metres...)+"]")
}

func layer(features ...string) string {
	return "{\"type\": \"FeatureCollection\", \"features\": [\n" + strings.Join(features, ",\n") + "]}"
}

func zipped(namesAndTexts ...string) string {
	var packed strings.Builder
	files := zip.NewWriter(&packed)
	for pair := range slices.Chunk(namesAndTexts, 2) {
		file, _ := files.Create(pair[0]) // a strings.Builder takes anything
		fmt.Fprint(file, pair[1])
	}
	files.Close()
	return packed.String()
}

func loadDrawn(arguments string, texts ...string) (*topology.Network, document.Warnings, error) {
	given, err := document.ParseYAML(arguments, document.NewOrigin("args", ""))
	if err != nil {
		return nil, nil, err
	}
	sources := make([]format.Source, len(texts))
	for i, text := range texts {
		sources[i] = format.Source{Origin: document.Numbered(fmt.Sprint("f", i), "", i), Text: text}
	}
	return warningsBeside(Network(sources, given))
}

func pathsOf(n *topology.Network) map[topology.Pair]measure.Path {
	paths := map[topology.Pair]measure.Path{}
	for _, k := range n.ShortestLinks() {
		paths[k.Pair()] = k.Source.Path
	}
	return paths
}

// ductsOf writes each link as from-to:distance, with J for any junction.
func ductsOf(n *topology.Network) string {
	var words []string
	for _, k := range n.LinksUpTo(topology.Loop) {
		from, to := n.Ends(k)
		ends := []string{from, to}
		for i, name := range ends {
			if strings.HasPrefix(name, "junction ") {
				ends[i] = "J"
			}
		}
		slices.Sort(ends)
		words = append(words, fmt.Sprintf("%s-%s:%s", ends[0], ends[1], k.Distance))
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}

const (
	kmlPins = `<Placemark><name>a</name><Point><coordinates>0,1</coordinates></Point></Placemark>
<Placemark id="b"><ExtendedData><SchemaData><SimpleData name="weight">2</SimpleData></SchemaData></ExtendedData><Point><coordinates>0, 1.001, 7</coordinates></Point></Placemark>`
	kmlDuct = `<Placemark><MultiGeometry><LineString><coordinates>0,1,0 0,1.001,0</coordinates></LineString></MultiGeometry></Placemark>`
	kmlLink = `<NetworkLink><Link><href>layers/ducts.kml</href></Link></NetworkLink>`
)

func kmlOf(body string) string { return "<kml><Folder>" + body + "</Folder></kml>" }

func TestDrawings(t *testing.T) {
	t.Parallel()
	a, b, ab := pin("a", 0, 0), pin("b", 100, 0), duct("", 0, 0, 100, 0)
	halves := "[[" + coordinatesOf(0, 0, 25, 0) + "], [" + coordinatesOf(100, 0, 25, 0) + "]]"
	forks := layer(pointWith(`"name": "fork", "id": 1`, 0, 0), pointWith(`"name": "fork", "id": 2`, 100, 0))
	for _, c := range []struct {
		name, arguments string
		texts           []string
		want, says      string
	}{
		{"as drawn, whatever the defaults", "route_factor: 2", []string{layer(a, b, duct("", 0, 0, 50, 50, 100, 0))}, "a-b:141", "with no gap"},
		{"in another unit", "distance_unit: km", []string{layer(a, b, ab)}, "a-b:0.1", ""},
		{"a crossing", "gateways: [a, c]", []string{layer(a, b, ab, pin("c", 50, -9), pin("d", 50, 9), duct("", 50, -9, 50, 9))}, "a-b:100 c-d:18", ""},
		{"shares add up", "", []string{layer(a, pin("b", 90, 0), pin("c", 30, 0), duct(`"distance (ft)": 400`, 0, 0, 90, 0))}, "a-c:133.333 b-c:266.667", ""},
		{"parts share a distance", "", []string{layer(a, b, featureOf(`"distance": 200`, "MultiLineString", halves))}, "J-a:50 J-b:150", ""},
		{"named parts are one link", "", []string{layer(a, b, featureOf(`"from": "a", "to": "b"`, "MultiLineString", halves))}, "a-b:100", ""},
		{"a named line is not split", "gateways: [a, c]", []string{layer(a, b, pin("c", 30, 0), duct(`"from": "a", "to": "b"`, 0, 0, 100, 0))}, "a-b:100", ""},
		{"a name that no point has", "", []string{layer(a, duct(`"to": "z"`, 0, 0, 100, 0))}, "a-z:100", `names "z", which no file lists`},
		{"a line to itself", "", []string{layer(a, b, ab, duct("", 0, 0, 0, 9, 0, 0), duct("", 9, 9, 9, 9))}, "a-b:100", "left out: 2 lines from a point to itself"},
		{"other shapes", "", []string{layer(a, b, ab, featureOf("", "Polygon", "[]"))}, "a-b:100", "give their centroids instead"},
		{"the fibre standard", "", []string{forks, layer(duct(`"start": {"id": 1}, "end": "{\"id\": 2}"`, 5, 5, 5, 15))}, "fork/1-fork/2:10", ""},
		{"points in a sheet", "", []string{layer(duct("", 0, 0, 100, 0)), layer(a), fmt.Sprintf("name,latitude,longitude\nb,0,%v", placeAt(100, 0).Longitude)}, "a-b:100", ""},
		{"a point in two files", "", []string{layer(a, b, ab), layer(a)}, "a-b:100", ""},
		{"alternatives", "field_names: {name: Pit|Hall}", []string{layer(pointWith(`"Hall": "a"`, 0, 0), ab), layer(pointWith(`"Pit": "b"`, 100, 0))}, "a-b:100", ""},
		{"link_filter", "link_filter: {use: ['!gas']}", []string{layer(a, b, ab, duct(`"use": "gas"`, 50, 0, 50, 50))}, "a-b:100", ""},
		{
			"a rejected point takes the lines that end there, and splits none", "switch_filter: {use: ['!tree']}",
			[]string{layer(a, b, ab, pointWith(`"use": "tree"`, 50, 0), pointWith(`"name": "a", "use": "tree"`, 0, 50), duct("", 0, 50, 50, 50))},
			"a-b:100", "2 switches that switch_filter rejects, with 1 link",
		},
		{
			"mapped by hand", "field_names: {switches: features, name: properties.name, parent: properties.up}",
			[]string{layer(a, pointWith(`"name": "b", "up": "a"`, 100, 0))},
			"a-b:1", "",
		},
		{"KML", "", []string{kmlOf(kmlPins + kmlDuct + kmlLink)}, "a-b:111", `left out: what is in "layers/ducts.kml"`},
		{"KMZ in layers", "", []string{zipped("doc.kml", kmlOf(kmlPins+kmlLink), "layers/ducts.kml", kmlOf(kmlDuct))}, "a-b:111", ""},
	} {
		n, warnings, err := loadDrawn(cheap+"\n"+c.arguments, c.texts...)
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
			continue
		}
		if got := ductsOf(n); got != c.want {
			t.Errorf("%s: got %s, want %s", c.name, got, c.want)
		}
		if said := fmt.Sprint(warnings, n.Traced, n.LeftOut); !strings.Contains(said, c.says) {
			t.Errorf("%s: said %s, want %s", c.name, said, c.says)
		}
	}
}

func TestDrawingErrors(t *testing.T) {
	t.Parallel()
	a, b := pin("a", 0, 0), pin("b", 100, 0)
	forks := []string{pointWith(`"name": "fork", "id": 1`, 0, 0), pointWith(`"name": "fork", "id": 2`, 100, 0)}
	for _, c := range []struct{ text, arguments, want string }{
		{layer(a, b, duct("", 0, 0, 92.55, 0)), "", `The narrowest gap is 7.45 m, from "b" to the line at f0:4:1; a larger snap_distance would close it, as in snap_distance = "7.5 m".`},
		{layer(a, b, pin("c", 50, 8), duct("", 0, 0, 100, 0), duct("", 50, 8, 50, 5)), "", `snap_distance = "8.0 m"`},
		{layer(forks[0], forks[0]), "", `"fork/1" is drawn twice`},
		{layer(pointWith("", 0, 0)), "", "f0:2:1: this point has no name and no id"},
		{layer(forks[0], forks[1], duct(`"from": "fork"`, 0, 0, 9, 9)), "", `may be any of "fork/1", "fork/2"`},
		{layer(forks[0], duct(`"start": 1, "end": 3`, 0, 0, 9, 9)), "", `"3", which is the id of no point`},
		{layer(a), "snap_distance: -1", "which is not a length"},
		{layer(a, b, duct(`"distance": "1 km"`, 0, 0, 100, 0)), "snap_distance: 5", "may be in m, or in km"},
		{"\x00\x00\x27\x0a\x00\x00", "", "this is a shapefile"},
		{zipped("ducts.SHP", "", "ducts.dbf", ""), "", "this is a zipped shapefile"},
		{kmlOf(kmlLink), "", `only links to "layers/ducts.kml"`},
		{zipped("doc.kml", kmlOf(kmlLink)), "", "Save Place As"},
		{kmlOf(""), "", "no placemarks"},
	} {
		_, _, err := loadDrawn(cheap+"\n"+c.arguments, c.text)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestLinksKeepTheirDrawnLines(t *testing.T) {
	t.Parallel()
	longWay := duct("", 0, 0, 0, -90, 50, 20)
	n, _, err := loadDrawn(cheap, layer(pin("c", 0, 0), pin("b", 50, 20), pin("a", 100, 0), longWay, duct("", 0, 0, 0, 20, 100, 20, 100, 0)))
	if err != nil {
		t.Fatal(err)
	}
	want := map[topology.Pair]measure.Path{
		{0, 1}: {{placeAt(100, 0), placeAt(100, 20), placeAt(50, 20)}},
		{1, 2}: {{placeAt(50, 20), placeAt(0, 20), placeAt(0, 0)}},
	}
	if !reflect.DeepEqual(pathsOf(n), want) {
		t.Errorf("got %v, want %v", pathsOf(n), want)
	}
}

func TestDrawingWaitsForUnknownValues(t *testing.T) {
	t.Parallel()
	text := layer(pin("a", 0, 0), pin("b", 100, 0), duct("", 0, 0, 95, 0))
	drawn := format.Source{Origin: document.NewOrigin("f", ""), Text: `{"defaults": {"upgrade_cost": 1}, ` + text[1:]}
	unknown := &document.Node{Kind: document.Map, Items: []document.Node{{Kind: document.Unknown, Key: "snap_distance"}}}
	if _, _, err := Network([]format.Source{drawn}, unknown); !errors.Is(err, ErrUnknown) {
		t.Errorf("with an unknown snap_distance: %v", err)
	}
	if _, _, err := Network([]format.Source{drawn, Unknown(drawn.Origin)}, nil); !errors.Is(err, ErrUnknown) {
		t.Errorf("with an unknown file: %v", err)
	}
}

var lineAt = regexp.MustCompile(`f0:\d+:\d+`)

// The grid is so fine that ties, clusters and splits are the rule.
func TestOrderAndDirectionOfFeaturesDoNotCount(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		metre := rapid.Map(rapid.IntRange(0, 12), func(i int) float64 { return 51 + float64(i)*0.7 })
		var features, turned []string
		for i := range rapid.IntRange(1, 5).Draw(t, "points") {
			features = append(features, pin(fmt.Sprint("p", i), metre.Draw(t, "east"), metre.Draw(t, "north")))
		}
		turned = slices.Clone(features)
		for range rapid.IntRange(1, 9).Draw(t, "lines") {
			path := rapid.SliceOfN(rapid.SliceOfN(metre, 2, 2), 2, 4).Draw(t, "path")
			own := rapid.SampledFrom([]string{"", `"distance": "17 m"`}).Draw(t, "distance")
			features = append(features, duct(own, slices.Concat(path...)...))
			slices.Reverse(path)
			turned = append(turned, duct(own, slices.Concat(path...)...))
		}
		drops := rapid.SampledFrom([]string{"", "\ndrop_distance: 3"}).Draw(t, "drops")
		outcome := func(features []string) string {
			n, _, err := loadDrawn(cheap+"\nloops: keep"+drops, layer(features...))
			if err != nil {
				return fmt.Sprint(strings.Count(err.Error(), "\n"), " more errors than one")
			}
			return fmt.Sprint(sketch(n), pathsOf(n), n.Positions, lineAt.ReplaceAllString(fmt.Sprint(n.Traced), ""), n.LeftOut)
		}
		want := outcome(features)
		if got := outcome(rapid.Permutation(turned).Draw(t, "order")); got != want {
			t.Fatalf("got %s\nwant %s", got, want)
		}
	})
}
