package branch_test

import (
	"errors"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/branch"
	"terraform-provider-coreplan/internal/solver/work"
)

// node is its own size.
type node int

func (n node) Bytes() int { return int(n) }

func TestTheLeastBoundGoesFirstAndThenTheHighestRank(t *testing.T) {
	t.Parallel()
	q := branch.NewQueue[node](&branch.Memory{Meter: work.NewMeter(t.Context(), work.Limit, nil)})
	q.Push(4, 30, 9)
	q.Push(3, 20, 1)
	q.Push(1, 10, 0)
	q.Push(2, 20, 2)
	var order []node
	for q.Len() > 0 {
		order = append(order, q.Pop())
	}
	testenv.MustEqual(t, "order", []node{1, 2, 3, 4}, order, nil)
}

func TestTheNodesThatWaitInAllQueuesAreOneTable(t *testing.T) {
	t.Parallel()
	const half = work.MemoryLimit / 2
	memory := &branch.Memory{Meter: work.NewMeter(t.Context(), work.Limit, nil)}
	first, second := branch.NewQueue[node](memory), branch.NewQueue[node](memory)
	first.Push(half, 5, 0)
	first.Pop()
	first.Push(half, 5, 0)
	second.Push(half, 5, 0)
	testenv.MustEqual(t, "bytes", work.MemoryLimit, memory.Bytes, memory.Meter.Err())
	second.Push(1, 4, 0)
	testenv.MustEqual(t, "refused", true, errors.Is(memory.Meter.Err(), work.ErrMemoryLimit), nil)
	testenv.MustEqual(t, "the least node", 1, second.Peek(), nil)
}
