package site

import (
	"slices"

	"terraform-provider-coreplan/internal/queue"
)

// Ports is the [Solver] without loads. For any dual u >= 0, an option with k ports gains at most k * u plus all that its arcs
// gain beyond u. That is exact if just k arcs gain more than u, or if u is 0 and fewer do, as they always do without a limit.
type Ports struct {
	tally
	arcs    *Arcs
	options []Option
	duals   []int64
	losses  []int64 // scratch
}

// Reset implements [Solver].
func (p *Ports) Reset(arcs *Arcs, options []Option) {
	p.arcs = arcs
	p.options = options
	p.duals = append(p.duals[:0], make([]int64, len(options))...)
}

func (p *Ports) arcsOf(o *Option) (clients []int32, costs []int64) {
	return p.arcs.Clients[o.From:o.To], p.arcs.Costs[o.From:o.To]
}

// Estimate implements [Solver]. It is the search's innermost loop.
func (p *Ports) Estimate(option int32, multipliers []int64) (gain int64, isExact bool) {
	o := &p.options[option]
	dual := p.duals[option]
	clients, costs := p.arcsOf(o)
	gaining := 0
	for i, v := range clients {
		reducedCost := costs[i] + dual - multipliers[v]
		negative := reducedCost >> 63
		gain -= reducedCost & negative
		gaining -= int(negative)
	}
	return gain + int64(o.Ports)*dual, gaining == o.Ports || gaining < o.Ports && dual == 0
}

// Solve implements [Solver].
func (p *Ports) Solve(option int32, multipliers []int64) (gain int64) {
	o := &p.options[option]
	clients, costs := p.arcsOf(o)
	p.losses = slices.Grow(p.losses[:0], len(clients)+1)
	losses := p.losses[:len(clients)+1]
	count := 0
	for i, v := range clients {
		losses[count] = costs[i] - multipliers[v]
		count -= int(losses[count] >> 63)
	}
	losses = losses[:count]
	p.steps += 4 + len(clients)/2

	var dual int64
	if count > o.Ports {
		queue.Partition(losses, o.Ports)
		dual = -losses[o.Ports]
		losses = losses[:o.Ports]
		if o.Ports > 0 { // half way to the last arc that gets a port, where it stays exact longest
			dual += (-slices.Max(losses) - dual) / 2
		}
		p.steps += 8 + 2*count
	}
	p.duals[option] = dual
	for _, loss := range losses {
		gain -= loss
	}
	return gain
}

// Take implements [Solver].
func (p *Ports) Take(option int32, multipliers []int64, served []int32) {
	o := &p.options[option]
	dual := p.duals[option]
	clients, costs := p.arcsOf(o)
	taken := p.arcs.Taken[o.From:o.To]
	free := o.Ports
	for i, v := range clients {
		gains := uint8(uint64(costs[i]+dual-multipliers[v]) >> 63)
		taken[i] = gains
		served[v] += int32(gains)
		free -= int(gains)
	}
	p.steps += 4 + len(clients)/2
	for i := 0; dual > 0 && free > 0 && i < len(clients); i++ {
		if v := clients[i]; multipliers[v]-costs[i] == dual {
			taken[i] = 1
			served[v]++
			free--
		}
	}
}
