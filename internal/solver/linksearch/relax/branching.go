package relax

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// Root is the node of all plans.
func (b *Bounder) Root() *Node {
	n := b.relaxation.Network
	root := &Node{States: make([]State, len(n.Links)+len(n.Switches)), Bound: n.AtLeast(b.free.LowerBound)}
	for e, k := range n.Links {
		switch {
		case n.IsFull(e):
			root.States[e] = Closed
		case k.IsFree:
			root.States[e] = Open
		}
	}
	for v, s := range n.Switches {
		root.States[len(n.Links)+v] = [...]State{problem.Required: Open, problem.Forbidden: Closed}[s.Role]
	}
	for i := range root.counts {
		root.counts[i].Most = min(n.MaxCores, n.Sites)
	}
	root.counts[0].Least = n.MinCores
	return root
}

// Distances is how far a variable is from the whole numbers below and above it. It reports false if rounding it would gain nothing.
func (n *Node) Distances(variable int) (_ [2]int64, isFractional bool) {
	floor, part := int(n.Fractions[variable]/One), int64(n.Fractions[variable]%One)
	var isFree bool
	if size := variable - len(n.States); size < 0 {
		isFree = n.States[variable] == Undecided
	} else {
		isFree = n.counts[size].Contains(floor) && n.counts[size].Contains(floor+1)
	}
	return [2]int64{part, One - part}, isFree && min(part, One-part) >= One/tuning.Integrality
}

// Child is a node in which a variable is rounded down, or else up. It has its parent's bound.
func (b *Bounder) Child(node *Node, variable int, isUp bool) *Node {
	child := new(*node)
	size := variable - len(node.States)
	if size < 0 {
		child.States = slices.Clone(node.States)
		child.States[variable] = Closed
		if isUp {
			child.States[variable] = Open
		}
		return child
	}
	count, sign := int(node.Fractions[variable]/One), 1
	if isUp {
		count, sign = count+1, -1
		child.counts[size].Least = count
	} else {
		child.counts[size].Most = count
	}
	if size > 0 { // the master keeps to the count of all cores
		child.rows = append(slices.Clip(node.rows), row{cut: b.relaxation.countCut(size, sign, count)})
	}
	return child
}

// countCut says that the cores of at least one of the sizes, times a sign, are at most a count times that sign.
func (r *relaxation) countCut(size, sign, count int) *cut {
	made := &cut{Cut: bound.Cut{RHS: int64(sign * count), Unit: 1}}
	for o := range r.Options {
		if r.Options[o].Size >= r.sizes[size] {
			made.Terms = append(made.Terms, bound.Term{Option: int32(o), Coefficient: int32(sign)})
		}
	}
	return made
}
