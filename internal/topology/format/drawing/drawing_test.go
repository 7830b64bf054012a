package drawing

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/topology/field"
	"terraform-provider-coreplan/internal/topology/record"
)

var origin = document.NewOrigin("f0", "")

func treeOf(t *testing.T, text string) *document.Node {
	t.Helper()
	tree, err := document.ParseYAML(text, origin)
	if err != nil {
		t.Fatal(err)
	}
	return tree
}

func featureOf(properties, kind, coordinates string) string {
	return fmt.Sprintf(`{"type": "Feature", "properties": {%s}, "geometry": {"type": %q, "coordinates": %s}}`, properties, kind, coordinates)
}

func layer(features ...string) string {
	return `{"type": "FeatureCollection", "features": [` + strings.Join(features, ",") + "]}"
}

func kmlOf(body string) string { return "<kml><Folder>" + body + "</Folder></kml>" }

// describe adds features to a builder, and writes a line for each point, line and omission that it then has.
func describe(t *testing.T, features []Feature) (lines []string) {
	t.Helper()
	var report document.Report
	var arguments record.Arguments
	b := record.NewBuilder(nil, arguments.With(Naming(arguments.Naming, features)), &report)
	Add(features, b, &report)
	r, err := b.Records(origin)
	if err != nil || report.Err() != nil {
		t.Fatal(err, report.Err())
	}
	for _, p := range r.Drawing.Points {
		lines = append(lines, fmt.Sprintf("point %s, id %s, at %v, weight %s", p.Name, p.ID, p.Position, p.Fields.Get(field.Weight).Text))
	}
	for _, line := range r.Drawing.Lines {
		lines = append(lines, fmt.Sprintf("line from %q to %q along %v", line.Ends[0].Name, line.Ends[1].Name, line.Path))
	}
	return append(lines, r.LeftOut...)
}

func TestBothFormatsGiveTheSamePointsAndLines(t *testing.T) {
	t.Parallel()
	want := []string{
		"point a, id 7, at {48 11}, weight 2",
		`line from "a" to "" along [[{48 11} {49 12}]]`,
		`line from "" to "" along [[{2 1} {4 3}] [{6 5} {8 7}]]`,
		`1 outline ("hall")`,
	}
	features, err := ParseGeoJSON(treeOf(t, layer(
		featureOf(`"name": "a", "id": 7, "weight": 2`, "Point", "[11, 48, 520]"),
		featureOf(`"from": "a"`, "LineString", "[[11, 48], [12, 49]]"),
		featureOf("", "MultiLineString", "[[[1, 2], [3, 4]], [[5, 6], [7, 8]]]"),
		featureOf(`"name": "hall"`, "Polygon", "[]"),
	)), origin)
	testenv.MustEqual(t, "GeoJSON", want, describe(t, features), err)

	var kml KML
	err = kml.Parse(kmlOf(`
<Placemark id="7"><name>a</name><ExtendedData><Data name="weight"><value>2</value></Data></ExtendedData><Point><coordinates>11, 48, 520</coordinates></Point></Placemark>
<Placemark><ExtendedData><Data name="from"><value>a</value></Data></ExtendedData><LineString><coordinates>11,48 12,49</coordinates></LineString></Placemark>
<Placemark><MultiGeometry><LineString><coordinates>1,2 3,4</coordinates></LineString><LineString><coordinates>5,6 7,8</coordinates></LineString></MultiGeometry></Placemark>
<Placemark><name>hall</name><Polygon/></Placemark>`), origin)
	testenv.MustEqual(t, "KML", want, describe(t, kml.Features()), err)
}

func TestGeoJSONErrors(t *testing.T) {
	t.Parallel()
	for _, c := range []struct{ text, want string }{
		{layer(featureOf("", "Point", "[691000, 5334000]")), "seems to be projected. Export each"},
		{layer(featureOf("", "Point", "[35, 139]")), "the wrong way round"},
		{layer(featureOf("", "Point", `["NaN", 1]`)), "are not two numbers"},
		{layer(featureOf("", "LineString", "[1, 2]")), "a position must be a list"},
		{`{"type": "FeatureCollection", "crs": {"properties": {"name": "EPSG:27700"}}, "features": []}`, `in "EPSG:27700"`},
	} {
		_, err := ParseGeoJSON(treeOf(t, c.text), origin)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestKMLErrors(t *testing.T) {
	t.Parallel()
	const pin = "<Placemark><Point><coordinates>0,1</coordinates></Point></Placemark>"
	for _, c := range []struct{ text, want string }{
		{`<!DOCTYPE kml [<!ENTITY a "b">]>` + kmlOf(pin), "declares entities"},
		{kmlOf("\n<name>R&D</name>"), "Write & as &amp;"},
		{"<kml>" + pin, "it ends too soon"},
		{kmlOf(strings.Repeat("<Folder>", document.MaxNesting)), "nested more than"},
		{kmlOf("<Placemark><Point><coordinates>11,5,48,1</coordinates></Point></Placemark>"), `f0:1:32: the coordinates "11,5,48,1"`},
	} {
		err := new(KML).Parse(c.text, origin)
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %s", err, c.want)
		}
	}
}

func TestAReplyThatIsCutShortGetsAWarning(t *testing.T) {
	t.Parallel()
	const features = 3
	for top, want := range map[string]string{
		`{"numberMatched": 3}`:             "",
		`{"numberMatched": 4000}`:          "its numberMatched of 4,000",
		`{"exceededTransferLimit": true}`:  "exceededTransferLimit",
		`{"exceededTransferLimit": false}`: "",
	} {
		var report document.Report
		WarnIfCutShort(treeOf(t, top), features, &report)
		if !strings.Contains(fmt.Sprint(report.Warnings()), want) || want == "" && len(report.Warnings()) > 0 {
			t.Errorf("%s: got %s, want %q", top, report.Warnings(), want)
		}
	}
}

func TestOnlySystemsOfLongitudeAndLatitudeAreRead(t *testing.T) {
	t.Parallel()
	for name, want := range map[string]bool{
		"urn:ogc:def:crs:OGC:1.3:CRS84": true, "EPSG:4326": true, "urn:ogc:def:crs:EPSG::6706": true, "http://www.opengis.net/def/crs/EPSG/0/7844": true,
		"EPSG:9755": true, "EPSG:4326+5773": true, "urn:ogc:def:crs,crs:EPSG::4258,crs:EPSG::5621": true, "ESRI:104199": true, "6668": true,
		"EPSG:6707": false, "EPSG:3857": false, "urn:ogc:def:crs,crs:EPSG::25832,crs:EPSG::4326": false, "Gauss-Boaga": false,
	} {
		testenv.MustEqual(t, name, want, isGeographic(name), nil)
	}
}

func TestMarkupInACellNeverJoinsTwoNumbers(t *testing.T) {
	t.Parallel()
	for cell, want := range map[string]string{
		"<b>1.5</b> km": "1.5 km", "<b>1</b>.<i>5</i> <u>km</u>": "1.5 km", "1.5<br/>km": "1.5 km", "<p>120</p>": "120",
		"120<br/>135": "120 | 135", "120 <br/> 135": "120 | 135", "120<sup>1</sup>": "120 | 1", "<s>120</s> 135": "120 | 135",
		"<div>1</div><div>200</div>": "1 | 200", "North<br/>Hall": "North Hall", "<style>td {top: 1px}</style>7": "7",
	} {
		table := "<table><tr><td>Length</td><td>" + cell + "</td></tr></table>"
		for _, description := range []string{table, "<![CDATA[" + table + "]]>"} {
			var kml KML
			err := kml.Parse(kmlOf("<Placemark><description>"+description+"</description></Placemark>"), origin)
			testenv.MustEqual(t, description, want, kml.Features()[0].fields.Get("Length").Word(), err)
		}
	}
}

func TestAnUpdateIsNoFeature(t *testing.T) {
	t.Parallel()
	const update = `<Update><Create><Folder targetId="f"><Placemark><name>b</name></Placemark></Folder></Create><Change><Placemark targetId="a"/></Change></Update>`
	var kml KML
	err := kml.Parse("<kml><NetworkLinkControl>"+update+"</NetworkLinkControl><Placemark/><Tour><Playlist><AnimatedUpdate>"+update+"</AnimatedUpdate></Playlist></Tour></kml>", origin)
	testenv.MustEqual(t, "features", 1, len(kml.Features()), err)
}
