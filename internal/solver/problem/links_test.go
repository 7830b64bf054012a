package problem_test

import (
	"maps"
	"testing"

	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestLinksCountTheUplinksAndThenTheLoops(t *testing.T) {
	t.Parallel()
	p := problem.Problem{
		Switches: []problem.Switch{{Parent: 1, Distance: 1}, {Parent: problem.None, Distance: 99}, {Parent: problem.None}, {Parent: 2, Distance: 2}},
		Loops:    []problem.Link{{From: 3, To: 0, Distance: 4}, {From: 0, To: 1, Distance: 8}},
	}
	want := map[int32]problem.Link{0: {From: 0, To: 1, Distance: 1}, 1: {From: 3, To: 2, Distance: 2}, 2: p.Loops[0], 3: p.Loops[1]}
	testenv.MustEqual(t, "the links", want, maps.Collect(p.Links()), nil)
	testenv.MustEqual(t, "their number", 4, p.LinkCount(), nil)
	testenv.MustEqual(t, "their span", 15, p.Span(), nil)
}

// ways has four ways from 0 to 4, of which the first three are equally short: over 3, over 2, over 1 and 2, and a direct link.
func ways() problem.Problem {
	p := problem.Problem{Rate: 1}
	for range 5 {
		p.Switches = append(p.Switches, problem.Switch{Parent: problem.None, Reach: problem.Unlimited})
	}
	for _, k := range [][3]int{{0, 3, 1}, {3, 4, 5}, {0, 2, 4}, {2, 4, 2}, {0, 1, 1}, {1, 2, 3}, {0, 4, 7}, {4, 2, 3}} {
		p.Loops = append(p.Loops, problem.Link{From: k[0], To: k[1], Distance: int64(k[2])})
	}
	return p
}

func TestRoutedLaysCablesAndTrunksAlike(t *testing.T) {
	t.Parallel()
	for _, c := range []struct {
		name   string
		closed []int
		isKept bool
		given  []int32 // switches
		want   []int32 // links
	}{
		{name: "the fewest links, and then the lowest next switch", want: []int32{2, 3}},
		{name: "closing other links moves nothing", closed: []int{0, 4, 6}, want: []int32{2, 3}},
		{name: "fewer links come before a lower switch", closed: []int{2}, want: []int32{0, 1}},
		{name: "a shorter way comes before fewer links", closed: []int{0, 2}, want: []int32{4, 5, 3}},
		{name: "the open one of two parallel links", closed: []int{0, 3, 6}, want: []int32{2, 7}},
		{name: "no link is closed to a kept one", closed: []int{2}, isKept: true, want: []int32{2, 3}},
		{name: "a route of its own", isKept: true, given: []int32{0, 4}, want: []int32{6}},
	} {
		p := ways()
		route := reference.RouteOver(p, c.given...)
		if c.isKept {
			build(&p, 0, 4)
			p.BuiltRoutes = [][2]problem.Route{0: {route}, 4: {}}
		}
		closed := make([]bool, p.LinkCount())
		for _, link := range c.closed {
			closed[link] = true
		}
		routes := p.Within(closed).Routed(problem.Plan{
			Cables: []problem.Cable{{Switch: 0, Core: 4}},
			Trunks: []problem.Trunk{{Core: 0, Gateway: 4, Kept: c.isKept, Route: route}},
		}).Routes()
		testenv.MustEqual(t, c.name+": the cable", c.want, routes.AppendLinks(nil, 0), nil)
		testenv.MustEqual(t, c.name+": the trunk", c.want, routes.AppendLinks(nil, 1), nil)
	}
}

func TestWithinLetsNothingReachPastAllLinks(t *testing.T) {
	t.Parallel()
	p := ways()
	p.CableSlack = 2
	p.Trunks = 1
	p.Switches[1].Reach = 3
	p.Prices = make([]int64, p.LinkCount())
	within := p.Within([]bool{0: true, 7: false})
	testenv.MustEqual(t, "the prices", nil, within.Prices, nil)
	testenv.MustEqual(t, "the reaches", []int64{26 + 2, 3}, []int64{within.Switches[0].Reach, within.Switches[1].Reach}, nil)
	testenv.MustEqual(t, "the trunks' type", []problem.CableType{{Reach: 26, Rate: 1}}, within.TrunkTypes, nil)
	testenv.MustEqual(t, "the reach in the whole problem", problem.Unlimited, p.Switches[0].Reach, nil)
}
