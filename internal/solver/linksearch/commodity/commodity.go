package commodity

import (
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

// Kind is how many paths a commodity has, and how they go together.
type Kind uint8

// The kinds.
const (
	Absent   Kind = iota
	Single        // one path
	Dual          // two, to different ends. The first has the lower end, so that each may have tolls of its own
	Disjoint      // two that share only chokepoints, under the same tolls
)

// Commodity is the cables of a switch, or the trunks that it has as a core.
type Commodity struct {
	Source  int32
	Kind    Kind
	IsTrunk bool

	// Kept has the routes of its built cables or trunks, if it is disjoint. MayKeepAll says that those, or its built cables, may be all that it needs.
	Kept       []problem.Route
	MayKeepAll bool

	types         []problem.CableType
	weight, reach int64
	copies        int64 // of a single path: a core with one gateway has both trunks on it
	hasOneEnd     bool  // both of its paths end at the only gateway

	// A path costs at least rate for each unit of its length, in money, and fixed, which is scaled. If it is linear, it costs just that.
	rate, fixed int64
	isLinear    bool

	// Two paths that are apart are found without their lengths. So each end adds a surcharge that the shortest path to it would have.
	surcharges []surcharge
	beyond     int64 // the least for any other end

	distances [2][]int64 // for each path of a trunk, by switch: what is left to go, at least. They may be nil
}

type surcharge struct {
	end  int32
	cost int64
}

// nearEnds is how many ends get a surcharge of their own.
const nearEnds = 32

// CablesOf is the index of the commodity of a switch's cables.
func CablesOf(v int32) int32 { return 2 * v }

// TrunksOf is the index of the commodity of a core's trunks.
func TrunksOf(v int32) int32 { return 2*v + 1 }

func (n *Network) addCommodities(p *problem.Problem, meter *work.Meter) {
	gateways := make([][]int32, n.Parts)
	for _, v := range p.Gateways {
		gateways[n.Part[v]] = append(gateways[n.Part[v]], v)
	}
	keptTrunks := map[int32][]problem.Route{}
	for _, route := range p.BuiltTrunks {
		keptTrunks[route.Start()] = append(keptTrunks[route.Start()], route)
	}
	var distances [Disjoint + 1][2][]int64
	if p.Trunks > 0 {
		distances[Single][0] = n.distancesTo(gateways, 0, 0)
		distances[Disjoint] = distances[Single]
		distances[Dual] = [2][]int64{n.distancesTo(gateways, 0, 1), n.distancesTo(gateways, 1, 0)}
	}
	for v := range int32(len(p.Switches)) {
		trunks := n.trunksOf(p, v, keptTrunks[v], len(gateways[n.Part[v]]) == 1)
		trunks.distances = distances[trunks.Kind]
		n.Commodities = append(n.Commodities, n.priced(n.cablesOf(p, v)), n.priced(trunks))
	}
	for _, c := range n.Commodities {
		if !c.IsTrunk {
			n.meanRate = problem.CappedSum(n.meanRate, c.rate)
		}
	}
	n.meanRate /= max(n.Cables, 1)
	explorer := n.NewExplorer()
	steps := 0
	for k := 0; k < len(n.Commodities) && meter.Allows(steps); k++ {
		if c := &n.Commodities[k]; c.Kind == Disjoint && !c.isLinear {
			n.addSurcharges(c, explorer)
			steps += explorer.Steps
		}
	}
}

func (n *Network) cablesOf(p *problem.Problem, v int32) Commodity {
	s := &p.Switches[v]
	c := Commodity{Source: v, Kind: Kind(s.Need()), types: p.AppendTypes(nil, v), weight: s.Weight, copies: 1}
	c.MayKeepAll = len(n.BuiltFrom(v)) >= s.Need()
	if s.Role == problem.Required {
		c.Kind = Absent
	} else if p.IsDiverse(v) {
		var kept []problem.Route
		for _, cable := range n.BuiltFrom(v) {
			kept = append(kept, p.BuiltRoute(v, cable.Core))
		}
		n.makeDisjoint(&c, kept)
	}
	return c
}

func (n *Network) makeDisjoint(c *Commodity, kept []problem.Route) {
	c.Kind = Disjoint
	c.Kept = kept
	c.MayKeepAll = len(kept) == 2 && (c.hasOneEnd || kept[0].End() != kept[1].End()) && n.Ducts.AreApart(kept[0].Switches, kept[1].Switches)
}

// trunksOf takes each built trunk to be kept, and a new one beside it to end at any gateway, unless the two must be diverse.
func (n *Network) trunksOf(p *problem.Problem, v int32, kept []problem.Route, hasOneGateway bool) Commodity {
	c := Commodity{Source: v, IsTrunk: true, types: p.TrunkTypes, weight: 1, copies: 1, hasOneEnd: hasOneGateway}
	switch needed := p.Trunks - len(kept); {
	case p.IsGateway(v) || n.Switches[v].Role == problem.Forbidden:
	case p.Diverse && p.Trunks == 2:
		n.makeDisjoint(&c, kept)
	case needed <= 0:
	case needed == 1:
		c.Kind = Single
	case hasOneGateway:
		c.Kind, c.copies = Single, 2
	default:
		c.Kind = Dual
	}
	return c
}

// distancesTo is each switch's distance to the nearest gateway of its part, less some of the first and of the last.
func (n *Network) distancesTo(gateways [][]int32, first, last int) []int64 {
	var ends []int32
	for _, own := range gateways {
		if len(own) > first+last {
			ends = append(ends, own[first:len(own)-last]...)
		}
	}
	distances := make([]int64, len(n.Switches))
	for v, distance := range n.NewExplorer().From(ends...) {
		distances[v] = distance
	}
	return distances
}

// priced fills in what follows from a commodity's types.
func (n *Network) priced(c Commodity) Commodity {
	if c.Kind == Absent {
		return c
	}
	least := c.types[0]
	for _, t := range c.types {
		least = problem.CableType{Reach: max(least.Reach, t.Reach), Cost: min(least.Cost, t.Cost), Rate: min(least.Rate, t.Rate)}
	}
	c.reach = least.Reach
	c.rate = problem.CappedProduct(least.Rate, c.weight*c.copies)
	c.fixed = n.Scaled(problem.CappedProduct(least.Cost, c.copies))
	c.isLinear = c.reach == problem.Unlimited && slices.Contains(c.types, least)
	return c
}

func (n *Network) addSurcharges(c *Commodity, explorer *mesh.Explorer) {
	for v, distance := range explorer.From(c.Source) {
		c.beyond = n.surchargeAt(c, distance)
		if c.beyond == Never || len(c.surcharges) == nearEnds {
			return
		}
		if c.IsTrunk && n.IsGateway(v) || !c.IsTrunk && n.Switches[v].Role != problem.Forbidden {
			c.surcharges = append(c.surcharges, surcharge{v, c.beyond})
		}
	}
}

// surchargeAt is what a path of some length costs beyond the commodity's rate and fixed cost. It never falls as the length grows.
func (n *Network) surchargeAt(c *Commodity, length int64) int64 {
	if c.isLinear {
		return 0
	}
	if length > c.reach {
		return Never
	}
	money, _ := problem.Cheapest(c.types, c.weight, length)
	money = problem.CappedProduct(money, c.copies)
	if money > problem.MaxTotal {
		return n.Most()
	}
	return n.Scaled(money-c.rate*length) - c.fixed
}

// along is the least that a commodity pays for some length.
func (n *Network) along(c *Commodity, length int64) int64 {
	return n.Scaled(problem.CappedProduct(c.rate, length))
}

// MeanRate is about what a switch's cable pays for a link.
func (n *Network) MeanRate(link int32) int64 {
	return n.AtLeast(problem.CappedProduct(n.meanRate, n.Lengths[link]))
}

// CostOf is that of a path, without tolls. It is at least Never if the path is out of reach.
func (n *Network) CostOf(c *Commodity, path *Path) int64 {
	if path.IsKept {
		return 0
	}
	var length int64
	for _, link := range path.Links {
		length += n.Lengths[link]
	}
	return c.fixed + n.along(c, length) + n.surchargeAt(c, length)
}
