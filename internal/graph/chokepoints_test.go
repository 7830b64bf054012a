package graph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// isCutOff reports whether no root is left to v, once the links that are lost and the roots that are lost have gone.
func isCutOff(n int, links []Link, roots []int32, v int32, isLost func(Link) bool) bool {
	forest := NewForest(n)
	forest.Grow(New(n, slices.DeleteFunc(slices.Clone(links), isLost)), roots...)
	return forest[v] == Unreached
}

func TestChokepointsAreWhatCutsAVertexOff(t *testing.T) {
	t.Parallel()
	for seed := range uint64(300) {
		r := rand.New(rand.NewPCG(seed, 0))
		n := 2 + r.IntN(9)
		var links []Link
		for v := int32(1); int(v) < n; v++ {
			for _, u := range r.Perm(int(v))[:min(int(v), 1+r.IntN(3)/2)] {
				links = append(links, Link{From: int32(u), To: v})
			}
		}
		roots := slices.Compact([]int32{r.Int32N(int32(n)), r.Int32N(int32(n))})
		c := NewChokepoints(New(n, links), roots)
		for v := range int32(n) {
			for u := range int32(n) {
				others := slices.DeleteFunc(slices.Clone(roots), func(root int32) bool { return root == u })
				want := isCutOff(n, links, others, v, func(k Link) bool { return k.From == u || k.To == u })
				if c.IsAt(v, u) != want {
					t.Fatalf("seed %d: the loss of %d cuts %d off: %t", seed, u, v, want)
				}
			}
			for _, lost := range links {
				want := isCutOff(n, links, roots, v, func(k Link) bool { return k == lost })
				if c.IsBetween(v, lost.From, lost.To) != want {
					t.Fatalf("seed %d: the loss of %v cuts %d off: %t", seed, lost, v, want)
				}
			}
		}
	}
}
