package steiner

import (
	"math/rand/v2"
	"slices"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/dev/worktest"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/work"
)

func anyLink(_, _ int32) bool { return true }

// grid has a root at each of its first corners, and a terminal at about every third vertex.
func grid(side int32, roots int, mostRate int64, r *rand.Rand) *Problem {
	p := &Problem{Roots: []int32{0, side*side - 1}[:roots]}
	for v := range side * side {
		p.IsTerminal = append(p.IsTerminal, r.IntN(3) == 0 && !slices.Contains(p.Roots, v))
		if v%side > 0 {
			p.Links = append(p.Links, graph.Link{From: v - 1, To: v})
		}
		if v >= side {
			p.Links = append(p.Links, graph.Link{From: v - side, To: v})
		}
	}
	for range p.Links {
		p.Prices = append(p.Prices, 1000*r.Int64N(100))
		p.Rates = append(p.Rates, 1000*r.Int64N(mostRate+1))
	}
	p.Graph = graph.New(int(side*side), p.Links)
	return p
}

// survey walks from each terminal to its root. It returns the whole cost, and the cables at each root.
func survey(t *testing.T, f *Forest) (cost int64, cables map[int32]int64) {
	t.Helper()
	cables = map[int32]int64{}
	isUsed := make([]bool, len(f.Links))
	for terminal, isTerminal := range f.IsTerminal {
		v := int32(terminal)
		for steps := 0; isTerminal && f.uplinks[v] != atRoot; steps++ {
			if !f.Has(v) || steps > len(f.Links) {
				t.Fatalf("terminal %d reaches no root", terminal)
			}
			isUsed[f.uplinks[v]] = true
			cost += f.Rates[f.uplinks[v]]
			v = f.parent(v)
		}
		if isTerminal {
			cables[v]++
		}
	}
	for link, price := range f.Prices {
		testenv.MustEqual(t, "in the forest", isUsed[link], f.Uses(int32(link)), nil)
		if isUsed[link] {
			cost += price
		}
	}
	return cost, cables
}

func TestExchangeLowersTheCostAndKeepsToPorts(t *testing.T) {
	t.Parallel()
	gains := 0
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		p := grid(3+r.Int32N(6), 1+r.IntN(2), r.Int64N(20), r)
		f := Nearest(p, func(int32) bool { return true }, work.NewMeter(t.Context(), work.Limit, nil))
		before, cables := survey(t, f)
		p.Ports = map[int32]int64{0: cables[0] + 1}
		f.Improve()
		after, cables := survey(t, f)
		if after > before || cables[0] > p.Ports[0] {
			t.Fatalf("seed %d: the cost went from %d to %d, with %d cables on %d ports", seed, before, after, cables[0], p.Ports[0])
		}
		gains += int(min(before-after, 1))
	}
	testenv.MustEqual(t, "most gain", true, gains > 200, nil)
}

// leastPrice tries every set of links.
func leastPrice(p *Problem) int64 {
	least := int64(1) << 60
	for set := range 1 << len(p.Links) {
		var price int64
		parts := graph.NewSets(len(p.IsTerminal))
		for link, k := range p.Links {
			if set>>link&1 == 1 {
				price += p.Prices[link]
				parts.Unite(k.From, k.To)
			}
		}
		joinsAll := true
		for v, isTerminal := range p.IsTerminal {
			joinsAll = joinsAll && (!isTerminal || parts.Find(int32(v)) == parts.Find(p.Roots[0]))
		}
		if joinsAll {
			least = min(least, price)
		}
	}
	return least
}

func TestASmallTreeIsNearlyAlwaysTheBest(t *testing.T) {
	t.Parallel()
	misses := 0
	for seed := range uint64(100) {
		meter := work.NewMeter(t.Context(), work.Limit, nil)
		p := grid(3, 1, 0, rand.New(rand.NewPCG(seed, 0)))
		f := Grow(p, anyLink, meter)
		f.Improve()
		f.Shake(meter)
		cost, _ := survey(t, f)
		if cost != leastPrice(p) {
			misses++
		}
	}
	testenv.MustEqual(t, "at most two misses", true, misses <= 2, nil)
}

func TestALargeForestIsStopped(t *testing.T) {
	t.Parallel()
	meter := worktest.FewSteps(t)
	Grow(grid(400, 1, 5, rand.New(rand.NewPCG(1, 0))), anyLink, meter).Improve()
	worktest.MustHaveStopped(t, meter, work.ErrLimit)
}
