// Package paired prices sets of cores for the search where some switch's two cables are on diverse routes.
//
// Such a pair may cost any amount, so with ports the cabling is no transportation problem. But near any one choice it is close to one: each of
// the two cables is priced as if the other stayed. That gives a cabling, and duals that bound all cablings. Where the two differ,
// it branches on whether some switch has a certain core. Once it must, its prices are exact.
//
// clients.go lists the choices, linear.go solves near them, and prove.go branches.
package paired

import (
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/work"
)

// Cheapest returns the cheapest plan with these cores. It reports false if none costs at most limit.
func (p *Pricer) Cheapest(options []int32, limit int64, meter *work.Meter) (local.Plan, bool) {
	if p.begin(options, limit, meter) {
		p.prove(make([]int64, len(options)))
	}
	return p.best, p.best.IsFeasible && meter.Err() == nil
}

// Guess is [Pricer.Cheapest] without the proof. Its plan may not be the cheapest, and it may miss them all.
func (p *Pricer) Guess(start local.Start, limit int64, meter *work.Meter) (local.Plan, bool) {
	if p.begin(start.Options, limit, meter) {
		p.descend(make([]int64, len(start.Options)), mostRounds/2)
	}
	return p.best, p.best.IsFeasible && meter.Err() == nil
}

// begin takes up a set of cores. It reports false if they have no plan, for want of money or ports.
func (p *Pricer) begin(options []int32, limit int64, meter *work.Meter) bool {
	in := p.instance
	p.meter = meter
	p.best = local.Plan{Options: options}
	p.bill = local.BillOf(in, options)
	p.limit = limit - p.bill.Cost
	if !p.bill.Fits(in) || p.shortage(options) > 0 {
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
