package branch

import (
	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/work"
)

// Memory counts the nodes that wait in some trees as one of a meter's tables.
type Memory struct {
	Meter *work.Meter
	Bytes int
}

// Hold counts more bytes. Too many stop the meter.
func (m *Memory) Hold(bytes int) {
	m.Bytes += bytes
	m.Meter.Hold(m.Bytes, 1)
}

// Node is a set of plans. It does not change while it waits.
type Node interface{ Bytes() int }

// Queue is the open nodes of a tree. It hands out the least bound first, and of two alike the higher rank.
type Queue[N Node] struct {
	heap   *queue.Queue[waiting[N]]
	memory *Memory
}

type waiting[N Node] struct {
	node  N
	bound int64
	rank  int
}

// NewQueue makes an empty queue, whose nodes count in some memory.
func NewQueue[N Node](memory *Memory) Queue[N] {
	goesBefore := func(a, b waiting[N]) bool { return a.bound < b.bound || a.bound == b.bound && a.rank > b.rank }
	return Queue[N]{queue.New(goesBefore), memory}
}

// Len is the number of nodes.
func (q Queue[N]) Len() int { return q.heap.Len() }

// Push adds a node, even if its memory stops the meter, so that the least bound stays true.
func (q Queue[N]) Push(node N, bound int64, rank int) {
	q.heap.Push(waiting[N]{node, bound, rank})
	q.memory.Hold(node.Bytes())
}

// Peek is the first node. The queue is not empty.
func (q Queue[N]) Peek() N { return q.heap.Peek().node }

// Pop removes the first node and returns it. The queue is not empty.
func (q Queue[N]) Pop() N {
	q.memory.Bytes -= q.Peek().Bytes()
	return q.heap.Pop().node
}
