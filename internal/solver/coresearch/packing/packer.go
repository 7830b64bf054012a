package packing

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/work"
)

// Packer makes one plan after another. It serves one goroutine.
type Packer struct {
	layout
	chainer
	lists bound.Lists
	meter *work.Meter

	meanLoad      int64
	heaviestFirst []int32     // the switches that need cables
	stranded      []int32     // the switches that lack a cable, while annealing
	around        []int32     // scratch
	nearby        []int32     // scratch
	suggested     []bound.Arc // scratch
}

func (p *Packer) spend() bool { return p.meter.Collect(&p.steps) }

func (p *Packer) sortByLoad(switches []int32) {
	loads := p.loads
	slices.SortFunc(switches, func(u, v int32) int { return cmp.Or(cmp.Compare(loads[v], loads[u]), cmp.Compare(u, v)) })
	p.steps += 12 * len(switches)
}
