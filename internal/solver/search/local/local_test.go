package local_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/local"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

// rig is a pricer whose lists are as yet empty, and the true cost of each set of cores that has a plan.
type rig struct {
	*bound.Instance
	pricer *local.Pricer
	meter  *work.Meter
	plans  []problem.Plan
	random *rand.Rand
}

func draw(t *rapid.T) rig {
	p := netgen.DrawEverything(t, 8)
	in := bound.NewInstance(mesh.New(p))
	return rig{
		Instance: in,
		pricer:   local.NewPricer(in, in.NewNear()),
		meter:    work.NewMeter(t.Context(), work.Limit, nil),
		plans:    reference.BestOfEachSet(p),
		random:   rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "sets seed"), 0)),
	}
}

// drawSet returns options that keep to the roles and the counts, or false.
func (r rig) drawSet() (options []int32, ok bool) {
	for v, s := range r.Switches {
		from, to := r.OptionsAt(int32(v))
		if s.Role == problem.Required || from < to && r.random.IntN(len(r.Switches)) < r.MaxCores {
			options = append(options, from+r.random.Int32N(to-from))
		}
	}
	return options, r.MinCores <= len(options) && len(options) <= r.MaxCores
}

func (r rig) costOf(options []int32) (cost int64, isPlan bool) {
	i := slices.IndexFunc(r.plans, func(plan problem.Plan) bool { return slices.Equal(plan.Cores, r.Cores(options)) })
	if i < 0 {
		return 0, false
	}
	return r.plans[i].Cost, true
}

func TestPriceIsTheLeastCostUpToTheLimit(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		r := draw(t)
		for range 6 {
			options, ok := r.drawSet()
			if !ok {
				continue
			}
			want, isPlan := r.costOf(options)
			if !isPlan {
				seen["no plan"]++
				plan, ok := r.pricer.Price(local.Start{Options: options}, problem.MaxTotal, r.meter)
				testenv.MustEqual(t, "cores with no plan are whole", false, ok && plan.Whole, nil)
				continue
			}
			seen["a plan"]++
			plan, _ := r.pricer.Price(local.Start{Options: options}, want, r.meter)
			testenv.MustEqual(t, "plan", local.Plan{Options: options, Money: want, Whole: true}, plan, nil)
			_, ok = r.pricer.Price(local.Start{Options: options}, want-1, r.meter)
			testenv.MustEqual(t, "a plan below the least cost", false, ok, nil)
		}
	})
	seen.Require(t, "no plan", "a plan")
}

func TestImproveGivesATruePlanInScopeAndNoWorse(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		r := draw(t)
		start, ok := r.drawSet()
		if !ok {
			return
		}
		scope := local.Scope{Counts: problem.Counts{Least: r.MinCores, Most: r.MaxCores}, Banned: r.random.IntN(len(r.Switches))}
		isBanned := func(o int32) bool { return int(r.SiteOf(o)) == scope.Banned }
		if slices.ContainsFunc(start, isBanned) {
			scope.Banned = problem.None
		}
		before, wasPlan := r.costOf(start)
		plan, found := r.pricer.Improve(local.Start{Options: start}, scope, local.Aim{}, r.meter)
		if !found {
			testenv.MustEqual(t, "a plan was lost", false, wasPlan, nil)
			return
		}
		after, isPlan := r.costOf(plan.Options)
		switch {
		case !isPlan || plan.Money != after || slices.ContainsFunc(plan.Options, isBanned):
			t.Fatalf("%+v is no plan without %d, or does not cost %d", plan, scope.Banned, after)
		case !wasPlan:
			seen["mended"]++
		case after > before:
			t.Fatalf("the cost rose from %d to %d", before, after)
		case after < before:
			seen["cheaper"]++
		}
	})
	seen.Require(t, "mended", "cheaper")
}
