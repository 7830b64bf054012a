package diverse

// PairTo returns the shortest two routes that are apart, one to the end of the route that was taken and one to
// this end, or false if there are none. The first is no longer than the second.
func (f *Finder) PairTo(end int32, withRoutes bool) ([2]Leg, bool) {
	if !f.reach(end) {
		return [2]Leg{}, false
	}
	if links, ok := f.avoidsFirst(end); ok && !withRoutes { // the two paths are the routes, so their labels have the lengths
		last := len(f.route) - 1
		legs := Start(f.start, false)
		Extend(&legs, Leg{End: f.route[last], Length: f.routeCost.Length}, Leg{End: end, Length: f.lengthTo(exitOf(end))})
		f.Steps += 8 + 4*(last+links)
		return legs, true
	}
	f.augment(end)
	f.Steps += 8 + 4*len(f.flow.heads)
	return f.flow.decompose(withRoutes), true
}

// avoidsFirst reports whether the augmenting path to an end meets the first route only at the start, and then counts its links.
func (f *Finder) avoidsFirst(end int32) (links int, ok bool) {
	node := exitOf(end)
	for ; f.indexOf[switchOf(node)] == none; links++ {
		node = f.residual.Labels[node].Predecessor
	}
	return links, node == exitOf(f.start)
}

// augment makes the flow of the first route and the augmenting path to an end.
func (f *Finder) augment(end int32) {
	f.flow.restart(f.start)
	for i, to := range f.route[1:] {
		f.flow.add(f.route[i], to, f.links[i])
	}
	length := f.lengthTo(exitOf(end))
	for node := exitOf(end); node != exitOf(f.start); {
		predecessor := f.residual.Labels[node].Predecessor
		before := f.lengthTo(predecessor)
		from, to := switchOf(predecessor), switchOf(node)
		if i := f.indexOf[from]; i > 0 && f.route[i-1] == to {
			f.flow.undo(to, from)
		} else {
			f.flow.add(from, to, length-before)
		}
		node = predecessor
		length = before
	}
}
