package graph

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestMeetIsWhereTwoPathsToTheRootJoin(t *testing.T) {
	t.Parallel()
	const n = 60
	for seed := range uint64(30) {
		r := rand.New(rand.NewPCG(seed, 0))
		var links []Link
		for v := int32(1); v < n; v++ {
			links = append(links, Link{v, v - 1 - r.Int32N(min(v, 1+int32(seed)))})
		}
		f := NewForest(n)
		a := NewAncestry(f, f.GrowAll(New(n, links)))
		for u := range int32(n) {
			for v := range int32(n) {
				up, other := f.PathToRoot(u), f.PathToRoot(v)
				want := up[slices.IndexFunc(up, func(w int32) bool { return slices.Contains(other, w) })]
				if a.Meet(u, v) != want {
					t.Fatalf("seed %d: %d and %d meet at %d; want %d", seed, u, v, a.Meet(u, v), want)
				}
			}
		}
	}
}
