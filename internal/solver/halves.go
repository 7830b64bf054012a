package solver

import (
	"cmp"
	"sync"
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
	meter
	spans []span
}

// newHelper returns nil if the second half falls into too many parts, as on a chain.
func (s *solver) newHelper() *helper {
	if len(s.steps) < helpFrom {
		return nil
	}
	var spans []span
	stations, open := 0, 0 // the last open spans can still be joined to each other
	for i, st := range s.steps {
		pushes := st.op == opSwitch || st.op == opLeaf
		switch {
		case i < len(s.steps)/2:
		case pushes:
			spans, open = append(spans, span{i, i + 1, stations}), open+1
		case st.op == opJoin && open > 1:
			spans, open = spans[:len(spans)-1], open-1
			spans[len(spans)-1].to = i + 1
		case st.op == opCloseSite && open > 0:
			spans[len(spans)-1].to = i + 1
		default:
			open = 0
		}
		if pushes {
			stations++
		}
		if len(spans) > len(s.steps)/64 {
			return nil
		}
	}
	if len(spans) == 0 {
		return nil
	}
	h := &helper{pricedDP: s.newPricedDP(), spans: spans}
	h.base, s.priced.partner = partnerBase, &h.ledger
	return h
}

func (s *solver) runHalves(pr price) {
	h := s.helper
	h.size, h.unions = 0, h.unions[:0]
	h.meter = meter{cancelled: s.cancelled, limit: s.limit - s.spent}
	var wait sync.WaitGroup
	wait.Go(func() {
		for i := 0; i < len(h.spans) && h.err == nil; i++ {
			sp := h.spans[i]
			s.runSteps(&h.pricedDP, &h.meter, s.steps[sp.from:sp.to], s.stations[sp.firstStation:], pr)
		}
	})
	s.runSteps(&s.priced, s.meter, s.steps[:h.spans[0].from], s.stations, pr)
	wait.Wait()

	s.spent, s.err = s.spent+h.spent, cmp.Or(s.err, h.err)
	for i := 0; i < len(h.spans) && s.err == nil; i++ {
		top, next := s.priced.push(), len(s.steps)
		*top, h.stack[i] = h.stack[i], *top
		if i+1 < len(h.spans) {
			next = h.spans[i+1].from
		}
		s.runSteps(&s.priced, s.meter, s.steps[h.spans[i].to:next], nil, pr)
	}
}
