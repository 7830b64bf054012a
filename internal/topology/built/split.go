package built

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/queue"
)

// splitFinder finds the pieces of a link that has been split, by a bidirectional Dijkstra search. It goes on from
// the end that has had less work, so it need not try all the links at a busy manhole for each one of them.
type splitFinder struct {
	graph   graph.Graph // simple
	lengths []decimal.Decimal
	sides   [2]side // from the far end of a step, and from its near end
}

// headStart is the work that the search from the far end gets first. Within it, ties go by the rule for new routes.
const headStart = 256

// label is a way from the end of a side to a switch, by its last link.
type label struct {
	length             decimal.Decimal
	hops, parent, link int32
	v                  int32
}

func (a label) precedes(b label) bool {
	return cmp.Or(a.length.Compare(b.length), cmp.Compare(a.hops, b.hops), cmp.Compare(a.parent, b.parent), cmp.Compare(a.link, b.link)) < 0
}

// side is the search from one end. Its latest switch is settled, but its links are yet to be tried.
type side struct {
	settled map[int32]label
	pending *queue.Queue[label]
	latest  label
	work    int
}

func (s *side) restart(end int32, work int) {
	s.latest = label{v: end, parent: graph.Root}
	s.settled = map[int32]label{end: s.latest}
	s.pending = queue.New(label.precedes)
	s.work = work
}

// settleNext reports false if no switch is left.
func (s *side) settleNext() bool {
	for s.pending.Len() > 0 {
		s.latest = s.pending.Pop()
		if _, isSettled := s.settled[s.latest.v]; !isSettled {
			s.settled[s.latest.v] = s.latest
			return true
		}
	}
	return false
}

// linksFrom lists those on the way from a label back to the end.
func (s *side) linksFrom(at label) (links []int32) {
	for ; at.parent != graph.Root; at = s.settled[at.parent] {
		links = append(links, at.link)
	}
	return links
}

// find gives the shortest way of several links between two switches, through those that it may pass, unless that is longer than most.
func (f *splitFinder) find(ends graph.Link, most decimal.Decimal, mayPass func(v int32) bool) (step, bool) {
	far, near := &f.sides[0], &f.sides[1]
	far.restart(ends.To, -headStart)
	near.restart(ends.From, 0)
	direct := f.graph.Between(ends.From, ends.To)
	best := decimal.Infinite()
	var meeting [2]label // of each side, at one switch
	for far.latest.length.Add(near.latest.length).Compare(most) <= 0 {
		i := 0
		if f.workAfter(near) < f.workAfter(far) {
			i = 1
		}
		own, other := &f.sides[i], &f.sides[1-i]
		at := own.latest
		own.work = f.workAfter(own)
		meet := func(next label) bool {
			rest, isMet := other.settled[next.v]
			if length := next.length.Add(rest.length); isMet && length.Compare(best) <= 0 {
				best = length
				meeting[i], meeting[1-i] = next, rest
			}
			return isMet
		}
		for _, arc := range f.graph.Arcs(at.v) {
			isEnd := arc.To == ends.From || arc.To == ends.To
			if _, isSettled := own.settled[arc.To]; !isSettled && arc.Link != direct && (isEnd || mayPass(arc.To)) {
				next := label{at.length.Add(f.lengths[arc.Link]), at.hops + 1, at.v, arc.Link, arc.To}
				own.pending.Push(next)
				meet(next)
			}
		}
		if !own.settleNext() || meet(own.latest) {
			break
		}
	}
	if best == decimal.Infinite() || best.Compare(most) > 0 {
		return step{}, false
	}
	links := near.linksFrom(meeting[1])
	slices.Reverse(links)
	return step{links: append(links, far.linksFrom(meeting[0])...), length: best}, true
}

func (f *splitFinder) workAfter(s *side) int { return s.work + len(f.graph.Arcs(s.latest.v)) }
