// Package assign cables given cores where that is a transportation problem: without loads and diverse routes.
// Its prices are exact. It is also a [local.Cabling], which patch.go has.
package assign

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/cabling/transport"
	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Pricer prices one set of cores after another. It serves one goroutine.
type Pricer struct {
	instance *bound.Instance
	near     *mesh.Near
	solver   transport.Solver

	coreAt  []int32 // by switch: its index among the cores, or none
	clients []int32
	patcher
	penalty int64   // for a cable that is missing, or 0 if none may be
	read    []int32 // by switch: how much of its list has been offered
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

// Cheapest returns the cheapest plan with these cores. It reports false if none costs at most limit.
func (p *Pricer) Cheapest(options []int32, limit int64, meter *work.Meter) (local.Plan, bool) {
	p.penalty = 0
	plan, ok := p.price(options, limit, meter)
	return plan, ok && plan.IsFeasible
}

// Guess is [Pricer.Cheapest], which is quick enough for any cores.
func (p *Pricer) Guess(start local.Start, limit int64, meter *work.Meter) (local.Plan, bool) {
	return p.Cheapest(start.Options, limit, meter)
}

func (p *Pricer) price(options []int32, limit int64, meter *work.Meter) (local.Plan, bool) {
	p.open(options)
	p.bill = local.BillOf(p.instance, options)
	upgrades := p.bill.Charge(p.instance)
	least := p.offerNearest(meter)
	if upgrades+least > limit {
		return local.Plan{}, false
	}
	for {
		money, missing := p.solver.Solve(meter)
		money += upgrades
		if missing > 0 || money > limit || meter.Err() != nil {
			return local.Plan{}, false
		}
		if further, penalized := p.lookFurther(meter); !further {
			return local.Plan{Options: options, Money: money, IsFeasible: p.bill.Fits(p.instance) && !penalized}, meter.Err() == nil
		}
	}
}

// open takes up a set of cores.
func (p *Pricer) open(options []int32) {
	for v := range p.coreAt {
		p.coreAt[v] = none
	}
	p.solver.Reset()
	for _, index := range options {
		o := &p.instance.Options[index]
		p.coreAt[o.Switch] = p.solver.AddCore(o.Ports)
	}
	p.clients = p.clients[:0]
	for v, core := range p.coreAt {
		if core == none && p.instance.Need(v) > 0 {
			p.clients = append(p.clients, int32(v))
		}
	}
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

// offerNext offers v up to so many more cores from its list, and then stand-ins for the rest, or for the penalty.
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
	if beyond == mesh.Nowhere && p.penalty > 0 {
		beyond = p.penalty
	}
	if beyond != mesh.Nowhere {
		p.solver.OfferBeyond(p.instance.Need(int(v)), transport.Cost{Money: beyond, Unkept: 1})
	}
}

// lookFurther offers more to each client that has taken a stand-in, and reports whether there was
// more. If not, it reports whether any pays the penalty. Once the meter stops it, there is no more.
func (p *Pricer) lookFurther(meter *work.Meter) (further, penalized bool) {
	isTakenStandIn := func(o transport.Offer) bool { return o.Taken && o.Core() < 0 }
	for client, v := range p.clients {
		offered := p.solver.Offers(client)
		if !slices.ContainsFunc(offered, isTakenStandIn) {
			continue
		}
		offers, beyond := p.near.Of(v)
		if int(p.read[v]) == len(offers) {
			if beyond == mesh.Nowhere {
				penalized = true
				continue
			}
			if !p.near.Extend(v, 0, meter) {
				return false, false
			}
		}
		p.offerNext(v, len(offered), meter)
		p.solver.ReplaceStandIns(client)
		further = true
	}
	meter.Spend(2 * len(p.clients))
	return further, penalized
}
