// Package paired prices sets of cores for the search where some switch's two cables are kept apart, and improves them.
//
// Such a pair may cost any amount, so with ports the cabling is no transportation problem. But near any one way it is close to one: each of
// the two cables is priced as if the other stayed. That gives a cabling, and tolls that bound all cablings. Where the two differ,
// some switch is to blame, and the cablings are split by whether it has a certain core. Once it must, its prices are exact.
//
// clients.go lists the ways, linear.go solves near them, and prove.go splits. moves.go and improve.go change the cores.
package paired

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/search/local"
	"terraform-provider-coreplan/internal/solver/transport"
	"terraform-provider-coreplan/internal/solver/work"
)

const none = -1

// Pricer prices one set of cores after another. It serves one goroutine.
type Pricer struct {
	instance *bound.Instance
	lists    bound.Lists
	meter    *work.Meter
	fine     int64 // for a cable that is missing; more than any plan costs, where sums allow that

	coreAt  []int32 // by switch: its index among the cores, or none
	sites   []int32 // by core
	ports   []int64 // by core
	all     []client
	clients []*client

	solver transport.Solver
	halves []half // by client of the solver

	// isMending lets a client go without a way, for the fine. A local search can then start from cores that have no plan.
	isMending bool

	// The best cabling to the cores so far.
	limit int64 // the most that a better one may cost
	best  local.Plan
	tolls []int64 // that went with it, by core; nil if there is none yet
}

// NewPricer makes a pricer that reads, and extends, these lists.
func NewPricer(in *bound.Instance, lists bound.Lists) *Pricer {
	n := len(in.Switches)
	return &Pricer{
		instance: in,
		lists:    lists,
		fine:     min(in.Ceiling, problem.MaxTotal/int64(8*n)) + 1,
		coreAt:   slices.Repeat([]int32{none}, n),
		all:      make([]client, n),
	}
}

// Price returns the cheapest plan with these cores. It reports false if none costs at most limit.
func (p *Pricer) Price(options []int32, limit int64, meter *work.Meter) (local.Plan, bool) {
	if p.begin(options, limit, meter) {
		p.prove(make([]int64, len(options)))
	}
	return p.best, p.best.Whole && meter.Err() == nil
}

// Guess is [Pricer.Price] without the proof. Its plan may not be the cheapest, and it may miss them all.
func (p *Pricer) Guess(options []int32, limit int64, meter *work.Meter) (local.Plan, bool) {
	if p.begin(options, limit, meter) {
		p.descend(make([]int64, len(options)), mostRounds/2)
	}
	return p.best, p.best.Whole && meter.Err() == nil
}

// begin takes up a set of cores. It reports false if they have no plan, for want of money or ports.
func (p *Pricer) begin(options []int32, limit int64, meter *work.Meter) bool {
	in := p.instance
	p.meter = meter
	p.best = local.Plan{Options: options}
	p.tolls = nil
	p.limit = limit - in.CostOfAll(options)
	if !in.Affords(in.Cores(options)) || !p.isMending && p.shortage(options) > 0 {
		return false
	}
	p.open(options)
	return true
}

// shortage is how many more cables there are than ports.
func (p *Pricer) shortage(options []int32) int64 {
	in := p.instance
	short := in.Cables
	for _, index := range options {
		o := &in.Options[index]
		short -= int64(in.Need(o.Switch)) + min(o.Ports, in.Cables)
	}
	return max(short, 0)
}

// record takes the cabling that the clients have as the best, if it is. It fits the ports.
func (p *Pricer) record(tolls []int64) {
	var money int64
	isWhole := true
	for _, c := range p.clients {
		if c.laid == noWay {
			money += p.fine
			isWhole = false
		} else {
			money += c.laid.money
		}
	}
	p.meter.Spend(2 * len(p.clients))
	if money > p.limit || !isWhole && !p.isMending {
		return
	}
	p.limit = money - 1
	p.tolls = tolls
	p.best = local.Plan{Options: p.best.Options, Money: money + p.instance.CostOfAll(p.best.Options), Whole: isWhole}
	for i := 0; isWhole && i < len(p.clients); i++ {
		p.best.Ways = append(p.best.Ways, p.wayOf(p.clients[i]))
	}
}

func (p *Pricer) wayOf(c *client) local.Way {
	w := local.Way{Switch: c.vertex, Earlier: p.sites[c.laid.a], Later: none}
	if c.laid.b != none {
		w.Later = p.sites[c.laid.b]
	}
	return w
}
