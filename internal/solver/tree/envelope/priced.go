package envelope

import (
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// The priced DP charges a price for each core and lets their number be what it
// will. It keeps one part for each entry of the stack, and takes nearly linear time.

// largePart is the size from which a part is worth joining in place.
const largePart = 24

// pricedDP keeps its buffers from one pass to the next.
type pricedDP struct {
	joiner
	pass
	stack []part
	size  int // the parts of stack that are in use
	spare part

	absorbFrom int
}

func (ps pass) newPricedDP(sets *pricing.Ledger) pricedDP {
	sets.Reserve(2 * (len(ps.forest.Switches) + len(ps.forest.Prices))) // untouched memory costs nothing, and growing does
	return pricedDP{joiner: ps.newJoiner(sets), pass: ps, absorbFrom: largePart}
}

func (dp *pricedDP) reset() {
	dp.size = 0
	dp.Truncate(0)
}

// runSteps stops early if the meter does. It changes nothing but dp and m.
func (dp *pricedDP) runSteps(m *work.Meter, steps []forest.Step, stations []forest.Station, pr pricing.Price) {
	for _, st := range steps {
		switch st.Op {
		case forest.OpSwitch, forest.OpLeaf:
			p := dp.push()
			dp.addSwitch(p, p, st, &stations[0], pr)
			stations = stations[1:]
			if st.Climbs {
				dp.climb(dp.forest, p, st, pr.Scale)
			} else if st.Op == forest.OpLeaf {
				dp.allowSelfService(p, st.Depth)
			}
		case forest.OpJoin:
			dp.size--
			p := &dp.stack[dp.size-1]
			touched := dp.joinInto(p, &dp.stack[dp.size], st.Depth)
			if st.Climbs {
				dp.climb(dp.forest, p, st, pr.Scale)
			} else {
				dp.allowSelfService(p, st.Depth)
			}
			if !m.Spend(work.StepsPerJoin + 2*touched) {
				return
			}
			if !m.Hold(dp.Len(), pricing.UnionBytes) {
				return
			}
		case forest.OpCloseSite:
			dp.closeSite(&dp.stack[dp.size-1], dp.endsAlone(st.Index))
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

// joinInto replaces a by its join with b, which has yet to be allowed to serve itself. It returns how many entries it touched.
func (dp *pricedDP) joinInto(a, b *part, depth int64) int {
	if dp.convex && max(a.size(), b.size()) >= dp.absorbFrom {
		if a.size() < b.size() {
			*a, *b = *b, *a
		}
		b.settle()
		if line := dp.soleLine(b, a, depth); line != nil {
			offers := dp.offersTo(a, b.inward, depth)
			lid, hasLid := dp.bothBeyond(a, b)
			displaced := dp.absorb(a, line, offers, depth)
			if hasLid {
				a.capAt(&lid, depth)
			}
			return b.size() + displaced
		}
	}
	a.settle()
	b.settle()
	touched := a.size() + b.size()
	dp.join(&dp.spare, a, b, depth)
	a.outward, dp.spare.outward = dp.spare.outward, a.outward
	a.inward, dp.spare.inward = dp.spare.inward, a.inward
	return touched
}

// soleLine returns the first outward piece of small if it has no cores and the
// later pieces cannot matter: they begin beyond every core of large, and beyond
// where the two would sooner use large's cheapest.
func (dp *pricedDP) soleLine(small, large *part, depth int64) *piece {
	pieces := fromFloor(small.outward, -depth)
	if len(pieces) == 0 || pieces[0].Set != 0 {
		return nil
	}
	line := &pieces[0]
	if line.until >= dp.forest.Height {
		return line
	}
	if len(large.inward) == 0 || large.inward[0].position(depth) > line.until {
		return nil
	}
	cost, _ := large.costAt(line.until)
	detour := line.weight * (line.until - large.inward[0].position(depth))
	if cost.PlusMoney(detour).Less(large.selfServed()) {
		return nil
	}
	return line
}
