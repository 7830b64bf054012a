package relax

import (
	"math"
	"slices"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

const (
	// One is 1 in a fractional solution.
	One = bound.One

	// Pruned is the bound of a node that holds no plan.
	Pruned = math.MaxInt64

	none = -1

	// The bytes of a row, and of an arc in a cut.
	rowSize = 32
	arcSize = 4

	// maxSizes is how many counts of cores there may be.
	maxSizes = 1 + tuning.BranchingSizes
)

// State is what has been decided of a link or a site.
type State uint8

// The states.
const (
	Undecided State = iota
	Open
	Closed
)

// Node is a set of plans, and what is known about it. Its slices are shared, and never changed.
//
// Its variables are the links, then the switches as sites, and then some counts: that of all cores, and those of the cores of at least some size.
type Node struct {
	States      []State // of the links and the sites
	Fractions   []int32 // of all variables, in the fractional solution; nil until it is bounded
	Bound       int64
	IsConverged bool // more rounds would gain little

	counts [maxSizes]problem.Counts
	rows   []row
}

// Bytes is about the memory that a node takes. It shares its cuts with many others.
func (n *Node) Bytes() int { return 200 + len(n.States) + 4*len(n.Fractions) + rowSize*cap(n.rows) }

// row is a constraint that is dualized: a cut, or else that a path of a commodity uses a variable only if that is open.
type row struct {
	cut        *cut
	commodity  int32
	variable   int32
	path       int8 // whose toll it is, if the variable is a link
	multiplier int64
}

// cut says that the terms of the open options, less the arcs that are chosen, are at most RHS. It has one or the other, and no arcs of cables.
type cut struct {
	bound.Cut
	arcs []int32 // 2e leads from the first end of link e, and 2e+1 back. After those, each site has one to the root
}

// sizesOf is the least size of an option, and some of the largest. They ascend.
func sizesOf(n *commodity.Network) (sizes []int64) {
	for _, o := range n.Options {
		sizes = append(sizes, o.Size)
	}
	slices.Sort(sizes)
	sizes = slices.Compact(sizes)
	return slices.Delete(sizes, 1, max(1, len(sizes)+1-maxSizes))
}
