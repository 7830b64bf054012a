package envelope

import (
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// A priced pass on a large network uses two processors. A helper builds the parts
// that lie wholly in the second half of the schedule while the first half runs,
// and the few joins between them follow. The split depends only on the network,
// so the result and the count of work are the same on any machine.

// helpFrom is the number of steps from which a second goroutine pays.
const helpFrom = 4000

// span is a run of steps that builds one part.
type span struct{ from, to, firstStation int }

type helper struct {
	pricedDP
	spans []span
}

// newHelper returns nil if the second half falls into too many parts, as on a chain.
func newHelper(main *pricedDP) *helper {
	steps := main.schedule.Steps
	if len(steps) < helpFrom {
		return nil
	}
	var spans []span
	stations := 0
	open := 0 // the last open spans can still be joined to each other
	for i, st := range steps {
		pushes := st.Op == forest.OpSwitch || st.Op == forest.OpLeaf
		switch {
		case i < len(steps)/2:
		case pushes:
			spans = append(spans, span{i, i + 1, stations})
			open++
		case st.Op == forest.OpJoin && open > 1:
			spans = spans[:len(spans)-1]
			open--
			spans[len(spans)-1].to = i + 1
		case st.Op == forest.OpCloseSite && open > 0:
			spans[len(spans)-1].to = i + 1
		default:
			open = 0
		}
		if pushes {
			stations++
		}
		if len(spans) > len(steps)/64 {
			return nil
		}
	}
	if len(spans) == 0 {
		return nil
	}
	return &helper{pricedDP: main.newPricedDP(main.Partner()), spans: spans}
}

// runWith does one whole pass, and leaves its result in main.
func (h *helper) runWith(main *pricedDP, m *work.Meter, pr pricing.Price) {
	h.reset()
	steps := h.schedule.Steps
	stations := h.schedule.Stations
	m.InLanes(work.Lanes, func(lane int, meter *work.Meter) {
		if lane == 0 {
			main.runSteps(meter, steps[:h.spans[0].from], stations, pr)
			return
		}
		for i := 0; i < len(h.spans) && meter.Err() == nil; i++ {
			sp := h.spans[i]
			h.runSteps(meter, steps[sp.from:sp.to], stations[sp.firstStation:], pr)
		}
	})
	for i := 0; i < len(h.spans) && m.Err() == nil; i++ {
		top := main.push()
		*top, h.stack[i] = h.stack[i], *top
		next := len(steps)
		if i+1 < len(h.spans) {
			next = h.spans[i+1].from
		}
		main.runSteps(m, steps[h.spans[i].to:next], nil, pr)
	}
}
