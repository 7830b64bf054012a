package reference

import (
	"cmp"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// network is a problem with its lengths in tables, and the answers that it has been asked for before.
type network struct {
	p        problem.Problem
	link     [][]int64 // the shortest free or paid link between two switches, or infinite
	distance [][]int64
	paid     []int32
	open     *network // with every link that is not full, for chokepoints
	whole    *network // with every link, for gateways and what is kept

	chokepoints map[int32][]part
	pairs       map[[3]int32][]way // by switch and two cores
	trunks      map[int32][]trunking
}

// newNetwork has every link that is not full.
func newNetwork(p problem.Problem) *network {
	n := networkOver(p, pricedLinks(p))
	n.open = n
	n.whole = n
	if p.Full != nil {
		p.Full = nil
		n.whole = newNetwork(p)
	}
	return n
}

// paying is the network of the free links and some priced ones.
func (n *network) paying(paid []int32) *network {
	chosen := networkOver(n.p, paid)
	chosen.open = n
	chosen.whole = n.whole
	return chosen
}

func networkOver(p problem.Problem, paid []int32) *network {
	return &network{
		p:           p,
		link:        allLinks(p, paid),
		distance:    allDistances(p, paid),
		paid:        paid,
		chokepoints: map[int32][]part{},
		pairs:       map[[3]int32][]way{},
		trunks:      map[int32][]trunking{},
	}
}

// allLinks is the table of the free and the paid links, in which parallel ones count as one.
func allLinks(p problem.Problem, paid []int32) [][]int64 {
	d := make([][]int64, len(p.Switches))
	for v := range d {
		d[v] = slices.Repeat([]int64{infinite}, len(d))
		d[v][v] = 0
	}
	for link, k := range p.Links() {
		if !isOpen(p, paid, link) {
			continue
		}
		d[k.From][k.To] = min(d[k.From][k.To], k.Distance)
		d[k.To][k.From] = d[k.From][k.To]
	}
	return d
}

// allDistances is Floyd and Warshall's table.
func allDistances(p problem.Problem, paid []int32) [][]int64 {
	d := allLinks(p, paid)
	for via := range d {
		for u := range d {
			for v := range d {
				d[u][v] = min(d[u][v], d[u][via]+d[via][v])
			}
		}
	}
	return d
}

// run is how a cable or a trunk lies.
type run struct {
	end    int32
	length int64
	route  []int32 // nil for any shortest way
	kept   bool
}

func (a run) equals(b run) bool {
	return a.end == b.end && a.length == b.length && a.kept == b.kept && slices.Equal(a.route, b.route)
}

// compareRuns puts the shorter first, and then the one to the lower end.
func compareRuns(a, b run) int {
	return cmp.Or(cmp.Compare(a.length, b.length), cmp.Compare(a.end, b.end))
}

// shortest is a new run on the shortest way.
func (n *network) shortest(from, to int32) run { return run{end: to, length: n.distance[from][to]} }

// keptOn is the run that lies on a built route.
func (n *network) keptOn(route []int32) run {
	return run{end: route[len(route)-1], length: n.whole.lengthOf(route), route: route, kept: true}
}

// lengthOf is infinite if a link of the route is missing.
func (n *network) lengthOf(route []int32) (length int64) {
	for i, v := range route[1:] {
		length = min(length+n.link[route[i]][v], infinite)
	}
	return length
}

// allRuns lists every simple route between two switches that is no longer than most, the shortest first.
func (n *network) allRuns(from, to int32, most int64) (runs []run) {
	most = min(most, infinite-1)
	var extend func(route []int32, length int64)
	extend = func(route []int32, length int64) {
		last := route[len(route)-1]
		if length+n.distance[last][to] > most {
			return
		}
		if last == to {
			runs = append(runs, run{end: to, length: length, route: slices.Clone(route)})
			return
		}
		for next, step := range n.link[last] {
			if step < infinite && !slices.Contains(route, int32(next)) {
				extend(append(route, int32(next)), length+step)
			}
		}
	}
	extend([]int32{from}, 0)
	slices.SortStableFunc(runs, compareRuns)
	return runs
}
