package coresearch

import (
	"math"

	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/lagrange/master"
)

// variable is what is branched on: the number of cores in a region that are of at least some size.
type variable struct {
	region
	size int64
}

// disjunction divides a node's plans in two by the value of a variable.
type disjunction struct {
	variable
	count    int   // the down child has at most this
	fraction int32 // of a core beyond that, in the fractional solution

	arc *bound.Arc // if it is not nil, it is branched on in place of the variable
}

func (s disjunction) key() uint64 {
	return bound.KeyOf([]int32{s.from, s.to, int32(min(s.size, math.MaxInt32)), int32(s.count)})
}

// cardinalityOf is a node's limit on a region, and its index. Without one, it is a limit that allows all, and none.
func cardinalityOf(node *bound.Node, r region) (master.Cardinality, int) {
	for i, limit := range node.Cardinalities {
		if limit.From == r.from && limit.To == r.to {
			return limit, i
		}
	}
	return master.Cardinality{From: r.from, To: r.to, Most: math.MaxInt32}, none
}
