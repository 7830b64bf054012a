// Package local prices sets of cores for the search, and improves them by small changes.
package local

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/search/bound"
	"terraform-provider-coreplan/internal/solver/transport"
	"terraform-provider-coreplan/internal/solver/work"
)

// Plan is a set of cores and its cost, with the best cables.
type Plan struct {
	Options []int32 // of the instance; ascending
	Money   int64
	Whole   bool // every switch has its cables, and the cores keep within the cap; if not, Money has fines in it
}

// Pricer prices one set of cores after another. It serves one goroutine.
type Pricer struct {
	instance *bound.Instance
	near     *mesh.Near
	solver   transport.Solver

	coreAt  []int32 // by switch: its index among the cores, or none
	clients []int32
	estimator
	patcher
	fine int64   // for a cable that is missing, or 0 if none may be
	read []int32 // by switch: how much of its list has been offered
}

const none = -1

// NewPricer makes a pricer that reads, and extends, these lists.
func NewPricer(in *bound.Instance, near *mesh.Near) *Pricer {
	return &Pricer{
		instance: in,
		near:     near,
		coreAt:   make([]int32, len(in.Switches)),
		read:     make([]int32, len(in.Switches)),
	}
}

// Price returns the plan with these cores. It gives up, and reports false, once the plan is sure to cost more than limit.
func (p *Pricer) Price(options []int32, limit int64, meter *work.Meter) (Plan, bool) {
	p.fine = 0
	return p.price(options, limit, meter)
}

func (p *Pricer) price(options []int32, limit int64, meter *work.Meter) (Plan, bool) {
	upgrades := p.open(options)
	overspent := p.overspent(upgrades)
	least := p.offerNearest(meter)
	if upgrades+overspent+least > limit {
		return Plan{}, false
	}
	for {
		money, missing := p.solver.Solve(meter)
		money += upgrades + overspent
		if missing > 0 || money > limit || meter.Err() != nil {
			return Plan{}, false
		}
		if further, fined := p.lookFurther(meter); !further {
			return Plan{Options: options, Money: money, Whole: overspent == 0 && !fined}, meter.Err() == nil
		}
	}
}

// overspent is the fine for cores that cost so much.
func (p *Pricer) overspent(upgrades int64) int64 {
	if limit := p.instance.MaxUpgradeCost; limit != nil && upgrades > *limit {
		return problem.CappedSum(p.fine, problem.CappedProduct(upgrades-*limit, 64))
	}
	return 0
}

// open takes up a set of cores, and returns their cost.
func (p *Pricer) open(options []int32) (cost int64) {
	for v := range p.coreAt {
		p.coreAt[v] = none
	}
	p.solver.Reset()
	for _, index := range options {
		o := &p.instance.Options[index]
		p.coreAt[o.Switch] = p.solver.AddCore(o.Ports)
		cost += o.Cost
	}
	p.clients = p.clients[:0]
	for v, core := range p.coreAt {
		if core == none && p.instance.Need(v) > 0 {
			p.clients = append(p.clients, int32(v))
		}
	}
	return cost
}

// spareCores is how many more cores than it needs a client is offered at first.
const spareCores = 2

// offerNearest gives each client its nearest cores, and returns what the cables would cost if ports were free.
func (p *Pricer) offerNearest(meter *work.Meter) (least int64) {
	for client, v := range p.clients {
		need := p.instance.Need(int(v))
		p.read[v] = 0
		p.offerNext(v, need+spareCores, meter)
		p.solver.AddClient(need)
		offers := p.solver.Offers(client)
		for _, o := range offers[:min(need, len(offers))] {
			least += o.Cost.Money
		}
	}
	return least
}

// offerNext offers v up to so many more cores from its list, and then stand-ins for the rest, or for the fine.
func (p *Pricer) offerNext(v int32, cores int, meter *work.Meter) {
	offers, beyond := p.near.Of(v)
	i := int(p.read[v])
	for ; i < len(offers); i++ {
		core := p.coreAt[offers[i].Site]
		if core == none {
			continue
		}
		if cores == 0 {
			beyond = offers[i].Cost
			break
		}
		p.solver.Offer(core, transport.Cost{Money: offers[i].Cost})
		cores--
	}
	meter.Spend(10 + (i-int(p.read[v]))/2)
	p.read[v] = int32(i)
	if beyond == mesh.Nowhere && p.fine > 0 {
		beyond = p.fine
	}
	if beyond != mesh.Nowhere {
		p.solver.OfferBeyond(p.instance.Need(int(v)), transport.Cost{Money: beyond, Unkept: 1})
	}
}

// lookFurther offers more to each client that has taken a stand-in, and reports whether there was
// more. If not, it reports whether any pays the fine.
func (p *Pricer) lookFurther(meter *work.Meter) (further, fined bool) {
	isTakenStandIn := func(o transport.Offer) bool { return o.Taken && o.Core() < 0 }
	for client, v := range p.clients {
		offered := p.solver.Offers(client)
		if !slices.ContainsFunc(offered, isTakenStandIn) {
			continue
		}
		offers, beyond := p.near.Of(v)
		if int(p.read[v]) == len(offers) {
			if beyond == mesh.Nowhere {
				fined = true
				continue
			}
			p.near.Extend(v, 0, meter)
		}
		p.offerNext(v, len(offered), meter)
		p.solver.ReplaceStandIns(client)
		further = true
	}
	meter.Spend(2 * len(p.clients))
	return further, fined
}
