package relax

import (
	"fmt"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Loses says which decision of a node a plan does not keep to, or returns nil.
func (b *Bounder) Loses(node *Node, plan problem.Plan) error {
	r := b.relaxation
	isOpen := make([]bool, len(node.States))
	for e, k := range r.Links {
		isOpen[e] = k.IsFree && !r.IsFull(e) || slices.Contains(plan.Paid, int32(e))
	}
	for _, core := range plan.Cores {
		isOpen[len(r.Links)+core.Switch] = true
	}
	for variable, state := range node.States {
		if state != Undecided && isOpen[variable] != (state == Open) {
			return fmt.Errorf("variable %d is decided the other way", variable)
		}
	}
	options := r.OptionsOf(plan.Cores)
	isArcOpen := func(arc int32) bool { return isOpen[max(int(arc/2), int(arc)-len(r.Links))] }
	for _, w := range node.rows {
		if w.cut == nil {
			continue
		}
		if w.cut.Terms == nil && !slices.ContainsFunc(w.cut.arcs, isArcOpen) {
			return fmt.Errorf("none of the arcs %v is open", w.cut.arcs)
		}
		if w.cut.Terms == nil {
			continue
		}
		left := int64(0)
		for _, t := range w.cut.Terms {
			if slices.Contains(options, t.Option) {
				left += int64(t.Coefficient)
			}
		}
		if left > w.cut.RHS {
			return fmt.Errorf("the left side is %d in %+v", left, w.cut.Cut)
		}
	}
	for i, size := range r.sizes {
		isSmaller := func(option int32) bool { return r.Options[option].Size < size }
		if count := len(slices.DeleteFunc(slices.Clone(options), isSmaller)); !node.counts[i].Contains(count) {
			return fmt.Errorf("%d cores of size %d are not %+v", count, size, node.counts[i])
		}
	}
	return nil
}

// VertexCuts counts those among a node's rows. No other cut has both arcs of a link.
func (n *Node) VertexCuts() (count int) {
	for _, w := range n.rows {
		if w.cut != nil && len(w.cut.arcs) > 1 && w.cut.arcs[0]^1 == w.cut.arcs[1] {
			count++
		}
	}
	return count
}
