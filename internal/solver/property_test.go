package solver_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/reference"
	"terraform-provider-coreplan/internal/solver"
)

// drawProblem draws a network with every rule but ports. Its numbers come from
// ranges that are often tiny, so that ties and zero distances abound.
func drawProblem(t *rapid.T, mostSwitches int) solver.Problem {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := mostSwitches - rapid.IntRange(0, mostSwitches-1).Draw(t, "fewer switches")
	p := netgen.New(rapid.SampledFrom(netgen.Shapes()).Draw(t, "shape"), n, 1+r.IntN(1+r.IntN(n+1)), r.Uint64())
	p.Rate = []int64{1, 1, 1, 3, 3, 0}[r.IntN(6)]
	if r.IntN(3) == 0 {
		p.MinCores = 1 + r.IntN(p.MaxCores)
	}

	spans := []int64{1, 2, 4, 30, 1000}
	distances, costs, weights := spans[r.IntN(5)], spans[r.IntN(5)], spans[r.IntN(3)]
	shortest, cheapest := r.Int64N(2), r.Int64N(4)
	// odds is how often a rule applies to a switch; mostly, never.
	odds := func() float64 { return []float64{0, 0, 0, 2 / float64(n+4), 0.3}[r.IntN(5)] }
	passive, required, forbidden, gateways, limited := odds(), odds()/2, odds(), odds()/2, 3*odds()
	for v := range p.Switches {
		s := &p.Switches[v]
		s.Distance, s.UpgradeCost, s.Weight = shortest+r.Int64N(distances), cheapest+r.Int64N(costs), 1+r.Int64N(weights)
		if r.Float64() < passive {
			s.Weight = 0
		}
		if r.Float64() < required {
			s.Role = solver.Required
		} else if r.Float64() < forbidden {
			s.Role = solver.Forbidden
		}
		if r.Float64() < gateways {
			s.Parent = solver.None
		}
		if r.Float64() < limited {
			s.Reach = r.Int64N(distances * int64(3+n/8))
		}
	}
	return shuffled(p, r)
}

func shuffled(p solver.Problem, r *rand.Rand) solver.Problem {
	place, old := r.Perm(len(p.Switches)), p.Switches
	p.Switches = make([]solver.Switch, len(old))
	for v, s := range old {
		if s.Parent != solver.None {
			s.Parent = place[s.Parent]
		}
		p.Switches[place[v]] = s
	}
	return p
}

// addPorts gives mixed port counts, 0 among them, that are near to what the budget needs.
func addPorts(t *rapid.T, p solver.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "ports seed"), 0))
	equal, usual := r.IntN(3) > 0, int64(len(p.Switches)/p.MaxCores+r.IntN(2))
	for v := range p.Switches {
		s := &p.Switches[v]
		s.Ports = []int64{usual, usual, usual, usual, usual + 1, r.Int64N(usual + 1), r.Int64N(usual + 1), 0}[r.IntN(8)]
		if r.IntN(30) == 0 {
			s.Ports = solver.Unlimited
		}
		if equal {
			s.Weight, s.Reach = min(s.Weight, 1)*2, solver.Unlimited
		}
	}
}

func curveOf(plans []solver.Plan) (points []solver.CurvePoint) {
	for _, plan := range plans {
		points = append(points, solver.CurvePoint{Cores: len(plan.Cores), Cost: plan.Cost})
	}
	return points
}

func mustEqual[T any](t rapid.TB, what string, want, got T, err error) {
	t.Helper()
	if err != nil {
		t.Fatalf("%s: %v", what, err)
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Fatalf("%s (-want +got):\n%s", what, diff)
	}
}

func isInfeasible(err error) bool {
	var infeasible *solver.InfeasibleError
	return errors.As(err, &infeasible)
}

func matchBruteForce(t *rapid.T, p solver.Problem) {
	plans := reference.BruteForce(p)
	plan, err := solver.Solve(t.Context(), p, nil)
	curve, curveErr := solver.Curve(t.Context(), p, nil)
	if len(plans) > 0 {
		mustEqual(t, "plan", reference.Cheapest(plans), plan, err)
		mustEqual(t, "curve", curveOf(plans), curve, curveErr)
		return
	}
	var infeasible *solver.InfeasibleError
	if !errors.As(err, &infeasible) || !isInfeasible(curveErr) {
		t.Fatalf("no plan exists, but got the errors %v and %v", err, curveErr)
	}
	if infeasible.Fewest == 0 {
		return
	}
	p.MaxCores = len(p.Switches)
	plans = reference.BruteForce(p)
	has := func(limit func(solver.Switch) int64) bool {
		return slices.ContainsFunc(p.Switches, func(s solver.Switch) bool { return limit(s) != solver.Unlimited })
	}
	if !has(func(s solver.Switch) int64 { return s.Ports }) || !has(func(s solver.Switch) int64 { return s.Reach }) {
		mustEqual(t, "fewest cores", len(plans[0].Cores), infeasible.Fewest, nil)
	} else if len(plans) > 0 && len(plans[0].Cores) < infeasible.Fewest {
		t.Fatalf("%d cores do, but %d are asked for", len(plans[0].Cores), infeasible.Fewest)
	}
}

func TestMatchesBruteForce(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) { matchBruteForce(t, drawProblem(t, 10)) })
}

func TestMatchesBruteForceWithPorts(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t, 9)
		addPorts(t, p)
		matchBruteForce(t, p)
	})
}

func TestMatchesBruteForceNearOverflow(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t, 8)
		if rapid.Bool().Draw(t, "ports") {
			addPorts(t, p)
		}
		for p.Rate = max(p.Rate, 1); ; {
			larger := p
			larger.Rate, larger.Switches = 2*p.Rate, slices.Clone(p.Switches)
			for v := range larger.Switches {
				larger.Switches[v].UpgradeCost *= 2
			}
			if larger.Check() != nil {
				break
			}
			p = larger
		}
		matchBruteForce(t, p)
	})
}

func TestCurveMatchesTableDP(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t, 50)
		curve, err := solver.Curve(t.Context(), p, nil)
		if isInfeasible(err) {
			err = nil
		}
		mustEqual(t, "curve", reference.TableCurve(p), curve, err)
	})
}

func TestPricedAndPrunedMatchUnpruned(t *testing.T) {
	t.Parallel()
	forced, cases := 0, 0
	rapid.Check(t, func(t *rapid.T) {
		p := drawProblem(t, 120)
		cases++
		got, err := solver.Solve(t.Context(), p, nil)
		if isInfeasible(err) {
			return
		}
		want, wantErr := solver.SolveUnpruned(t.Context(), p)
		mustEqual(t, "plan", want, got, errors.Join(err, wantErr))
		got, err = solver.SolveInPlace(t.Context(), p)
		mustEqual(t, "plan by joins in place", want, got, err)

		money, scale := rapid.Int64Range(1, 5000).Draw(t, "price"), rapid.Int64Range(1, 5).Draw(t, "scale")
		hash, step := rapid.Int64Range(-1<<41, 1<<41).Draw(t, "hash price"), rapid.IntRange(1, 9).Draw(t, "step")
		got, binds, err := solver.SolveFromPrice(t.Context(), p, money, scale, hash, step)
		if binds || err != nil {
			forced++
			mustEqual(t, "plan by the pruned DP", want, got, err)
		}
	})
	if forced < cases/5 {
		t.Errorf("only %d of %d networks took the pruned DP", forced, cases)
	}
}

func TestEveryBudgetOnUniformTreesMatchesUnpruned(t *testing.T) {
	t.Parallel()
	for _, n := range []int{341, 500} {
		for cores := 1; cores < 120; cores++ {
			p := netgen.New(netgen.Uniform, n, cores, uint64(cores))
			for v := range p.Switches {
				p.Switches[v].UpgradeCost = 150
			}
			want, wantErr := solver.SolveUnpruned(t.Context(), p)
			got, err := solver.Solve(t.Context(), p, nil)
			mustEqual(t, "plan", want, got, errors.Join(wantErr, err))
		}
	}
}

// Only networks this large are split between two goroutines.
func TestLargeNetworksMatchUnpruned(t *testing.T) {
	t.Parallel()
	for seed := range uint64(21) {
		shape := netgen.Shapes()[seed%7]
		p := netgen.New(shape, 2500, 8+int(seed), seed)
		for v := range p.Switches {
			if s := &p.Switches[v]; seed >= 14 {
				s.Reach = 3_000_000 + s.UpgradeCost
			} else if seed >= 7 && v%400 == 0 {
				s.Parent = solver.None
			}
		}
		want, wantErr := solver.SolveUnpruned(t.Context(), p)
		got, err := solver.Solve(t.Context(), p, nil)
		mustEqual(t, string(shape), want, got, errors.Join(wantErr, err))
	}
}

// Only networks like these have envelopes large enough to be joined in place.
func TestLongChainsMatchTableDP(t *testing.T) {
	t.Parallel()
	for seed := range uint64(40) {
		r := rand.New(rand.NewPCG(seed, 0))
		p := netgen.New(netgen.Chain, 300, 1+r.IntN(5), seed)
		for v := range p.Switches {
			s := &p.Switches[v]
			s.UpgradeCost, s.Weight = s.UpgradeCost/int64(1+seed%3*100), r.Int64N(3)
			if v > 4 && seed%2 == 0 {
				s.Parent -= r.IntN(3) * r.IntN(2)
			}
			if r.IntN(100) == 0 {
				s.Weight = 200
			}
		}
		plan, err := solver.Solve(t.Context(), p, nil)
		want := slices.MinFunc(reference.TableCurve(p), func(a, b solver.CurvePoint) int { return int(a.Cost - b.Cost) })
		mustEqual(t, "plan", want, solver.CurvePoint{Cores: len(plan.Cores), Cost: plan.Cost}, err)
	}
}

func TestFlowDPMatchesEnumeration(t *testing.T) {
	t.Parallel()
	for seed := range uint64(28) {
		shape, cores := netgen.Shapes()[seed%7], 3
		n := 24
		if seed >= 21 { // tables long enough for the search by convex hulls
			n, cores = 200, 2
		}
		p := netgen.New(shape, n, cores, seed)
		for v := range p.Switches {
			p.Switches[v].Ports = int64(n/cores + v%2)
			if n > 24 && v%8 != 0 {
				p.Switches[v].Role = solver.Forbidden
			}
		}
		want, wantErr := solver.SolveByEnumeration(t.Context(), p)
		got, err := solver.Solve(t.Context(), p, nil)
		mustEqual(t, string(shape), want, got, errors.Join(wantErr, err))
	}
}
