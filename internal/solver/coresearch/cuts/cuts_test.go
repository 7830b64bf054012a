package cuts

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

// draw gives a small network few ports, and often a short reach and second cables. Any number of cores may serve it.
func draw(t *rapid.T, r *rand.Rand) problem.Problem {
	p := netgen.DrawEverything(t, 6)
	p.MinCores, p.MaxCores = 1, len(p.Switches)
	p.MaxUpgradeCost = nil
	mostlyDual := r.IntN(2) == 0
	short := r.IntN(2) == 0
	for v := range p.Switches {
		s := &p.Switches[v]
		s.Ports = min(s.Ports, 1+r.Int64N(4))
		s.Dual = s.Dual || mostlyDual && r.IntN(6) > 0
		if short {
			s.Reach = p.Switches[r.IntN(len(p.Switches))].Distance
		}
	}
	if r.IntN(3) == 0 {
		netgen.AddLoads(t, &p)
	}
	return p
}

// drawFractions gives fractions that need be no average of plans, as those of an ascent that has only begun.
func drawFractions(in *bound.Instance, near *mesh.Near, r *rand.Rand) (*bound.Node, []bound.Arc) {
	node := in.Root(bound.Multipliers{}, problem.None)
	left := slices.Repeat([]int32{one}, len(in.Switches))
	for _, o := range node.Options {
		site := in.SiteOf(o)
		fraction := left[site] * []int32{0, 1, 2, 3, 5, 8}[r.IntN(6)] / 8
		left[site] -= fraction
		node.Fractions = append(node.Fractions, fraction)
	}
	var cables []bound.Arc
	for v := range int32(len(in.Switches)) {
		offers, _ := near.Of(v)
		for _, offer := range offers[:min(len(offers), 1+r.IntN(3))] {
			cables = append(cables, bound.Arc{Switch: v, Site: offer.Site, Fraction: 1 + r.Int32N(one)})
		}
	}
	return node, cables
}

// sumOf is the left side of a cut, times one.
func sumOf(cut *bound.Cut, options, fractions []int32, cables []bound.Arc) (sum int64) {
	for _, w := range cut.Terms {
		if i := slices.Index(options, w.Option); i >= 0 {
			sum += int64(w.Coefficient) * int64(fractions[i])
		}
	}
	for _, c := range cables {
		isFrom, isTo := slices.Contains(cut.Switches, c.Switch), slices.Contains(cut.Sites, c.Site)
		switch {
		case isFrom && isTo && !cut.IsOutflow:
			sum += int64(c.Fraction) * cut.WeightOf(c.Switch)
		case isFrom && !isTo && cut.IsOutflow:
			sum -= int64(c.Fraction) * cut.WeightOf(c.Switch)
		}
	}
	return sum
}

func sumOfPlan(in *bound.Instance, cut *bound.Cut, plan problem.Plan) int64 {
	var cables []bound.Arc
	for _, c := range plan.Cables {
		cables = append(cables, bound.Arc{Switch: c.Switch, Site: c.Core, Fraction: one})
	}
	return sumOf(cut, in.OptionsOf(plan.Cores), slices.Repeat([]int32{one}, len(plan.Cores)), cables)
}

func familyOf(cut *bound.Cut) string {
	switch {
	case cut.Weights != nil:
		return "heavy region"
	case cut.IsOutflow:
		return "short region"
	case cut.Sites == nil:
		return "short group"
	case len(cut.Switches) == 1:
		return "doubled cable"
	}
	return "crowd"
}

func TestFractionsViolateEachCutAndNoPlanDoes(t *testing.T) {
	t.Parallel()
	tight := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "fractions seed"), 0))
		p := draw(t, r)
		in := bound.NewInstance(mesh.New(p))
		near := in.NewNear()
		meter := work.NewMeter(t.Context(), work.Limit, nil)
		separator := NewSeparators(in, near)
		if len(separator) == 0 || !near.Begin(len(p.Switches), meter) {
			return
		}
		plans := reference.EveryPlan(p)
		for range 8 {
			node, cables := drawFractions(in, near, r)
			node.Cuts = slices.Clone(separator.Separate(node, cables, meter))
			for _, cut := range node.Cuts {
				if sumOf(cut.Cut, node.Options, node.Fractions, cables) <= cut.RHS*one {
					t.Fatalf("the fractions keep to %+v", *cut.Cut)
				}
				if isMet := checkPlans(t, in, cut.Cut, plans); isMet {
					tight[familyOf(cut.Cut)]++
				}
			}
			checkNoneComesTwice(t, node.Cuts, separator.Separate(node, cables, meter))
		}
	})
	tight.Require(t, "short region", "heavy region", "short group", "doubled cable", "crowd")
}

// checkPlans reports whether some plan just meets the limit, which shows that the cut could be no tighter.
func checkPlans(t *rapid.T, in *bound.Instance, cut *bound.Cut, plans []problem.Plan) (isMet bool) {
	for _, plan := range plans {
		sum := sumOfPlan(in, cut, plan)
		if sum > cut.RHS*one {
			t.Fatalf("%+v violates %+v", plan, *cut)
		}
		isMet = isMet || sum == cut.RHS*one
	}
	return isMet
}

func checkNoneComesTwice(t *rapid.T, first, second []bound.Row) {
	seen := map[uint64]bool{}
	for _, cut := range slices.Concat(first, second) {
		if seen[cut.Key] {
			t.Fatalf("%+v came twice", *cut.Cut)
		}
		seen[cut.Key] = true
	}
}
