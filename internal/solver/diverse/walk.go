package diverse

import "terraform-provider-coreplan/internal/queue"

// span is the length of a way and its count of links. Ways are compared by both, so that none
// costs nothing, and the shortest pair never runs in a circle over links of no length.
type span struct {
	length int64
	links  int32
}

func (a span) plus(b span) span { return span{a.length + b.length, a.links + b.links} }

func (a span) minus(b span) span { return span{a.length - b.length, a.links - b.links} }

func (a span) less(b span) bool {
	return a.length < b.length || a.length == b.length && a.links < b.links
}

const none = -1

// stepsPerVisit is the work of taking a place from the queue, beside that of its links.
const stepsPerVisit = 8

// walk is one run of Dijkstra's algorithm. It goes only as far as it is asked to, and can then go on.
type walk struct {
	places  []place
	met     []int32
	pending queue.Keyed
}

// place is what a walk knows of the best way to somewhere.
type place struct {
	span
	link           int64 // the length of its last link, which is below 0 if that undoes one
	before         int32
	isMet, isFinal bool
}

func newWalk(places int) walk { return walk{places: make([]place, places)} }

func (w *walk) restart(start int32) {
	for _, at := range w.met {
		w.places[at] = place{}
	}
	w.met = w.met[:0]
	w.pending = w.pending[:0]
	w.offer(start, place{before: none})
}

// offer takes a way to a place if it is the best so far.
func (w *walk) offer(at int32, way place) {
	known := &w.places[at]
	if known.isMet && !way.less(known.span) {
		return
	}
	if !known.isMet {
		w.met = append(w.met, at)
	}
	*known = way
	known.isMet = true
	w.pending.Push(queue.Entry{Key: way.length, ID: int64(way.links)<<32 + int64(at)})
}

// next makes the nearest place final that is not yet, or is none if there is no such place.
func (w *walk) next() int32 {
	for len(w.pending) > 0 {
		at := int32(w.pending.Pop().ID)
		if !w.places[at].isFinal {
			w.places[at].isFinal = true
			return at
		}
	}
	return none
}
