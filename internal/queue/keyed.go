package queue

// Entry is an item of a [Keyed] queue.
type Entry struct{ Key, ID int64 }

func (e Entry) less(f Entry) bool { return e.Key < f.Key || e.Key == f.Key && e.ID < f.ID }

// Keyed hands out the entry with the least key first, and of those the least ID. It is
// several times faster than a [Queue], for the inner loops of shortest paths.
type Keyed []Entry

// Push adds an entry.
func (q *Keyed) Push(e Entry) {
	heap := append(*q, e)
	i := len(heap) - 1
	for ; i > 0 && e.less(heap[(i-1)/2]); i = (i - 1) / 2 {
		heap[i] = heap[(i-1)/2]
	}
	heap[i], *q = e, heap
}

// Pop removes the least entry and returns it. The queue is not empty.
func (q *Keyed) Pop() Entry {
	heap := *q
	least, last := heap[0], heap[len(heap)-1]
	i, n := 0, len(heap)-1
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && heap[child+1].less(heap[child]) {
			child++
		}
		if !heap[child].less(last) {
			break
		}
		heap[i], i = heap[child], child
	}
	heap[i], *q = last, heap[:n]
	return least
}
