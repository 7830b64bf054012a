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
		isOpen[e] = k.IsFree || slices.Contains(plan.Paid, int32(e))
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
	for _, w := range node.rows {
		if w.cut == nil || w.cut.Terms == nil {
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
