// Package bound proves that no plan within some restrictions costs less than a bound.
//
// The rule "each switch has its cables" is dropped, and each switch pays a reward u
// for every cable that it gets instead. Each site then looks only to itself: it takes
// its most rewarding cables, up to its ports. The best sites within the limits on counts
// cost no more, with all rewards paid back, than any plan does. That holds for any
// rewards at all, so they are integers and the bound needs no margin for rounding.
//
// table.go lays out the pairs that matter, evaluate.go prices the sites, and choose.go picks
// among them. ascend.go looks for better rewards, and narrow.go rules out what the bound forbids.
package bound

import (
	"cmp"
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/mesh"
	"terraform-provider-coreplan/internal/solver/problem"
)

// Option is one way to make a site a core.
type Option struct {
	problem.Core
	Cost, Ports, Hash int64
}

// Instance is a problem as the bound sees it. It is never changed once built.
type Instance struct {
	*mesh.Mesh
	Options         []Option // ascending by site, and then by model
	Scale           Scale
	Sites, Required int // the switches that may be cores, and that must

	mostReward int64 // keeps all sums within an int64
	dearest    int64 // of the options, or 1
}

// Scale turns money into the finer units of a bound. It rounds down, and so keeps a bound true.
type Scale struct {
	Grain int64 // every cost is a multiple of it
	shift int

	// Dividing a multiple of the grain takes only a shift, and a product with the inverse of its odd part modulo 2^64.
	twos    int
	inverse uint64
}

func newScale(grain int64, shift int) Scale {
	s := Scale{Grain: grain, shift: shift, twos: bits.TrailingZeros64(uint64(grain))}
	odd := uint64(grain >> s.twos)
	s.inverse = odd
	for odd*s.inverse != 1 {
		s.inverse *= 2 - odd*s.inverse // Newton's method
	}
	return s
}

// Of scales a cost that is a multiple of the grain.
func (s Scale) Of(money int64) int64 {
	return int64(uint64(money>>s.twos)*s.inverse) << max(s.shift, 0) >> max(-s.shift, 0)
}

// Money is the least cost that a bound allows, up to [problem.MaxTotal] or a little more.
func (s Scale) Money(bound int64) int64 {
	if bound <= 0 {
		return 0
	}
	grains := (bound-1)>>max(s.shift, 0) + 1
	return problem.CappedProduct(problem.CappedProduct(grains, 1<<max(-s.shift, 0)), s.Grain)
}

// headroom is how many times the dearest cost a reward may be, in bits.
const headroom = 6

// NewInstance lists the options of a problem.
func NewInstance(m *mesh.Mesh) *Instance {
	in := &Instance{Mesh: m, dearest: 1, mostReward: problem.MaxTotal / 4 / int64(len(m.Switches))}
	for v := range m.Switches {
		if m.Switches[v].Role == problem.Forbidden {
			continue
		}
		in.Sites++
		if m.Switches[v].Role == problem.Required {
			in.Required++
		}
		for i, model := range m.ModelsAt(v) {
			in.Options = append(in.Options, Option{
				Core:  problem.Core{Switch: v, Model: i},
				Cost:  model.Cost,
				Ports: model.Ports,
				Hash:  model.Hash,
			})
			in.dearest = max(in.dearest, model.Cost)
		}
	}
	grain := in.grain()
	in.Scale = newScale(grain, bits.Len64(uint64(in.mostReward))-1-headroom-bits.Len64(uint64(m.Dearest/grain)))
	return in
}

func (in *Instance) grain() int64 {
	var length, weight, rate, grain int64
	for _, l := range in.Lengths {
		length = gcd(length, l)
	}
	for v := range in.Switches {
		weight = gcd(weight, in.Switches[v].Weight)
	}
	if in.CableTypes == nil {
		rate = in.Rate
	}
	for _, t := range in.CableTypes {
		rate = gcd(rate, t.Rate)
		grain = gcd(grain, t.Cost)
	}
	for _, o := range in.Options {
		grain = gcd(grain, o.Cost)
	}
	return max(1, gcd(grain, length*weight*rate))
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// Cores lists some options as cores.
func (in *Instance) Cores(options []int32) []problem.Core {
	cores := make([]problem.Core, len(options))
	for i, o := range options {
		cores[i] = in.Options[o].Core
	}
	return cores
}

// SiteOf is the switch of an option.
func (in *Instance) SiteOf(option int32) int32 { return int32(in.Options[option].Switch) }

// OptionsOf is the inverse of [Instance.Cores].
func (in *Instance) OptionsOf(cores []problem.Core) []int32 {
	options := make([]int32, len(cores))
	for i, core := range cores {
		first, _ := slices.BinarySearchFunc(in.Options, core.Switch, func(o Option, v int) int {
			return cmp.Compare(o.Switch, v)
		})
		options[i] = int32(first + core.Model)
	}
	return options
}
