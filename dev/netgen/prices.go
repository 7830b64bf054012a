package netgen

import (
	"math/rand/v2"

	"pgregory.net/rapid"

	"terraform-provider-coreplan/internal/solver/problem"
)

// DrawPriced draws a network with up to six priced links, and any mix of all other rules.
func DrawPriced(t *rapid.T, mostSwitches int) problem.Problem {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "rules seed"), 0))
	var p problem.Problem
	if r.IntN(8) == 0 {
		p = DrawTies(t, mostSwitches)
	} else {
		p = DrawEverything(t, mostSwitches)
		p.MaxCores += r.IntN(2)
		if r.IntN(3) > 0 {
			AddRouting(t, &p)
		}
	}
	if r.IntN(4) == 0 {
		AddLoads(t, &p)
	}
	AddPrices(t, &p, 6-r.IntN(2)*r.IntN(6))
	return p
}

// AddPrices gives prices to so many links, or to all if there are fewer. It comes after the links. The prices
// are tiny, about that of a cable over the link, about that of a core, or huge: all of one kind, or mixed.
func AddPrices(t *rapid.T, p *problem.Problem, count int) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "prices seed"), 0))
	p.Prices = make([]int64, p.LinkCount())
	var links []int32
	kind := r.IntN(8)
	for link, k := range p.Links() {
		spans := []int64{1, 3, 1 + k.Distance, 1 + 10*k.Distance, 1 + p.Switches[k.From].UpgradeCost, 1 << 40}
		span := spans[r.IntN(len(spans))]
		if kind < len(spans) {
			span = spans[kind]
		}
		p.Prices[link] = 1 + r.Int64N(span)
		links = append(links, link)
	}
	for _, i := range r.Perm(len(links))[min(count, len(links)):] {
		p.Prices[links[i]] = 0
	}
}

// WithFullLinks makes about every fifth link full. It comes after the prices.
func WithFullLinks(t *rapid.T, p problem.Problem) problem.Problem {
	if p.Trunks > 0 && p.TrunkTypes == nil { // as in any problem that is scaled
		p.TrunkTypes = []problem.CableType{{Reach: problem.Unlimited, Rate: p.Rate}}
	}
	full := make([]bool, p.LinkCount())
	for link := range full {
		full[link] = rapid.IntRange(0, 4).Draw(t, "free ways") == 4
	}
	return p.Avoiding(full)
}

// Priced gives each link of a network from [New] a price up to most.
func Priced(p problem.Problem, most int64, seed uint64) problem.Problem {
	r := rand.New(rand.NewPCG(seed, 1))
	p.Prices = make([]int64, p.LinkCount())
	for link := range p.Links() {
		p.Prices[link] = 1 + r.Int64N(most)
	}
	return p
}

// Optimum is a site and its least cost.
type Optimum struct {
	Name string
	Site Site
	Cost int64
}

// PricedOptima are CBC's. BenchmarkLinksAgainstMILP proves them again.
var PricedOptima = []Optimum{
	{"shared", NewSite(Backbone, 30, 6, Shared, 1), 134_769_530},
	{"shared-ports", NewSite(Backbone, 25, 5, Shared|Ports, 2), 108_927_780},
	{"shared-dual", NewSite(Backbone, 20, 5, Shared|Dual, 3), 93_776_090},
	{"shared-trunks", NewSite(Backbone, 25, 5, Shared|Trunks, 1), 595_656_920},
	{"digs-trunks", NewSite(Backbone, 40, 8, Digs|Trunks, 2), 306_770_520},
	{"digs-ports", NewSite(Buildings, 40, 4, Digs|Ports, 1), 5_142_200},
}
