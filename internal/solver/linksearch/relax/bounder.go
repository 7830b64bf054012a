package relax

import (
	"iter"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/volume"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// Bounder raises the bounds of nodes. It keeps its buffers between them, and serves one goroutine.
type Bounder struct {
	relaxation *relaxation
	cutter     *cutter
	ascent     volume.Ascent
	free       problem.Plan
	meanPrice  int64

	last   *Node // that it returned
	rounds int   // for that node
}

// bytesPerRow is the memory of a row, in the relaxation, the ascent and a node together.
const bytesPerRow = 128

// NewBounder makes a bounder. free is a plan in which all links are free, with its bound.
func NewBounder(n *commodity.Network, free problem.Plan) *Bounder {
	var sum, count int64
	for _, k := range n.Links {
		sum += k.Price
		count += min(k.Price, 1)
	}
	return &Bounder{
		relaxation: newRelaxation(n),
		cutter:     newCutter(n),
		ascent:     volume.Ascent{StepDown: tuning.LinkStepDown},
		free:       free,
		meanPrice:  sum/max(count, 1) + 1,
	}
}

// Bound returns a node with a higher bound, and with more decisions, which lose only plans above a cutoff. It works in rounds
// until they gain little, or have taken some steps. If it is given the node that it returned last, it goes on from there.
func (b *Bounder) Bound(given *Node, cutoff int64, effort tuning.Effort, steps int64, meter *work.Meter) *Node {
	b.relaxation.meter = meter
	end := meter.Spent() + steps
	node := new(*given)
	node.IsConverged = false
	if node.rows == nil {
		b.start(node, meter)
	}
	if given != b.last {
		b.load(node, nil)
		b.ascent.Restart(effort.StepSize * volume.FullStep / 1024)
		b.rounds = 0
	}
	b.last = node
	for {
		before := b.ascent.Value
		b.ascend(cutoff, effort, meter)
		node.Bound = max(node.Bound, b.ascent.Value)
		if node.Bound > cutoff {
			return node
		}
		directions := b.save(node)
		b.fix(node, cutoff)
		b.rounds++
		hasStalled := b.rounds >= effort.CutFrom && b.ascent.Value-before < (cutoff-before)/1000*effort.MinProgress
		node.IsConverged = hasStalled || b.rounds >= effort.Rounds
		if !b.spend(meter) || node.IsConverged {
			return node
		}
		b.load(node, b.separate(node, directions, meter))
		b.ascent.StepSize = max(b.ascent.StepSize, tuning.LinkStepAfterCuts*volume.FullStep/1024)
		if meter.Spent() >= end {
			return node
		}
	}
}

// load gives the relaxation a node, and the ascent a direction for each of its rows, if there are any.
func (b *Bounder) load(node *Node, directions []int32) {
	r := b.relaxation
	r.reset(node)
	point := make([]int64, 0, len(node.rows))
	axes := make([]volume.Axis, 0, len(node.rows))
	kept := directions[:0]
	for i, w := range node.rows {
		if !r.matters(w) {
			continue
		}
		axes = append(axes, volume.Axis{Index: int32(len(point)), Scale: b.scaleOf(w)})
		point = append(point, min(w.multiplier, r.Most()))
		r.add(w)
		if directions != nil {
			kept = append(kept, directions[i])
		}
	}
	b.ascent.Recentre(r, point, axes)
	for i, direction := range kept {
		b.ascent.SetDirection(int32(i), direction)
	}
}

// scaleOf is the step scale of a row.
func (b *Bounder) scaleOf(w row) int16 {
	links := b.relaxation.Links
	scale, price := int64(tuning.FlowScale), 8*b.meanPrice
	switch {
	case w.cut == nil && int(w.variable) >= len(links):
		return tuning.FlowScale
	case w.cut == nil:
		price = min(price, links[w.variable].Price)
	case w.cut.Terms != nil:
		return tuning.OptionsScale
	default:
		scale = tuning.ForestScale
		for _, arc := range w.cut.arcs {
			if int(arc/2) < len(links) {
				price = min(price, links[arc/2].Price)
			}
		}
	}
	return int16(scale * (100 - tuning.PriceScale + tuning.PriceScale*price/b.meanPrice) / 100)
}

// ascend takes the steps of a round. Before each, it dualizes the rows that the flows have newly violated.
func (b *Bounder) ascend(cutoff int64, effort tuning.Effort, meter *work.Meter) {
	r := b.relaxation
	for i := 0; i < effort.Iterations && b.ascent.Value <= cutoff && b.spend(meter); i++ {
		for _, w := range r.unrowed {
			r.add(w)
			b.ascent.Add(b.scaleOf(w), One/tuning.NewViolation)
		}
		r.unrowed = r.unrowed[:0]
		b.ascent.Step(cutoff+cutoff/1024+1, effort.MaxAlpha)
	}
}

func (b *Bounder) spend(meter *work.Meter) bool {
	r := b.relaxation
	return meter.Collect(&r.steps, &r.router.Steps, &r.knapsack.Steps, &b.ascent.Steps) && meter.Hold(len(r.rows), bytesPerRow)
}

// save gives a node the fractions, and the rows that have a multiplier, are violated, or are on options. It returns their directions.
func (b *Bounder) save(node *Node) (directions []int32) {
	r := b.relaxation
	node.rows = make([]row, 0, len(r.rows))
	directions = make([]int32, 0, len(r.rows))
	for i, w := range r.rows {
		w.multiplier = b.ascent.Centre[i]
		direction := int32(b.ascent.Direction(int32(i)))
		if w.multiplier > 0 || direction > One/tuning.KeptViolation || w.cut != nil && w.cut.Terms != nil {
			node.rows = append(node.rows, w)
			directions = append(directions, direction)
		}
	}
	node.Fractions = r.fractions.rounded()
	return directions
}

// fix is reduced-cost fixing. It decides each link and each site whose other state would raise the bound above a cutoff.
func (b *Bounder) fix(node *Node, cutoff int64) {
	r := b.relaxation
	room := cutoff - r.Evaluate(b.ascent.Centre)
	node.States = slices.Clone(node.States)
	decide := func(variable int, isOpen bool, rise int64) {
		switch {
		case node.States[variable] != Undecided || rise <= room:
		case isOpen:
			node.States[variable] = Open
		default:
			node.States[variable] = Closed
		}
	}
	for e, reduced := range r.reduced {
		decide(e, r.isChosen(e), max(reduced, -reduced))
	}
	exchange := r.master.Exchanges()
	for i, s := range r.master.Sites {
		other, isPossible := exchange(i)
		rise := s.Value - other
		if !isPossible {
			rise = commodity.Never
		} else if s.IsOpen {
			rise = -rise
		}
		decide(len(r.Links)+int(r.vertices[i]), s.IsOpen, rise)
	}
}

// separate gives a node the cuts that the fractional solution violates, and adds their directions.
func (b *Bounder) separate(node *Node, directions []int32, meter *work.Meter) []int32 {
	isKnown := map[uint64]bool{}
	arcs := 0
	for _, w := range node.rows {
		if w.cut != nil {
			isKnown[w.cut.Key] = true
			arcs += len(w.cut.arcs)
		}
	}
	capacities := b.relaxation.arcFractions.rounded()
	for _, cuts := range [...]iter.Seq2[*cut, int32]{
		b.cutter.separate(outward, capacities, meter),
		b.cutter.separate(inward, capacities, meter),
		b.cutter.separateVertexCuts(capacities, meter),
	} {
		for found, violation := range cuts {
			if !isKnown[found.Key] {
				isKnown[found.Key] = true
				node.rows = append(node.rows, row{cut: found})
				directions = append(directions, violation)
				arcs += len(found.arcs)
				meter.Hold(arcs, arcSize)
			}
		}
	}
	return directions
}

// start gives a node its first rows. The cuts of dual ascent share out only the prices of links, and the port rows only the rest, so their bounds add up.
func (b *Bounder) start(node *Node, meter *work.Meter) {
	n := b.relaxation.Network
	node.rows = portRows(n, b.free, meter)
	slack := b.cutter.prices()
	value := n.AtLeast(b.free.LowerBound)
	arcs := 0 // of which each cut may have as many as the network
	for _, direction := range [...]int32{outward, inward} {
		value += b.cutter.ascend(direction, slack, func(rise int64) {
			made := b.cutter.cutOf(b.cutter.border(direction))
			node.rows = append(node.rows, row{cut: made, multiplier: rise})
			arcs += len(made.arcs)
			meter.Hold(arcs, arcSize)
		}, meter)
	}
	node.Bound = max(node.Bound, value)
}
