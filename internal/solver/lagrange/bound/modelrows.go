package bound

import (
	"math/bits"

	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/tuning"
)

// Two rows belong to the model, and stay dualized at every node. Each is a knapsack constraint on the options.

// coefficientBits is the most bits that one of their coefficients has.
const coefficientBits = 20

// knapsackRow is a row over all options, whose coefficients are given in units of some divisor, and rounded down. The largest is its unit.
func (in *Instance) knapsackRow(coefficient func(o *Option) int64, rhs, divisor int64) *Cut {
	floor := func(amount int64) int64 { return (amount - (amount%divisor+divisor)%divisor) / divisor }
	cut := &Cut{RHS: floor(rhs), Unit: 1, StepScale: tuning.BudgetScale}
	for i := range in.Options {
		scaled := floor(coefficient(&in.Options[i]))
		cut.Terms = append(cut.Terms, Term{Option: int32(i), Coefficient: int32(scaled)})
		cut.Unit = max(cut.Unit, scaled, -scaled)
	}
	for v := range in.Switches {
		cut.Switches = append(cut.Switches, int32(v))
	}
	return cut
}

// divisorFor keeps coefficients up to some size narrow enough to leave half of the bits of a cost for the multiplier.
func divisorFor(size, cost int64) int64 {
	return size>>min(coefficientBits, bits.Len64(uint64(cost))/2) + 1
}

// budgetRow states the budget, or is nil if all options together keep within it.
func (in *Instance) budgetRow(budget int64) *Cut {
	var grain, dearest, total int64
	for _, o := range in.Options {
		grain = problem.GCD(grain, o.Capped)
		dearest = max(dearest, o.Capped)
		total = problem.CappedSum(total, o.Capped)
	}
	if total <= budget {
		return nil
	}
	divisor := max(grain, divisorFor(dearest, in.Scale.Of(dearest/in.Scale.Grain*in.Scale.Grain)))
	cut := in.knapsackRow(func(o *Option) int64 { return o.Capped }, budget, divisor)
	cut.Coupling = cut.RHS * One / max(in.Cables, 1) // all cables together pay for the cores
	return cut
}

// capacityRow says that the open options together carry all load (Cornuéjols, Sridharan and Thizy, 1991). The other constraints
// imply that. But its multiplier bears the cost of the cores, so that λ stays near the cost of a cable, and few arcs and easy knapsacks are left.
func (in *Instance) capacityRow() *Cut {
	var largest int64
	for i := range in.Options {
		largest = max(largest, in.Carried(&in.Options[i]))
	}
	return in.knapsackRow(func(o *Option) int64 { return -in.Carried(o) }, -in.Load, divisorFor(largest, in.dearestCore))
}

// SpendingRow says that the open options together cost at least some money. It is no part of the model, but serves package relax.
func (in *Instance) SpendingRow(least int64) *Cut {
	var dearest int64
	for _, o := range in.Options {
		dearest = max(dearest, o.Cost)
	}
	return in.knapsackRow(func(o *Option) int64 { return -min(o.Cost, least) }, -least, divisorFor(dearest, in.dearestCore))
}

// Carried is the most of [Instance.Load] that an option can take, with what its own switch no longer needs.
func (in *Instance) Carried(o *Option) int64 {
	if !in.HasLoads() {
		return 0
	}
	return min(problem.CappedSum(o.Room, in.Loads[o.Switch]*int64(in.Need(o.Switch))), in.Load)
}

// IsShortOfCapacity reports whether the capacity row holds a node's bound up. The counts of cores in the whole network are then the best to branch on.
func (in *Instance) IsShortOfCapacity(node *Node) bool {
	return in.capacity != nil && node.Cuts[0].Multiplier > 0
}

// modelRows lists those that the instance has, the capacity row first.
func (in *Instance) modelRows() (rows []Row) {
	for _, cut := range [...]*Cut{in.capacity, in.budget} {
		if cut != nil {
			rows = append(rows, Row{Cut: cut})
		}
	}
	return rows
}
