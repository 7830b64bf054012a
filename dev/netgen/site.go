package netgen

import (
	"math"
	"math/rand/v2"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Site is a believable network, with lengths in metres and money in cents.
type Site struct {
	switches []problem.Switch // with their own prices
	loops    []problem.Link
	maxCores int
	rate     int64
	models   []problem.Model
	cables   []problem.CableType
	routing  problem.Routing
	loads    []int64 // nil without the rule
	prices   []int64 // of the links; nil without the rules
	maxLoad  int64   // of each switch, where there are no models
}

// scale is the usual numbers of a layout.
type scale struct {
	rate, price int64
	span        int64   // a long cable
	spread      float64 // the switches to a core, when the tightest reach is the span
	weight      int64   // where all are alike
	drawWeight  func() int64
	gateway     int // the second, where there are two; the first is switch 0
}

// lay joins the switches, and returns the numbers that go with the layout.
func (s *Site) lay(layout Layout, r *rand.Rand) scale {
	s.switches[0].Parent = problem.None
	switch layout {
	case Buildings:
		s.layDucts(r)
		users := func() int64 { return []int64{1, 1, 1, 2, 2, 4}[r.IntN(6)] }
		return scale{rate: 400, price: 400_000, span: 400, spread: 26, weight: 1, drawWeight: users, gateway: 1}
	case Backbone:
		s.layBackbone(r)
		s.maxCores = len(s.switches)
		one := func() int64 { return 1 }
		return scale{rate: 30, price: 5_000_000, span: 300_000, spread: 4, weight: 1, drawWeight: one, gateway: len(s.switches) / 2}
	default:
		s.layRings(r)
		subscribers := func() int64 { return 8 + r.Int64N(293) }
		return scale{rate: 2, price: 6_000_000, span: 9000, spread: 12, weight: 100, drawWeight: subscribers, gateway: 4}
	}
}

// NewSite makes a network of n switches for so many cores. On a backbone they only set the ports, the reach and the limits on load.
func NewSite(layout Layout, n, cores int, rules Rules, seed uint64) Site {
	r := rand.New(rand.NewPCG(seed, 1))
	s := Site{switches: make([]problem.Switch, n), maxCores: cores}
	usual := s.lay(layout, r)
	s.rate = usual.rate
	if rules.has(Tree) {
		s.loops = nil
	}
	if rules.has(Cheap) {
		usual.price *= 30
	}

	ports := portsFor(n, cores, rules)
	for v := range s.switches {
		sw := &s.switches[v]
		least, most := usual.price/10_000, usual.price/2500
		sw.UpgradeCost = (least + r.Int64N(most-least+1)) * 5000
		sw.Weight = usual.drawWeight()
		sw.Hash = r.Int64N(1 << problem.HashBits)
		sw.Reach = problem.Unlimited
		sw.Ports = problem.Unlimited
		sw.Dual = rules.has(AllDual) || rules.has(Dual) && v%3 == 0
		if layout == Backbone { // towns differ little
			sw.UpgradeCost = usual.price + sw.UpgradeCost/10
		}
		if rules.has(Alike) {
			sw.UpgradeCost = usual.price
			sw.Weight = usual.weight
		}
		if rules.has(Ports) {
			sw.Ports = ports
		}
		if rules.has(Reach) {
			sw.Reach = int64(float64(usual.span) * math.Sqrt(float64(n)/float64(cores)/usual.spread))
		}
	}
	s.addHardware(usual, ports, rules)
	s.addRouting(usual, rules)
	s.addPrices(usual, rules)
	switch {
	case rules.has(Loads) && layout == Backbone:
		s.addTownLoads(usual, cores, r)
	case rules.has(Loads):
		s.addWeightsAsLoads(cores)
	}
	return s
}

// portsFor is the ports that leave so many cores a fifth to spare.
func portsFor(n, cores int, rules Rules) int64 {
	cables := int64(n - cores)
	switch {
	case rules.has(AllDual):
		cables *= 2
	case rules.has(Dual):
		cables += cables / 3
	}
	return (6*cables-1)/int64(5*cores) + 1
}

func (s *Site) addHardware(usual scale, ports int64, rules Rules) {
	if rules.has(Models) {
		s.models = []problem.Model{
			{Cost: usual.price / 2, Ports: ports / 2},
			{Cost: usual.price * 4 / 5, Ports: ports},
			{Cost: usual.price * 3 / 2, Ports: 2 * ports},
		}
	}
	if rules.has(Cables) {
		s.cables = []problem.CableType{
			{Reach: usual.span / 4, Cost: usual.price / 200, Rate: s.rate},
			{Reach: usual.span * 3 / 4, Cost: usual.price / 40, Rate: s.rate},
			{Reach: usual.span * 25, Cost: usual.price / 8, Rate: s.rate},
		}
	}
}

func (s *Site) addRouting(usual scale, rules Rules) {
	if !rules.has(Trunks | Diverse) {
		return
	}
	second := min(usual.gateway, len(s.switches)-1)
	s.routing.Gateways = slices.Compact([]int32{0, int32(second)})
	s.routing.Diverse = rules.has(Diverse)
	if rules.has(Trunks) {
		s.routing.Trunks = 2
		s.routing.TrunkTypes = s.cables
	}
}

func (s *Site) addPrices(usual scale, rules Rules) {
	if !rules.has(Shared | Digs) {
		return
	}
	p := s.Problem()
	s.prices = make([]int64, p.LinkCount())
	for link, k := range p.Links() {
		if rules.has(Shared) || link%4 == 0 {
			s.prices[link] = 10 * s.rate * usual.weight * k.Distance
		}
	}
}

// Problem is the site for the solver.
func (s Site) Problem() problem.Problem {
	p := problem.Problem{Switches: slices.Clone(s.switches), Loops: s.loops, Rate: s.rate, MinCores: 1, MaxCores: s.maxCores}
	p.CableTypes = s.cables
	p.Routing = s.routing
	p.Prices = s.prices
	if s.loads != nil {
		p.Loads = slices.Clone(s.loads)
		p.MaxLoads = slices.Repeat([]int64{s.maxLoad}, len(s.loads))
	}
	for _, sw := range s.switches {
		var own []problem.Model
		for i, m := range s.models {
			m.Cost += sw.UpgradeCost
			m.Hash = sw.Hash ^ int64(i)<<30
			if m.Ports == problem.Unlimited {
				m.Ports = sw.Ports
			}
			own = append(own, m)
		}
		if own != nil {
			p.Models = append(p.Models, own)
		}
	}
	return p
}
