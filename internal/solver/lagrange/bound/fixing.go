package bound

import "slices"

// fix is reduced-cost fixing at the point that was evaluated last. It takes from a node the options whose opening
// would raise L by more than the gap, and forces the sites whose closing would. It also writes the node's solutions.
func (d *dual) fix(node *Node, point []int64, gap int64) {
	r := d.relaxation
	l := r.layout
	node.Options = make([]int32, 0, len(l.options))
	node.Fractions = make([]int32, 0, len(l.options))
	node.Forced = slices.Clip(node.Forced)
	node.Opened = nil
	r.steps += 6 * len(l.options)

	exchange := r.master.Exchanges()
	for i, state := range r.master.Sites {
		s := &l.sites[i]
		other, isPossible := exchange(i)
		if !state.IsOpen {
			if isPossible {
				d.keepOptions(node, s, point, other, gap)
			}
			continue
		}
		d.keepOptions(node, s, point, state.Value, gap)
		node.Opened = append(node.Opened, l.options[s.best].index)
		isNeeded := !isPossible || other-state.Value > gap
		if isNeeded && !state.IsForced {
			node.Forced = append(node.Forced, s.vertex)
		}
	}
}

// keepOptions gives the node those options of a site that are within the gap of the value that they would replace.
func (d *dual) keepOptions(node *Node, s *facility, point []int64, replaced, gap int64) {
	for j := s.firstOption; j < s.endOption; j++ {
		o := &d.relaxation.layout.options[j]
		if !o.isExact && o.value-replaced <= gap {
			d.relaxation.solveOption(s, j, point)
		}
		if o.value-replaced <= gap {
			node.Options = append(node.Options, o.index)
			node.Fractions = append(node.Fractions, d.primal.fraction(d.primal.byOption[j]))
		}
	}
}
