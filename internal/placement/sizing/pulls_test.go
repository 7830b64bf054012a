package sizing

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/topology"
)

func TestTheCheapestSetsAreThoseOfTheFullTable(t *testing.T) {
	t.Parallel()
	repeats := 0
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 0))
		var sizes []topology.Size
		for _, fibres := range r.Perm(20)[:1+r.IntN(5)] {
			price := []int{r.IntN(9), fibres + 1, fibres + 3}[seed%3]
			sizes = append(sizes, topology.Size{Fibres: fibres + 1, CostPerDistance: whole(int64(price))})
		}
		s := newStock(sizes)
		table := []*Pull{s.sets[0]}
		for need := 1; need < 600; need++ {
			var best *Pull
			for i, size := range sizes {
				if p := table[max(need-size.Fibres, 0)].with(i, 1); best == nil || comparePulls(p, best) < 0 {
					best = p
				}
			}
			table = append(table, best)
			got := s.cheapest(int64(need))
			testenv.MustEqual(t, fmt.Sprint("seed ", seed, ", need ", need), fmt.Sprint(best.counts), fmt.Sprint(got.counts), nil)
			if got != s.cheapest(got.fibres) {
				t.Fatalf("seed %d: two pulls have the sizes %v", seed, got.counts)
			}
		}
		repeats += min(len(s.beyond), 1)
	}
	testenv.MustEqual(t, "most lists end", true, repeats > 150, nil)
}

func TestAListOfSetsThatDoesNotEndIsRefused(t *testing.T) {
	t.Parallel()
	var sizes []topology.Size
	for _, fibres := range []int{100_003, 100_019, 100_043} {
		sizes = append(sizes, topology.Size{Fibres: fibres, CostPerDistance: whole(int64(fibres))})
	}
	testenv.MustEqual(t, "refused", true, newStock(sizes).cheapest(MostFibres) == nil, nil)
}
