package problem_test

import (
	"maps"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 300) }

// tight is a plan that meets each limit exactly. Its cores are 0 and 1, switch 3 has two uplinks, and 4 is a passive point.
func tight() (problem.Problem, problem.Plan) {
	p := problem.Problem{Rate: 1, MinCores: 2, MaxCores: 2, CableSlack: 1}
	p.Switches = []problem.Switch{
		{Parent: problem.None, Weight: 1, UpgradeCost: 100, Ports: 1, Role: problem.Required},
		{Parent: 0, Distance: 10, Weight: 1, UpgradeCost: 200, Ports: 2},
		{Parent: 1, Distance: 5, Weight: 2, Reach: 6, Role: problem.Forbidden},
		{Parent: 1, Distance: 7, Weight: 1, Reach: 18, Dual: true},
		{Parent: 0, Distance: 1, Reach: problem.Unlimited},
	}
	p.MaxUpgradeCost = new(int64(300))
	p.Loads = []int64{1, 2, 4, 8, 0}
	p.MaxLoads = []int64{9, 14, 4, 8, 0}
	return p, problem.Plan{
		Cores:  problem.CoresAt([]int{0, 1}),
		Cables: []problem.Cable{{Switch: 2, Core: 1, Distance: 5}, {Switch: 3, Core: 1, Distance: 7}, {Switch: 3, Core: 0, Distance: 17}},
	}
}

// build gives v a built cable to each of some cores, and no other switch any.
func build(p *problem.Problem, v int, cores ...int32) {
	p.Built = slices.Repeat([][2]int32{{problem.None, problem.None}}, len(p.Switches))
	copy(p.Built[v][:], cores)
	for _, core := range cores {
		p.Switches[core].Role = problem.Required
	}
}

func TestEvaluateRefusesAPlanThatBreaksOneRule(t *testing.T) {
	t.Parallel()
	for name, breach := range map[string]func(*problem.Problem){
		"too few cores":                func(p *problem.Problem) { p.MinCores, p.MaxCores = 3, 3 },
		"too many cores":               func(p *problem.Problem) { p.MinCores, p.MaxCores = 1, 1 },
		"a forbidden core":             func(p *problem.Problem) { p.Switches[1].Role = problem.Forbidden },
		"a required core is missing":   func(p *problem.Problem) { p.Switches[3].Role = problem.Required },
		"over the budget":              func(p *problem.Problem) { *p.MaxUpgradeCost-- },
		"a switch has no cable":        func(p *problem.Problem) { p.Switches[4].Weight = 1 },
		"a switch has no backup":       func(p *problem.Problem) { p.Switches[2].Dual = true },
		"a backup is not wanted":       func(p *problem.Problem) { p.Switches[3].Dual = false },
		"a passive point has a cable":  func(p *problem.Problem) { p.Switches[2].Weight = 0 },
		"a backup is out of reach":     func(p *problem.Problem) { p.Switches[3].Reach-- },
		"the slack is out of reach":    func(p *problem.Problem) { p.CableSlack++ },
		"no type spans a cable":        func(p *problem.Problem) { p.CableTypes = []problem.CableType{{Reach: 17}} },
		"a backup has no port":         func(p *problem.Problem) { p.Switches[0].Ports-- },
		"a model has too few ports":    func(p *problem.Problem) { p.Models = [][]problem.Model{1: {{Ports: 1, MaxLoad: 14}}, 4: nil} },
		"a model carries too little":   func(p *problem.Problem) { p.Models = [][]problem.Model{1: {{Ports: 2, MaxLoad: 13}}, 4: nil} },
		"a member's load is too great": func(p *problem.Problem) { p.Loads[2]++ },
		"a core's own load counts":     func(p *problem.Problem) { p.Loads[0]++ },
		"a type spans it, but its switch does not reach": func(p *problem.Problem) {
			p.CableTypes = []problem.CableType{{Reach: 18}}
			p.Switches[3].Reach--
		},
		"a kept cable is out of reach": func(p *problem.Problem) {
			build(p, 2, 1)
			p.Switches[2].Reach = 4
		},
	} {
		p, plan := tight()
		breach(&p)
		if _, ok := p.Evaluate(p.Routed(plan)); ok {
			t.Errorf("%s: the plan is accepted", name)
		}
	}
}

func TestEvaluateRefusesACableWithTheWrongEnds(t *testing.T) {
	t.Parallel()
	for name, cable := range map[string]problem.Cable{
		"to no core":  {Switch: 2, Core: 3, Distance: 12},
		"from a core": {Switch: 1, Core: 0, Distance: 10},
	} {
		p, plan := tight()
		p.Loading = problem.Loading{}
		p.Switches[0].Ports = problem.Unlimited
		p.Switches[cable.Switch].Reach = problem.Unlimited
		others := slices.DeleteFunc(plan.Cables, func(c problem.Cable) bool { return c.Switch == cable.Switch })
		plan.Cables = slices.Insert(others, 0, cable)
		if _, ok := p.Evaluate(p.Routed(plan)); ok {
			t.Errorf("a cable %s is accepted", name)
		}
	}
}

func TestEvaluateRefusesABackupToTheSameCore(t *testing.T) {
	t.Parallel()
	p, plan := tight()
	p.Loading = problem.Loading{}
	p.Switches[1].Ports = problem.Unlimited
	plan.Cables[2] = plan.Cables[1]
	if _, ok := p.Evaluate(p.Routed(plan)); ok {
		t.Error("the plan is accepted")
	}
}

func TestEvaluatePricesAPlanAtItsLimits(t *testing.T) {
	t.Parallel()
	const plain = 300 + 2*6 + 8 + 18
	for _, c := range []struct {
		name   string
		change func(*problem.Problem)
		cost   int64
		paid   []int32
	}{
		{"cores, weights and slack", func(*problem.Problem) {}, plain, nil},
		{"a link is paid for once, if it is used", func(p *problem.Problem) { p.Prices = []int64{0, 1000, 2000, 4000} }, plain + 3000, []int32{1, 2}},
		{"a part of a core is not under the cap", func(p *problem.Problem) {
			p.Switches[1].UpgradeCost += 50
			p.Uncapped = []int64{1: 50, 4: 0}
		}, plain + 50, nil},
		{"a kept cable has no slack, and pays for no link", func(p *problem.Problem) {
			build(p, 2, 1)
			p.Switches[2].Reach = 5
			p.Prices = []int64{1: 1000, 3: 0}
		}, plain - 2*6, nil},
	} {
		p, plan := tight()
		c.change(&p)
		got, ok := p.Evaluate(p.Routed(plan))
		if !ok || got.Cost != c.cost || !slices.Equal(got.Paid, c.paid) {
			t.Errorf("%s: got %t, the cost %d and the links %v; want %d and %v", c.name, ok, got.Cost, got.Paid, c.cost, c.paid)
		}
	}
}

func TestEvaluateMatchesBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 5)
		for _, want := range reference.BruteForce(p) {
			closed := make([]bool, len(p.Prices))
			for link, price := range p.Prices {
				closed[link] = price > 0 && !slices.Contains(want.Paid, int32(link))
			}
			unpriced := want
			unpriced.Cost = 0
			unpriced.Paid = nil
			got, ok := p.Evaluate(p.Within(closed).Routed(unpriced))
			if !ok {
				t.Fatalf("%+v is refused", want)
			}
			testenv.MustEqual(t, "the plan", want, got, reference.Check(p, got))
			seen["a paid link"] += len(got.Paid)
			seen["a diverse cable"] += len(got.Paths)
			for _, trunk := range got.Trunks {
				seen[map[bool]string{false: "a new trunk", true: "a kept trunk"}[trunk.Kept]]++
			}
		}
	})
	seen.Require(t, "a paid link", "a diverse cable", "a new trunk", "a kept trunk")
}

func TestRunsAreKeptOrBought(t *testing.T) {
	t.Parallel()
	p, plan := tight()
	p.CableTypes = []problem.CableType{{Reach: 17, Cost: 1}, {Reach: 99, Cost: 3, Rate: 2}, {Reach: 99, Cost: 39}}
	build(&p, 3, 0, 1)
	p.Built[2][1] = 1
	p.BuiltRoutes = make([][2]problem.Route, len(p.Switches))
	p.BuiltRoutes[2][1] = reference.RouteOver(p, 2, 1)
	p.BuiltRoutes[3] = [2]problem.Route{reference.RouteOver(p, 3, 1, 0), reference.RouteOver(p, 3, 1)}
	p.Loops = []problem.Link{{From: 0, To: 3, Distance: 17}}
	anew := reference.RouteOver(p, 3, 0)
	plan.Paths = []problem.Path{{Cable: 1, Kept: true, Route: p.BuiltRoutes[3][1]}, {Cable: 2, Route: anew}}

	got := maps.Collect(p.Runs(&plan))
	testenv.MustEqual(t, "the runs", map[int]problem.Run{
		0: {Cable: plan.Cables[0], Type: problem.None, Route: p.BuiltRoutes[2][1], Kept: true, Reaches: true},
		1: {Cable: plan.Cables[1], Type: problem.None, Route: p.BuiltRoutes[3][1], Kept: true, Reaches: true},
		2: {Cable: plan.Cables[2], Cost: 39, Type: 1, Route: anew, Reaches: true}, // the first of the cheapest that span the slack too
	}, got, nil)
}
