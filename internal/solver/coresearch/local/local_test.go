package local_test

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
	"terraform-provider-coreplan/internal/solver/coresearch/packing"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

// rig is a network, the best plan of each of its sets of cores, and some cores to start from.
type rig struct {
	*bound.Instance
	lists bound.Lists
	meter *work.Meter
	plans []problem.Plan
	start local.Start
	scope local.Scope
}

// newRig reports false if the cores that it draws do not keep to the counts.
func newRig(t *rapid.T, p problem.Problem) (rig, bool) {
	p.Trunks = 0 // the search sees them only as prices
	in := bound.NewInstance(mesh.New(p))
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "cores seed"), 0))
	r := rig{Instance: in, lists: in.ListsOn(in.NewNear()), meter: work.NewMeter(t.Context(), work.Limit, nil)}
	r.scope = local.Scope{Counts: problem.Counts{Least: p.MinCores, Most: p.MaxCores}, Banned: random.IntN(len(p.Switches))}
	for v, s := range p.Switches {
		from, to := in.OptionsAt(int32(v))
		if s.Role == problem.Required || from < to && random.IntN(len(p.Switches)) < p.MaxCores {
			r.start.Options = append(r.start.Options, from+random.Int32N(to-from))
		}
	}
	if slices.ContainsFunc(r.start.Options, r.isBanned) {
		r.scope.Banned = problem.None
	}
	if !r.scope.Contains(len(r.start.Options)) {
		return r, false
	}
	r.plans = reference.BestOfEachSet(p)
	return r, true
}

func (r rig) isBanned(o int32) bool { return int(r.SiteOf(o)) == r.scope.Banned }

// check holds that a plan is in scope, and costs no less than the best cables to its cores. It returns the cost of those.
func (r rig) check(t *rapid.T, plan local.Plan) int64 {
	i := slices.IndexFunc(r.plans, func(best problem.Plan) bool { return slices.Equal(best.Cores, r.Cores(plan.Options)) })
	if i < 0 || plan.Money < r.plans[i].Cost || slices.ContainsFunc(plan.Options, r.isBanned) {
		t.Fatalf("%+v is no plan without %d, or is too cheap", plan, r.scope.Banned)
	}
	return r.plans[i].Cost
}

func TestADescentGivesAPlanInScopeThatIsNoWorse(t *testing.T) {
	t.Parallel()
	for name, isExact := range map[string]bool{"by transportation": true, "by packing": false} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			seen := testenv.Tally{}
			rapid.Check(t, func(t *rapid.T) { seen[descend(t, isExact)]++ })
			seen.Require(t, "mended", "cheaper")
		})
	}
}

// descend checks one descent, and says what came of it.
func descend(t *rapid.T, isExact bool) string {
	var p problem.Problem
	if isExact {
		p = netgen.DrawEverything(t, 8)
	} else {
		p = netgen.DrawLoaded(t, 7)
	}
	r, ok := newRig(t, p)
	if !ok {
		return "no start"
	}
	var cabling local.Cabling = packing.NewPacker(r.Instance, r.lists)
	if isExact {
		cabling = assign.NewPricer(r.Instance, r.lists.Near)
	}
	before, _ := cabling.Begin(r.start, r.meter)
	plan, found := local.NewSearch(r.Instance, r.lists.Near, cabling).Descend(r.start, r.scope, local.Goal{}, r.meter)
	if !found {
		testenv.MustEqual(t, "a plan was lost", false, before.IsFeasible, nil)
		return "no plan"
	}
	least := r.check(t, plan)
	switch {
	case isExact && plan.Money != least:
		t.Fatalf("%+v does not cost %d", plan, least)
	case !before.IsFeasible:
		return "mended"
	case plan.Money > before.Money:
		t.Fatalf("the cost rose from %d to %d", before.Money, plan.Money)
	case plan.Money < before.Money:
		return "cheaper"
	}
	return "the same"
}
