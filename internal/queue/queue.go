// Package queue is a typed priority queue over container/heap.
package queue

import "container/heap"

// Queue hands out its least item first.
type Queue[T any] struct{ heap adapter[T] }

// New makes an empty queue.
func New[T any](less func(a, b T) bool) *Queue[T] { return &Queue[T]{adapter[T]{less: less}} }

// Len is the number of items.
func (q *Queue[T]) Len() int { return q.heap.Len() }

// Push adds an item.
func (q *Queue[T]) Push(item T) {
	q.heap.items = append(q.heap.items, item)
	heap.Fix(&q.heap, q.Len()-1)
}

// Peek is the least item. The queue is not empty.
func (q *Queue[T]) Peek() T { return q.heap.items[0] }

// Pop removes the least item and returns it. The queue is not empty.
func (q *Queue[T]) Pop() T {
	least := q.Peek()
	heap.Pop(&q.heap)
	return least
}

// adapter is a heap.Interface. Items come and go through Queue, so none is boxed.
type adapter[T any] struct {
	items []T
	less  func(a, b T) bool
}

func (h *adapter[T]) Len() int           { return len(h.items) }
func (h *adapter[T]) Less(i, j int) bool { return h.less(h.items[i], h.items[j]) }
func (h *adapter[T]) Swap(i, j int)      { h.items[i], h.items[j] = h.items[j], h.items[i] }
func (h *adapter[T]) Push(any)           {}

func (h *adapter[T]) Pop() any {
	h.items = h.items[:len(h.items)-1]
	return nil
}
