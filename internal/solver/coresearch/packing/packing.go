// Package packing cables given cores under any rules, by heuristics alone. It is the [local.Cabling] for loads and for diverse routes.
//
// With loads this is a generalized assignment problem, which is NP-hard. Nothing here proves anything: the
// search does, by branching on single arcs until a node suggests its whole cabling.
//
// layout.go keeps the cores and cables, chains.go moves cables by ejection chains, and settle.go does so until none is worth moving.
// trial.go tries moves of cores for the descent, and soft.go for annealing.
package packing

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/coresearch/local"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// NewPacker makes a packer that reads, and extends, these lists.
func NewPacker(in *bound.Instance, lists bound.Lists) *Packer {
	n := len(in.Switches)
	p := &Packer{
		layout:  layout{instance: in, loads: in.Loads, switches: make([]state, n), penalties: make([]int64, n)},
		chainer: chainer{choices: make([]choices, n)},
		lists:   lists,
	}
	if !in.HasLoads() {
		p.loads = make([]int64, n)
	}
	p.meanLoad, _ = in.MeanLoad()
	for v := range n {
		if in.Need(v) > 0 {
			p.heaviestFirst = append(p.heaviestFirst, int32(v))
		}
	}
	p.sortByLoad(p.heaviestFirst)
	return p
}

// Guess returns a plan with the start's cores, or false if it finds none that costs at most limit.
// If the start's arcs are a whole cabling, the plan costs no more than that.
func (p *Packer) Guess(start local.Start, limit int64, meter *work.Meter) (local.Plan, bool) {
	if !p.hasRoomInAll(start.Options) {
		return local.Plan{}, false
	}
	p.begin(start, meter)
	if !p.isFeasible() || p.cost() > limit {
		return local.Plan{}, false
	}
	return p.plan()
}

// hasRoomInAll reports whether some cores could carry all loads, if those could be split.
func (p *Packer) hasRoomInAll(options []int32) bool {
	in := p.instance
	short := in.Load
	for _, index := range options {
		short -= min(in.Carried(&in.Options[index]), short)
	}
	return short == 0
}

func (p *Packer) begin(start local.Start, meter *work.Meter) {
	p.meter = meter
	penalty := local.Penalty(p.instance)
	heaviest := max(slices.Max(p.loads), 1)
	for v, load := range p.loads {
		p.penalties[v] = penalty - problem.MulDiv(penalty/2, heaviest-load, heaviest) // so that the lighter go without
	}
	p.restart(start.Options)
	p.steps += 24 * len(p.switches)
	p.laySuggested(start.Arcs)
	p.settle(p.heaviestFirst, tuning.ChainLinks)
}

// plan is the layout as it stands. It reports false if the meter has stopped the work.
func (p *Packer) plan() (local.Plan, bool) {
	p.drawNear()
	plan := local.Plan{Money: p.cost(), IsFeasible: p.isFeasible()}
	for v, s := range p.switches {
		if s.option != none {
			plan.Options = append(plan.Options, s.option)
		}
		if s.laid == 0 {
			continue
		}
		w := local.Assignment{Switch: int32(v), Earlier: s.cables[0].site, Later: none}
		if s.laid == 2 {
			w.Later = s.cables[1].site
		}
		plan.Assignments = append(plan.Assignments, w)
	}
	return plan, p.spend()
}
