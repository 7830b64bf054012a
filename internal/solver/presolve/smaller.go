package presolve

import (
	"slices"

	"terraform-provider-coreplan/internal/graph"
	"terraform-provider-coreplan/internal/solver/problem"
)

// state makes the smaller problem, in which each chain is a link.
func (r *Reduction) state(chains []chain) {
	numbers := slices.Repeat([]int32{problem.None}, len(r.given.Switches))
	for v, origin := range r.Origins {
		numbers[origin] = int32(v)
	}
	p := r.given
	p.Switches = pick(p.Switches, r.Origins)
	p.Models = pick(p.Models, r.Origins)
	p.Built = pick(p.Built, r.Origins)
	p.BuiltRoutes = pick(p.BuiltRoutes, r.Origins)
	p.Uncapped = pick(p.Uncapped, r.Origins)
	p.Loads = pick(p.Loads, r.Origins)
	p.MaxLoads = pick(p.MaxLoads, r.Origins)
	p.Gateways = pick(numbers, p.Gateways)
	r.Problem = p
	r.link(chains, numbers)
	r.renumberBuilt(numbers)
	r.price()
}

// pick is the values at some indices. It is nil if either list is.
func pick[T any](values []T, indices []int32) []T {
	if values == nil || indices == nil {
		return nil
	}
	picked := make([]T, len(indices))
	for i, index := range indices {
		picked[i] = values[index]
	}
	return picked
}

// link hangs a forest of chains from the gateways, and makes loops of the others.
func (r *Reduction) link(chains []chain, numbers []int32) {
	distances := make([]int64, 0, len(r.links))
	for _, k := range r.given.Links() {
		distances = append(distances, k.Distance)
	}
	ends := make([]graph.Link, len(chains))
	for i, c := range chains {
		ends[i] = graph.Link{From: numbers[c.from], To: numbers[c.to]}
	}
	g := graph.New(len(r.Origins), ends)
	forest := graph.NewForest(g.Len())
	for _, gateway := range r.Gateways {
		forest.Grow(g, gateway)
	}
	forest.GrowAll(g)
	isUplink := make([]bool, len(chains))
	for v, parent := range forest {
		s := &r.Switches[v]
		s.Parent = problem.None
		s.Distance = 0
		if arcs := g.Arcs(int32(v)); parent != graph.Root {
			i := arcs[slices.IndexFunc(arcs, func(arc graph.Arc) bool { return arc.To == parent })].Link
			isUplink[i] = true
			s.Parent = int(parent)
			s.Distance = chains[i].sum(distances)
			r.chains = append(r.chains, chains[i])
		}
	}
	r.Loops = nil
	for i, c := range chains {
		if !isUplink[i] {
			r.Loops = append(r.Loops, problem.Link{From: int(ends[i].From), To: int(ends[i].To), Distance: c.sum(distances)})
			r.chains = append(r.chains, c)
		}
	}
}

func (c chain) sum(byLink []int64) (sum int64) {
	for _, link := range c.links {
		sum = problem.CappedSum(sum, byLink[link])
	}
	return sum
}

// price gives each chain the price of its links, and closes it if any of them is closed.
func (r *Reduction) price() {
	r.FixedCharges = problem.FixedCharges{Full: r.anyOf(r.given.Full)}
	for link := 0; r.given.Prices != nil && link < len(r.chains); link++ {
		r.Prices = append(r.Prices, r.chains[link].sum(r.given.Prices))
		if r.IsFull(link) {
			r.Prices[link] = 0
		}
	}
	r.Problem = r.Closing(r.anyOf(r.given.Closed))
}

// anyOf marks the chains that have a marked link. It is nil if there are none.
func (r *Reduction) anyOf(isMarked []bool) []bool {
	marks := make([]bool, len(r.chains))
	for i := 0; isMarked != nil && i < len(marks); i++ {
		marks[i] = slices.ContainsFunc(r.chains[i].links, func(link int32) bool { return isMarked[link] })
	}
	if !slices.Contains(marks, true) {
		return nil
	}
	return marks
}

// renumberBuilt follows each built route over the chains. It enters and leaves each at its ends.
func (r *Reduction) renumberBuilt(numbers []int32) {
	chainOf := make([]int32, len(r.links))
	for i, c := range r.chains {
		for _, link := range c.links {
			chainOf[link] = int32(i)
		}
	}
	shorten := func(route problem.Route) problem.Route {
		switches := slices.DeleteFunc(pick(numbers, route.Switches), func(v int32) bool { return v == problem.None })
		return problem.Route{Switches: switches, Links: slices.Compact(pick(chainOf, route.Links))}
	}
	for v := range r.Built {
		for i, core := range r.Built[v] {
			if core != problem.None {
				r.Built[v][i] = numbers[core]
			}
			if r.BuiltRoutes != nil {
				r.BuiltRoutes[v][i] = shorten(r.BuiltRoutes[v][i])
			}
		}
	}
	r.BuiltTrunks = slices.Clone(r.BuiltTrunks)
	for i, route := range r.BuiltTrunks {
		r.BuiltTrunks[i] = shorten(route)
	}
}
