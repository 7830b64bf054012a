package diverse

import "terraform-provider-coreplan/internal/solver/work"

// Equally short pairs are the optimal flows. By complementary slackness they use only arcs whose reduced cost, under the
// duals of both runs, is at most 0, and they use all those where it is less. Those lie on the first route. So a route's
// length is the dual of its end, less its share of that slack, and pairs differ in price only by how they share it.
//
// A depth-first search grows both routes back from their ends over such arcs. It always moves the one with the higher dual,
// so neither can run into what the other has left behind, except over links of no length (Perl and Shiloach, 1978).

const (
	// maxTies is how many times a search may take another link than the first that it tried at a switch.
	maxTies = 1000

	// fewTies cost about as much as the pair itself, so they are neither remembered nor counted as steps.
	fewTies = 16

	// stepsPerTie is the work of a state that is remembered, with the few around it that are not.
	stepsPerTie = 32

	// fewLevel more states may go unremembered and uncounted. Only links of no length give many more.
	fewLevel = 4 * maxTies

	bytesPerTie = 64
)

// Wish steers a search among equally short pairs.
type Wish struct {
	Wants      func(least, most int64) bool // whether a pair is of use if its shorter route is in this range of lengths
	Found      func(legs [2]Leg)            // gets each pair that is wanted
	WithRoutes bool
	Meter      *work.Meter // is asked about [Finder.Steps]; nil for a search that it has allowed before
}

// suffixes is the parts of two routes from some switches on.
type suffixes struct {
	from    [2]int32
	lengths [2]int64
	lead    int64 // of the first length over the second, where the two last met
	spread  int64 // from there on, between the longer stretches and the shorter ones
}

// hop is how a route goes on from a switch.
type hop struct {
	isUsed bool
	to     int32
	rest   int64 // the length to its end
}

type tieSearch struct {
	*Finder
	Wish
	total, ceiling int64 // the length of a pair, and the reduced length of the augmenting path
	ties           int
	level          int // the states that could not be remembered
	seen           map[suffixes]bool
}

// hasSlack reports whether there is any to share. If not, all the shortest pairs to an end have routes of the same lengths.
func (f *Finder) hasSlack(end int32) bool {
	last := &f.residual.Labels[exitOf(f.route[len(f.route)-1])]
	return f.residual.Labels[exitOf(end)].Length > 0 && (!last.IsSettled || last.Length > 0)
}

// Ties searches the pairs that are as short as that of [Finder.PairTo], which exists. It reports false if it gave up after maxTies, or the meter stopped it.
func (f *Finder) Ties(end int32, wish Wish) bool {
	if f.hops == nil {
		f.hops = make([][2]hop, len(f.indexOf))
	}
	s := tieSearch{Finder: f, Wish: wish, ceiling: f.residual.Labels[exitOf(end)].Length}
	s.total, _ = f.TotalTo(end)
	last := len(f.route) - 1
	ends := [2]int32{f.route[last], end}
	for i, v := range ends {
		f.hops[v][i] = hop{isUsed: true, to: none}
	}
	s.extend(suffixes{from: ends}, last, Never, false)
	for i, v := range ends {
		f.hops[v][i] = hop{}
	}
	return s.mayGoOn()
}

// reduced is a node's label in the residual graph, capped so that it does not depend on how far that run has gone.
func (s *tieSearch) reduced(node int32) int64 {
	if label := &s.residual.Labels[node]; label.IsSettled {
		return min(label.Length, s.ceiling)
	}
	return s.ceiling
}

func (s *tieSearch) entryDual(v int32) int64 {
	return s.potential(v).Length + min(s.reduced(entryOf(v)), s.reduced(exitOf(v)))
}

func (s *tieSearch) exitDual(v int32) int64 { return s.potential(v).Length + s.reduced(exitOf(v)) }

// extend completes two suffixes in each way that is wanted, and reports whether they were worth a try. They have passed the
// first route beyond the index last, and have just left a switch with the dual above. They are a tie if others were tried from there.
func (s *tieSearch) extend(p suffixes, last int, above int64, isTie bool) bool {
	duals := [2]int64{s.entryDual(p.from[0]), s.entryDual(p.from[1])}
	i := 0
	if p.from[0] == s.start || duals[1] > duals[0] {
		i = 1
	}
	for s.entryDual(s.route[last]) > duals[i] {
		last--
	}
	slack := p.lengths[0] + p.lengths[1] - s.total + duals[0] + duals[1]
	if slack < 0 || slack > s.reduced(exitOf(s.route[last])) {
		return false
	}
	skew := abs(p.lengths[0] + duals[0] - p.lengths[1] - duals[1] - p.lead)
	least := max(s.total-p.spread-skew-slack, 0) / 2
	most := (s.total - p.spread - max(skew-slack, 0)) / 2
	if !s.Wants(least, most) || !s.admit(p, duals[i] < above, isTie) {
		return false
	}
	if p.from[i] != s.start {
		s.branch(p, i, last, duals[i])
	} else if slack == 0 {
		s.Found(s.legs())
	}
	return true
}

// admit keeps to the limit, and passes over a state that has been searched. Only one that lies below all
// switches that its routes have left is remembered, since no other is independent of which those are.
func (s *tieSearch) admit(p suffixes, isBelow, isTie bool) bool {
	if s.ties > fewTies && isBelow {
		if s.seen[p] {
			return false
		}
		if s.seen == nil {
			s.seen = map[suffixes]bool{}
		}
		s.seen[p] = true
		s.Steps += stepsPerTie
	} else if s.ties > fewTies {
		s.level++
		if s.level > fewLevel+2*len(s.seen) {
			s.Steps += stepsPerTie
		}
	}
	if isTie {
		s.ties++
	}
	return s.mayGoOn()
}

func (s *tieSearch) mayGoOn() bool {
	if s.Meter == nil {
		return s.ties <= maxTies
	}
	s.Meter.Hold(len(s.seen), bytesPerTie)
	return s.ties <= maxTies && s.Meter.Allows(s.Steps)
}

// branch makes route i longer by each link into its first switch that an optimal flow may use.
func (s *tieSearch) branch(p suffixes, i, last int, dual int64) {
	v := p.from[i]
	isTie := false
	for _, arc := range s.ducts.graph.Arcs(v) {
		u, length := arc.To, s.ducts.Lengths[arc.Link]
		if s.hops[u][i].isUsed || s.exitDual(u)+length > dual || !s.hasRoom(i, u, v) {
			continue
		}
		longer := p
		longer.from[i] = u
		longer.lengths[i] += length
		hops := &s.hops[u]
		hops[i] = hop{isUsed: true, to: v, rest: longer.lengths[i]}
		if hops[1-i].isUsed {
			longer.lead = hops[0].rest - hops[1].rest
			longer.spread += abs(longer.lead - p.lead)
		}
		isTie = s.extend(longer, last, dual, isTie) || isTie
		hops[i] = hop{}
	}
}

// hasRoom reports whether the other route lets route i run from u to v.
func (s *tieSearch) hasRoom(i int, u, v int32) bool {
	if !s.mayEnter(u) {
		return false
	}
	other, chokepoints := s.hops[u][1-i], s.ducts.Chokepoints
	return !other.isUsed || chokepoints.IsAt(s.start, u) && (other.to != v || chokepoints.IsBetween(s.start, u, v))
}

// legs makes up the two routes that have reached the start.
func (s *tieSearch) legs() [2]Leg {
	s.flow.restart(s.start)
	for i := range 2 {
		for v := s.start; s.hops[v][i].to != none; v = s.hops[v][i].to {
			here := s.hops[v][i]
			s.flow.add(v, here.to, here.rest-s.hops[here.to][i].rest)
		}
	}
	return s.flow.decompose(s.WithRoutes)
}

func abs(x int64) int64 { return max(x, -x) }
