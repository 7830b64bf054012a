package atlas

import (
	"encoding/xml"
	"fmt"
	"image"
	"iter"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/plans"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/failure"
	"terraform-provider-coreplan/internal/topology"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 100) }

// element is a part of an SVG, as its reader gets it.
type element struct {
	Class    string    `xml:"class,attr"`
	Data     string    `xml:"d,attr"`
	X        float64   `xml:"x,attr"`
	Y        float64   `xml:"y,attr"`
	Width    int       `xml:"width,attr"`
	Height   int       `xml:"height,attr"`
	Title    string    `xml:"title"`
	Texts    []string  `xml:"text"`
	Children []element `xml:",any"`
}

func parse(t rapid.TB, s *sheet) (root element) {
	t.Helper()
	if err := xml.Unmarshal([]byte(s.out.String()), &root); err != nil {
		t.Fatal(err)
	}
	return root
}

// linesOf reads the paths of a class, in the groups whose titles end in some way.
func (e element) linesOf(class, title string) (lines []line) {
	for _, child := range e.Children {
		lines = append(lines, child.linesOf(class, title)...)
		if child.Class != class || !strings.HasSuffix(e.Title, title) {
			continue
		}
		for _, data := range strings.Split(child.Data, "M")[1:] {
			var l line
			for point := range strings.SplitSeq(data, "L") {
				var p vec
				_, _ = fmt.Sscan(point, &p.x, &p.y) // what cannot be read lies at 0, 0, where nothing should
				l = append(l, p)
			}
			lines = append(lines, l)
		}
	}
	return lines
}

func passes(lines []line, point vec, within float64) bool {
	for _, l := range lines {
		for i := 1; i < len(l); i++ {
			if distanceToSegment(point, l[i-1], l[i]) <= within {
				return true
			}
		}
	}
	return false
}

// group is what the plan's own routes say of the cables of one use to one end.
type group struct {
	starts []int32
	links  map[topology.Pair]bool
}

type groupName struct {
	use string
	end int32
}

func groupsOf(s *sheet) map[groupName]*group {
	groups := map[groupName]*group{}
	add := func(routes iter.Seq2[int, []int32], useOf func(int) string) {
		for i, route := range routes {
			name := groupName{useOf(i), route[len(route)-1]}
			if groups[name] == nil {
				groups[name] = &group{links: map[topology.Pair]bool{}}
			}
			groups[name].starts = append(groups[name].starts, route[0])
			for j, v := range route[1:] {
				groups[name].links[topology.Pair{min(route[j], v), max(route[j], v)}] = true
			}
		}
	}
	add(s.Plan.RunRoutes, func(i int) string { return s.Plan.Runs[i].Use().String() })
	add(s.Plan.TrunkRoutes, func(int) string { return "trunk" })
	return groups
}

func (s *sheet) middleOf(k topology.Link) vec { return s.spots[k.From].plus(s.spots[k.To]).times(0.5) }

// checkUnbroken holds that a line starts at each switch of a group, and ends at its end or on an earlier line.
func (s *sheet) checkUnbroken(t *rapid.T, lines []line, starts []int32, end int32) {
	for i, l := range lines {
		last := l[len(l)-1]
		if last != s.spots[end] && !passes(lines[:i], last, 0.2) {
			t.Fatalf("a line to %s ends at %v", s.nameOf(end), last)
		}
	}
	for _, v := range starts {
		if !slices.ContainsFunc(lines, func(l line) bool { return l[0] == s.spots[v] }) {
			t.Fatalf("no line leads from %s to %s", s.nameOf(v), s.nameOf(end))
		}
	}
}

func TestTheMapShowsJustWhatEachLinkCarries(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		plan := plans.Solve(t, plans.DrawTown(t))
		s := draw(newChart(plan), 1)
		svg := parse(t, s)
		carries := map[topology.Pair]bool{}
		for name, group := range groupsOf(s) {
			lines := svg.linesOf(name.use, " to "+s.nameOf(name.end))
			s.checkUnbroken(t, lines, group.starts, name.end)
			for _, k := range plan.Network.LinksUpTo(topology.Loop) {
				pair := topology.Pair{k.From, k.To}
				testenv.MustEqual(t, fmt.Sprint(name, " over ", pair), group.links[pair], passes(lines, s.middleOf(k), 25), nil)
				carries[pair] = carries[pair] || group.links[pair]
			}
			seen[name.use]++
		}
		critical, err := plan.Failures().Critical()
		for _, k := range plan.Network.LinksUpTo(topology.Loop) {
			isIdle := passes(svg.linesOf("idle", ""), s.middleOf(k), 1)
			isCritical := passes(svg.linesOf("critical", ""), s.middleOf(k), 1)
			testenv.MustEqual(t, "faint", !carries[topology.Pair{k.From, k.To}], isIdle, nil)
			testenv.MustEqual(t, "stands out", critical[failure.Part{From: k.From, To: k.To}] != nil, isCritical, err)
			seen[fmt.Sprintf("idle %t, critical %t", isIdle, isCritical)]++
		}
	})
	seen.Require(t, "primary", "backup", "trunk", "idle true, critical false", "idle false, critical true")
}

func TestUsesDifferWithoutColour(t *testing.T) {
	t.Parallel()
	const rules = "gateways: [s0-0]\ngateway_uplinks: 1\n"
	got := Map(plans.Solve(t, rules+plans.Town(6, 6, true, rand.New(rand.NewPCG(1, 0)))))
	for _, want := range []string{
		`<path class="primary" fill="none" stroke="#[0-9A-F]+" stroke-width="2.2" d=`,
		`<path class="backup" fill="none" stroke="#[0-9A-F]+" stroke-width="2.2" stroke-dasharray=`,
		`<title>Trunks to s0-0</title><path class="trunk" [^>]+/><path class="hollow"`,
		`<title>s\d-\d to s\d-\d, backup s\d-\d</title>.*>[A-Z]/[A-Z]</text>`,
	} {
		if !regexp.MustCompile(want).MatchString(got) {
			t.Errorf("the map lacks %s", want)
		}
	}
}

// crowded has 250 switches in a cloud. Every third is a manhole, and every twenty-fifth has two uplinks.
func crowded() string {
	r := rand.New(rand.NewPCG(1, 0))
	text := []byte("route_factor: 1\nmax_cores: 12\ndefaults: {upgrade_cost: 1}\nswitches:\n  <s0>: {latitude: 0.1, longitude: 0.1}\n")
	for v := 1; v < 250; v++ {
		fields := "weight: 1"
		if v%3 == 0 {
			fields = "weight: 0, upgradable: false"
		} else if v%25 == 0 {
			fields = "core_uplinks: 2"
		}
		text = fmt.Appendf(text, "  <s%d>: {parent: <s%d>, latitude: %.4f, longitude: %.4f, %s}\n", v, v/2, r.NormFloat64(), r.NormFloat64(), fields)
	}
	return string(text)
}

func TestNamesGoFirstToWhatMattersAndDoNotCollide(t *testing.T) {
	t.Parallel()
	s := draw(newChart(plans.Solve(t, crowded())), 1)
	svg := parse(t, s)
	var taken []image.Rectangle
	for _, e := range svg.Children {
		if e.Class == "halo" {
			area := image.Rect(0, 0, e.Width, e.Height).Add(vec{e.X, e.Y}.pixel())
			if slices.ContainsFunc(taken, area.Overlaps) {
				t.Errorf("the name at %v collides", area)
			}
			taken = append(taken, area)
		}
	}
	named, unnamed := map[rank]int{}, map[rank]int{}
	for v, own := range s.Plan.Network.Switches {
		if slices.Contains(svg.Texts, own.Name) {
			named[s.rankOf(int32(v))]++
		} else {
			unnamed[s.rankOf(int32(v))]++
		}
	}
	areFirstNamed := unnamed[coreRank]+unnamed[gatewayRank]+unnamed[dualRank] == 0 && named[dualRank] > 0
	if !areFirstNamed || unnamed[plainRank] == 0 || named[passiveRank] > 0 {
		t.Errorf("by rank, %v have names, and %v have none", named, unnamed)
	}
}

func TestOnlyACrowdedMapIsEnlarged(t *testing.T) {
	t.Parallel()
	mapsOf := func(text string) Maps {
		plan := plans.Solve(t, text)
		return MapsOf(plan, plan.Segments(), plan.Failures())
	}
	if maps := mapsOf(ringAt(7, 0, 9)); maps.Enlarged != nil {
		t.Errorf("a small ring is enlarged %d times", maps.Zoom)
	}
	maps := mapsOf(crowded())
	names := func(body string) int { return strings.Count(body, `class="halo"`) }
	if maps.Enlarged == nil || names(maps.Enlarged.Body) <= names(maps.Whole.Body) || !strings.Contains(maps.Enlarged.Body, `id="`+Anchor(11)+`"`) {
		t.Errorf("at %d times the size, there are no more names, or a core has no anchor", maps.Zoom)
	}
}

func TestTheMapTellsItsTolerance(t *testing.T) {
	t.Parallel()
	const rules = "cost_tolerance: 0.25\ndefaults: {ports: 5}\ncost_per_distance: €1\n"
	plan := plans.Solve(t, rules+plans.Town(8, 8, true, rand.New(rand.NewPCG(1, 0))))
	if got := Map(plan); !strings.Contains(got, "Within a tolerance of 25%: no plan costs less than €") {
		t.Errorf("with a bound of %s under %s, got\n%.1500s", plan.LowerBound, plan.TotalCost, got)
	}
}
