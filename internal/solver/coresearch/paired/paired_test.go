package paired

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 2000) }

// draw gives a ring with a few chords, on which most switches have two cables and a few a reach.
// Four or five sites have barely enough ports.
func draw(t *rapid.T) problem.Problem {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	const n = 10
	sites := 4 + r.IntN(2)
	p := netgen.New(netgen.Chain, n, sites, r.Uint64())
	p.MinCores = sites - 1
	p.Diverse = true
	p.Gateways = []int32{0}
	p.Loops = []problem.Link{{From: 0, To: n - 1, Distance: r.Int64N(20_000)}}
	for range r.IntN(4) {
		from := r.IntN(n - 2)
		p.Loops = append(p.Loops, problem.Link{From: from, To: from + 2 + r.IntN(n-2-from), Distance: r.Int64N(40_000)})
	}
	for i, v := range r.Perm(n) {
		s := &p.Switches[v]
		s.Dual = r.IntN(6) > 0
		s.Ports = 2 + r.Int64N(3)
		s.Weight = 1 + r.Int64N(3)
		if r.IntN(8) == 0 {
			s.Reach = 20_000 + r.Int64N(60_000)
		}
		if i >= sites {
			s.Role = problem.Forbidden
		}
	}
	return p
}

func newPricer(p problem.Problem) *Pricer {
	in := bound.NewInstance(mesh.New(p))
	return NewPricer(in, in.ListsOn(in.NewNear()))
}

// costOf prices a plan's choices anew, and checks its ports.
func costOf(t *rapid.T, p *Pricer, plan local.Plan) int64 {
	in := p.instance
	cost := local.BillOf(in, plan.Options).Cost
	used := map[int32]int64{}
	for _, w := range plan.Assignments {
		cables := in.NewExplorer().CablesTo(w.Switch, w.Cores())
		if in.IsDiverse(w.Switch) {
			for i, laid := range p.lists.Pairs.Lay(w.Switch, w.Earlier, w.Later) {
				cables[i].Distance = laid.Length
			}
		}
		for _, cable := range cables {
			money, _ := in.CostOf(cable)
			cost += money
			used[cable.Core]++
		}
	}
	for _, o := range plan.Options {
		if used[in.SiteOf(o)] > in.Options[o].Ports {
			t.Fatalf("%+v overfills a core", plan)
		}
	}
	return cost
}

func TestCheapestIsTheLeastCostAndAGuessIsAPlan(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := draw(t)
		pricer := newPricer(p)
		if pricer.lists.Pairs == nil {
			return
		}
		if rapid.IntRange(0, 7).Draw(t, "penalty") == 7 {
			pricer.penalty = 1 // as when costs are so large that the sums leave no room for more
		}
		meter := work.NewMeter(t.Context(), work.Limit, nil)
		for _, want := range reference.BestOfEachSet(p) {
			options := pricer.instance.OptionsOf(want.Cores)
			plan, _ := pricer.Cheapest(options, problem.MaxTotal, meter)
			testenv.MustEqual(t, "cost", want.Cost, plan.Money, nil)
			testenv.MustEqual(t, "cost of its choices", want.Cost, costOf(t, pricer, plan), nil)
			_, ok := pricer.Cheapest(options, want.Cost-1, meter)
			testenv.MustEqual(t, "a plan below the least cost", false, ok, nil)

			guess, ok := pricer.Guess(local.Start{Options: options}, problem.MaxTotal, meter)
			if ok {
				testenv.MustEqual(t, "cost of a guess", costOf(t, pricer, guess), guess.Money, nil)
			}
			if !ok || guess.Money > want.Cost {
				seen["only a proof finds it"]++
			}
		}
	})
	seen.Require(t, "only a proof finds it")
}

func TestCheapestFindsNoPlanWhereThereIsNone(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := draw(t)
		p.MinCores = p.MaxCores
		pricer := newPricer(p)
		if pricer.lists.Pairs == nil || len(reference.BestOfEachSet(p)) > 0 {
			return
		}
		all := pricer.instance.Root(bound.Multipliers{}, problem.None).Options
		if pricer.shortage(all) == 0 {
			seen["with enough ports"]++
		}
		_, ok := pricer.Cheapest(all, problem.MaxTotal, work.NewMeter(t.Context(), work.Limit, nil))
		testenv.MustEqual(t, "a plan", false, ok, nil)
	})
	seen.Require(t, "with enough ports")
}
