package netgen

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"

	"pgregory.net/rapid"
)

// AddRouting draws gateways and any mix of trunks, diverse routes and built routes. It comes last, after the links and the hardware.
// For diverse routes it adds loops, second cables and room for cores, or few plans would exist and fewer would differ.
func AddRouting(t *rapid.T, p *problem.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "routing seed"), 0))
	p.Trunks = []int{0, 1, 2, 2}[r.IntN(4)]
	p.Diverse = r.IntN(3) > 0
	if p.Diverse {
		if r.IntN(6) > 0 {
			AddLoops(t, p)
		}
		p.MaxCores += 1 + r.IntN(2)
		for range 1 + r.IntN(len(p.Switches)) {
			p.Switches[r.IntN(len(p.Switches))].Dual = true
		}
	}
	if r.IntN(2) == 0 {
		spreadLengths(p, r)
	}
	d := routingDraw{p: p, r: r, links: linksOf(p)}
	d.addGateways()
	if p.Trunks > 0 && r.IntN(2) == 0 {
		d.addTrunkTypes()
	}
	if p.Built == nil && r.IntN(4) == 0 {
		addBuilt(p, r)
	}
	if p.Built != nil {
		d.addBuiltRoutes()
		d.addBuiltTrunks()
	}
	if r.IntN(3) == 0 {
		d.addReplacements()
	}
}

// spreadLengths parts tied lengths, and keeps each reach about as tight as it was.
func spreadLengths(p *problem.Problem, r *rand.Rand) {
	const factor = 16
	widened := func(reach int64) int64 {
		if reach == problem.Unlimited {
			return reach
		}
		return (reach + 1) * factor
	}
	for v := range p.Switches {
		s := &p.Switches[v]
		s.Distance = s.Distance*factor + r.Int64N(factor)
		s.Reach = widened(s.Reach)
	}
	for i := range p.Loops {
		p.Loops[i].Distance = p.Loops[i].Distance*factor + r.Int64N(factor)
	}
	for i := range p.CableTypes {
		p.CableTypes[i].Reach = widened(p.CableTypes[i].Reach)
	}
}

// routingDraw draws the rules that depend on the links.
type routingDraw struct {
	p     *problem.Problem
	r     *rand.Rand
	links map[[2]int32]link // the first of the shortest, by its ends in either order
}

type link struct {
	id     int32
	length int64
}

func linksOf(p *problem.Problem) map[[2]int32]link {
	links := map[[2]int32]link{}
	for id, k := range p.Links() {
		from, to := int32(k.From), int32(k.To)
		if best, isKnown := links[[2]int32{from, to}]; !isKnown || k.Distance < best.length {
			links[[2]int32{from, to}] = link{id, k.Distance}
			links[[2]int32{to, from}] = link{id, k.Distance}
		}
	}
	return links
}

// wander finds a simple route by a search in random order. It is not given if there is none.
func (d routingDraw) wander(from, to int32) problem.Route {
	seen := make([]bool, len(d.p.Switches))
	var extend func(route problem.Route) problem.Route
	extend = func(route problem.Route) problem.Route {
		last := route.End()
		if last == to {
			return route
		}
		seen[last] = true
		for _, next := range d.r.Perm(len(seen)) {
			k, isLinked := d.links[[2]int32{last, int32(next)}]
			if !isLinked || seen[next] {
				continue
			}
			if found := extend(problem.Route{Switches: append(route.Switches, int32(next)), Links: append(route.Links, k.id)}); found.IsGiven() {
				return found
			}
		}
		return problem.Route{}
	}
	return extend(problem.Route{Switches: []int32{from}})
}

func (d routingDraw) lengthOf(route problem.Route) (length int64) {
	for i, v := range route.Switches[1:] {
		length += d.links[[2]int32{route.Switches[i], v}].length
	}
	return length
}

// addGateways makes gateways of up to three switches, and of one more in each part that they leave out.
func (d routingDraw) addGateways() {
	wanted := []int{1, 1, 2, 2, 2, 3}[d.r.IntN(6)]
	for i, v := range d.r.Perm(len(d.p.Switches)) {
		isJoined := func(gateway int32) bool { return d.wander(int32(v), gateway).IsGiven() }
		if i < wanted || !slices.ContainsFunc(d.p.Gateways, isJoined) {
			d.p.Gateways = append(d.p.Gateways, int32(v))
		}
	}
	slices.Sort(d.p.Gateways)
}

func (d routingDraw) addTrunkTypes() {
	length := func() int64 { return d.p.Switches[d.r.IntN(len(d.p.Switches))].Distance }
	for range 1 + d.r.IntN(3) {
		reach := []int64{length(), 2 * length(), 4 * length(), problem.Unlimited}[d.r.IntN(4)]
		d.p.TrunkTypes = append(d.p.TrunkTypes, problem.CableType{Reach: reach, Cost: d.r.Int64N(1 + length()), Rate: d.r.Int64N(3)})
	}
}

// addBuiltRoutes gives a route to each built cable that needs one, and to some others. It drops those that it leaves out of reach.
func (d routingDraw) addBuiltRoutes() {
	p := d.p
	routesAny := d.r.IntN(4) > 0
	if !routesAny && !p.Diverse {
		return
	}
	p.BuiltRoutes = make([][2]problem.Route, len(p.Switches))
	for v := range int32(len(p.Switches)) {
		for i, core := range p.Built[v] {
			isRouted := p.IsDiverse(v) || routesAny && d.r.IntN(3) > 0
			if core == problem.None || !isRouted {
				continue
			}
			route := d.wander(v, core)
			if route.IsGiven() && d.lengthOf(route) <= p.Switches[v].Reach {
				p.BuiltRoutes[v][i] = route
			} else {
				p.Built[v][i] = problem.None
			}
		}
	}
}

// addBuiltTrunks gives each required core up to two, whatever their gateways and however many it needs.
func (d routingDraw) addBuiltTrunks() {
	p := d.p
	for core := range int32(len(p.Switches)) {
		if p.Trunks == 0 || p.Switches[core].Role != problem.Required || p.IsGateway(core) {
			continue
		}
		var routes []problem.Route
		for range []int{0, 1, 2, 2}[d.r.IntN(4)] {
			gateway := p.Gateways[d.r.IntN(len(p.Gateways))]
			if route := d.wander(core, gateway); route.IsGiven() {
				routes = append(routes, route)
			}
		}
		slices.SortStableFunc(routes, func(a, b problem.Route) int { return cmp.Compare(a.End(), b.End()) })
		p.BuiltTrunks = append(p.BuiltTrunks, routes...)
	}
}

// addReplacements lets each required core stay as it is, for nothing, or become a larger model, which may cost no more.
func (d routingDraw) addReplacements() {
	p := d.p
	for v, s := range p.Switches {
		if s.Role != problem.Required {
			continue
		}
		if p.Models == nil {
			p.Models = make([][]problem.Model, len(p.Switches))
		}
		model := problem.Model{Ports: d.r.Int64N(3)}
		p.Models[v] = []problem.Model{model}
		for range 1 + d.r.IntN(2) {
			model.Cost += d.r.Int64N(2) * (1 + s.UpgradeCost)
			model.Ports += 1 + d.r.Int64N(3)
			model.Hash += 1 + d.r.Int64N(1<<(problem.HashBits-2))
			p.Models[v] = append(p.Models[v], model)
		}
	}
}
