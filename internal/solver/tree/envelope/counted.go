package envelope

import (
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tree/forest"
	"terraform-provider-coreplan/internal/solver/tree/pricing"
	"terraform-provider-coreplan/internal/solver/work"
)

// The counted DP keeps one part for each number of cores, and joins two tables
// by trying every way to split a count between them: O(n p) joins of envelopes.

type countedDP struct {
	joiner
	pass
	meter   *work.Meter
	price   pricing.Price
	counts  problem.Counts
	pruning pruning

	stack            []table
	spare            table
	candidate, lower part
	aFloors, bFloors []int64
}

func (ps pass) newCountedDP(meter *work.Meter, pr pricing.Price, counts problem.Counts, onlyCosts bool) *countedDP {
	sets := pricing.NewLedger(len(ps.forest.Switches), onlyCosts)
	return &countedDP{
		joiner: ps.newJoiner(sets),
		pass:   ps,
		meter:  meter,
		price:  pr,
		counts: counts,
	}
}

// run returns an ending for each allowed count that has a plan.
func (dp *countedDP) run() ([]pricing.Ending, error) {
	top := -1
	stations := dp.schedule.Stations
	for _, st := range dp.schedule.Steps {
		switch st.Op {
		case forest.OpSwitch, forest.OpLeaf:
			top++
			if top == len(dp.stack) {
				dp.stack = append(dp.stack, table{})
			}
			dp.pushSwitch(&dp.stack[top], st, &stations[0])
			stations = stations[1:]
		case forest.OpJoin:
			top--
			if !dp.joinTables(&dp.stack[top], &dp.stack[top+1], st.Depth) {
				return nil, dp.meter.Err()
			}
		case forest.OpCloseSite:
			for i := range dp.stack[top].layers {
				dp.closeSite(&dp.stack[top].layers[i], dp.endsAlone(st.Index))
			}
		}
		for i := 0; st.Climbs && i < len(dp.stack[top].layers); i++ {
			dp.climb(dp.forest, &dp.stack[top].layers[i], st, dp.price.Scale)
		}
	}
	var ends []pricing.Ending
	for i, layer := range dp.stack[0].layers {
		if count := dp.stack[0].first + i; len(layer.outward) > 0 && dp.counts.Contains(count) {
			ends = append(ends, pricing.Ending{Choice: layer.outward[0].Choice, Count: count})
		}
	}
	return ends, nil
}

func (dp *countedDP) pushSwitch(t *table, st forest.Step, at *forest.Station) {
	t.reset(0, 1)
	dp.addSwitch(&t.layers[0], &t.layers[1], st, at, dp.price)
	t.candidates = len(t.layers[1].inward)
	t.bare = st.Op == forest.OpSwitch && len(t.layers[0].outward) > 0
	if st.Op == forest.OpLeaf {
		dp.allowSelfService(&t.layers[1], st.Depth)
	}
	t.trim()
}

// joinTables replaces a by its join with b, and reports whether to go on.
func (dp *countedDP) joinTables(a, b *table, depth int64) bool {
	candidates := a.candidates + b.candidates
	if a.bare {
		*a, *b = *b, *a
	}
	inPlace := dp.convex && b.bare
	if inPlace {
		dp.absorbSwitch(a, b, depth)
	} else {
		first := max(a.first+b.first, dp.counts.Least-(dp.forest.Candidates-candidates))
		dp.spare.reset(first, min(a.last()+b.last(), dp.counts.Most))
		dp.convolve(&dp.spare, a, b, depth)
		*a, dp.spare = dp.spare, *a
	}
	a.candidates = candidates

	// Pruning reads the whole table, so after joins in place it waits until the table has grown.
	size := a.size()
	if dp.pruning.modulus > 0 && (!inPlace || size > a.prunedSize+a.prunedSize/2) {
		dp.prune(a, depth)
	}
	a.trim()
	if !dp.meter.Spend(work.StepsPerJoin) {
		return false
	}
	return dp.meter.Hold(size, entryBytes) && dp.meter.Hold(dp.Len(), pricing.UnionBytes)
}

// absorbSwitch adds a bare switch to each layer: cabled, or as one more core.
func (dp *countedDP) absorbSwitch(t, bare *table, depth int64) {
	if len(t.layers) > 0 && t.last() < dp.counts.Most && bare.candidates > 0 {
		t.grow()
	}
	for i := len(t.layers) - 1; i >= 0; i-- {
		var offers []point
		if i > 0 && bare.candidates > 0 {
			offers = dp.offersTo(&t.layers[i-1], bare.layers[1].inward, depth)
		}
		displaced := dp.absorb(&t.layers[i], &bare.layers[0].outward[0], offers, depth)
		dp.allowSelfService(&t.layers[i], depth)
		dp.meter.Spend(2*work.StepsPerJoin + displaced)
	}
}
