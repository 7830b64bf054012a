package problem

import "slices"

// Hardware is the rules beyond the plain problem. The zero value has none.
type Hardware struct {
	// Models has, for each switch, what it can become in place of its own UpgradeCost, Ports, Hash and
	// MaxLoad. They ascend by cost and then by hash, and without loads strictly by ports too. A switch may have none.
	Models [][]Model

	// CableTypes stand in for Rate. A cable is of the cheapest type that reaches, and then the first.
	CableTypes []CableType

	// Built has, for each switch, the required cores that it has a cable to already, or
	// None. Such a cable costs nothing and needs no type, but keeps within the switch's reach.
	Built [][2]int32

	MaxUpgradeCost *int64 // for all cores together

	// Uncapped is, for each switch, the part of its cost as a core that is not under MaxUpgradeCost. It may be nil.
	Uncapped []int64
}

// Model is a way to make a switch a core.
type Model struct{ Cost, Ports, Hash, MaxLoad int64 }

// CableType costs Cost + Rate * the switch's weight * distance.
type CableType struct{ Reach, Cost, Rate int64 }

// WithSlack is the type in terms of a distance that lacks the slack. Its reach is negative if the slack alone is too long.
func (t CableType) WithSlack(slack, weight int64) CableType {
	t.Cost = CappedSum(t.Cost, CappedProduct(CappedProduct(t.Rate, weight), slack))
	if t.Reach != Unlimited {
		t.Reach -= slack
	}
	return t
}

// AppendTypes appends the types of a new cable from v, or one at Rate if there are none. They have the slack and the reach of v in them.
func (p *Problem) AppendTypes(dst []CableType, v int32) []CableType {
	s := &p.Switches[v]
	if p.CableTypes == nil {
		return append(dst, CableType{Reach: s.Reach, Rate: p.Rate}.WithSlack(p.CableSlack, s.Weight))
	}
	for _, t := range p.CableTypes {
		t.Reach = min(t.Reach, s.Reach)
		dst = append(dst, t.WithSlack(p.CableSlack, s.Weight))
	}
	return dst
}

// HasHardware reports whether the problem has any rule beyond those of the plain problem.
func (p *Problem) HasHardware() bool {
	return p.Models != nil || p.CableTypes != nil || p.Built != nil || p.MaxUpgradeCost != nil || p.HasDual()
}

// HasDual reports whether any switch needs two cables.
func (p *Problem) HasDual() bool {
	return slices.ContainsFunc(p.Switches, func(s Switch) bool { return s.Dual && s.Weight > 0 })
}

// ModelsAt lists the ways in which v could become a core. There is at least one.
func (p *Problem) ModelsAt(v int) []Model {
	if p.Models != nil && p.Models[v] != nil {
		return p.Models[v]
	}
	s := &p.Switches[v]
	own := Model{Cost: s.UpgradeCost, Ports: s.Ports, Hash: s.Hash}
	if p.HasLoads() {
		own.MaxLoad = p.MaxLoads[v]
	}
	return []Model{own}
}

// ModelOf is the model of a core.
func (p *Problem) ModelOf(core Core) Model { return p.ModelsAt(core.Switch)[core.Model] }

// Need is the number of cables that a switch needs if it is not a core.
func (s *Switch) Need() int {
	switch {
	case s.Weight == 0:
		return 0
	case s.Dual:
		return 2
	}
	return 1
}

// Need is that of switch v.
func (p *Problem) Need(v int) int { return p.Switches[v].Need() }

// IsBuilt reports whether v has a cable to core already.
func (p *Problem) IsBuilt(v, core int32) bool {
	return p.Built != nil && (p.Built[v][0] == core || p.Built[v][1] == core)
}

// NewCable prices a new cable from v, and gives the index of its type, or None if there
// are no types. It reports false if no cable reaches. The cost never falls as the distance grows.
func (p *Problem) NewCable(v int32, distance int64) (cost int64, cableType int, ok bool) {
	s := &p.Switches[v]
	length := distance + p.CableSlack
	if p.CableTypes == nil {
		return p.Rate * s.Weight * length, None, length <= s.Reach
	}
	cost, cableType = Cheapest(p.CableTypes, s.Weight, length)
	return cost, cableType, cableType != None && length <= s.Reach
}

// Cheapest is the cost and the index of the cheapest type that spans a distance, and then the first. The index is None if none does.
func Cheapest(types []CableType, weight, distance int64) (cost int64, index int) {
	index = None
	for i, t := range types {
		price := CappedSum(t.Cost, CappedProduct(CappedProduct(t.Rate, weight), distance))
		if distance <= t.Reach && (index == None || price < cost) {
			cost, index = price, i
		}
	}
	return cost, index
}

// CostOf prices any cable. It reports false if the cable is not allowed.
func (p *Problem) CostOf(c Cable) (int64, bool) {
	if p.IsBuilt(c.Switch, c.Core) {
		return 0, c.Distance <= p.Switches[c.Switch].Reach
	}
	cost, _, ok := p.NewCable(c.Switch, c.Distance)
	return cost, ok
}

// UpgradeCost is the cost of some cores.
func (p *Problem) UpgradeCost(cores []Core) (cost int64) {
	for _, core := range cores {
		cost += p.ModelOf(core).Cost
	}
	return cost
}

// Capped is the part of a core's cost that is under the cap on money.
func (p *Problem) Capped(core Core) int64 {
	if p.Uncapped == nil {
		return p.ModelOf(core).Cost
	}
	return p.ModelOf(core).Cost - p.Uncapped[core.Switch]
}

// Affords reports whether the cores keep within the cap on money.
func (p *Problem) Affords(cores []Core) bool {
	var spent int64
	for _, core := range cores {
		spent += p.Capped(core)
	}
	return p.MaxUpgradeCost == nil || spent <= *p.MaxUpgradeCost
}

// WithFreeCables is a problem in which the switches' cables reach as far as before, and cost nothing.
func (p Problem) WithFreeCables() Problem {
	p.Rate = 0
	p.CableTypes = slices.Clone(p.CableTypes)
	for i, t := range p.CableTypes {
		p.CableTypes[i] = CableType{Reach: t.Reach}
	}
	return p
}

// Repriced is a problem with other costs of cores.
func (p Problem) Repriced(costOf func(Core) int64) Problem {
	models := make([][]Model, len(p.Switches))
	for v := range p.Switches {
		models[v] = slices.Clone(p.ModelsAt(v))
		for i := range models[v] {
			models[v][i].Cost = costOf(Core{Switch: v, Model: i})
		}
	}
	p.Models = models
	return p
}
