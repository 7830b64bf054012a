package commodity

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/dev/netgen"
	"terraform-provider-coreplan/dev/testenv"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/work"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }

func TestRoutesAreTheCheapestOfAllSimplePaths(t *testing.T) {
	t.Parallel()
	seen := testenv.Tally{}
	rapid.Check(t, func(t *rapid.T) {
		p := netgen.DrawPriced(t, 6)
		if rapid.Bool().Draw(t, "full links") {
			p = netgen.WithFullLinks(t, p)
		}
		if p.Prices == nil {
			return
		}
		n, err := New(p, 1<<50, work.NewMeter(t.Context(), work.Limit, nil))
		if err != nil {
			t.Fatal(err)
		}
		tolls := drawTolls(t, n)
		r := n.NewRouter()
		for k := range n.Commodities {
			c := &n.Commodities[k]
			if c.Kind == Absent {
				continue
			}
			_, got := r.Route(c, &tolls, Never, work.NewMeter(t.Context(), work.Limit, nil))
			want := r.cheapestOfAll()
			isExact := c.Kind != Disjoint || len(c.types) == 1 || c.isLinear || want == Never
			if c.Kind == Disjoint && c.Kept == nil {
				if _, flow := r.disjoint(Never); flow < got {
					seen["a flow that is out of reach"]++
				}
			}
			if got > want+16 || isExact && got < want-16 { // the links are rounded one by one
				t.Fatalf("commodity %d costs %d, but got %d", k, want, got)
			}
			seen[[...]string{Single: "single", Dual: "dual", Disjoint: "disjoint"}[c.Kind]] += int(min(Never-want, 1))
			seen["beside a kept one"] += len(c.Kept)
		}
	})
	seen.Require(t, "single", "dual", "disjoint", "beside a kept one", "a flow that is out of reach")
}

func drawTolls(t *rapid.T, n *Network) Tolls {
	random := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "tolls"), 0))
	draw := func(count int) (tolls []int64) {
		for range count {
			tolls = append(tolls, [...]int64{0, 1, random.Int64N(100), random.Int64N(1 << 20), Never}[random.IntN(5)])
		}
		return tolls
	}
	sites := draw(len(n.Switches))
	for v, s := range n.Switches {
		if s.Role == problem.Forbidden {
			sites[v] = Never
		}
	}
	return Tolls{Links: [2][]int64{draw(len(n.Links)), draw(len(n.Links))}, Site: func(site int32) int64 { return sites[site] }}
}

// way is a path with the switches that it enters, and its cost with the tolls.
type way struct {
	Path
	switches []int32
	cost     int64
}

// cheapestOfAll tries every flow of the commodity that was routed last.
func (r *Router) cheapestOfAll() int64 {
	c := r.commodity
	best := int64(Never)
	seconds := r.allWays(0)
	if c.Kind == Dual {
		seconds = r.allWays(1)
	}
	for i, a := range r.allWays(0) {
		if c.Kind == Single {
			best = min(best, a.cost)
		}
		for j, b := range seconds {
			if c.Kind == Disjoint && a.IsKept && i == j { // it is there only once
				continue
			}
			if c.Kind == Dual && a.End < b.End || c.Kind == Disjoint && (a.End != b.End || c.hasOneEnd) && r.areApart(a, b) {
				best = min(best, a.cost+b.cost)
			}
		}
	}
	return best
}

func (r *Router) allWays(path int) (ways []way) {
	n, c := r.network, r.commodity
	var extend func(w way)
	extend = func(w way) {
		if cost := w.cost + n.CostOf(c, &w.Path) + r.tollAt(w.End); cost < Never {
			ways = append(ways, way{w.Path, w.switches, cost})
		}
		for _, arc := range n.Graph.Arcs(w.End) {
			if toll := r.tolls.Links[path][arc.Link]; !w.IsKept && toll < Never && arc.To != c.Source && !slices.Contains(w.switches, arc.To) {
				extend(way{Path{End: arc.To, Links: append(slices.Clip(w.Links), arc.Link)}, append(slices.Clip(w.switches), arc.To), w.cost + toll})
			}
		}
	}
	extend(way{Path: Path{End: c.Source}})
	for _, route := range c.Kept {
		extend(way{Path: Path{End: route.End(), IsKept: true}, switches: route.Switches[1:]})
	}
	for _, cable := range n.BuiltFrom(c.Source) {
		if !c.IsTrunk && c.Kind != Disjoint {
			extend(way{Path: Path{End: cable.Core, IsKept: true}})
		}
	}
	return ways
}

// areApart reports whether two ways share only chokepoints. Parallel links count as one.
func (r *Router) areApart(a, b way) bool {
	chokepoints, source := r.network.Ducts.Chokepoints, r.commodity.Source
	before := func(w way, i int) int32 { return append([]int32{source}, w.switches...)[i] }
	for i, v := range a.switches {
		j := slices.Index(b.switches, v)
		switch {
		case j < 0:
		case before(a, i) == before(b, j) && !chokepoints.IsBetween(source, before(a, i), v):
			return false
		case !chokepoints.IsAt(source, v) && (v != a.End || v != b.End):
			return false
		}
	}
	return true
}
