package nearby

// Hit is a place that a search has found, and how far it is.
type Hit struct {
	Place
	Chord float64
}

// Within calls visit for each place within reach of an arc, but for those of two owners.
func (x *Index) Within(arc *Arc, reach float64, but [2]int32, visit func(Hit)) {
	x.within(root, arc, reach, but, visit)
}

func (x *Index) within(i int, arc *Arc, reach float64, but [2]int32, visit func(Hit)) {
	b := &x.balls[i]
	isBarred := b.sole != Nobody && (b.sole == but[0] || b.sole == but[1])
	if isBarred || arc.Chord(b.middle)-b.radius > reach {
		return
	}
	if !b.isLeaf() {
		x.within(2*i, arc, reach, but, visit)
		x.within(2*i+1, arc, reach, but, visit)
		return
	}
	for _, p := range x.places[b.start:b.end] {
		chord := arc.Chord(p.Vector)
		if chord <= reach && p.Owner != but[0] && p.Owner != but[1] {
			visit(Hit{p, chord})
		}
	}
}

// Nearest finds the nearest place within reach of an arc, but for those of one owner.
// The lowest owner wins a tie. If there is none, the hit's owner is [Nobody].
func (x *Index) Nearest(arc *Arc, reach float64, but int32) Hit {
	best := Hit{Place{Owner: Nobody}, reach}
	x.nearest(root, arc.Chord(x.balls[root].middle), arc, but, &best)
	return best
}

func (x *Index) nearest(i int, toMiddle float64, arc *Arc, but int32, best *Hit) {
	b := &x.balls[i]
	isBarred := b.sole != Nobody && b.sole == but
	if isBarred || toMiddle-b.radius > best.Chord {
		return
	}
	if b.isLeaf() {
		for _, p := range x.places[b.start:b.end] {
			chord := arc.Chord(p.Vector)
			winsTie := chord == best.Chord && (best.Owner == Nobody || p.Owner < best.Owner)
			if p.Owner != but && (chord < best.Chord || winsTie) {
				*best = Hit{p, chord}
			}
		}
		return
	}
	near, far := 2*i, 2*i+1
	toNear := arc.Chord(x.balls[near].middle)
	toFar := arc.Chord(x.balls[far].middle)
	if toFar < toNear {
		near, far = far, near
		toNear, toFar = toFar, toNear
	}
	x.nearest(near, toNear, arc, but, best)
	x.nearest(far, toFar, arc, but, best)
}
