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
	heap[i] = e
	*q = heap
}

// Pop removes the least entry and returns it. The queue is not empty.
func (q *Keyed) Pop() Entry {
	heap := *q
	n := len(heap) - 1
	least, last := heap[0], heap[n]
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && heap[child+1].less(heap[child]) {
			child++
		}
		if !heap[child].less(last) {
			break
		}
		heap[i] = heap[child]
		i = child
	}
	heap[i] = last
	*q = heap[:n]
	return least
}
