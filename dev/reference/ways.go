package reference

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// way is the one or two cables of a switch, and what they add to money, to the cables that are not built, and to length.
type way struct {
	cables []problem.Cable
	paths  []problem.Path // of the cables, if they are diverse
	cost   [3]int64
}

func plus(a, b [3]int64) [3]int64 { return [3]int64{a[0] + b[0], a[1] + b[1], a[2] + b[2]} }

func compare(a, b [3]int64) int { return slices.Compare(a[:], b[:]) }

func compareWays(a, b way) int { return compare(a.cost, b.cost) }

// addTo appends the cables of a way to a plan, and their paths.
func (w way) addTo(plan *problem.Plan) {
	for _, path := range w.paths {
		path.Cable += len(plan.Cables)
		plan.Paths = append(plan.Paths, path)
	}
	plan.Cables = append(plan.Cables, w.cables...)
}

// isDiverse reports whether v, if it is no core, needs two cables that are kept apart.
func (n *network) isDiverse(v int32) bool {
	s := n.p.Switches[v]
	return n.p.Diverse && s.Dual && s.Weight > 0 && !slices.Contains(n.p.Gateways, v)
}

// waysOf lists the best way to cable v to each core, or to each two, in its order of preference.
func (n *network) waysOf(cores []problem.Core, v int32) []way {
	if n.isDiverse(v) {
		return n.diverseWaysOf(cores, v)
	}
	var singles, pairs []way
	for _, core := range cores {
		r := n.plainRun(v, int32(core.Switch))
		if w := n.priceCables(v, laying{r}); w.cost[0] < infinite {
			singles = append(singles, w)
		}
	}
	slices.SortStableFunc(singles, func(a, b way) int { return cmp.Compare(a.cables[0].Distance, b.cables[0].Distance) })
	if !n.p.Switches[v].Dual {
		return singles
	}
	for i, first := range singles {
		for _, second := range singles[i+1:] {
			pairs = append(pairs, way{cables: slices.Concat(first.cables, second.cables), cost: plus(first.cost, second.cost)})
		}
	}
	return pairs
}

func (n *network) diverseWaysOf(cores []problem.Core, v int32) (ways []way) {
	for i, first := range cores {
		for _, second := range cores[i+1:] {
			allowed := n.waysToBoth(v, int32(first.Switch), int32(second.Switch))
			if len(allowed) > 0 {
				ways = append(ways, slices.MinFunc(allowed, compareWays))
			}
		}
	}
	return ways
}

// waysToBoth prices the diverse layings from v to two cores that keep within reach.
func (n *network) waysToBoth(v, first, second int32) []way {
	key := [3]int32{v, first, second}
	allowed, isKnown := n.pairs[key]
	if isKnown {
		return allowed
	}
	for _, l := range n.cableLayings(v, first, second, infinite) {
		if w := n.priceCables(v, l); w.cost[0] < infinite {
			for i, r := range l {
				w.paths = append(w.paths, problem.Path{Cable: i, Kept: r.kept, Route: n.routeOf(r)})
			}
			allowed = append(allowed, w)
		}
	}
	n.pairs[key] = allowed
	return allowed
}

// cableLayings lists the ways in which diverse cables from v to two cores may lie, whatever their reach.
func (n *network) cableLayings(v, first, second int32, most int64) []laying {
	var kept []run
	for _, core := range []int32{first, second} {
		if r, ok := n.builtRun(v, core); ok {
			kept = append(kept, r)
		}
	}
	return n.diverseLayings(v, [][2]int32{{first, second}}, kept, most)
}

// plainRun is the cable from v to a core, where it need not be kept apart from another.
func (n *network) plainRun(v, core int32) run {
	if r, ok := n.builtRun(v, core); ok {
		return r
	}
	return n.shortest(v, core)
}

// builtRun is the cable that v has to a core already, if it keeps within reach.
func (n *network) builtRun(v, core int32) (r run, ok bool) {
	if len(n.p.Built) == 0 {
		return run{}, false
	}
	i := slices.Index(n.p.Built[v][:], core)
	if i < 0 {
		return run{}, false
	}
	r = run{end: core, length: n.whole.distance[v][core], kept: true}
	if len(n.p.BuiltRoutes) > 0 && n.p.BuiltRoutes[v][i].IsGiven() {
		r = n.keptOn(n.p.BuiltRoutes[v][i].Switches)
	}
	return r, r.length <= n.p.Switches[v].Reach
}

// priceCables gives infinite money if a cable is out of reach, or has no type.
func (n *network) priceCables(v int32, l laying) way {
	s := n.p.Switches[v]
	w := way{cost: [3]int64{0, l.fresh(), 0}}
	for _, r := range l {
		length := r.length
		if !r.kept {
			length += n.p.CableSlack
		}
		if length > min(s.Reach, infinite-1) {
			return way{cost: [3]int64{infinite}}
		}
		if !r.kept {
			money, _ := priceNew(n.p.CableTypes, n.p.Rate, s.Weight, length)
			w.cost[0] = min(w.cost[0]+money, infinite)
		}
		w.cost[2] += s.Weight * r.length
		w.cables = append(w.cables, problem.Cable{Switch: v, Core: r.end, Distance: r.length})
	}
	return w
}

// priceNew prices a cable or a trunk by the first of the cheapest types that span it, or by the rate if there are no types.
// The money is infinite if none spans it.
func priceNew(types []problem.CableType, rate, weight, length int64) (money int64, index int) {
	if length >= infinite {
		return infinite, problem.None
	}
	if len(types) == 0 {
		return rate * weight * length, problem.None
	}
	money = infinite
	index = problem.None
	for i, t := range types {
		price := t.Cost + t.Rate*weight*length
		if length <= t.Reach && price < money {
			money = price
			index = i
		}
	}
	return money, index
}
