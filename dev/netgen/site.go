package netgen

import (
	"cmp"
	"fmt"
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"strings"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Layout is the kind of a believable network.
type Layout string

// The layouts.
const (
	Buildings Layout = "campus" // buildings of about eight switches, on ducts with loops
	Metro     Layout = "metro"  // rings of cabinets and spurs that hang off one another, with subscribers as weights
)

// Layouts lists every layout.
func Layouts() []Layout { return []Layout{Buildings, Metro} }

// Rules is a set of the rules that a site has.
type Rules uint8

// The rules.
const (
	Tree   Rules = 1 << iota // no link closes a loop
	Alike                    // one price and one weight for all
	Ports                    // the cores have a fifth more ports than there are cables
	Reach                    // a max_distance that binds
	Dual                     // every third switch needs two cores
	Models                   // three models of core
	Cables                   // three types of cable
)

func (r Rules) String() string {
	var names []string
	for i, name := range []string{"tree", "alike", "ports", "reach", "dual", "models", "cables"} {
		if r&(1<<i) != 0 {
			names = append(names, name)
		}
	}
	return cmp.Or(strings.Join(names, ","), "plain")
}

// Site is a believable network, with lengths in metres and money in cents.
type Site struct {
	switches []problem.Switch // with their own prices
	loops    []problem.Link
	cores    int
	rate     int64
	models   []problem.Model
	cables   []problem.CableType
}

// NewSite makes a network of n switches for so many cores.
func NewSite(layout Layout, n, cores int, rules Rules, seed uint64) Site {
	r := rand.New(rand.NewPCG(seed, 1))
	between := func(least, most int64) int64 { return least + r.Int64N(most-least+1) }
	s := Site{switches: make([]problem.Switch, n), cores: cores, rate: 2}
	price, span, spread, usual := int64(6_000_000), int64(9000), 12.0, int64(100)
	weight := func() int64 { return between(8, 300) }
	if layout == Buildings {
		s.rate, price, span, spread, usual = 400, 400_000, 400, 26, 1
		weight = func() int64 { return []int64{1, 1, 1, 2, 2, 4}[r.IntN(6)] }
		s.layDucts(r)
	} else {
		s.layRings(r)
	}
	if rules&Tree != 0 {
		s.loops = nil
	}

	cables := int64(n - cores)
	if rules&Dual != 0 {
		cables += cables / 3
	}
	ports := (6*cables-1)/int64(5*cores) + 1
	for v := range s.switches {
		sw := &s.switches[v]
		sw.UpgradeCost, sw.Weight, sw.Hash = between(price/10_000, price/2500)*5000, weight(), r.Int64N(1<<problem.HashBits)
		sw.Reach, sw.Ports, sw.Dual = problem.Unlimited, problem.Unlimited, rules&Dual != 0 && v%3 == 0
		if rules&Alike != 0 {
			sw.UpgradeCost, sw.Weight = price, usual
		}
		if rules&Ports != 0 {
			sw.Ports = ports
		}
		if rules&Reach != 0 {
			sw.Reach = int64(float64(span) * math.Sqrt(float64(n)/float64(cores)/spread))
		}
	}
	if rules&Models != 0 {
		s.models = []problem.Model{{Cost: price / 2, Ports: ports / 2}, {Cost: price * 4 / 5, Ports: ports}, {Cost: price * 3 / 2, Ports: 2 * ports}}
	}
	if rules&Cables != 0 {
		s.cables = []problem.CableType{{Reach: span / 4, Cost: price / 200, Rate: s.rate}, {Reach: span * 3 / 4, Cost: price / 40, Rate: s.rate}, {Reach: span * 25, Cost: price / 8, Rate: s.rate}}
	}
	return s
}

// layDucts scatters buildings around the first, and joins each to the nearest one or two that lie further in.
func (s *Site) layDucts(r *rand.Rand) {
	spots := make([]complex128, max(2, len(s.switches)/8))
	for i := range spots {
		spots[i] = complex(r.Float64()-0.5, r.Float64()-0.5) * complex(170*math.Sqrt(float64(len(spots))), 0)
	}
	slices.SortFunc(spots, func(a, b complex128) int { return cmp.Compare(cmplx.Abs(a), cmplx.Abs(b)) })
	s.switches[0].Parent = problem.None
	for v := 1; v < len(s.switches); v++ {
		if v >= len(spots) {
			s.switches[v].Parent, s.switches[v].Distance = r.IntN(len(spots)), 15+r.Int64N(76)
			continue
		}
		ducts := make([]problem.Link, v)
		for u := range ducts {
			ducts[u] = problem.Link{From: v, To: u, Distance: 10 + int64(cmplx.Abs(spots[u]-spots[v])*5/4)}
		}
		slices.SortStableFunc(ducts, func(a, b problem.Link) int { return cmp.Compare(a.Distance, b.Distance) })
		if s.switches[v].Parent, s.switches[v].Distance = ducts[0].To, ducts[0].Distance; v > 1 && r.IntN(5) < 3 {
			s.loops = append(s.loops, ducts[1])
		}
	}
}

// layRings hangs runs of cabinets on earlier ones. A long run comes back one step nearer to the gateway.
func (s *Site) layRings(r *rand.Rand) {
	s.switches[0].Parent = problem.None
	for v := 1; v < len(s.switches); {
		start, length, isRing := r.IntN(v), 1+r.IntN(4), v == 1 || r.IntN(5) < 2
		if isRing {
			length = 6 + r.IntN(9)
		}
		last := start
		for end := min(v+length, len(s.switches)); v < end; last, v = v, v+1 {
			s.switches[v].Parent, s.switches[v].Distance = last, 200+r.Int64N(2801)
		}
		if isRing && s.switches[last].Parent != start {
			s.loops = append(s.loops, problem.Link{From: last, To: max(s.switches[start].Parent, 0), Distance: 200 + r.Int64N(2801)})
		}
	}
}

// Problem is the site for the solver.
func (s Site) Problem() problem.Problem {
	p := problem.Problem{Switches: slices.Clone(s.switches), Loops: s.loops, Rate: s.rate, MinCores: 1, MaxCores: s.cores}
	p.CableTypes = s.cables
	for _, sw := range s.switches {
		var own []problem.Model
		for i, m := range s.models {
			own = append(own, problem.Model{Cost: m.Cost + sw.UpgradeCost, Ports: m.Ports, Hash: sw.Hash ^ int64(i)<<30})
		}
		if own != nil {
			p.Models = append(p.Models, own)
		}
	}
	return p
}

// YAML is the site as a topology, with the same least cost. shuffle may be nil, or reorders the switches and the links.
func (s Site) YAML(shuffle *rand.Rand) []byte {
	var switches, links []string
	link := func(u, v int, distance int64) {
		links = append(links, fmt.Sprintf("- {from: sw-%d, to: sw-%d, distance: %d}\n", u, v, distance))
	}
	for v, sw := range s.switches {
		line := fmt.Sprintf("  sw-%d: {upgrade_cost: %d, weight: %d", v, sw.UpgradeCost, sw.Weight)
		if sw.Ports != problem.Unlimited {
			line += fmt.Sprint(", ports: ", sw.Ports)
		}
		if sw.Reach != problem.Unlimited {
			line += fmt.Sprint(", max_distance: ", sw.Reach)
		}
		if sw.Dual {
			line += ", core_uplinks: 2"
		}
		if switches = append(switches, line+"}\n"); sw.Parent != problem.None {
			link(v, sw.Parent, sw.Distance)
		}
	}
	for _, k := range s.loops {
		link(k.From, k.To, k.Distance)
	}
	for _, lines := range [][]string{switches, links} {
		if shuffle != nil {
			shuffle.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
		}
	}
	text := fmt.Appendf(nil, "max_cores: %d\ncost_per_distance: %d\nloops: keep\nswitches:\n%slinks:\n%s", s.cores, s.rate, strings.Join(switches, ""), strings.Join(links, ""))
	if s.models != nil {
		text = append(text, "core_models:\n"...)
	}
	for i, m := range s.models {
		text = fmt.Appendf(text, "  model-%d: {cost: %d, ports: %d}\n", i, m.Cost, m.Ports)
	}
	if s.cables != nil {
		text = append(text, "cable_types:\n"...)
	}
	for i, t := range s.cables {
		text = fmt.Appendf(text, "  type-%d: {cost: %d, max_distance: %d}\n", i, t.Cost, t.Reach)
	}
	return text
}
