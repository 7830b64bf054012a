package envelope

import (
	"context"
	"errors"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/feasible"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

func newSolver(t rapid.TB, p problem.Problem) *Solver {
	t.Helper()
	f, err := forest.New(p)
	if err != nil {
		t.Fatal(err)
	}
	return New(f, work.NewMeter(context.Background(), work.Limit, nil))
}

// cored is the cores of a plan, which decide its cables, and its cost.
type cored struct {
	Cores []int
	Money int64
}

func planOf(s *Solver) (cored, error) {
	best, err := s.Best()
	return cored{best.Cores, best.Money}, err
}

// unpruned solves by the counted DP alone: no price, and no pruning.
func unpruned(s *Solver) (cored, error) {
	dp := s.newCountedDP(s.meter, pricing.Price{Scale: 1}, s.forest.Counts, false)
	ends, err := dp.run()
	best, _ := dp.price.BestOf(ends, s.forest.Counts, dp.Ledger)
	return cored{best.Cores, best.Money}, err
}

// fromPrice takes the path of a count that no price buys, from a price of the
// caller's choosing. It reports false if the limits on the count do not bind.
func fromPrice(s *Solver, pr pricing.Price, step int) (cored, bool, error) {
	counts := s.forest.Counts
	start, err := s.runPriced(pricing.Free)
	if err != nil || counts.Contains(start.Count()) {
		return cored{}, false, err
	}
	target := counts.Nearest(start.Count())
	if target > start.Count() {
		pr.Money = 1 - pr.Money
	}
	bound, err := s.runPriced(pr)
	if err != nil {
		return cored{}, false, err
	}
	best, proven, err := s.settleTies(s.meter, bound.Price, step, target)
	if err == nil && !proven {
		best, err = pricing.Widen(s.runCounted, bound, counts, target)
	}
	return cored{best.Cores, best.Money}, true, err
}

func TestPricedAndPrunedMatchUnpruned(t *testing.T) {
	t.Parallel()
	var forced, cases int
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.Draw(t, 120)
		if rapid.Bool().Draw(t, "prices") {
			netgen.AddPrices(t, &p, rapid.IntRange(1, 200).Draw(t, "priced links"))
		}
		cases++
		s := newSolver(t, p)
		if feasible.Check(s.forest, s.Fewest) != nil {
			return
		}
		got, err := planOf(s)
		want, wantErr := unpruned(newSolver(t, p))
		testenv.MustEqual(t, "plan", want, got, errors.Join(err, wantErr))
		s.priced.absorbFrom = 0 // wherever that is valid, however small the parts
		got, err = planOf(s)
		testenv.MustEqual(t, "plan by joins in place", want, got, err)

		price := pricing.Price{
			Money: rapid.Int64Range(1, 5000).Draw(t, "price"),
			Scale: rapid.Int64Range(1, 5).Draw(t, "scale"),
			Hash:  rapid.Int64Range(-1<<41, 1<<41).Draw(t, "hash price"),
		}
		step := rapid.IntRange(1, 9).Draw(t, "step")
		got, binds, err := fromPrice(newSolver(t, p), price, step)
		if binds || err != nil {
			forced++
			testenv.MustEqual(t, "plan by the pruned DP", want, got, err)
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
			want, wantErr := unpruned(newSolver(t, p))
			got, err := planOf(newSolver(t, p))
			testenv.MustEqual(t, "plan", want, got, errors.Join(wantErr, err))
		}
	}
}

// Only networks this large are split between two goroutines.
func TestLargeNetworksMatchUnpruned(t *testing.T) {
	t.Parallel()
	for seed := range uint64(28) {
		shape := netgen.Shapes()[seed%7]
		p := netgen.New(shape, 2500, 8+int(seed), seed)
		if seed >= 21 {
			p = netgen.Priced(p, 1_000_000, seed)
		}
		for v := range p.Switches {
			s := &p.Switches[v]
			switch {
			case seed >= 21:
				s.Weight = s.Hash % 2
			case seed >= 14:
				s.Reach = 3_000_000 + s.UpgradeCost
			case seed >= 7 && v%400 == 0:
				s.Parent = problem.None
			}
		}
		want, wantErr := unpruned(newSolver(t, p))
		got, err := planOf(newSolver(t, p))
		testenv.MustEqual(t, string(shape), want, got, errors.Join(wantErr, err))
	}
}
