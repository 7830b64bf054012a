// Package netgen makes seeded networks for tests and benchmarks.
package netgen

import (
	"bytes"
	"fmt"
	"math/rand/v2"

	"terraform-provider-coreplan/internal/solver/problem"
)

// Shape is a way to choose each switch's parent among the switches before it.
type Shape string

// The shapes.
const (
	Campus      Shape = "campus"      // about eight children each: wide and shallow
	Random      Shape = "random"      // any earlier switch
	Backhaul    Shape = "backhaul"    // chains of about five that hang off one another
	Uniform     Shape = "uniform"     // four children each, and all prices alike: full of ties
	Star        Shape = "star"        // all on the gateway
	Caterpillar Shape = "caterpillar" // a chain with nine leaves on each link
	Chain       Shape = "chain"
)

// Shapes lists every shape, the branching ones first.
func Shapes() []Shape { return []Shape{Campus, Random, Backhaul, Uniform, Star, Caterpillar, Chain} }

func (s Shape) parent(v int, r *rand.Rand) int {
	switch s {
	case Campus:
		return max(0, (v-1)/8-r.IntN(2))
	case Random:
		return r.IntN(v)
	case Backhaul:
		if r.IntN(5) == 0 {
			return r.IntN(v)
		}
	case Uniform:
		return (v - 1) / 4
	case Star:
		return 0
	case Caterpillar:
		return (v - 1) / 10 * 10
	case Chain:
	}
	return v - 1
}

// New makes a network of n switches of weight 1, with upgrade costs up to 50,000
// and links shorter than 20,000.
func New(shape Shape, n, maxCores int, seed uint64) problem.Problem {
	r := rand.New(rand.NewPCG(seed, 0))
	switches := make([]problem.Switch, n)
	for v := range switches {
		s := problem.Switch{
			Parent: problem.None, UpgradeCost: 1 + r.Int64N(50_000), Weight: 1,
			Reach: problem.Unlimited, Ports: problem.Unlimited, Hash: r.Int64N(1 << problem.HashBits),
		}
		if v > 0 {
			s.Parent = shape.parent(v, r)
			s.Distance = 1 + r.Int64N(19_999)
		}
		if shape == Uniform {
			s.UpgradeCost = 500
			s.Distance = 100
		}
		switches[v] = s
	}
	return problem.Problem{Switches: switches, Rate: 1, MinCores: 1, MaxCores: maxCores}
}

// Numeric writes a network from [New] in the numeric format.
func Numeric(p problem.Problem) []byte {
	var text bytes.Buffer
	fmt.Fprintln(&text, len(p.Switches), p.MaxCores)
	for _, s := range p.Switches {
		fmt.Fprintln(&text, s.UpgradeCost)
	}
	for v, s := range p.Switches[1:] {
		fmt.Fprintln(&text, v+2, s.Parent+1, s.Distance)
	}
	return text.Bytes()
}

// YAML writes a network from [New] as a topology document.
func YAML(p problem.Problem) []byte {
	var text bytes.Buffer
	fmt.Fprintf(&text, "max_cores: %d\nswitches:\n  sw-1: {upgrade_cost: %d}\n", p.MaxCores, p.Switches[0].UpgradeCost)
	for v, s := range p.Switches[1:] {
		fmt.Fprintf(&text, "  sw-%d: {parent: sw-%d, distance: %d, upgrade_cost: %d}\n", v+2, s.Parent+1, s.Distance, s.UpgradeCost)
	}
	return text.Bytes()
}
