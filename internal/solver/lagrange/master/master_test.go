package master_test

import (
	"maps"
	"math/bits"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/lagrange/master"
	"terraform-provider-coreplan/internal/solver/problem"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 2000) }

// drawNested draws constraints on ranges that lie within one, and that nest.
func drawNested(t *rapid.T, from, to int32) (constraints []master.Cardinality) {
	if rapid.Bool().Draw(t, "is limited") {
		least := rapid.IntRange(0, int(to-from+1)/2).Draw(t, "least")
		most := least + rapid.IntRange(0, 2).Draw(t, "more")
		constraints = append(constraints, master.Cardinality{From: from, To: to, Least: least, Most: most})
	}
	if to-from < 3 {
		return constraints
	}
	middle := rapid.Int32Range(from+1, to-1).Draw(t, "middle")
	constraints = append(constraints, drawNested(t, from, middle)...)
	return append(constraints, drawNested(t, middle, to)...)
}

// choices has the value of each set of sites that meets the constraints, by its bits.
type choices map[uint]int64

func choicesOf(sites []master.Site, constraints []master.Cardinality) choices {
	all := choices{}
	for set := range uint(1) << len(sites) {
		var value int64
		isAllowed := true
		for i, site := range sites {
			if set>>i&1 == 1 {
				value += site.Value
			} else if site.IsForced {
				isAllowed = false
			}
		}
		for _, c := range constraints {
			count := bits.OnesCount(set % (1 << c.To) >> c.From)
			isAllowed = isAllowed && c.Least <= count && count <= c.Most
		}
		if isAllowed {
			all[set] = value
		}
	}
	return all
}

// leastWithFlip is the least value of a set that differs from another in some site.
func (all choices) leastWithFlip(other uint, site int) (least int64, exists bool) {
	for set, value := range all {
		if (set^other)>>site&1 == 1 && (!exists || value < least) {
			least, exists = value, true
		}
	}
	return least, exists
}

func TestTheSolutionAndItsExchangesAreThoseOfABruteForce(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.Int32Range(1, 7).Draw(t, "sites")
		var p master.Problem
		for place := range n {
			value := rapid.Int64Range(-5, 5).Draw(t, "value")
			isForced := rapid.IntRange(0, 7).Draw(t, "role") == 7
			p.Sites = append(p.Sites, master.Site{Value: value, Place: place, IsForced: isForced})
		}
		constraints := drawNested(t, 0, n)
		total := problem.Counts{Least: 1, Most: rapid.IntRange(1, 7).Draw(t, "most in all")}
		p.Constrain(constraints, total)
		all := choicesOf(p.Sites, append(constraints, master.Cardinality{To: n, Least: total.Least, Most: total.Most}))
		if isSolved := p.Solve(); isSolved != (len(all) > 0) {
			t.Fatalf("Solve gave %t, with %d choices", isSolved, len(all))
		}
		if len(all) == 0 {
			seen["no solution"]++
			return
		}
		checkSolution(t, &p, all)
		if len(constraints) > 1 {
			seen["several constraints"]++
		}
	})
	seen.Require(t, "no solution", "several constraints")
}

func checkSolution(t *rapid.T, p *master.Problem, all choices) {
	var opened uint
	for i, site := range p.Sites {
		if site.IsOpen {
			opened |= 1 << i
		}
	}
	value, isAllowed := all[opened]
	if !isAllowed || value != slices.Min(slices.Collect(maps.Values(all))) {
		t.Fatalf("%+v is not the best of %v", p.Sites, all)
	}
	exchange := p.Exchanges()
	for i, site := range p.Sites {
		if site.IsForced {
			continue
		}
		other, isPossible := exchange(i)
		rise := site.Value - other
		if site.IsOpen {
			rise = -rise
		}
		want, exists := all.leastWithFlip(opened, i)
		if isPossible != exists || exists && value+rise != want {
			t.Fatalf("flipping site %d gives %d, %t; want %d, %t", i, value+rise, isPossible, want, exists)
		}
	}
}
