package solver

// The priced DP charges a price for each core and lets their number be what it
// will. It keeps one part for each entry of the stack, and takes nearly linear time.

// absorbFrom is the size from which a part is worth joining in place.
const absorbFrom = 24

// stepsPerJoin is the cost of a join beside that of its entries.
const stepsPerJoin = 8

// pricedDP keeps its buffers from one pass to the next.
type pricedDP struct {
	joiner
	stack []part
	spare part
}

// runPriced returns the best plan at a price. Some plan exists.
func (s *solver) runPriced(pr price) (sample, error) {
	dp := &s.priced
	dp.unions = dp.unions[:0]
	top, stations := -1, s.stations
	for _, st := range s.steps {
		switch st.op {
		case opSwitch, opLeaf:
			if top++; top == len(dp.stack) {
				dp.stack = append(dp.stack, part{})
			}
			p := &dp.stack[top]
			p.clear()
			s.addSwitch(p, p, st, &stations[0], pr)
			stations = stations[1:]
			if st.op == opLeaf {
				dp.allowSelfService(p, st.depth)
			}
		case opJoin:
			top--
			touched := dp.joinInto(&dp.stack[top], &dp.stack[top+1], st.depth)
			if !s.spend(stepsPerJoin+2*touched) || !s.hold(len(dp.unions), unionBytes) {
				return sample{}, s.err
			}
		case opCloseSite:
			dp.closeSite(&dp.stack[top], s.demand[st.index] == 0)
		}
	}
	best := dp.stack[0].outward[0].choice
	return pr.sampleOf(best, dp.members(best.set)), nil
}

// addSwitch gives one switch's two choices to empty parts: to be cabled to an
// outside core, and to be a core.
func (s *solver) addSwitch(cabled, core *part, st step, at *station, pr price) {
	role := s.roles[st.index]
	if role != Required {
		weight := at.weight * pr.scale
		cabled.outward = append(cabled.outward, piece{choice: choice{money: weight * st.depth}, weight: weight, until: at.until})
	}
	if role != Forbidden {
		core.inward = append(core.inward, point{choice: pr.upgrade(st.index, at.upgradeCost, at.hash), depth: st.depth})
	}
}

// joinInto replaces a by its join with b, and returns how many entries it touched.
func (dp *pricedDP) joinInto(a, b *part, depth int64) int {
	if a.size() < b.size() {
		*a, *b = *b, *a
	}
	b.settle()
	if dp.convex && a.size() >= absorbFrom {
		if line := dp.soleLine(b, a, depth); line != nil {
			return b.size() + dp.absorb(a, line, dp.offersTo(a, b.inward, depth), depth)
		}
	}
	a.settle()
	touched := a.size() + b.size()
	dp.join(&dp.spare, a, b, depth)
	*a, dp.spare = dp.spare, *a
	dp.allowSelfService(a, depth)
	return touched
}

// soleLine returns the first outward piece of small if it has no cores and the
// later pieces cannot matter: they begin beyond every core of large, and beyond
// where large would sooner serve itself.
func (dp *pricedDP) soleLine(small, large *part, depth int64) *piece {
	pieces := fromFloor(small.outward, -depth)
	if len(pieces) == 0 || pieces[0].set != 0 {
		return nil
	}
	line := &pieces[0]
	if line.until >= dp.horizon {
		return line
	}
	if len(large.inward) == 0 || large.inward[0].position(depth) > line.until {
		return nil
	}
	if cost, _ := large.costAt(line.until); cost.less(large.selfServed()) {
		return nil
	}
	return line
}
