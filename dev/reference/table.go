package reference

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// TableCurve is the textbook O(p n²) DP (Tamir, 1996): the least cost of each
// subtree, by number of cores and by the switch that serves its root. It ignores
// ports and trunks, and returns the cost curve. A last column stands for no switch, which only
// a passive point can do with. A priced link is paid for if one switch serves both its ends.
func TableCurve(p problem.Problem) []problem.CurvePoint {
	t := newTable(p)
	total := [][]int64{{0}}
	for gateway := 0; gateway < len(t.switches); gateway = t.end[gateway] {
		site := t.selfServed(gateway, t.subtree(gateway))
		column := make([][]int64, len(site))
		for k := range site {
			column[k] = site[k : k+1]
		}
		total = t.combine(total, column)
	}
	var points []problem.CurvePoint
	for k := p.MinCores; k < len(total); k++ {
		if total[k][0] < infinite {
			points = append(points, problem.CurvePoint{Cores: k, Cost: total[k][0], LowerBound: total[k][0]})
		}
	}
	return points
}

// table numbers the switches in preorder, so that the subtree of v is v to end[v].
type table struct {
	switches []problem.Switch
	end      []int
	prices   []int64 // of the link above each switch
	rate     int64
	slack    int64
	maxCores int
	free     [][]int64 // rows for reuse
}

func newTable(p problem.Problem) *table {
	children := make(map[int][]int)
	for v, s := range p.Switches {
		children[s.Parent] = append(children[s.Parent], v)
	}
	t := &table{end: make([]int, len(p.Switches)), rate: p.Rate, slack: p.CableSlack, maxCores: p.MaxCores}
	t.prices = make([]int64, len(p.Switches))
	above := make([]int64, len(p.Switches))
	for link, k := range p.Links() {
		if p.Prices != nil {
			above[k.From] = p.Prices[link]
		}
	}
	var visit func(old, parent int)
	visit = func(old, parent int) {
		v := len(t.switches)
		t.switches = append(t.switches, p.Switches[old])
		t.switches[v].Parent = parent
		t.prices[v] = above[old]
		for _, child := range children[old] {
			visit(child, v)
		}
		t.end[v] = len(t.switches)
	}
	for _, gateway := range children[problem.None] {
		visit(gateway, problem.None)
	}
	return t
}

// subtree returns cost[k][u]: k cores under v, and v served by u.
func (t *table) subtree(v int) [][]int64 {
	var children []int
	for child := v + 1; child < t.end[v]; child = t.end[child] {
		children = append(children, child)
	}
	// With the largest child first, few tables wait at once.
	slices.SortFunc(children, func(a, b int) int { return cmp.Compare(t.end[b]-b, t.end[a]-a) })
	var cost [][]int64
	for _, child := range children {
		below := t.subtree(child)
		for k, own := range t.selfServed(child, below) {
			t.charge(below[k], t.prices[child])
			for _, outside := range [][]int64{below[k][:child], below[k][t.end[child]:]} {
				for u := range outside {
					outside[u] = min(outside[u], own)
				}
			}
		}
		cost = t.combine(cost, below)
	}
	return t.combine(cost, t.single(v))
}

func (t *table) selfServed(v int, cost [][]int64) []int64 {
	least := make([]int64, len(cost))
	for k := range cost {
		least[k] = min(slices.Min(cost[k][v:t.end[v]]), cost[k][len(t.switches)])
	}
	return least
}

func (t *table) charge(row []int64, price int64) {
	for u := 0; price > 0 && u < len(row); u++ {
		row[u] = min(row[u]+price, infinite)
	}
}

func (t *table) single(v int) [][]int64 {
	s := t.switches[v]
	cabled := t.row(len(t.switches) + 1)
	core := t.row(len(t.switches) + 1)
	var climbed int64
	for a := v; a != problem.None; a = t.switches[a].Parent {
		cabled[a] = climbed
		climbed += t.switches[a].Distance
	}
	for u := range t.switches {
		if cabled[u] == infinite && t.switches[u].Parent != problem.None {
			cabled[u] = min(infinite, cabled[t.switches[u].Parent]+t.switches[u].Distance)
		}
	}
	for u, d := range cabled {
		cabled[u] = infinite
		inReach := d < infinite && (d+t.slack <= s.Reach || s.Weight == 0)
		if inReach && u != v && s.Role != problem.Required {
			cabled[u] = (d + t.slack) * s.Weight * t.rate
		}
	}
	if s.Weight == 0 && s.Role != problem.Required {
		cabled[len(t.switches)] = 0
	}
	if s.Role != problem.Forbidden {
		core[v] = s.UpgradeCost
	}
	return [][]int64{cabled, core}
}

func (t *table) combine(a, b [][]int64) [][]int64 {
	if a == nil {
		return b
	}
	sum := make([][]int64, min(len(a)+len(b)-2, t.maxCores)+1)
	for k := range sum {
		row := t.row(len(a[0]))
		for i := max(0, k-len(b)+1); i <= min(k, len(a)-1); i++ {
			x, y := a[i][:len(row)], b[k-i][:len(row)]
			for u := range row {
				row[u] = min(row[u], x[u]+y[u])
			}
		}
		sum[k] = row
	}
	if len(a[0]) > len(t.switches) {
		t.free = append(append(t.free, a...), b...)
	}
	return sum
}

func (t *table) row(size int) []int64 {
	if len(t.free) == 0 {
		return slices.Repeat([]int64{infinite}, size)
	}
	row := t.free[len(t.free)-1][:size]
	t.free = t.free[:len(t.free)-1]
	for u := range row {
		row[u] = infinite
	}
	return row
}
