package bound

import (
	"math/bits"
	"slices"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/diverse"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
)

// Option is one way to make a site a core.
type Option struct {
	problem.Core
	Cost, Ports, Hash int64 // the hash breaks ties, and is of no use to the bound
	Capped            int64 // the part of its cost that is counted against the budget
	Room              int64 // for the load of other switches

	// Size rises from each model of a site to the next, and is alike for like models. It is the ports, unless there are loads.
	Size int64
}

// Instance is a problem as the bound sees it. It is never changed once built.
type Instance struct {
	*mesh.Mesh
	Options         []Option // ascending by site, and then by model
	Scale           Scale
	Sites, Required int   // how many switches may be cores, and how many must
	Cables, Load    int64 // the total demand: the sums of need, and of need times load

	ducts *diverse.Ducts // nil unless some switch's cables are kept apart

	maxMultiplier int64   // keeps all sums within an int64
	heaviest      int64   // of the loads
	firstOption   []int32 // by switch, and one more
	dearestCore   int64   // scaled
	capacity      *Cut    // nil without loads
	budget        *Cut    // nil if no plan can exceed the budget
}

// headroom is how many times the dearest cost a multiplier may be, in bits.
const headroom = 6

// NewInstance lists the options of a problem.
func NewInstance(m *mesh.Mesh) *Instance {
	in := &Instance{Mesh: m, maxMultiplier: problem.MaxTotal / 4 / int64(len(m.Switches))}
	if m.HasDiverse() {
		in.ducts = diverse.NewDucts(m)
	}
	for v := range m.Switches {
		in.Cables += int64(m.Need(v))
		in.firstOption = append(in.firstOption, int32(len(in.Options)))
		if m.Switches[v].Role == problem.Forbidden {
			continue
		}
		in.Sites++
		if m.Switches[v].Role == problem.Required {
			in.Required++
		}
		for i, model := range m.ModelsAt(v) {
			in.Options = append(in.Options, Option{
				Core:   problem.Core{Switch: v, Model: i},
				Cost:   model.Cost,
				Ports:  model.Ports,
				Hash:   model.Hash,
				Capped: m.Capped(problem.Core{Switch: v, Model: i}),
				Room:   m.RoomOf(problem.Core{Switch: v, Model: i}),
				Size:   model.Ports,
			})
		}
	}
	in.firstOption = append(in.firstOption, int32(len(in.Options)))
	grain := in.grain()
	in.Scale = NewScale(grain, bits.Len64(uint64(in.maxMultiplier))-1-headroom-bits.Len64(uint64(m.Dearest/grain)))
	for _, o := range in.Options {
		in.dearestCore = max(in.dearestCore, in.Scale.Of(o.Cost))
	}
	if m.HasLoads() {
		in.addLoads()
	}
	if m.MaxUpgradeCost != nil {
		in.budget = in.budgetRow(*m.MaxUpgradeCost)
	}
	return in
}

// grain divides every cost.
func (in *Instance) grain() int64 {
	var weight, rate, grain int64
	length := in.CableSlack
	for _, l := range in.Lengths {
		length = problem.GCD(length, l)
	}
	for v := range in.Switches {
		weight = problem.GCD(weight, in.Switches[v].Weight)
	}
	if in.CableTypes == nil {
		rate = in.Rate
	}
	for _, t := range in.CableTypes {
		rate = problem.GCD(rate, t.Rate)
		grain = problem.GCD(grain, t.Cost)
	}
	for _, o := range in.Options {
		grain = problem.GCD(grain, o.Cost)
	}
	return max(1, problem.GCD(grain, length*weight*rate))
}

func (in *Instance) addLoads() {
	for v, load := range in.Loads {
		in.Load += load * int64(in.Need(v))
	}
	in.heaviest = slices.Max(in.Loads)
	in.capacity = in.capacityRow()
	in.rankSizes()
}

// rankSizes sizes the models by their order, which is all that they have with two limits. Each site's dearest has the same size.
func (in *Instance) rankSizes() {
	most := 0
	for _, o := range in.Options {
		most = max(most, o.Model)
	}
	for i := range in.Options {
		_, end := in.OptionsAt(in.SiteOf(int32(i)))
		dearer := int(end) - 1 - i
		in.Options[i].Size = int64(1 + most - dearer)
	}
}

// relativeLoad grows with a switch's load, from 1 to a few hundred.
func (in *Instance) relativeLoad(v int32) int64 {
	return 1 + problem.MulDiv(in.Loads[v], 256, max(in.heaviest, 1))
}

// Cores lists some options as cores.
func (in *Instance) Cores(options []int32) []problem.Core {
	cores := make([]problem.Core, len(options))
	for i, o := range options {
		cores[i] = in.Options[o].Core
	}
	return cores
}

// Lists is what one goroutine knows of the sites near each switch.
type Lists struct {
	Near  *mesh.Near
	Pairs *diverse.Prices // nil unless some switch's cables are kept apart
}

// ListsOn adds the prices of pairs to some lists, where they are needed.
func (in *Instance) ListsOn(near *mesh.Near) Lists {
	if in.ducts == nil {
		return Lists{Near: near}
	}
	return Lists{Near: near, Pairs: in.ducts.NewPrices(near)}
}

// SiteOf is the switch of an option.
func (in *Instance) SiteOf(option int32) int32 { return int32(in.Options[option].Switch) }

// OptionsOf is the inverse of [Instance.Cores].
func (in *Instance) OptionsOf(cores []problem.Core) []int32 {
	options := make([]int32, len(cores))
	for i, core := range cores {
		options[i] = in.firstOption[core.Switch] + int32(core.Model)
	}
	return options
}

// OptionsAt is the range of the options of a switch. It is empty if the switch cannot be a core.
func (in *Instance) OptionsAt(v int32) (from, to int32) {
	return in.firstOption[v], in.firstOption[v+1]
}
