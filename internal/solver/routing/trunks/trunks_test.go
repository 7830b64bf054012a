package trunks_test

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/trunks"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 500) }

// network has a switch for each parent, with a link of length 1 to it, and one trunk for each core.
func network(gateways []int32, parents ...int) problem.Problem {
	p := problem.Problem{Rate: 1, MinCores: 1, MaxCores: len(parents)}
	p.Trunks = 1
	p.Gateways = gateways
	for _, parent := range parents {
		p.Switches = append(p.Switches, problem.Switch{Parent: parent, Distance: 1, Weight: 1, Reach: problem.Unlimited, Ports: problem.Unlimited})
	}
	return p
}

func trunksOf(t rapid.TB, p problem.Problem) *trunks.Trunks {
	t.Helper()
	found, err := trunks.New(p, work.NewMeter(context.Background(), work.Limit, nil))
	if err != nil {
		t.Fatal(err)
	}
	return found
}

// trunksAlone is a problem whose plans are one free core and its trunks.
func trunksAlone(p problem.Problem) problem.Problem {
	alone := problem.Problem{Loops: p.Loops, Rate: p.Rate, MinCores: 1, MaxCores: 1, Routing: p.Routing}
	alone.BuiltRoutes = nil
	for _, s := range p.Switches {
		bare := problem.Switch{Parent: s.Parent, Distance: s.Distance}
		if s.Role == problem.Forbidden {
			bare.Role = problem.Forbidden
		}
		alone.Switches = append(alone.Switches, bare)
	}
	return alone
}

// matchSites holds the trunks and the price of each site to the brute force.
func matchSites(t *rapid.T, p problem.Problem, seen testenv.Tally) {
	before := fmt.Sprint(p)
	found := trunksOf(t, p)
	priced := found.Priced()
	testenv.MustEqual(t, "the problem that was given", before, fmt.Sprint(p), nil)

	alone := trunksAlone(p)
	isSite := make([]bool, len(p.Switches))
	for _, plan := range reference.BestOfEachSet(alone) {
		v := plan.Cores[0].Switch
		isSite[v] = true
		plan.Trunks = found.Of(plan.Cores)
		testenv.MustEqual(t, "the role", p.Switches[v].Role, priced.Switches[v].Role, reference.Check(alone, plan))
		for model := range p.ModelsAt(v) {
			core := problem.Core{Switch: v, Model: model}
			testenv.MustEqual(t, "the price", p.ModelOf(core).Cost+plan.Cost, priced.ModelOf(core).Cost, nil)
			if p.MaxUpgradeCost != nil {
				testenv.MustEqual(t, "the part under the cap", p.ModelOf(core).Cost, priced.Capped(core), nil)
			}
		}
		for _, trunk := range plan.Trunks {
			seen[fmt.Sprintf("kept: %t, apart: %t", trunk.Kept, p.Diverse && p.Trunks == 2)]++
		}
		_, dearer := reference.DearerTies(alone, plan)
		seen["a dearer tie"] += dearer
	}
	for v, s := range p.Switches {
		isListed := slices.ContainsFunc(found.Untrunked, func(u problem.Untrunked) bool { return u.Switch == v })
		testenv.MustEqual(t, "it is untrunked", s.Role != problem.Forbidden && !isSite[v], isListed, nil)
		testenv.MustEqual(t, "it is forbidden", !isSite[v], priced.Switches[v].Role == problem.Forbidden, nil)
	}
	seen["untrunked"] += len(found.Untrunked)
}

func TestEachSitesTrunksMatchBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawEverything(t, 7)
		netgen.AddRouting(t, &p)
		p.Trunks = cmp.Or(p.Trunks, 1)
		matchSites(t, p, seen)
	})
	seen.Require(t, "untrunked", "kept: false, apart: false", "kept: false, apart: true", "kept: true, apart: false", "kept: true, apart: true")
}

func TestEquallyShortPairsOfTrunksMatchBruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawTies(t, 8)
		p.Trunks = 2
		matchSites(t, p, seen)
	})
	seen.Require(t, "a dearer tie")
}

func TestAnUntrunkedSiteNamesTheTrunkThatIsTooLong(t *testing.T) {
	t.Parallel()
	p := network([]int32{0, 3}, problem.None, 0, 1, 2)
	p.Trunks = 2
	p.TrunkTypes = []problem.CableType{{Reach: 1}}
	found := trunksOf(t, p)
	found.Priced()
	want := []problem.Untrunked{{Switch: 1, Gateway: 3, Distance: 2}, {Switch: 2, Gateway: 0, Distance: 2}}
	testenv.MustEqual(t, "the sites", want, found.Untrunked, nil)
}

func TestNewRefusesWhatItCannotJoin(t *testing.T) {
	t.Parallel()
	far := network([]int32{1}, problem.None, 0, 1)
	far.Switches[2].Distance = problem.MaxTotal
	for _, c := range []struct {
		name  string
		p     problem.Problem
		limit int64
		want  error
	}{
		{"a part with no gateway", network([]int32{1}, problem.None, 0, problem.None), work.Limit, problem.ErrMalformed},
		{"a root that is no gateway", network([]int32{0}, problem.None, 0, problem.None), work.Limit, problem.ErrMalformed},
		{"parents in a loop", network([]int32{0}, problem.None, 2, 1), work.Limit, problem.ErrMalformed},
		{"a link that is too long", far, work.Limit, problem.ErrOverflow},
		{"too much work", network([]int32{1}, problem.None, 0, 1), 0, work.ErrLimit},
	} {
		for _, isDiverse := range []bool{false, true} {
			c.p.Trunks = 2
			c.p.Diverse = isDiverse
			if _, err := trunks.New(c.p, work.NewMeter(t.Context(), c.limit, nil)); !errors.Is(err, c.want) {
				t.Errorf("%s, diverse %t: got %v; want %v", c.name, isDiverse, err, c.want)
			}
		}
	}
}
