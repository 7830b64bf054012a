package solver

import (
	"slices"
)

// The counted DP keeps one part for each number of cores, and joins two tables
// by trying every way to split a count between them: O(n p) joins of envelopes.

// table holds the best choices of a piece of the network, by number of cores.
type table struct {
	first      int    // the number of cores in layers[0]
	layers     []part // some may be empty
	candidates int    // switches in it that may be cores
	bare       bool   // one switch that may be cabled
	prunedSize int    // its size when it was last pruned
}

// reset makes the table empty layers for the counts first to last, reusing its buffers.
func (t *table) reset(first, last int) {
	t.first, t.layers, t.bare, t.prunedSize = first, t.layers[:0], false, 0
	for range last - first + 1 {
		t.grow()
	}
}

func (t *table) grow() {
	n := len(t.layers)
	t.layers = slices.Grow(t.layers, 1)[:n+1]
	t.layers[n].clear()
}

func (t *table) last() int { return t.first + len(t.layers) - 1 }

func (t *table) size() int {
	size := len(t.layers)
	for i := range t.layers {
		size += t.layers[i].size()
	}
	return size
}

type countedDP struct {
	joiner
	*solver
	price   price
	counts  countRange
	pruning pruning

	stack            []table
	spare            table
	candidate, lower part
	aFloors, bFloors []int64
}

func (s *solver) newCountedDP(pr price, counts countRange) *countedDP {
	return &countedDP{joiner: s.newJoiner(), solver: s, price: pr, counts: counts}
}

// runCounted is the narrowDP on envelopes.
func (s *solver) runCounted(pr price, slack int64, counts countRange) (best sample, found bool, err error) {
	dp := s.newCountedDP(pr, counts)
	dp.pruning = pruning{slack: choice{money: slack + 1}, modulus: 1} // a tie in money may have any hash
	ends, err := dp.run()
	if err != nil {
		return sample{}, false, err
	}
	best, found = pr.bestOf(ends, counts, &dp.ledger)
	return best, found, nil
}

// ending is the best priced choice for the whole network with so many cores.
type ending struct {
	choice
	count int
}

// bestOf picks the best ending with an allowed count, once the price is taken off.
func (pr price) bestOf(ends []ending, counts countRange, l *ledger) (sample, bool) {
	var best *ending
	unpriced := func(e *ending) choice { return choice{money: e.money - int64(e.count)*pr.money, cores: int32(e.count)} }
	for i := range ends {
		if counts.contains(ends[i].count) && (best == nil || unpriced(&ends[i]).less(unpriced(best))) {
			best = &ends[i]
		}
	}
	if best == nil {
		return sample{}, false
	}
	return pr.sampleOf(best.choice, l.members(best.set)), true
}

// run returns an ending for each allowed count that has a plan.
func (dp *countedDP) run() ([]ending, error) {
	top, stations := -1, dp.stations
	for _, st := range dp.steps {
		switch st.op {
		case opSwitch, opLeaf:
			if top++; top == len(dp.stack) {
				dp.stack = append(dp.stack, table{})
			}
			dp.pushSwitch(&dp.stack[top], st, &stations[0])
			stations = stations[1:]
		case opJoin:
			top--
			if !dp.joinTables(&dp.stack[top], &dp.stack[top+1], st.depth) {
				return nil, dp.err
			}
		case opCloseSite:
			for i := range dp.stack[top].layers {
				dp.closeSite(&dp.stack[top].layers[i], dp.demand[st.index] == 0)
			}
		}
	}
	var ends []ending
	for i, layer := range dp.stack[0].layers {
		if count := dp.stack[0].first + i; len(layer.outward) > 0 && dp.counts.contains(count) {
			ends = append(ends, ending{layer.outward[0].choice, count})
		}
	}
	return ends, nil
}

func (dp *countedDP) pushSwitch(t *table, st step, at *station) {
	t.reset(0, 1)
	dp.addSwitch(&t.layers[0], &t.layers[1], st, at, dp.price)
	t.candidates = len(t.layers[1].inward)
	t.bare = st.op == opSwitch && len(t.layers[0].outward) > 0
	if st.op == opLeaf {
		dp.allowSelfService(&t.layers[1], st.depth)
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
		first := max(a.first+b.first, dp.counts.least-(dp.candidates-candidates))
		dp.spare.reset(first, min(a.last()+b.last(), dp.counts.most))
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
	return dp.spend(stepsPerJoin) && dp.hold(size, entryBytes) && dp.hold(len(dp.unions), unionBytes)
}

// absorbSwitch adds a bare switch to each layer: cabled, or as one more core.
func (dp *countedDP) absorbSwitch(t, bare *table, depth int64) {
	if len(t.layers) > 0 && t.last() < dp.counts.most && bare.candidates > 0 {
		t.grow()
	}
	for i := len(t.layers) - 1; i >= 0; i-- {
		var offers []point
		if i > 0 && bare.candidates > 0 {
			offers = dp.offersTo(&t.layers[i-1], bare.layers[1].inward, depth)
		}
		dp.spend(2*stepsPerJoin + dp.absorb(&t.layers[i], &bare.layers[0].outward[0], offers, depth))
	}
}

// trim drops empty layers from both ends.
func (t *table) trim() {
	for len(t.layers) > 0 && t.layers[len(t.layers)-1].size() == 0 {
		t.layers = t.layers[:len(t.layers)-1]
	}
	empty := 0
	for empty < len(t.layers) && t.layers[empty].size() == 0 {
		empty++
	}
	for i := empty; empty > 0 && i < len(t.layers); i++ {
		t.layers[i-empty], t.layers[i] = t.layers[i], t.layers[i-empty]
	}
	t.first, t.layers = t.first+empty, t.layers[:len(t.layers)-empty]
}
