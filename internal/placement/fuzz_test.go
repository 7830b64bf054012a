package placement_test

import (
	"archive/zip"
	"errors"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode"

	"terraform-provider-coreplan/dev/xlsxgen"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/placement"
	"terraform-provider-coreplan/internal/placement/diagnose"
	"terraform-provider-coreplan/internal/render"
	"terraform-provider-coreplan/internal/render/picture"
	"terraform-provider-coreplan/internal/topology/format"
)

// fuzzReader holds that any text gives a plan whose costs add up, or a clean error. A form feed starts another file.
// A second text is last year's network, whose plan is built; or, if it has none, it is itself the built plan.
func fuzzReader(f *testing.F, formatName, examples string, seeds ...string) {
	f.Helper()
	paths, err := filepath.Glob("../../examples/formats/" + examples)
	if err != nil || len(paths) == 0 {
		f.Fatalf("no examples match %s: %v", examples, err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		seeds = append(seeds, string(text))
	}
	for _, seed := range seeds {
		f.Add(seed, "", uint8(0))
		f.Add(seed, "", uint8(6))
		f.Add(seed, seed, uint8(1))
		f.Add(seed, seed, uint8(7))
		f.Add(seed, seed, uint8(9))
		f.Add(seed, "{cores: [gw], assignments: {lab: gw}, routes: {lab: [lab, east, gw]}, paid_links: [{from: gw, to: east, distance: 2}]}", uint8(8))
	}
	arguments := []string{
		"", "defaults: {upgrade_cost: 3, distance: 2}", "defaults: {upgrade_cost: 3, ports: 2}\nmax_cores: 3", "loops: shortest_path\ngateways: [gw]",
		"loops: keep\ndefaults: {upgrade_cost: 3, core_uplinks: 2}\ncost_tolerance: 0.1",
		"defaults: {upgrade_cost: 3}\nfield_names: {switches: nodes, links: edges, name: id, from: source, to: target, distance: metres}",
		"defaults: {upgrade_cost: 3, load: 1.5, max_load: 4}",
		"loops: keep\ndrop_distance: 50 m\ndefaults: {upgrade_cost: 9000, duct_cost_per_distance: 2}\ncost_tolerance: 0.1",
		"loops: keep\ngateways: [gw]\ngateway_uplinks: 2\ndiverse_routes: true\ndefaults: {upgrade_cost: 3, core_uplinks: 2, duct_cost: 1}\ncost_tolerance: 0.1",
		"loops: keep\ndrop_distance: 50 m\ndefaults: {upgrade_cost: 900}\nshared_cables: {a: {fibres: 4, cost_per_distance: 2}, b: {fibres: 9, cost_per_distance: 3}}\nslack: 1\nsplice_cost: 1\ncost_tolerance: 0.1",
	}
	f.Fuzz(func(t *testing.T, text, earlier string, variant uint8) {
		settings := "format: " + formatName + "\n" + arguments[int(variant)%len(arguments)]
		r := requestOfFiles(text, settings)
		if built := builtFrom(t, earlier, settings); built.IsSet() {
			built.Key = "built_plan"
			r.Arguments.Items = append(r.Arguments.Items, *built)
		}
		checkOutcome(t, r)
	})
}

func requestOfFiles(text, arguments string) placement.Request {
	r := request("", arguments)
	r.Sources = nil
	for _, part := range strings.SplitN(text, "\f", 4) {
		r.Sources = append(r.Sources, format.Source{Origin: document.NewOrigin("f", ""), Text: part})
	}
	return r
}

// builtFrom is nil for a text that is neither a network with a plan nor a document.
func builtFrom(t *testing.T, text, arguments string) *document.Node {
	t.Helper()
	if plan, err := placement.Solve(t.Context(), requestOfFiles(text, arguments)); err == nil {
		text, _ = render.AsBuilt(plan) // one that is too long is empty
	}
	built, err := document.ParseYAML(text, document.NewOrigin("built", ""))
	if err != nil {
		return nil
	}
	return built
}

func checkOutcome(t *testing.T, r placement.Request) {
	t.Helper()
	plan, err := placement.Solve(t.Context(), r)
	var shown string
	if err != nil {
		isForUsers := errors.As(err, new(*document.InputError)) ||
			errors.As(err, new(*diagnose.NoPlanError)) ||
			errors.As(err, new(*diagnose.LimitError))
		if !isForUsers {
			t.Fatalf("an error that is not for users: %v", err)
		}
		shown = err.Error()
	} else {
		if plan.UpgradeCost.Add(plan.CablingCost) != plan.TotalCost {
			t.Fatalf("%s + %s is not %s", plan.UpgradeCost, plan.CablingCost, plan.TotalCost)
		}
		schedule, err := render.Schedule(plan)
		works, worksErr := render.Works(plan)
		shown = fmt.Sprint(render.Table(plan), picture.Draw(plan, "svg"), render.Bill(plan), schedule, err, works, worksErr)
	}
	if strings.ContainsFunc(shown, func(r rune) bool { return unicode.IsControl(r) && r != '\n' }) {
		t.Fatalf("a control character in %q", shown)
	}
}

func FuzzYAML(f *testing.F) {
	fuzzReader(f, "yaml", "*.yaml", "x-a: &a {weight: 0, ports: 1}\nexisting_cores: [a]\nswitches: {a: {<<: [*a]}, b: {parent: a, max_distance: 1e0}}")
}

func FuzzJSON(f *testing.F) {
	fuzzReader(f, "yaml", "*.json", `[{"name": "\u00e9", "children": ["b"], "upgradable": true}]`)
}

// FuzzWorkbook changes the parts of a workbook and packs them anew, since a change to the packed bytes only fails a checksum.
func FuzzWorkbook(f *testing.F) {
	parts := xlsxgen.Parts(
		xlsxgen.Sheet{Name: "Ducts", Rows: "Title\nfrom|to|distance (m)\na|b|<c><f>1/2</f><v>0.5</v></c>\nb|101{000}|1,5\n^|~c|2{[>1]0.0\" km\";0}", Merges: []string{"A4:A5"}, Table: "A2:C6"},
		xlsxgen.Sheet{Name: "Sites", Rows: `name|upgradable` + "\n" + `<c t="inlineStr"><is><r><t>_x0061_</t></r></is></c>|<c t="b"><v>1</v></c>`},
	)
	names := slices.Sorted(maps.Keys(parts))
	for i, name := range names {
		f.Add(parts[name], uint8(i))
	}
	f.Fuzz(func(t *testing.T, content string, part uint8) {
		changed := maps.Clone(parts)
		changed[names[int(part)%len(names)]] = content
		r := request("", "defaults: {upgrade_cost: 3}")
		r.Sources = []format.Source{{Origin: document.NewOrigin("f", ""), Text: xlsxgen.Zip(changed)}}
		checkOutcome(t, r)
	})
}

func FuzzCSV(f *testing.F) {
	fuzzReader(f, "csv", "*.csv", "title\r\nfrom;to;distance\r\ngw;\"b\";1.234,5\r\n", "name,Upgrade,,from,to\n,cost,,a,b\na,1\n\nname,weight\nb,2", "\xff\xfen\x00a\x00m\x00e\x00\n\x00a\x00")
}

func FuzzContainerlab(f *testing.F) {
	fuzzReader(f, "containerlab", "*.clab.yml", "topology: {groups: {g: {kind: k}}, nodes: {a: {group: g}, b: }, links: [{endpoints: [{node: a}, {node: b}]}]}")
}

func FuzzNetBox(f *testing.F) {
	fuzzReader(f, "netbox", "netbox.csv", "Device A,Site A,Device B,Site B,Length,Status\na,x,a,y,1.50 km,Connected\n\"a,b\",x,c,x,2 ft,Planned\n",
		`{"count": 1, "next": null, "results": [{"id": 1, "length": 2, "length_unit": {"value": "km"}, "status": {"value": "connected"},
		"a_terminations": [{"object_type": "dcim.interface", "object": {"device": {"id": 1, "name": "a"}}}],
		"b_terminations": [{"object_type": "dcim.frontport", "object": {"device": {"id": 2, "name": "b"}}}]}]}`)
}

func FuzzNodeLink(f *testing.F) {
	fuzzReader(f, "node-link", "node-link.json", `{"nodes": [{"id": 0, "pos": [1, 2]}, {"id": 1}], "links": [{"source": 0, "target": 1, "dist": "2 km"}]}`)
}

func FuzzSeveralFiles(f *testing.F) {
	fuzzReader(f, "null", "switches.csv", "name,upgrade_cost,latitude,longitude\na,$5,1,2\nb,$7,1,3\ffrom,to\na,b\froute_factor: 1.2\nswitch_filter: {name: ['!c']}",
		"from,to,distance (ft)\na,b,3\nb,c,1 m\fdistance_unit: m\ncore_models: {s: {cost: 1, ports: 1}}\ncable_types: {c: {cost: 2}}\fbuilt_plan: {cores: [a], assignments: {b: a}}")
}

func FuzzNumeric(f *testing.F) { fuzzReader(f, "numeric", "*.txt") }

func FuzzDetection(f *testing.F) { fuzzReader(f, "null", "*") }

func FuzzGeoJSON(f *testing.F) {
	fuzzReader(f, "geojson", "*.geojson", `{"snap_distance": "9 km", "features": [{"id": 1, "geometry": {"type": "MultiPoint", "coordinates": [[180, 0]]}},
		{"properties": {"start": {"id": 1}, "to": "b"}, "geometry": {"type": "LineString", "coordinates": [[180, 0], [-179, 1]]}},
		{"properties": {"distance": "7 m"}, "geometry": {"type": "MultiLineString", "coordinates": [[[179, 0], [-179, 0]], [[0, 90], [179, 0]]]}}]}`)
}

// FuzzStreets moves the homes of a street whose trenches are paid for. Each byte is a home, 30 cm further on for each unit.
func FuzzStreets(f *testing.F) {
	f.Add([]byte{10, 48}, []byte{49}, uint8(0))
	f.Add([]byte{10, 11, 200}, []byte{11, 12, 13}, uint8(1))
	street := func(homes []byte, onTheLine uint8) string {
		features := `{"properties": {"name": "hub", "upgradable": true}, "geometry": {"type": "Point", "coordinates": [0, 1]}}`
		for i, east := range homes[:min(len(homes), 8)] {
			north := 2 * (^onTheLine >> i & 1)
			features += fmt.Sprintf(`, {"properties": {"name": "h%d"}, "geometry": {"type": "Point", "coordinates": [%de-7, 1.000%d]}}`, i, 27*int(east), north)
		}
		return `{"type": "FeatureCollection", "features": [` + features + `, {"geometry": {"type": "LineString", "coordinates": [[0, 1], [0.001, 1]]}}]}`
	}
	const rules = "format: geojson\ndrop_distance: 50 m\ndefaults: {upgradable: false, upgrade_cost: 5, duct_cost_per_distance: 10}\n"
	f.Fuzz(func(t *testing.T, before, after []byte, onTheLine uint8) {
		built, err := render.AsBuilt(solve(t, street(before, onTheLine), rules))
		if err != nil {
			t.Fatal(err)
		}
		checkOutcome(t, request(street(after, onTheLine), rules+"built_plan: "+strings.ReplaceAll(built, "\n", " ")))
	})
}

func FuzzKML(f *testing.F) { fuzzReader(f, "kml", "../drawing/*.kml") }

func FuzzKMZ(f *testing.F) {
	var packed strings.Builder
	files := zip.NewWriter(&packed)
	file, err := files.CreateHeader(&zip.FileHeader{Name: "doc.kml"})
	if err != nil {
		f.Fatal(err)
	}
	fmt.Fprint(file, `<kml><Placemark id="a"><Point><coordinates>1,2</coordinates></Point></Placemark></kml>`)
	files.Close()
	fuzzReader(f, "kmz", "../drawing/*.kml", packed.String())
}
