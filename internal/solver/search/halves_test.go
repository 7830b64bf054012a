package search

import (
	"math"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/search/bound"
)

func TestASecondSplitOfARegionNarrowsItsLimit(t *testing.T) {
	t.Parallel()
	own := bound.Limit{From: 0, To: 5, Least: 1, Most: math.MaxInt32}
	other := bound.Limit{From: 5, To: 9, Most: 2}
	node := &bound.Node{Limits: []bound.Limit{own, other}}
	fewer, more := divideLimits(node, split{question: question{region: region{0, 5}}, count: 3})
	testenv.MustEqual(t, "fewer", []bound.Limit{{From: 0, To: 5, Least: 1, Most: 3}, other}, fewer, nil)
	testenv.MustEqual(t, "more", []bound.Limit{{From: 0, To: 5, Least: 4, Most: math.MaxInt32}, other}, more, nil)
	testenv.MustEqual(t, "the node's own", []bound.Limit{own, other}, node.Limits, nil)
}
