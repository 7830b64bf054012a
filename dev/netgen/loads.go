package netgen

import (
	"math/rand/v2"

	"terraform-provider-coreplan/internal/solver/problem"

	"pgregory.net/rapid"
)

// DrawLoaded draws a network with loads, and any mix of all other rules.
func DrawLoaded(t *rapid.T, mostSwitches int) problem.Problem {
	p := DrawEverything(t, mostSwitches)
	if rapid.IntRange(0, 2).Draw(t, "routing") == 2 {
		AddRouting(t, &p)
	}
	AddLoads(t, &p)
	return p
}

// AddLoads draws loads, and limits that are near to what the budget needs. It comes after all other rules. A limit is within 1
// of the sum of a few loads, so that many are just met or just missed. It may allow more cores, or few plans would exist.
func AddLoads(t *rapid.T, p *problem.Problem) {
	r := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "loads seed"), 0))
	n := len(p.Switches)
	if p.MaxCores <= n/3 {
		p.MaxCores += r.IntN(3)
	}
	d := loadsDraw{p: p, r: r, share: shareOf(p) + []int{0, 0, 0, 1, 1, n}[r.IntN(6)]}
	d.addLoads()
	p.MaxLoads = make([]int64, n)
	for v := range p.MaxLoads {
		p.MaxLoads[v] = d.limitAt(v)
	}
	if p.Models == nil && r.IntN(5) == 0 {
		d.addModels()
	}
	for v := range p.Models {
		d.limitModels(v)
	}
	if r.IntN(6) == 0 {
		d.burden(r.IntN(n))
	}
}

// shareOf is about how many cables each core takes if there are as many cores as may be, and at least 1.
func shareOf(p *problem.Problem) int {
	cables := 0
	for v := range p.Switches {
		cables += p.Need(v)
	}
	return max(1, (cables-1)/p.MaxCores)
}

// loadsDraw draws the loads and their limits.
type loadsDraw struct {
	p     *problem.Problem
	r     *rand.Rand
	share int // about how many other switches a core has room for
}

// addLoads draws from one range: with many zeros, all equal, narrow, wide, or beyond the precision of a float64's sums.
func (d loadsDraw) addLoads() {
	huge := min(1<<(50+3*d.r.IntN(2)), problem.MaxTotal/int64(16*len(d.p.Switches)))
	ranges := []struct{ least, span int64 }{{0, 2}, {0, 5}, {3, 1}, {1, 9}, {1, 9}, {1, 1000}, {huge, 3}}
	within := ranges[d.r.IntN(len(ranges))]
	d.p.Loads = make([]int64, len(d.p.Switches))
	for v, s := range d.p.Switches {
		if s.Weight > 0 {
			d.p.Loads[v] = within.least + d.r.Int64N(within.span)
		}
	}
}

// limitAt draws a limit that is no less than the load of v.
func (d loadsDraw) limitAt(v int) int64 {
	if d.r.IntN(16) == 0 {
		return problem.Unlimited
	}
	loads := d.p.Loads
	room := []int64{-1, 0, 0, 1}[d.r.IntN(4)]
	for range d.share + []int{-1, 0, 0, 1}[d.r.IntN(4)] {
		room += loads[d.r.IntN(len(loads))]
	}
	return loads[v] + max(room, 0)
}

// addModels gives about half of the switches two models that have the same ports, and may have the same cost.
func (d loadsDraw) addModels() {
	d.p.Models = make([][]problem.Model, len(d.p.Switches))
	for v, s := range d.p.Switches {
		if d.r.IntN(2) == 0 {
			continue
		}
		first := problem.Model{Cost: s.UpgradeCost, Ports: s.Ports, Hash: s.Hash / 2}
		second := first
		second.Cost += d.r.Int64N(2 + s.UpgradeCost)
		second.Hash += 1 + d.r.Int64N(1<<(problem.HashBits-2))
		d.p.Models[v] = []problem.Model{first, second}
	}
}

// limitModels gives each model of v a limit of its own, and may leave a dearer one with fewer ports.
func (d loadsDraw) limitModels(v int) {
	models := d.p.Models[v]
	for i := range models {
		models[i].MaxLoad = d.limitAt(v)
	}
	if d.r.IntN(2) == 0 {
		d.r.Shuffle(len(models), func(i, j int) { models[i].Ports, models[j].Ports = models[j].Ports, models[i].Ports })
	}
}

// burden gives an optional switch more load than most cores have room for, and so forbids it to be one.
func (d loadsDraw) burden(v int) {
	s := &d.p.Switches[v]
	if s.Weight == 0 || s.Role == problem.Required {
		return
	}
	s.Role = problem.Forbidden
	d.p.Loads[v] = (d.p.Loads[v] + 1) * int64(min(d.share+1, 4))
}
