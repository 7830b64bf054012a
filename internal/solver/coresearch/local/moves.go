package local

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/queue"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// All moves are estimated together, from the gain of opening each site and the loss of closing each core (Whitaker, 1983).
// Each switch is taken to go wherever its cable and the core's dual cost least, whether or not there is room.
// That is exact without limits, and hopeful with them, so each move is tried before it is made.

type estimatedMove struct {
	Move
	change int64
	mends  bool // it adds a core for switches that lack cables, which is sure to help where a swap only may
}

// standing is what a switch pays now, with the duals.
type standing struct {
	cores [2]int32 // the sites that it has cables to, or that it is; else none
	paid  int64    // for all its cables; for a core, what it would pay without itself
	worst int64    // for its dearest cable; 0 for a core
	next  int64    // for the cheapest that it does not have
}

// core is a site, as far as it is open.
type core struct {
	option int32 // or none
	dual   int64
	loss   int64 // what closing it would add
	spared int64 // scratch: the part of that which another site would make good
}

type estimator struct {
	instance *bound.Instance
	near     *mesh.Near
	cabling  Cabling
	meanLoad int64

	// By switch.
	standings []standing
	cores     []core
	suitors   [][]mesh.Offer // the switches that might take a cable to it, in place of the Site

	losses []int64 // scratch
	keen   []int32 // scratch
}

// moves lists the moves that look better than the cabling, the best first.
func (e *estimator) moves(options []int32, scope Scope, meter *work.Meter) (moves []estimatedMove) {
	in := e.instance
	e.survey(options, meter)
	bill := BillOf(in, options)
	estimate := func(m Move, cables int64) estimatedMove {
		return estimatedMove{Move: m, change: cables + bill.After(in, m).Charge(in) - bill.Charge(in)}
	}

	missed := func(site int32) int64 { return e.cores[site].loss - in.Options[e.cores[site].option].Cost }
	spare := int32(none) // the core that is missed least
	for _, o := range options {
		site := in.SiteOf(o)
		if e.isRequired(site) {
			continue
		}
		if spare == none || missed(site) < missed(spare) {
			spare = site
		}
		if m := estimate(Move{o, none}, e.cores[site].loss); m.change < 0 && len(options) > scope.Least {
			moves = append(moves, m)
		}
	}
	for index := range int32(len(in.Options)) {
		o := &in.Options[index]
		if o.Switch == scope.Banned {
			continue
		}
		var best estimatedMove
		for _, site := range e.rivals(o, spare, len(options) < scope.Most) {
			m := Move{none, index}
			cables := -e.gain(o, site)
			if site != none {
				m.Closes = e.cores[site].option
				cables += e.cores[site].loss
			}
			switch estimated := estimate(m, cables); {
			case site == none && estimated.change < -Penalty(in)/8:
				estimated.mends = true
				moves = append(moves, estimated)
			case estimated.change < best.change && m.Closes != index:
				best = estimated
			}
			meter.Spend(len(e.suitors[o.Switch]))
		}
		if best.change < 0 {
			moves = append(moves, best)
		}
	}
	slices.SortStableFunc(moves, func(a, b estimatedMove) int { return cmp.Compare(a.change, b.change) })
	return moves
}

func (e *estimator) isRequired(site int32) bool {
	return e.instance.Switches[site].Role == problem.Required
}

// capacity is about how many cables an option takes.
func (e *estimator) capacity(o *bound.Option) int64 {
	return min(o.Ports, o.Room/max(e.meanLoad, 1), int64(len(e.cores)))
}

// survey finds the standings, the losses and the suitors.
func (e *estimator) survey(options []int32, meter *work.Meter) {
	in := e.instance
	n := len(in.Switches)
	if e.standings == nil {
		e.standings = make([]standing, n)
		e.cores = make([]core, n)
		e.suitors = make([][]mesh.Offer, n)
		e.meanLoad, _ = in.MeanLoad()
	}
	for v := range e.cores {
		e.cores[v] = core{option: none}
		e.suitors[v] = e.suitors[v][:0]
	}
	for _, o := range options {
		dual := e.cabling.DualOf(in.SiteOf(o))
		e.cores[in.SiteOf(o)] = core{option: o, dual: dual, loss: e.capacity(&in.Options[o]) * dual}
	}
	for v := range int32(n) {
		s := e.standingOf(v)
		e.standings[v] = s
		offers, _ := e.near.Of(v)
		i := 0
		for ; i < len(offers) && offers[i].Cost < s.next; i++ {
			e.suitors[offers[i].Site] = append(e.suitors[offers[i].Site], mesh.Offer{Cost: offers[i].Cost, Site: v})
		}
		meter.Spend(i)
	}
}

// standingOf also adds to the losses of the switch's cores.
func (e *estimator) standingOf(v int32) standing {
	s := standing{cores: [2]int32{none, none}}
	need := e.instance.Need(int(v))
	if e.cores[v].option != none {
		s.cores[0] = v
		s.next = e.cheapestBeside(v, s.cores)
		s.paid = s.next * int64(need)
		e.cores[v].loss += s.paid
		return s
	}
	cables := e.cabling.CablesOf(v)
	for i, cable := range cables[:need] {
		if cable.Site != none {
			cables[i].Cost += e.cores[cable.Site].dual
			s.cores = [2]int32{cable.Site, s.cores[0]}
		}
		s.paid += cables[i].Cost
		s.worst = max(s.worst, cables[i].Cost)
	}
	s.next = max(e.cheapestBeside(v, s.cores), s.worst)
	for _, cable := range cables[:need] {
		if cable.Site != none {
			e.cores[cable.Site].loss += s.next - cable.Cost
		}
	}
	return s
}

// cheapestBeside is the least that a switch would pay for a cable to another core than these.
func (e *estimator) cheapestBeside(v int32, taken [2]int32) int64 {
	if e.instance.Need(int(v)) == 0 {
		return 0
	}
	offers, beyond := e.near.Of(v)
	least := min(beyond, Penalty(e.instance))
	for i := 0; i < len(offers) && offers[i].Cost < least; i++ {
		if site := offers[i].Site; e.cores[site].option != none && site != taken[0] && site != taken[1] {
			least = min(least, offers[i].Cost+e.cores[site].dual)
		}
	}
	return least
}

// suitorsOf lists the switches that would gain by a cable to an option, which may be none.
func (e *estimator) suitorsOf(option int32) []int32 {
	if option == none {
		return nil
	}
	e.keen = e.keen[:0]
	for _, suitor := range e.suitors[e.instance.SiteOf(option)] {
		if suitor.Cost < e.standings[suitor.Site].worst {
			e.keen = append(e.keen, suitor.Site)
		}
	}
	return e.keen
}

// rivals lists the cores that an option might replace, with none for no core.
func (e *estimator) rivals(o *bound.Option, spare int32, mayAdd bool) (rivals []int32) {
	if e.cores[o.Switch].option != none {
		return []int32{int32(o.Switch)}
	}
	if mayAdd {
		rivals = append(rivals, none)
	}
	if spare != none {
		rivals = append(rivals, spare)
	}
	for _, site := range e.leastMissed(o) {
		if site != none && site != spare {
			rivals = append(rivals, site)
		}
	}
	return rivals
}

// leastMissed returns the two cores nearby whose switches would miss them least if an option were open, or none.
func (e *estimator) leastMissed(o *bound.Option) [2]int32 {
	suitors := e.suitors[o.Switch]
	for _, suitor := range suitors {
		if s := &e.standings[suitor.Site]; s.cores[0] != none {
			e.cores[s.cores[0]].spared += s.next - max(s.worst, suitor.Cost)
		}
	}
	missed := func(site int32) int64 { return e.cores[site].loss - e.cores[site].spared }
	least := [2]int32{none, none}
	for _, suitor := range suitors {
		switch site := e.standings[suitor.Site].cores[0]; {
		case site == none || e.isRequired(site) || site == least[0] || site == least[1]:
		case least[0] == none || missed(site) < missed(least[0]):
			least = [2]int32{site, least[0]}
		case least[1] == none || missed(site) < missed(least[1]):
			least[1] = site
		}
	}
	for _, suitor := range suitors {
		if site := e.standings[suitor.Site].cores[0]; site != none {
			e.cores[site].spared = 0
		}
	}
	return least
}

// gain is what opening an option would save, once a core is closed.
func (e *estimator) gain(o *bound.Option, closed int32) int64 {
	level := func(s *standing) int64 {
		if closed != none && (s.cores[0] == closed || s.cores[1] == closed) {
			return s.next
		}
		return s.worst
	}
	own := &e.standings[o.Switch]
	gain := own.paid
	if e.cores[o.Switch].option == none {
		gain += level(own) - own.worst
	}
	e.losses = e.losses[:0]
	for _, suitor := range e.suitors[o.Switch] {
		if saved := level(&e.standings[suitor.Site]) - suitor.Cost; saved > 0 {
			e.losses = append(e.losses, -saved)
		}
	}
	if capacity := int(e.capacity(o)); len(e.losses) > capacity {
		queue.Partition(e.losses, capacity)
		e.losses = e.losses[:capacity]
	}
	for _, loss := range e.losses {
		gain -= loss
	}
	return gain
}
