package diverse

// PairTo returns the shortest two routes that are apart, one to the end of the route that was taken and one to
// this end, or false if there are none. The first is no longer than the second.
func (f *Finder) PairTo(end int32, withRoutes bool) ([2]Leg, bool) {
	if !f.reach(end) {
		return [2]Leg{}, false
	}
	f.layFlow(end)
	legs := Start(f.start, withRoutes)
	for at := f.start; legs[0].End == legs[1].End && f.flow.onward[at].count > 0; at = legs[0].End {
		Extend(&legs, f.flow.stretch(at, 0, withRoutes), f.flow.stretch(at, 1, withRoutes))
	}
	f.Steps += 8 + 2*len(f.flow.touched)
	return legs, true
}

func (f *Finder) layFlow(end int32) {
	f.flow.clear()
	for i := 1; i < len(f.route); i++ {
		f.flow.add(f.route[i-1], f.route[i], f.links[i])
	}
	for gate := exitOf(end); gate != exitOf(f.start); {
		way := &f.second.places[gate]
		from, to := switchOf(way.before), switchOf(gate)
		if i := f.indexOf[from]; i > 0 && f.route[i-1] == to {
			f.flow.undo(to, from)
		} else {
			f.flow.add(from, to, way.link)
		}
		gate = way.before
	}
}
