package knapsack

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 2000) }

// drawItems gives items whose gains may all but follow their loads, which is the hard case. Their IDs are their indexes.
func drawItems(r *rand.Rand, count int) (items []Item, total int64) {
	scale := []int64{1, 1000, 1 << 50}[r.IntN(3)]
	follows := r.Int64N(2)
	for id := range int32(count) {
		size := r.Int64N(30)
		item := Item{Gain: 1 + follows*size*1000 + r.Int64N(500), Load: size*scale + r.Int64N(2), ID: id}
		items = append(items, item)
		total += item.Load
	}
	return items, total
}

func bestOfAllSets(items []Item, room int64, ports int) int64 {
	if len(items) == 0 || ports == 0 {
		return 0
	}
	best := bestOfAllSets(items[1:], room, ports)
	if items[0].Load <= room {
		best = max(best, items[0].Gain+bestOfAllSets(items[1:], room-items[0].Load, ports-1))
	}
	return best
}

func TestFillTakesTheBestSetOrBoundsIt(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	var solver Solver
	rapid.Check(t, func(t *rapid.T) {
		r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		items, total := drawItems(r, r.IntN(17))
		room := r.Int64N(total + 2)
		duals := NewDuals(room)
		for range 2 { // the second time from the duals of the first, and with less room
			ports := r.IntN(2*len(items) + 1)
			want := bestOfAllSets(items, room, ports)
			members, most := solver.Fill(slices.Clone(items), room, ports, &duals, nil)
			var taken filling
			for _, id := range members {
				taken = taken.with(items[id])
			}
			isCutShort := most > taken.gain
			if taken.load > room || taken.count > ports || most < want || isCutShort && solver.tries < triesPerDoubling {
				t.Fatalf("%v gain %d and at most %d, but the best gain %d", members, taken.gain, most, want)
			}
			checkDuals(t, duals, items, room, ports, want)
			switch {
			case isCutShort:
				seen["cut short"]++
			case duals.unit > 0 && duals.port > 0:
				seen["both duals"]++
			}
			room -= r.Int64N(room/4 + 1)
		}
	})
	seen.Require(t, "cut short", "both duals")
}

func checkDuals(t *rapid.T, duals Duals, items []Item, room int64, ports int, best int64) {
	bound := duals.Of(room, ports)
	for _, item := range items {
		bound += max(item.Gain-duals.On(item.Load), 0)
	}
	if bound < best {
		t.Fatalf("the duals %+v allow %d, but the best gain %d", duals, bound, best)
	}
}
