package queue_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/internal/queue"
)

func TestPopsTheLeastItem(t *testing.T) {
	t.Parallel()
	r := rand.New(rand.NewPCG(1, 0))
	q := queue.New(cmp.Less[int])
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

func TestKeyedPopsByKeyAndThenByID(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		var q queue.Keyed
		for id, key := range rapid.SliceOf(rapid.Int64Range(0, 9)).Draw(t, "keys") {
			q.Push(queue.Entry{Key: key, ID: int64(-id)})
		}
		want := slices.SortedFunc(slices.Values(q), func(a, b queue.Entry) int {
			return cmp.Or(cmp.Compare(a.Key, b.Key), cmp.Compare(a.ID, b.ID))
		})
		for _, entry := range want {
			if got := q.Pop(); got != entry {
				t.Fatalf("got %v; want %v", got, entry)
			}
		}
	})
}

func TestPartitionPutsTheLeastFirst(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		values := rapid.SliceOfN(rapid.Int64Range(-9, 9), 1, 60).Draw(t, "values")
		k := rapid.IntRange(0, len(values)-1).Draw(t, "k")
		want := slices.Sorted(slices.Values(values))
		queue.Partition(values, k)
		if !slices.Equal(slices.Sorted(slices.Values(values[:k])), want[:k]) {
			t.Fatalf("got %v", values)
		}
	})
}
