// Package dijkstra keeps the labels and the queue of Dijkstra's algorithm (1959). The caller settles one
// node at a time and relaxes its arcs, so a run goes only as far as it is needed, and the graph may be implicit.
package dijkstra

import "terraform-provider-coreplan/internal/queue"

// None stands for no node.
const None = -1

// Cost orders paths by length, and then by their links if the caller counts those.
type Cost struct {
	Length int64
	Links  int32
}

// Plus is the sum of two costs.
func (a Cost) Plus(b Cost) Cost { return Cost{a.Length + b.Length, a.Links + b.Links} }

// Minus is the difference of two costs.
func (a Cost) Minus(b Cost) Cost { return Cost{a.Length - b.Length, a.Links - b.Links} }

// Less reports whether a comes before b.
func (a Cost) Less(b Cost) bool {
	return a.Length < b.Length || a.Length == b.Length && a.Links < b.Links
}

// Label is the best path to a node so far. It is final once the node is settled.
type Label struct {
	Cost
	Predecessor          int32
	isReached, IsSettled bool
}

// Run finds the shortest paths from one source after another.
type Run struct {
	Labels  []Label // by node
	reached []int32
	queue   queue.Keyed
}

// New makes a run over nodes 0 to n-1.
func New(n int) Run { return Run{Labels: make([]Label, n)} }

// Restart takes time only for the nodes that were reached from the last sources.
func (r *Run) Restart(sources ...int32) {
	for _, node := range r.reached {
		r.Labels[node] = Label{}
	}
	r.reached = r.reached[:0]
	r.queue = r.queue[:0]
	for _, source := range sources {
		r.Relax(None, source, Cost{})
	}
}

// Relax labels a node with the cost of a path over a predecessor, if that is the least so far, and reports whether it was.
func (r *Run) Relax(predecessor, node int32, cost Cost) bool {
	label := &r.Labels[node]
	if !label.isReached {
		r.reached = append(r.reached, node)
	} else if !cost.Less(label.Cost) {
		return false
	}
	*label = Label{Cost: cost, Predecessor: predecessor, isReached: true}
	r.queue.Push(queue.Entry{Key: cost.Length, ID: int64(cost.Links)<<32 + int64(node)})
	return true
}

// HasWithin reports whether the next node to be settled is no farther than a length.
func (r *Run) HasWithin(length int64) bool {
	for len(r.queue) > 0 && r.Labels[int32(r.queue[0].ID)].IsSettled {
		r.queue.Pop()
	}
	return len(r.queue) > 0 && r.queue[0].Key <= length
}

// Settle returns the unsettled node with the least label, and of those the lowest, or [None].
func (r *Run) Settle() int32 {
	for len(r.queue) > 0 {
		node := int32(r.queue.Pop().ID)
		if label := &r.Labels[node]; !label.IsSettled {
			label.IsSettled = true
			return node
		}
	}
	return None
}
