package reference_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 2000) }

// diverseFrom asks for two diverse cables from switch 0 to the last two, which are the gateways and the cores. The rest are passive.
func diverseFrom(switches int, links ...problem.Link) problem.Problem {
	p := problem.Problem{Loops: links, Rate: 1, MinCores: 1, MaxCores: 2}
	p.Diverse = true
	for v := range switches {
		s := problem.Switch{Parent: problem.None, Reach: problem.Unlimited, Ports: problem.Unlimited, Role: problem.Forbidden}
		if v >= switches-2 {
			s.Role = problem.Required
			p.Gateways = append(p.Gateways, int32(v))
		}
		p.Switches = append(p.Switches, s)
	}
	p.Switches[0].Weight = 1
	p.Switches[0].Dual = true
	return p
}

func link(from, to int, distance int64) problem.Link {
	return problem.Link{From: from, To: to, Distance: distance}
}

// twoRings has a chokepoint at switch 2, with stretches of 1 and 4 before it, and of 2 and 6 after it.
func twoRings() problem.Problem {
	return diverseFrom(5, link(0, 2, 1), link(0, 1, 2), link(1, 2, 2), link(2, 3, 6), link(2, 4, 2))
}

func TestShorterStretchesMakeOneCable(t *testing.T) {
	t.Parallel()
	want := []problem.Path{{Cable: 0, Route: reference.RouteOver(twoRings(), 0, 2, 4)}, {Cable: 1, Route: reference.RouteOver(twoRings(), 0, 1, 2, 3)}}
	testenv.MustEqual(t, "paths", want, reference.BruteForce(twoRings())[0].Paths, nil)
}

func TestNewCableGoesRoundKeptOne(t *testing.T) {
	t.Parallel()
	p := twoRings()
	p.Built = slices.Repeat([][2]int32{{problem.None, problem.None}}, 5)
	p.BuiltRoutes = make([][2]problem.Route, 5)
	p.Built[0][0] = 3
	p.BuiltRoutes[0][0] = reference.RouteOver(twoRings(), 0, 2, 3)
	want := []problem.Path{{Cable: 0, Route: reference.RouteOver(twoRings(), 0, 1, 2, 4)}, {Cable: 1, Kept: true, Route: reference.RouteOver(twoRings(), 0, 2, 3)}}
	testenv.MustEqual(t, "paths", want, reference.BruteForce(p)[0].Paths, nil)
}

func TestCheckRefusesWrongRoutes(t *testing.T) {
	t.Parallel()
	for name, routes := range map[string][2][]int32{
		"shared link":     {{0, 2, 4}, {0, 2, 3}},
		"mixed stretches": {{0, 1, 2, 4}, {0, 2, 3}},
	} {
		first := int64(3 * (len(routes[0]) - 2))
		plan := problem.Plan{
			Cost:   first + 7,
			Cores:  problem.CoresAt([]int{3, 4}),
			Cables: []problem.Cable{{Core: 4, Distance: first}, {Core: 3, Distance: 7}},
			Paths:  []problem.Path{{Cable: 0, Route: reference.RouteOver(twoRings(), routes[0]...)}, {Cable: 1, Route: reference.RouteOver(twoRings(), routes[1]...)}},
		}
		if reference.Check(twoRings(), plan) == nil {
			t.Errorf("%s: the plan passes", name)
		}
	}
}

func TestTheCheapestOfEquallyShortPairsIsTaken(t *testing.T) {
	t.Parallel()
	// The cables are 2 and 5 long, or 3 and 4.
	p := diverseFrom(5, link(0, 1, 1), link(0, 2, 2), link(1, 3, 1), link(1, 4, 2), link(2, 3, 2), link(2, 4, 3))
	uneven := problem.Plan{
		Cost:   11,
		Cores:  problem.CoresAt([]int{3, 4}),
		Cables: []problem.Cable{{Core: 3, Distance: 2}, {Core: 4, Distance: 5}},
		Paths:  []problem.Path{{Cable: 0, Route: reference.RouteOver(p, 0, 1, 3)}, {Cable: 1, Route: reference.RouteOver(p, 0, 2, 4)}},
	}
	for reach, want := range map[int64]int64{2: 11, 4: 2} {
		p.CableTypes = []problem.CableType{{Reach: reach, Cost: 1}, {Reach: problem.Unlimited, Cost: 10}}
		testenv.MustEqual(t, "cost", want, reference.Cheapest(reference.BruteForce(p)).Cost, nil)
		testenv.MustEqual(t, "the uneven pair passes", want == uneven.Cost, reference.Check(p, uneven) == nil, nil)
	}
}

func TestBruteForcePassesCheck(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawEverything(t, 8)
		netgen.AddRouting(t, &p)
		for _, plan := range reference.BruteForce(p) {
			if err := reference.Check(p, plan); err != nil {
				t.Fatal(err)
			}
			tally(seen, plan)
		}
	})
	t.Log(seen)
	seen.Require(t, "new path", "kept path", "new trunk", "diverse trunk", "kept trunk")
}

func tally(seen testenv.Tally, plan problem.Plan) {
	for _, path := range plan.Paths {
		if path.Kept {
			seen["kept path"]++
		} else {
			seen["new path"]++
		}
	}
	for _, trunk := range plan.Trunks {
		switch {
		case trunk.Kept:
			seen["kept trunk"]++
		case trunk.Route.IsGiven():
			seen["diverse trunk"]++
		default:
			seen["new trunk"]++
		}
	}
}
