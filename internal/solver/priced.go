package solver

// The priced DP charges a price for each core and lets their number be what it
// will. It keeps one part for each entry of the stack, and takes nearly linear time.

// largePart is the size from which a part is worth joining in place.
const largePart = 24

// stepsPerJoin is the cost of a join beside that of its entries.
const stepsPerJoin = 8

// pricedDP keeps its buffers from one pass to the next.
type pricedDP struct {
	joiner
	stack []part
	size  int // the parts of stack that are in use
	spare part

	absorbFrom int
}

func (s *solver) newPricedDP() pricedDP {
	return pricedDP{joiner: s.newJoiner(), absorbFrom: largePart}
}

// runPriced returns the best plan at a price. Some plan exists.
func (s *solver) runPriced(pr price) (sample, error) {
	dp := &s.priced
	dp.size, dp.unions = 0, dp.unions[:0]
	if s.helper != nil {
		s.runHalves(pr)
	} else {
		s.runSteps(dp, s.meter, s.steps, s.stations, pr)
	}
	if s.err != nil {
		return sample{}, s.err
	}
	best := dp.stack[0].outward[0].choice
	return pr.sampleOf(best, dp.members(best.set)), nil
}

// runSteps stops early if the meter does. It changes nothing but dp and m.
func (s *solver) runSteps(dp *pricedDP, m *meter, steps []step, stations []station, pr price) {
	for _, st := range steps {
		switch st.op {
		case opSwitch, opLeaf:
			p := dp.push()
			s.addSwitch(p, p, st, &stations[0], pr)
			stations = stations[1:]
			if st.op == opLeaf {
				dp.allowSelfService(p, st.depth)
			}
		case opJoin:
			dp.size--
			touched := dp.joinInto(&dp.stack[dp.size-1], &dp.stack[dp.size], st.depth)
			if !m.spend(stepsPerJoin+2*touched) || !m.hold(len(dp.unions), unionBytes) {
				return
			}
		case opCloseSite:
			dp.closeSite(&dp.stack[dp.size-1], s.demand[st.index] == 0)
		}
	}
}

// push returns a new, empty part on top of the stack.
func (dp *pricedDP) push() *part {
	if dp.size == len(dp.stack) {
		dp.stack = append(dp.stack, part{})
	}
	dp.size++
	p := &dp.stack[dp.size-1]
	p.clear()
	return p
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
	if dp.convex && max(a.size(), b.size()) >= dp.absorbFrom {
		if a.size() < b.size() {
			*a, *b = *b, *a
		}
		b.settle()
		if line := dp.soleLine(b, a, depth); line != nil {
			return b.size() + dp.absorb(a, line, dp.offersTo(a, b.inward, depth), depth)
		}
	}
	a.settle()
	b.settle()
	touched := a.size() + b.size()
	dp.join(&dp.spare, a, b, depth)
	a.outward, dp.spare.outward = dp.spare.outward, a.outward
	a.inward, dp.spare.inward = dp.spare.inward, a.inward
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
