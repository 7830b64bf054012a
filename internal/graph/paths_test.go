package graph

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/decimal"
)

// The oracle finds each path on its own, and takes the first of the shortest links at each step.
func TestPathsAgreeWithOnePathAtATime(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.Int32Range(2, 12).Draw(t, "vertices")
		most := rapid.SampledFrom([]int{1, 3}).Draw(t, "links to earlier vertices")
		var links []Link
		var lengths []decimal.Decimal
		var wanted []Ends
		for v := int32(1); v < n; v++ {
			for _, u := range rapid.SliceOfN(rapid.Int32Range(0, v-1), 0, most).Draw(t, "neighbours") {
				links = append(links, Link{From: u, To: v})
				lengths = append(lengths, decimal.New(rapid.Int64Range(0, 4).Draw(t, "length"), 1))
			}
			if end := rapid.Int32Range(0, n-1).Draw(t, "end"); end != v {
				wanted = append(wanted, Ends{Path: len(wanted), From: v, To: end})
			}
		}
		closed := rapid.IntRange(0, len(links)).Draw(t, "closed link")
		g := NewOf(int(n), links, func(link int) bool { return link != closed })
		paths := NewPaths(2 * len(wanted))
		SetShortest(paths, g, lengths, wanted)

		wantLengths := make([]decimal.Decimal, len(paths.All))
		wantCounts := make([]int32, len(links))
		weights := make([]int64, len(paths.All))
		wantPassages := map[Passage]int64{}
		unordered := func(v, a, b int32) Passage { return Passage{Vertex: v, Links: [2]int32{min(a, b), max(a, b)}} }
		for i, e := range wanted {
			forest := ShortestPaths(g, lengths, e.To)
			if isJoined := forest[e.From] != Unreached; isJoined != paths.Has(i) {
				t.Fatalf("path %d is set: %t", i, paths.Has(i))
			} else if !isJoined {
				continue
			}
			vertices := forest.PathToRoot(e.From)
			var steps []int32
			for _, v := range vertices[:len(vertices)-1] {
				arcs := slices.DeleteFunc(slices.Clone(g.Arcs(v)), func(arc Arc) bool { return arc.To != forest[v] })
				link := slices.MinFunc(arcs, func(a, b Arc) int { return lengths[a.Link].Compare(lengths[b.Link]) }).Link
				steps = append(steps, link)
				wantLengths[i] = wantLengths[i].Add(lengths[link])
				wantCounts[link] += 2
			}
			spelt := len(wanted) + i
			weights[i], weights[spelt] = int64(i), 1
			for j := 1; j < len(steps); j++ {
				wantPassages[unordered(vertices[j], steps[j-1], steps[j])] += int64(i) + 1
			}
			paths.Set(spelt, vertices, steps)
			wantLengths[spelt] = wantLengths[i]
			for _, path := range [...]int{i, spelt} {
				testenv.MustEqual(t, "the vertices", vertices, paths.AppendVertices(nil, path), nil)
				testenv.MustEqual(t, "the links", steps, paths.AppendLinks(nil, path), nil)
			}
		}
		if got := Lengths(paths, lengths); !slices.Equal(got, wantLengths) {
			t.Fatalf("got the lengths %v; want %v", got, wantLengths)
		}
		testenv.MustEqual(t, "the paths on each link", wantCounts, paths.Counts(len(links), paths.Has), nil)
		passages := map[Passage]int64{}
		for p := range paths.Passages(weights) {
			passages[unordered(p.Vertex, p.Links[0], p.Links[1])] += p.Weight
		}
		testenv.MustEqual(t, "what passes each vertex", wantPassages, passages, nil)
	})
}
