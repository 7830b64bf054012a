package assign_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/coresearch/assign"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

// rig is a pricer whose lists are as yet empty, and the true cost of each set of cores that has a plan.
type rig struct {
	*bound.Instance
	pricer *assign.Pricer
	meter  *work.Meter
	plans  []problem.Plan
	random *rand.Rand
}

func draw(t *rapid.T) rig {
	p := netgen.DrawEverything(t, 8)
	in := bound.NewInstance(mesh.New(p))
	return rig{
		Instance: in,
		pricer:   assign.NewPricer(in, in.NewNear()),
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

func TestCheapestIsTheLeastCostUpToTheLimit(t *testing.T) {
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
				_, ok := r.pricer.Cheapest(options, problem.MaxTotal, r.meter)
				testenv.MustEqual(t, "a plan", false, ok, nil)
				continue
			}
			seen["a plan"]++
			plan, _ := r.pricer.Cheapest(options, want, r.meter)
			testenv.MustEqual(t, "plan", local.Plan{Options: options, Money: want, IsFeasible: true}, plan, nil)
			_, ok = r.pricer.Cheapest(options, want-1, r.meter)
			testenv.MustEqual(t, "a plan below the least cost", false, ok, nil)
		}
	})
	seen.Require(t, "no plan", "a plan")
}
