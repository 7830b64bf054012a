package search

import (
	"math"

	"terraform-provider-coreplan/internal/solver/search/bound"
)

// question asks how many cores in a region are of at least some size.
type question struct {
	region
	size int64
}

// split divides a node's plans in two by the answer to a question.
type split struct {
	question
	count    int   // the first half answers at most this
	fraction int32 // of a core beyond that, in the shares

	cable *bound.CableShare // if it is not nil, the question is instead whether this is laid
}

func (s split) key() uint64 {
	return bound.KeyOf([]int32{s.from, s.to, int32(min(s.size, math.MaxInt32)), int32(s.count)})
}

// limitOn is a node's limit on a region, and its index. Without one, it is a limit that allows all, and none.
func limitOn(node *bound.Node, r region) (bound.Limit, int) {
	for i, limit := range node.Limits {
		if limit.From == r.from && limit.To == r.to {
			return limit, i
		}
	}
	return bound.Limit{From: r.from, To: r.to, Most: math.MaxInt32}, none
}
