package coresearch

import (
	"math"
	"testing"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/lagrange/master"
)

func TestASecondSplitOfARegionNarrowsItsLimit(t *testing.T) {
	t.Parallel()
	own := master.Cardinality{From: 0, To: 5, Least: 1, Most: math.MaxInt32}
	other := master.Cardinality{From: 5, To: 9, Most: 2}
	node := &bound.Node{Restrictions: bound.Restrictions{Cardinalities: []master.Cardinality{own, other}}}
	down, up := divideCardinalities(node, disjunction{variable: variable{region: region{0, 5}}, count: 3})
	testenv.MustEqual(t, "down", []master.Cardinality{{From: 0, To: 5, Least: 1, Most: 3}, other}, down, nil)
	testenv.MustEqual(t, "more", []master.Cardinality{{From: 0, To: 5, Least: 4, Most: math.MaxInt32}, other}, up, nil)
	testenv.MustEqual(t, "the node's own", []master.Cardinality{own, other}, node.Cardinalities, nil)
}
