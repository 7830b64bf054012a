package local

import (
	"math/rand/v2"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Where cores are dear and nearly full, saving one takes many moves of which none gains alone. Simulated annealing makes such moves
// at random, in one window of the network at a time. The penalty for a missing cable starts near its switch's share of the cost, so that dropping a core
// costs little. It then rises while the cable is missing, which makes other switches give way (Morris's breakout method, 1993).

// SoftCabling is a [Cabling] that can also make moves that lose, and take them back.
type SoftCabling interface {
	Cabling

	// TryWithin makes a move if that adds less than an allowance to the cost.
	TryWithin(m Move, allowance int64) bool

	// Cost is that of the cabling as it stands, with its penalties.
	Cost() (money int64, isFeasible bool)

	// Cores counts them, and OptionAt is the one at a switch, or problem.None.
	Cores() int
	OptionAt(v int32) int32

	// Stranded lists the switches that lack a cable.
	Stranded() []int32

	// SetPenalty sets what a switch pays for each cable that it lacks, until the next Begin.
	SetPenalty(v int32, penalty int64)

	// Keep marks the cabling, and Restore goes back to the last mark.
	Keep()
	Restore()
}

// Annealer improves one plan after another. It serves one goroutine.
type Annealer struct {
	instance *bound.Instance
	near     *mesh.Near
	cabling  SoftCabling
	explorer *mesh.Explorer

	scope  Scope
	random *rand.Rand
	window []int32

	// By switch.
	shares    []int64 // of the cost of the plan
	penalties []int64
}

// NewAnnealer makes an annealer that reads these lists.
func NewAnnealer(in *bound.Instance, near *mesh.Near, cabling SoftCabling) *Annealer {
	n := len(in.Switches)
	return &Annealer{instance: in, near: near, cabling: cabling, explorer: in.NewExplorer(), shares: make([]int64, n), penalties: make([]int64, n)}
}

// Anneal starts from a feasible plan, and works on windows until it has taken so many steps. It reports false if the meter stops it.
func (a *Annealer) Anneal(start Start, scope Scope, seed uint64, steps int64, meter *work.Meter) (Plan, bool) {
	a.scope = scope
	a.random = rand.New(rand.NewPCG(seed, 0))
	end := meter.Spent() + steps
	plan, ok := a.cabling.Begin(start, meter)
	if !ok || !plan.IsFeasible {
		return plan, false
	}
	a.shareOut(plan.Money)
	for meter.Spent() < end && meter.Err() == nil {
		a.pickWindow(meter)
		a.annealWindow(meter)
	}
	plan, ok = a.cabling.Settle(nil)
	return plan, ok && plan.IsFeasible
}

// shareOut gives each cable a share of some money, mostly by its load.
func (a *Annealer) shareOut(money int64) {
	in := a.instance
	mean, _ := in.MeanLoad()
	weight := func(v int) int64 { return in.LoadOf(int32(v)) + mean/4 + 1 }
	var total int64
	for v := range a.shares {
		total = problem.CappedSum(total, weight(v)*int64(in.Need(v)))
	}
	for v := range a.shares {
		a.shares[v] = min(problem.MulDiv(money, weight(v), max(total, 1))+1, Penalty(in))
		a.setPenalty(int32(v), problem.MulDiv(a.shares[v], tuning.PenaltyFloor, 100))
	}
}

func (a *Annealer) setPenalty(v int32, penalty int64) {
	a.penalties[v] = min(penalty, Penalty(a.instance))
	a.cabling.SetPenalty(v, a.penalties[v])
}

// pickWindow takes the sites around a random switch, up to some number of cores.
func (a *Annealer) pickWindow(meter *work.Meter) {
	a.window = a.window[:0]
	cores := 0
	for v := range a.explorer.From(a.random.Int32N(int32(len(a.shares)))) {
		if a.cabling.OptionAt(v) != none {
			cores++
		}
		if cores > tuning.WindowCores {
			break
		}
		a.window = append(a.window, v)
	}
	meter.Spend(a.explorer.Steps + 1)
}

// annealWindow leaves the best feasible cabling that it meets.
func (a *Annealer) annealWindow(meter *work.Meter) {
	c := a.cabling
	c.Keep()
	defer c.Restore()
	best, _ := c.Cost()
	temperature := problem.MulDiv(best/int64(c.Cores()), tuning.Temperature, 1000)
	for range tuning.Stages {
		for range tuning.Trials {
			m, ok := a.randomMove()
			if ok && c.TryWithin(m, tuning.Allowance(a.random, temperature)) {
				if money, isFeasible := c.Cost(); isFeasible && money < best {
					best = money
					c.Keep()
				}
			}
			for _, v := range c.Stranded() {
				a.setPenalty(v, a.penalties[v]+a.shares[v]*tuning.PenaltyRise/100+1)
			}
		}
		for _, v := range a.window {
			floor := problem.MulDiv(a.shares[v], tuning.PenaltyFloor, 100)
			a.setPenalty(v, floor+problem.MulDiv(max(a.penalties[v]-floor, 0), tuning.PenaltyKept, 100))
		}
		temperature = problem.MulDiv(temperature, tuning.Cooling, 100)
		if !meter.Spend(4*len(a.window) + 20*tuning.Trials) {
			return
		}
	}
}

// randomMove changes the model of a core, drops it, or opens a site, mostly in place of a core nearby. It reports false if the move is not allowed.
func (a *Annealer) randomMove() (Move, bool) {
	in := a.instance
	site := a.window[a.random.IntN(len(a.window))]
	if stranded := a.cabling.Stranded(); len(stranded) > 0 && a.random.IntN(2) == 0 {
		site = a.siteNear(stranded[a.random.IntN(len(stranded))])
	}
	first, end := in.OptionsAt(site)
	if first == end || int(site) == a.scope.Banned {
		return Move{}, false
	}
	m := Move{Closes: a.cabling.OptionAt(site), Opens: first + a.random.Int32N(end-first)}
	if m.Closes == m.Opens {
		m.Opens = none
	}
	if m.Closes == none && a.random.IntN(8) > 0 {
		m.Closes = a.coreNear(site)
		if m.Closes != none && a.random.IntN(3) > 0 {
			_, closedEnd := in.OptionsAt(in.SiteOf(m.Closes))
			m.Opens = max(end-(closedEnd-m.Closes), first)
		}
	}
	count := a.cabling.Cores()
	if m.Opens != none {
		count++
	}
	if m.Closes == none {
		return m, a.scope.Contains(count)
	}
	closed := in.SiteOf(m.Closes)
	isKept := m.Opens != none && closed == site
	return m, a.scope.Contains(count-1) && (isKept || in.Switches[closed].Role != problem.Required)
}

// siteNear is a switch itself, or one of the sites on its list.
func (a *Annealer) siteNear(v int32) int32 {
	offers, _ := a.near.Of(v)
	offers = offers[:min(len(offers), tuning.NearSites)]
	if i := a.random.IntN(len(offers) + 1); i < len(offers) {
		return offers[i].Site
	}
	return v
}

// coreNear is the option of one of the nearest cores on a switch's list, or none.
func (a *Annealer) coreNear(v int32) int32 {
	found := int32(none)
	offers, _ := a.near.Of(v)
	for _, offer := range offers {
		if option := a.cabling.OptionAt(offer.Site); option != none {
			found = option
			if a.random.IntN(3) > 0 {
				break
			}
		}
	}
	return found
}
