package queue_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"terraform-provider-coreplan/internal/queue"
)

func TestPopsTheLeastItem(t *testing.T) {
	t.Parallel()
	r, q := rand.New(rand.NewPCG(1, 0)), queue.New(cmp.Less[int])
	var held []int
	for range 2000 {
		if len(held) == 0 || r.IntN(5) < 3 {
			held = append(held, r.IntN(100))
			q.Push(held[len(held)-1])
			continue
		}
		slices.Sort(held)
		if got := q.Pop(); got != held[0] || q.Len() != len(held)-1 {
			t.Fatalf("popped %d of %v, and %d are left", got, held, q.Len())
		}
		held = held[1:]
	}
}
