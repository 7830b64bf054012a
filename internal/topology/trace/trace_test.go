package trace

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/document"
	"terraform-provider-coreplan/internal/measure"
	"terraform-provider-coreplan/internal/topology/record"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 100) }

// feature draws a point or a line, which stands at a place in its file.
type feature func(*record.Builder, document.Place)

// placeAt takes metres east and north of a place on the equator, just short of the antimeridian.
func placeAt(east, north float64) measure.Position {
	const metre = 180 / math.Pi / measure.EarthRadius
	return measure.Position{Latitude: north * metre, Longitude: math.Remainder(179.9995+east*metre, 360)}
}

func pin(name string, east, north float64) feature {
	p := placeAt(east, north)
	return func(b *record.Builder, at document.Place) {
		b.AddPoint(record.Point{Switch: record.Switch{Name: name, At: at, Fields: record.Fields{}.At(p, at)}, Position: p})
	}
}

// between is a line that names its ends. Either name may be empty.
func between(from, to string, metres ...float64) feature {
	return func(b *record.Builder, at document.Place) {
		var path []measure.Position
		for pair := range slices.Chunk(metres, 2) {
			path = append(path, placeAt(pair[0], pair[1]))
		}
		b.AddLine(record.Line{At: at, Path: measure.Path{path}, Ends: [2]record.LineEnd{{Name: from}, {Name: to}}})
	}
}

func duct(metres ...float64) feature { return between("", "", metres...) }

func layer(features ...feature) []feature { return features }

// traceAll runs [Records] and [Connect], under settings in YAML.
func traceAll(t rapid.TB, settings string, features []feature) (record.Records, document.Report) {
	t.Helper()
	origin := document.NewOrigin("f", "")
	top, err := document.ParseYAML(settings, origin)
	if err != nil {
		t.Fatal(err)
	}
	var report document.Report
	b := record.NewBuilder(top, &record.Arguments{}, &report)
	for _, draw := range features {
		draw(b, origin.Place())
	}
	drawn, err := b.Records(origin)
	if err != nil {
		t.Fatal(err)
	}
	connected, problems := Records(drawn, func(*record.Records) []record.Trenches { return nil }, func(r record.Records) (record.Records, document.Report) { return r, document.Report{} })
	report.Add(problems)
	return connected, report
}

// linksOf writes each link as from-to:metres, with J for any junction.
func linksOf(r record.Records) string {
	nameOf := func(v int32) string {
		if r.Switches[v].Junction {
			return "J"
		}
		return r.Switches[v].Name
	}
	var words []string
	for _, k := range r.Links {
		from, to := nameOf(k.From), nameOf(k.To)
		words = append(words, fmt.Sprintf("%s-%s:%.0f", min(from, to), max(from, to), k.Course.Metres()))
	}
	slices.Sort(words)
	return strings.Join(words, " ")
}

// drawn is a drawing, the links that must come of it, and a part of what is said of it.
type drawn struct {
	name, settings string
	features       []feature
	want, says     string
}

// checkDrawn takes no words for no warning.
func checkDrawn(t *testing.T, cases []drawn) {
	t.Helper()
	for _, c := range cases {
		r, report := traceAll(t, c.settings, c.features)
		if err := report.Err(); err != nil || linksOf(r) != c.want {
			t.Errorf("%s: got %s, %v; want %s", c.name, linksOf(r), err, c.want)
		}
		said := fmt.Sprint(report.Warnings(), r.Traced)
		if !strings.Contains(said, c.says) || c.says == "" && len(report.Warnings()) > 0 {
			t.Errorf("%s: said %s, want %q", c.name, said, c.says)
		}
	}
}

func TestEndsSnapAndLinesSplit(t *testing.T) {
	t.Parallel()
	a, b, ab := pin("a", 0, 0), pin("b", 100, 0), duct(0, 0, 100, 0)
	checkDrawn(t, []drawn{
		{"the nearest switch", "snap_distance: 20 ft", layer(a, b, duct(3, 0, 95, 0)), "a-b:92", `at most 5 m (at "b")`},
		{"a switch on the way", "", layer(a, b, pin("c", 30, 0.9), ab), "a-c:30 b-c:70", `Split: 1 line, in 1 place (at "c")`},
		{"a branch", "", layer(a, b, pin("c", 60, 40), ab, duct(60, 0, 60, 40)), "J-a:60 J-b:40 J-c:40", "Made: 1 junction"},
		{"a chain of ends", "", layer(a, b, pin("c", 50, 50), duct(0, 0, 49.2, 0), duct(50, 0, 50, 50), duct(50.8, 0, 100, 0)), "J-a:49 J-b:49 J-c:50", "of 3 ends"},
		{"drawn towards its named end", "", layer(a, b, between("b", "", 0, 0, 100, 0)), "a-b:100", ""},
		{"a ring in one line", "loops: keep", layer(a, b, pin("c", 0, 75), duct(0, 0, 100, 0, 0, 75, 0, 0)), "a-b:100 a-c:75 b-c:125", ""},
	})
}

func TestSharedVertices(t *testing.T) {
	t.Parallel()
	a, b, c := pin("a", 0, 0), pin("b", 100, 0), pin("c", 40, 30)
	street := duct(0, 0, 40, 0, 100, 0)
	ring := layer(a, b, c, street, duct(40, 30, 40, 0, 40, -20, 100, -20, 100, 0))
	lollipop := layer(a, c, duct(0, 0, 40, 0, 40, 30, 0, 30, 0, 60, 80, 60, 80, 0, 40, 0))
	const keep = "loops: keep"
	checkDrawn(t, []drawn{
		{"two streets", "", layer(a, b, c, pin("d", 40, -20), street, duct(40, 30, 40, 0, 40, -20)), "J-a:40 J-b:60 J-c:30 J-d:20", "Met: "},
		{"a loop", keep, layer(a, b, c, pin("d", 100, -20), street, duct(40, 30, 40, 0, 40, -20, 100, -20, 100, 0)), "J-a:40 J-b:60 J-c:30 J-d:80 b-d:20", ""},
		{"a valid tree stays", "", ring, "a-b:100 b-c:130", `To let cables turn there, set loops = "keep".`},
		{"a lead-in and a ring", keep, lollipop, "J-a:40 J-c:250 J-c:30", ""},
		{"the same as a tree", "", lollipop, "J-c:250 a-c:70", "keep"},
		{"two gateways stay apart", "gateways: [a, c]", layer(a, b, c, pin("d", 40, -20), street, duct(40, 30, 40, 0, 40, -20)), "a-b:100 c-d:50", "keep"},
		{"a closed street", keep, layer(a, b, duct(0, 0, 40, 0, 50, 0), duct(100, 0, 70, 0, 60, 0), duct(55, 20, 40, 0, 55, -20, 70, 0, 55, 20)), "J-J:10 J-J:10 J-J:25 J-J:25 J-J:50 J-a:40 J-b:30", ""},
		{"a switch at the vertex", "", layer(a, b, c, pin("d", 40, -20), pin("e", 40.3, 0.3), street, duct(40, 30, 40, 0, 40, -20)), "a-e:40 b-e:60 c-e:30 d-e:20", ""},
		{"one trench has one junction", "", layer(a, b, c, duct(0, 0, 9.4, 0, 18.8, 0, 40, 0, 100, 0), duct(0, 0, 9.4, 0, 18.8, 0, 40, 0, 40, 30)), "J-a:40 J-a:40 J-b:60 J-c:30", ""},
		{"a line that names its ends", "gateways: [a, c]", layer(a, b, c, pin("d", 40, -20), street, between("c", "d", 40, 30, 40, 0, 40, -20)), "a-b:100 c-d:50", ""},
	})
}

// The oracle is Prim's algorithm over all pairs of streets, in the plane.
func TestDropsAreTheShortestThatJoinTheParts(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		type street struct{ west, east, north float64 }
		var streets []street
		var features []feature
		for i := range rapid.IntRange(2, 25).Draw(t, "streets") {
			west := float64(rapid.IntRange(0, 900).Draw(t, "west"))
			s := street{west, west + float64(rapid.IntRange(5, 200).Draw(t, "length")), float64(7 * i)}
			streets = append(streets, s)
			features = append(features, pin(fmt.Sprint("p", i), s.west, s.north), duct(s.west, s.north, s.east, s.north))
		}
		want := 0.0
		for joined, rest := streets[:1:1], slices.Clone(streets[1:]); len(rest) > 0; {
			least, next := math.Inf(1), 0
			for _, s := range joined {
				for i, other := range rest {
					if gap := math.Hypot(max(0, s.west-other.east, other.west-s.east), s.north-other.north); gap < least {
						least, next = gap, i
					}
				}
			}
			want += math.Round(least)
			joined = append(joined, rest[next])
			rest = slices.Delete(rest, next, next+1)
		}
		r, report := traceAll(t, "drop_distance: 2 km", features)
		got := 0.0
		for _, k := range r.Links {
			if k.Course.IsDrop {
				got += math.Round(k.Course.Metres())
			}
		}
		testenv.MustEqual(t, "the metres of all drops", want, got, report.Err())
	})
}
