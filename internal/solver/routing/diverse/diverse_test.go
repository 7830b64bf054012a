package diverse_test

import (
	"testing"

	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// network has switches 0 to n-1, of which the last is the gateway. Each link is its two ends and its length.
func network(n int, links ...[3]int) problem.Problem {
	p := problem.Problem{Rate: 1, MinCores: 1, MaxCores: n}
	p.Diverse = true
	p.Gateways = []int32{int32(n - 1)}
	for range n {
		p.Switches = append(p.Switches, problem.Switch{Parent: problem.None, Weight: 1, Reach: problem.Unlimited, Ports: problem.Unlimited})
	}
	for _, k := range links {
		p.Loops = append(p.Loops, problem.Link{From: k[0], To: k[1], Distance: int64(k[2])})
	}
	return p
}

func pairOf(t *testing.T, p problem.Problem, first, second int32) [2]diverse.Leg {
	t.Helper()
	f := diverse.NewDucts(mesh.New(p)).NewFinder()
	f.From(0)
	f.Take(first)
	legs, ok := f.PairTo(second, true)
	if total, _ := f.TotalTo(second); !ok || total != legs[0].Length+legs[1].Length {
		t.Fatalf("got %v, and a total of %d", legs, total)
	}
	return legs
}

// The shortest way to 3 runs over 1 and 2, and leaves none to 4.
func TestTheSecondRouteMayUndoTheFirst(t *testing.T) {
	t.Parallel()
	p := network(6, [3]int{0, 1, 1}, [3]int{1, 2, 1}, [3]int{2, 3, 1}, [3]int{0, 2, 5}, [3]int{1, 4, 4}, [3]int{3, 5, 9}, [3]int{4, 5, 9})
	want := [2]diverse.Leg{{End: 4, Length: 5, Switches: []int32{0, 1, 4}}, {End: 3, Length: 6, Switches: []int32{0, 2, 3}}}
	testenv.MustEqual(t, "routes", want, pairOf(t, p, 3, 4), nil)
	testenv.MustEqual(t, "routes from the other end", want, pairOf(t, p, 4, 3), nil)
}

// Two rings meet at 2, and the second passes the gateway.
func TestTheShorterStretchesMakeOneRoute(t *testing.T) {
	t.Parallel()
	p := network(6, [3]int{0, 2, 1}, [3]int{0, 1, 3}, [3]int{1, 2, 3}, [3]int{2, 3, 7}, [3]int{2, 4, 2}, [3]int{3, 5, 9}, [3]int{4, 5, 9})
	want := [2]diverse.Leg{{End: 4, Length: 3, Switches: []int32{0, 2, 4}}, {End: 3, Length: 13, Switches: []int32{0, 1, 2, 3}}}
	testenv.MustEqual(t, "routes", want, pairOf(t, p, 3, 4), nil)
}

func TestAStrandedSwitchIsToldWhy(t *testing.T) {
	t.Parallel()
	// A ring through the gateway 4. Only 1 and one more may be cores, and 3 hangs on 1.
	ring := func(other int, change func(*problem.Problem)) problem.Problem {
		p := network(5, [3]int{0, 1, 1}, [3]int{1, 2, 1}, [3]int{2, 4, 10}, [3]int{4, 0, 10}, [3]int{1, 3, 1})
		for v := range p.Switches {
			if v != 1 && v != other {
				p.Switches[v].Role = problem.Forbidden
			}
		}
		p.Switches[0].Dual = true
		change(&p)
		return p
	}
	withKept := func(p *problem.Problem) {
		p.CableTypes = []problem.CableType{{Reach: 1}}
		p.Built = [][2]int32{{2, problem.None}, {problem.None, problem.None}, {problem.None, problem.None}, {problem.None, problem.None}, {problem.None, problem.None}}
		p.BuiltRoutes = [][2]problem.Route{{reference.RouteOver(*p, 0, 1, 2)}, {}, {}, {}, {}}
	}
	for name, c := range map[string]struct {
		p    problem.Problem
		want []problem.Stranded
	}{
		"round the ring": {ring(2, func(*problem.Problem) {}), nil},
		"behind the other": {
			ring(3, func(*problem.Problem) {}),
			[]problem.Stranded{{Second: true, Nearest: problem.None, Diversity: problem.NoDiversePair}},
		},
		"too far round": {
			ring(2, func(p *problem.Problem) { p.Switches[0].Reach = 19 }),
			[]problem.Stranded{{Second: true, Nearest: 2, Distance: 20, Diversity: problem.PairTooLong}},
		},
		"under a kept cable": {
			ring(2, withKept),
			[]problem.Stranded{{Second: true, Nearest: 2, Distance: 2, Diversity: problem.KeptInTheWay}},
		},
	} {
		got, err := diverse.NewDucts(mesh.New(c.p)).Stranded(work.NewMeter(t.Context(), work.Limit, nil))
		testenv.MustEqual(t, name, c.want, got, err)
	}
}
