package bound

// decided is the branching decisions on one client's arcs, while those are generated. There are some only with loads.
type decided struct {
	decisions []Decision
	laid      int
	isFull    bool // the client needs no other arcs
}

func decidedOf(node *Node, v, need int32) decided {
	d := decided{decisions: runOf(node.Decisions, v)}
	for _, decision := range d.decisions {
		if decision.IsLaid {
			d.laid++
		}
	}
	d.isFull = d.laid == int(need)
	return d
}

// forbids reports whether the client may have no arc to a site.
func (d *decided) forbids(site int32) bool {
	for _, decision := range d.decisions {
		if decision.Site == site {
			return !decision.IsLaid
		}
	}
	return d.isFull
}

// laidTo counts the arcs that are laid to one site or another.
func (d *decided) laidTo(site, other int32) (count int) {
	for _, decision := range d.decisions {
		if decision.IsLaid && (decision.Site == site || decision.Site == other) {
			count++
		}
	}
	return count
}
