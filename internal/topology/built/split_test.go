package built

import (
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
	"terraform-provider-coreplan/internal/graph"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 300) }

func finderOf(switches int, links []graph.Link, lengths []decimal.Decimal) *splitFinder {
	return &splitFinder{graph: graph.Simple(graph.New(switches, links), lengths, decimal.Decimal.Compare), lengths: lengths}
}

func anySwitch(int32) bool { return true }

func TestASplitIsTheShortestWay(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		size := rapid.SampledFrom([]int{8, 300}).Draw(t, "switches")
		ends := graph.Link{From: 0, To: 1}
		var links []graph.Link
		var lengths []decimal.Decimal
		for range 2 * size {
			k := graph.Link{From: int32(rapid.IntRange(0, size-1).Draw(t, "from")), To: int32(rapid.IntRange(2, size-1).Draw(t, "to"))}
			links = append(links, k)
			lengths = append(lengths, decimal.New(rapid.Int64Range(0, 9).Draw(t, "length"), 0))
		}
		f := finderOf(size, links, lengths)
		most := decimal.New(rapid.Int64Range(0, 30).Draw(t, "most"), 0)
		paths := graph.NewPaths(1)
		graph.SetShortest(paths, f.graph, lengths, []graph.Ends{{From: ends.From, To: ends.To}})
		got, isFound := f.find(ends, most, anySwitch)
		want := graph.Lengths(paths, lengths)[0]
		testenv.MustEqual(t, "it is found", paths.Has(0) && want.Compare(most) <= 0, isFound, nil)
		if !isFound {
			return
		}
		at, length := ends.From, decimal.Decimal{}
		for _, link := range got.links {
			at ^= links[link].From ^ links[link].To
			length = length.Add(lengths[link])
		}
		testenv.MustEqual(t, "the end and the lengths", []any{ends.To, want.String(), want.String()}, []any{at, length.String(), got.length.String()}, nil)
	})
}

func TestASplitAtABusyManholeTakesLittleWork(t *testing.T) {
	t.Parallel()
	const homes, manhole = 2000, 0
	var links []graph.Link
	var lengths []decimal.Decimal
	for home := int32(1); home <= homes; home++ {
		links = append(links, graph.Link{From: manhole, To: homes + home}, graph.Link{From: homes + home, To: home})
		lengths = append(lengths, decimal.New(1, 0), decimal.New(9, 0))
	}
	f := finderOf(2*homes+1, links, lengths)
	for _, ends := range []graph.Link{{From: 7, To: manhole}, {From: manhole, To: 7}, {From: 7, To: 8}} {
		_, isFound := f.find(ends, decimal.New(20, 0), anySwitch)
		if work := headStart + f.sides[0].work + f.sides[1].work; !isFound || work > 10 {
			t.Errorf("from %d to %d: found %t, in %d steps", ends.From, ends.To, isFound, work)
		}
	}
}
