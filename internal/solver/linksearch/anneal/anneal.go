// Package anneal looks for good links and cores together, by simulated annealing over ruin and recreate (Schrimpf et al., 2000).
//
// A trial changes a core or a link, takes away the flows that this breaks and those nearby, and lays them again one by one. Each
// takes its cheapest way, on which a link that another has paid for is free. layout.go keeps the flows, trial.go makes a trial, and moves.go chooses it.
package anneal

import (
	"math/rand/v2"
	"slices"

	"terraform-provider-coreplan/internal/solver/linksearch/commodity"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
	"terraform-provider-coreplan/internal/solver/work"
)

// annealer improves one plan.
type annealer struct {
	*layout
	random *rand.Rand

	users    [][]int32 // the commodities on each link, and then those that end at each switch
	lifted   []lifted
	isLifted []bool  // by commodity
	near     []int32 // the switches around the move at hand
}

// Choice is the cores and the links of a plan.
type Choice struct {
	Cores  []int32
	IsUsed []bool // by link
	Cost   int64  // scaled, and as the flows have it
}

// Schedule says how to anneal.
type Schedule struct {
	Seed        uint64
	Temperature int64 // at first, in thousandths of the cost of a switch
	Steps       int64
	Fractions   []int32 // of the links and then the sites, to which the first stages are drawn; may be nil
}

// Anneal returns the best choice that it meets on its way from a plan. It reports false if it cannot lay that plan's flows.
func Anneal(n *commodity.Network, start *problem.Plan, schedule Schedule, meter *work.Meter) (Choice, bool) {
	a := &annealer{
		layout:   newLayout(n, meter),
		random:   rand.New(rand.NewPCG(schedule.Seed, 0)),
		users:    make([][]int32, len(n.Links)+len(n.Switches)),
		isLifted: make([]bool, len(n.Commodities)),
	}
	if !a.begin(start) {
		return Choice{}, false
	}
	best := a.choice()
	size := max(int64(n.Sites), n.Cables)
	temperature := a.cost / size / 1000 * schedule.Temperature / max(size, tuning.HotSwitches) * tuning.HotSwitches
	a.reprice(schedule.Fractions)
	for stage := range tuning.LinkStages {
		if stage == tuning.BiasedStages {
			a.reprice(nil)
		}
		for end := meter.Spent() + schedule.Steps/tuning.LinkStages; meter.Spent() < end && a.spend(); {
			a.step(a.random.Int32N(int32(len(n.Switches))), temperature)
			if stage >= tuning.BiasedStages && a.cost < best.Cost {
				best = a.choice()
			}
		}
		temperature = temperature / 100 * tuning.LinkCooling
	}
	return best, true
}

// begin lays the flows of a plan, to its own cores and over its own links.
func (a *annealer) begin(plan *problem.Plan) bool {
	for _, core := range plan.Cores {
		a.refit(int32(core.Switch))
	}
	bars := make([]int64, len(a.Links))
	for e, k := range a.Links {
		if !k.IsFree {
			bars[e] = commodity.Never
		}
	}
	for _, e := range plan.Paid {
		bars[e] = 0
	}
	var own []problem.Cable
	tolls := commodity.Tolls{Links: [2][]int64{bars, bars}, Site: func(site int32) int64 {
		if slices.ContainsFunc(own, func(c problem.Cable) bool { return c.Core == site }) {
			return 0
		}
		return commodity.Never
	}}
	cables := plan.Cables
	for k := range int32(len(a.Commodities)) {
		if !a.isNeeded(k) {
			continue
		}
		if c := &a.Commodities[k]; !c.IsTrunk {
			need := a.Need(int(c.Source))
			own, cables = cables[:need], cables[need:]
		}
		if !a.lay(k, &tolls, commodity.Never) || !a.spend() {
			return false
		}
		a.enlist(k)
	}
	return true
}

func (a *annealer) choice() Choice {
	c := Choice{IsUsed: make([]bool, len(a.Links)), Cost: a.cost}
	for e, paths := range a.paths {
		c.IsUsed[e] = paths > 0
	}
	for v := range int32(len(a.sites)) {
		if a.isCore(v) {
			c.Cores = append(c.Cores, v)
		}
	}
	a.steps += len(a.paths) + len(a.sites)
	return c
}

func (a *annealer) spend() bool { return a.meter.Collect(&a.steps, &a.router.Steps) }
