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
	ports  []int64
	fine   int64   // for a cable that is missing, or 0 if none may be
	depths []int32 // by switch: how many cores it is offered
}

const none = -1

// NewPricer makes a pricer that reads, and extends, these lists.
func NewPricer(in *bound.Instance, near *mesh.Near) *Pricer {
	return &Pricer{
		instance: in,
		near:     near,
		coreAt:   make([]int32, len(in.Switches)),
		depths:   make([]int32, len(in.Switches)),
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
	for meter.Err() == nil {
		least := p.offer(meter)
		if upgrades+overspent+least > limit {
			break
		}
		money, missing := p.solver.Solve(meter)
		money += upgrades + overspent
		if missing > 0 || money > limit {
			break
		}
		if further, fined := p.lookFurther(meter); !further {
			return Plan{options, money, overspent == 0 && !fined}, meter.Err() == nil
		}
	}
	return Plan{}, false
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
	p.ports = p.ports[:0]
	p.clients = p.clients[:0]
	for i, index := range options {
		o := &p.instance.Options[index]
		p.coreAt[o.Switch] = int32(i)
		p.ports = append(p.ports, o.Ports)
		cost += o.Cost
	}
	for v, core := range p.coreAt {
		if need := p.instance.Need(v); core == none && need > 0 {
			p.clients = append(p.clients, int32(v))
			p.depths[v] = int32(need + 2)
		}
	}
	return cost
}

// offer gives each client its nearest cores, and returns what the cables would cost if ports were free.
func (p *Pricer) offer(meter *work.Meter) (least int64) {
	p.solver.Reset()
	for _, ports := range p.ports {
		p.solver.AddCore(ports)
	}
	steps := 0
	for _, v := range p.clients {
		offers, beyond := p.near.Of(v)
		need := p.instance.Need(int(v))
		found := 0
		for i := range offers {
			core := p.coreAt[offers[i].Site]
			if core == none {
				continue
			}
			if found == int(p.depths[v]) {
				beyond = offers[i].Cost
				offers = offers[:i]
				break
			}
			p.solver.Offer(core, transport.Cost{Money: offers[i].Cost})
			found++
			if found <= need {
				least += offers[i].Cost
			}
		}
		if p.fine > 0 && beyond == mesh.Nowhere {
			beyond = p.fine
		}
		if beyond != mesh.Nowhere {
			p.solver.OfferBeyond(need, transport.Cost{Money: beyond, Unkept: 1})
			least += int64(max(0, need-found)) * beyond
		}
		p.solver.AddClient(need)
		steps += 8 + len(offers)/3
	}
	meter.Spend(steps)
	return least
}

// lookFurther offers more to each client that has taken a stand-in, and reports whether there was
// more. If not, it reports whether any pays the fine.
func (p *Pricer) lookFurther(meter *work.Meter) (further, fined bool) {
	for client, v := range p.clients {
		offers := p.solver.Offers(client)
		if !slices.ContainsFunc(offers, func(o transport.Offer) bool { return o.Taken && o.Core() < 0 }) {
			continue
		}
		switch _, beyond := p.near.Of(v); {
		case len(offers)-p.instance.Need(int(v)) == int(p.depths[v]):
			p.depths[v] *= 2
			further = true
		case beyond != mesh.Nowhere:
			p.near.Extend(v, 0, meter)
			further = true
		default:
			fined = true
		}
	}
	return further, fined
}
