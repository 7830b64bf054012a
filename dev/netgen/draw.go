package netgen

import (
	"math/rand/v2"

	"terraform-provider-coreplan/internal/solver/problem"

	"pgregory.net/rapid"
)

// Draw draws a network with every rule but ports. Its numbers come from
// ranges that are often tiny, so that ties and zero distances abound.
func Draw(t *rapid.T, mostSwitches int) problem.Problem {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	n := mostSwitches - rapid.IntRange(0, mostSwitches-1).Draw(t, "fewer switches")
	p := New(rapid.SampledFrom(Shapes()).Draw(t, "shape"), n, 1+r.IntN(1+r.IntN(n+1)), r.Uint64())
	p.Rate = []int64{1, 1, 1, 3, 3, 0}[r.IntN(6)]
	if r.IntN(3) == 0 {
		p.MinCores = 1 + r.IntN(p.MaxCores)
	}

	spans := []int64{1, 2, 4, 30, 1000}
	distances := spans[r.IntN(5)]
	costs := spans[r.IntN(5)]
	weights := spans[r.IntN(3)]
	shortest := r.Int64N(2)
	cheapest := r.Int64N(4)
	// odds is how often a rule applies to a switch; mostly, never.
	odds := func() float64 { return []float64{0, 0, 0, 2 / float64(n+4), 0.3}[r.IntN(5)] }
	passive := odds()
	required := odds() / 2
	forbidden := odds()
	gateways := odds() / 2
	limited := 3 * odds()
	for v := range p.Switches {
		s := &p.Switches[v]
		s.Distance = shortest + r.Int64N(distances)
		s.UpgradeCost = cheapest + r.Int64N(costs)
		s.Weight = 1 + r.Int64N(weights)
		if r.Float64() < passive {
			s.Weight = 0
		}
		if r.Float64() < required {
			s.Role = problem.Required
		} else if r.Float64() < forbidden {
			s.Role = problem.Forbidden
		}
		if r.Float64() < gateways {
			s.Parent = problem.None
		}
		if r.Float64() < limited {
			s.Reach = r.Int64N(distances * int64(3+n/8))
		}
	}
	p = Shuffled(p, r)
	if r.IntN(4) == 0 {
		p.CableSlack = 1 + r.Int64N(2*distances)
	}
	return p
}

// DrawEverything draws a network with any mix of all rules.
func DrawEverything(t *rapid.T, mostSwitches int) problem.Problem {
	p := Draw(t, mostSwitches)
	if rapid.Bool().Draw(t, "ports") {
		AddPorts(t, p)
	}
	if rapid.IntRange(0, 2).Draw(t, "loops") > 0 {
		AddLoops(t, &p)
	}
	if rapid.IntRange(0, 2).Draw(t, "hardware") > 0 {
		AddHardware(t, &p)
	}
	return p
}

// Shuffled numbers the switches anew.
func Shuffled(p problem.Problem, r *rand.Rand) problem.Problem {
	place := r.Perm(len(p.Switches))
	old := p.Switches
	p.Switches = make([]problem.Switch, len(old))
	for v, s := range old {
		if s.Parent != problem.None {
			s.Parent = place[s.Parent]
		}
		p.Switches[place[v]] = s
	}
	return p
}

// AddPorts gives mixed port counts, 0 among them, that are near to what the budget needs.
func AddPorts(t *rapid.T, p problem.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "ports seed"), 0))
	equal := r.IntN(3) > 0
	usual := int64(len(p.Switches)/p.MaxCores + r.IntN(2))
	for v := range p.Switches {
		s := &p.Switches[v]
		s.Ports = []int64{usual, usual, usual, usual, usual + 1, r.Int64N(usual + 1), r.Int64N(usual + 1), 0}[r.IntN(8)]
		if r.IntN(30) == 0 {
			s.Ports = problem.Unlimited
		}
		if equal {
			s.Weight = min(s.Weight, 1) * 2
			s.Reach = problem.Unlimited
		}
	}
}

// AddLoops adds links within the sites of a network, about as long as its others.
func AddLoops(t *rapid.T, p *problem.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "loops seed"), 0))
	n := len(p.Switches)
	root := func(v int) int {
		for p.Switches[v].Parent != problem.None {
			v = p.Switches[v].Parent
		}
		return v
	}
	for range 1 + r.IntN(n) {
		u, v := r.IntN(n), r.IntN(n)
		if u != v && root(u) == root(v) {
			p.Loops = append(p.Loops, problem.Link{From: u, To: v, Distance: p.Switches[r.IntN(n)].Distance})
		}
	}
}

// AddJunctions makes about half of the switches passive points that can be no cores. It comes last.
func AddJunctions(t *rapid.T, p *problem.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "junctions seed"), 0))
	for v := range p.Switches {
		s := &p.Switches[v]
		if s.Role == problem.Required || r.IntN(2) == 0 {
			continue
		}
		s.Weight = 0
		s.Role = problem.Forbidden
		if p.Loads != nil {
			p.Loads[v] = 0
		}
		if p.Built != nil {
			p.Built[v] = [2]int32{problem.None, problem.None}
		}
		if p.BuiltRoutes != nil {
			p.BuiltRoutes[v] = [2]problem.Route{}
		}
	}
}

// AddHardware draws each of models, cable types, second cables, built cables and a cap on money, about half of the time.
func AddHardware(t *rapid.T, p *problem.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "hardware seed"), 0))
	n := len(p.Switches)
	some := func() *problem.Switch { return &p.Switches[r.IntN(n)] }
	if r.IntN(2) == 0 {
		p.Models = make([][]problem.Model, n)
		for v := range p.Models {
			cost := p.Switches[v].UpgradeCost
			ports := r.Int64N(int64(n/p.MaxCores + 2))
			for range r.IntN(4) {
				p.Models[v] = append(p.Models[v], problem.Model{Cost: cost, Ports: ports, Hash: r.Int64N(1 << problem.HashBits)})
				cost = cost + 1 + r.Int64N(1+cost)
				ports = ports + 1 + r.Int64N(int64(n/p.MaxCores+1))
			}
		}
	}
	for range r.IntN(2) * (1 + r.IntN(3)) {
		reach := []int64{some().Distance, 2 * some().Distance, 4 * some().Distance, problem.Unlimited}[r.IntN(4)]
		p.CableTypes = append(p.CableTypes, problem.CableType{Reach: reach, Cost: r.Int64N(1 + some().Distance), Rate: r.Int64N(3)})
	}
	for range r.IntN(2) * (1 + n/3) {
		some().Dual = true
	}
	if r.IntN(3) == 0 {
		addBuilt(p, r)
	}
	if r.IntN(3) == 0 {
		p.MaxUpgradeCost = new(r.Int64N(1 + int64(p.MaxCores)*some().UpgradeCost*3/2))
	}
}

func addBuilt(p *problem.Problem, r *rand.Rand) {
	cores := []int32{problem.None, problem.None}
	for _, v := range r.Perm(len(p.Switches))[:min(1+r.IntN(3), p.MaxCores, len(p.Switches))] {
		p.Switches[v].Role = problem.Required
		cores = append(cores, int32(v))
	}
	for v := range p.Switches {
		pair := r.Perm(len(cores))
		if p.Switches[v].Role == problem.Required {
			pair = []int{0, 1}
		}
		p.Built = append(p.Built, [2]int32{cores[pair[0]], cores[pair[1]]})
	}
}
