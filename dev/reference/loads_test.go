package reference_test

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
)

// loadedChain has a core at each end, with a load of 1. Between them lie loads of 3, 2 and 2, and links of 1, 1, 1 and 10.
func loadedChain(nearLimit, farLimit int64) problem.Problem {
	p := problem.Problem{Rate: 1, MinCores: 1, MaxCores: 2}
	for v, distance := range []int64{0, 1, 1, 1, 10} {
		s := problem.Switch{Parent: v - 1, Distance: distance, Weight: 1, Reach: problem.Unlimited, Ports: problem.Unlimited}
		s.Role = problem.Forbidden
		p.Switches = append(p.Switches, s)
	}
	p.Switches[0].Role = problem.Required
	p.Switches[4].Role = problem.Required
	p.Loads = []int64{1, 3, 2, 2, 1}
	p.MaxLoads = []int64{nearLimit, 0, 0, 0, farLimit}
	return p
}

func costsOf(plans []problem.Plan) (costs []int64) {
	for _, plan := range plans {
		costs = append(costs, plan.Cost)
	}
	return costs
}

func TestLoadsSendCablesToTheFarCore(t *testing.T) {
	t.Parallel()
	withBackup := func(p problem.Problem) problem.Problem {
		p.Switches[1].Dual = true
		return p
	}
	withModels := loadedChain(0, 8)
	withModels.Models = make([][]problem.Model, 5)
	withModels.Models[0] = []problem.Model{{Ports: 3, MaxLoad: 4}, {Cost: 1, Ports: 1, MaxLoad: 8}, {Cost: 2, Ports: 2, MaxLoad: 6}}
	for name, c := range map[string]struct {
		p    problem.Problem
		want []int64
	}{
		"all just fit":             {loadedChain(8, 1), []int64{1 + 2 + 3}},
		"a core's own load counts": {loadedChain(7, 8), []int64{1 + 2 + 10}},
		"the nearest gives way":    {loadedChain(5, 4), []int64{12 + 2 + 3}},
		"room in all, but no fit":  {loadedChain(7, 2), nil},
		"a backup counts in full":  {withBackup(loadedChain(6, 6)), []int64{1 + 12 + 2 + 10}},
		"no room for a backup":     {withBackup(loadedChain(8, 3)), nil},
		"a model must have both":   {withModels, []int64{2 + 1 + 2 + 10}},
	} {
		testenv.MustEqual(t, name, c.want, costsOf(reference.BruteForce(c.p)), nil)
	}
}

func TestCheckRefusesOneUnitTooMany(t *testing.T) {
	t.Parallel()
	plan := reference.BruteForce(loadedChain(8, 1))[0]
	for limit, want := range map[int64]bool{7: false, 8: true, problem.Unlimited: true} {
		err := reference.Check(loadedChain(limit, 1), plan)
		testenv.MustEqual(t, "passes", want, err == nil, nil)
	}
}

func TestRoomsAreOfAllowedCoresInReach(t *testing.T) {
	t.Parallel()
	p := loadedChain(5, 3)
	p.Switches[1].Reach = 11
	p.Switches[2].Reach = 11
	testenv.MustEqual(t, "rooms", map[int]int64{0: 4}, reference.RoomsInReach(p, 1), nil)
	testenv.MustEqual(t, "rooms", map[int]int64{0: 4, 4: 2}, reference.RoomsInReach(p, 2), nil)
}

func TestMILPLimitsLoadsOnWholeCables(t *testing.T) {
	t.Parallel()
	words := strings.Fields(string(reference.MILP(loadedChain(5, problem.Unlimited))))
	rules, binaries, _ := strings.Cut(strings.Join(words, " "), "Binary")
	for _, row := range []string{
		"+ 3 x_1_0 + 2 x_2_0 + 2 x_3_0 + 1 x_4_0 -4 y_0 <= 0",
		"+ 1 x_0_4 + 3 x_1_4 + 2 x_2_4 + 2 x_3_4 -8 y_4 <= 0",
	} {
		testenv.MustEqual(t, row, true, strings.Contains(rules, row), nil)
	}
	testenv.MustEqual(t, "a cable is binary", true, strings.Contains(binaries, "x_1_0"), nil)
}

// carries sums the loads anew, so that the enumeration below owes nothing to the way in which the brute force does.
func carries(p problem.Problem, plan problem.Plan) bool {
	carried := slices.Clone(p.Loads)
	for _, c := range plan.Cables {
		carried[c.Core] += p.Loads[c.Switch]
	}
	isOverloaded := func(c problem.Core) bool { return carried[c.Switch] > p.ModelOf(c).MaxLoad }
	return !slices.ContainsFunc(plan.Cores, isOverloaded)
}

// priced fills in the cost of a plan that has no trunks, and no routes of its own.
func priced(p problem.Problem, plan problem.Plan) problem.Plan {
	plan.Cost = p.UpgradeCost(plan.Cores)
	for _, c := range plan.Cables {
		cost, _ := p.CostOf(c)
		plan.Cost += cost
	}
	return plan
}

func TestBruteForceMatchesEveryCablingThatFits(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawEverything(t, 5)
		netgen.AddLoads(t, &p)
		unloaded := p
		unloaded.Loading = problem.Loading{}
		byCount := make([][]problem.Plan, len(p.Switches)+1)
		for _, plan := range reference.EveryPlan(unloaded) {
			plan = priced(p, plan)
			fits := carries(p, plan)
			testenv.MustEqual(t, "passes", fits, reference.Check(p, plan) == nil, nil)
			if fits {
				byCount[len(plan.Cores)] = append(byCount[len(plan.Cores)], plan)
			}
		}
		var want []int64
		for _, plans := range byCount {
			if len(plans) > 0 {
				want = append(want, reference.Cheapest(plans).Cost)
			}
		}
		testenv.MustEqual(t, "costs", want, costsOf(reference.BruteForce(p)), nil)
		testenv.MustEqual(t, "plans", len(slices.Concat(byCount...)), len(reference.EveryPlan(p)), nil)
		if !slices.Equal(want, costsOf(reference.BruteForce(unloaded))) {
			seen["loads bind"]++
		}
	})
	seen.Require(t, "loads bind")
}

func TestBruteForceWithLoadsAndRoutesPassesCheck(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawLoaded(t, 7)
		for _, plan := range reference.BruteForce(p) {
			testenv.MustEqual(t, "carries", true, carries(p, plan), reference.Check(p, plan))
			tally(seen, plan)
		}
	})
	seen.Require(t, "new path", "kept path", "new trunk", "diverse trunk", "kept trunk")
}
