package load

import (
	"fmt"
	"strings"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
)

func TestAFormatCountsAsItShows(t *testing.T) {
	t.Parallel()
	const metres = priced + "distance_unit: m"
	checkReadings(t, []reading{
		{"two prefixes", priced, book("Ducts", ductHeader+`2{"B-"0}|2{"MH-"0}|5`), "B-2$1 MH-2<B-2:5$1", ""},
		{"a suffix beside a typed name", priced, book("Sites", "name\n2a\nb", "Ducts", ductHeader+`2{0"a"}|b|5`), "2a$1 b<2a:5$1", ""},
		{"a prefix on a text", priced, book("Ducts", ductHeader+`x{"B-"@}|x{"MH-"@}|5`), "B-x$1 MH-x<B-x:5$1", ""},
		{"a point between digits", metres, book("Ducts", ductHeader+`a|b|1500{0\.000" km"}`), "a$1 b<a:1500$1", ""},
		{"a comma between digits", metres, book("Ducts", ductHeader+`a|b|1500{0","000" km"}`), "a$1 b<a:1500$1", ""},
		{"a space between thousands", metres, book("Ducts", ductHeader+`a|b|1500{#\ ##0" km"}`), "a$1 b<a:1500000$1", ""},
		{"nothing, in euros", "", book("Sites", "name|upgrade_cost\n"+`a|0{#,##0\ "€";\-#,##0\ "€";"-"??\ "€"}`), "a$0", ""},
		{"a warning after that", "", book("Sites", "name|parent|distance|upgrade_cost\n"+`a|||0{"$"0;("$"0);"$"\ \-??}`+"\n"+`b|a|1|2{0" k"}`), "a$0 b<a:1$2", `shows "k"`},
	})
}

func TestAHemisphereInAFormatIsASign(t *testing.T) {
	t.Parallel()
	for cells, want := range map[string]string{
		`33.4{0.0"° S"}|1.259{0.000"° W"}`:            "{-33.4 -1.259}",
		`33.4{"S "0.0}|1.259{0.000" West"}`:           "{-33.4 -1.259}",
		`-33.4{0.0"°N";0.0"°S"}|-1.259{0.000"°W"}`:    "{-33.4 -1.259}",
		`-33.4{0.0" N"}|1.259{0.000" E";0.000" W"}`:   "{-33.4 1.259}",
		`33.4{0.0" degrees"}|1.259{0.000" (WGS 84)"}`: "{33.4 1.259}",
	} {
		n, _, err := loadFiles(t, priced, book("Sites", "name|latitude|longitude\na|"+cells)...)
		if err != nil {
			t.Fatal(err)
		}
		testenv.MustEqual(t, cells, want, fmt.Sprint(n.Positions[0]), nil)
	}
}

func TestATableOfSubductsCanBeReadAsLinks(t *testing.T) {
	t.Parallel()
	const subducts = "name,parent,from,to,distance\nD1,,a,b,5\nD1.1,D1,a,b,5\nD2,,b,c,7\n"
	sheet := book("Subducts", strings.ReplaceAll(subducts, ",", "|"))
	for title, files := range map[string][]string{"s.csv": {"s.csv", subducts}, "Subducts": sheet} {
		_, _, err := loadFiles(t, priced, files...)
		testenv.MustEqual(t, "the remedy", true, strings.Contains(fmt.Sprint(err), fmt.Sprintf("sheets = { links = %q }", title)), nil)
		checkReadings(t, []reading{{title, priced + "field_names: {label: name}\nsheets: {links: " + title + "}", files, "a<b:5$1 b$1 c<b:7$1", ""}})
	}
}

func TestTwoMergeKeysMustAgree(t *testing.T) {
	t.Parallel()
	withKeys := func(keys string) []string {
		return []string{"f.yaml", "x-a: &a {upgrade_cost: 5}\nx-b: &b {upgrade_cost: 6}\nx-c: &c {<<: *b, weight: 2}\nswitches:\n  s: {" + keys + "}"}
	}
	const refusal = `this << and an earlier one give "upgrade_cost" different values`
	checkReadings(t, []reading{
		{"the list form", "", withKeys("<<: [*a, *b]"), "s$5", ""},
		{"one value", "", withKeys("<<: *b, <<: *c"), "s$6*2", ""},
		{"its own comes last", "", withKeys("<<: *a, <<: *b, upgrade_cost: 7"), "s$7", ""},
		{"through another merge", "", withKeys("<<: *a, <<: *c"), "f.yaml:5:15: " + refusal, ""},
		{"a list and a map", "", withKeys("<<: [*a, *b], <<: *b"), "f.yaml:5:21: " + refusal, ""},
	})
}

func TestStrayLinesAreLeftOut(t *testing.T) {
	t.Parallel()
	a, b, street := pin("a", 0, 0), pin("b", 100, 0), duct("", 0, 0, 100, 0)
	stray := duct("", 0, 2000, 40, 2000)
	checkDrawn(t, []drawn{
		{"beside homes with drops", "drop_distance: 50 m", layer(a, b, street, pin("c", 30, 20), stray), "J-a:30 J-b:70 J-c:20", "left out: 1 link that no switch is joined to"},
		{"a fork", "", layer(a, b, street, stray, duct("", 20, 2000, 20, 2050)), "a-b:100", "left out: 3 links"},
		{"one that a drop joins", "drop_distance: 50 m", layer(a, b, street, duct("", 0, 30, 0, 70)), "J-J:40 J-a:30 a-b:100", ""},
		{"one with a home", "drop_distance: 50 m", layer(a, b, street, stray, pin("c", 20, 2010)), "The narrowest gap is 2,000 m", ""},
		{"no part of the advice", "", layer(a, b, street, stray, pin("c", 30, 20)), `drop_distance = "20.0 m"`, "left out: 1 link"},
	})
}

func TestFlatsShareADropThatHasAPrice(t *testing.T) {
	t.Parallel()
	flats := layer(pin("a", 0, 0), duct("", 0, 0, 100, 0), pin("f1", 30, 20), pin("f2", 30, 20), pin("f3", 30, 20), pin("next", 31, 20))
	const shared = "J-J:1 J-J:20 J-J:69 J-a:30 J-f1:0 J-f2:0 J-f3:0 J-next:20"
	for rules, want := range map[string]string{
		"defaults: {upgrade_cost: 1, duct_cost: 50}":                      shared,
		priced + "shared_cables: {4f: {fibres: 4, cost_per_distance: 1}}": shared,
		"defaults: {upgrade_cost: 1, duct_cost_per_distance: 0.0}":        "J-J:1 J-J:69 J-a:30 J-f1:20 J-f2:20 J-f3:20 J-next:20",
	} {
		n, _, err := loadDrawn("drop_distance: 50 m\n"+rules, flats)
		if err != nil {
			t.Fatal(err)
		}
		testenv.MustEqual(t, rules, want, ductsOf(n), nil)
		for _, k := range n.Links {
			testenv.MustEqual(t, "a price within the house", false, k.Distance.IsZero() && k.IsPriced(), nil)
		}
	}
}

func TestLengthsInDegreesGetAWarning(t *testing.T) {
	t.Parallel()
	street := func(distance string) string {
		return layer(pin("a", 0, 0), pin("b", 300, 0), duct(`"distance": `+distance, 0, 0, 300, 0))
	}
	north := layer(featureOf(`"name": "a"`, "Point", "[25, 65]"), featureOf(`"name": "b"`, "Point", "[25.01, 65]"), featureOf(`"distance": 0.01`, "LineString", "[[25, 65], [25.01, 65]]"))
	checkDrawn(t, []drawn{
		{"in a known unit", "distance_unit: m", street("0.0027"), "a-b:0.0027", "they may be in degrees"},
		{"far north", "", north, "a-b:0.01", "is drawn 470 m long"},
		{"the remedy", "ignore_fields: [distance]", street("0.0027"), "a-b:300", ""},
		{"kilometres", "", street("0.3"), "a-b:0.3", ""},
		{"miles", "", street("0.19"), "a-b:0.19", ""},
	})
}

func TestAFileBehindUntickedLinksIsUnticked(t *testing.T) {
	t.Parallel()
	link := func(target, more string) string {
		return "<NetworkLink>" + more + "<Link><href>" + target + "</href></Link></NetworkLink>"
	}
	const off = "<visibility>0</visibility>"
	built := kmlOf(placemark("a", "", 0) + placemark("b", "", 1) + "<Placemark><LineString><coordinates>0,1 0.001,1 0.001,1.001 0,1.001</coordinates></LineString></Placemark>")
	idea := kmlOf(placemark("", "", 0, 1))
	kmz := func(links string) string {
		return zipped("doc.kml", kmlOf(link("built.kml", "")+links), "built.kml", built, "new/hub.kml", kmlOf(link("an%20idea.kml", "")), "new/an idea.kml", idea)
	}
	const visible = "link_filter: {visibility: '!0'}"
	checkDrawn(t, []drawn{
		{"two links down", visible, kmz(link("new/hub.kml", off)), "a-b:334", ""},
		{"in an unticked folder", visible, kmz("<Folder>" + link("new/hub.kml", "") + off + "</Folder>"), "a-b:334", ""},
		{"a ticked link too", visible, kmz(link("new/hub.kml", off) + link("new/an idea.kml", "")), "a-b:111", ""},
		{"no filter", "", kmz(link("new/hub.kml", off)), "a-b:111", "behind an unticked link"},
	})
}
