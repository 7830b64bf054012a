// Package local is the local search over cores, for every kind of network.
//
// Its moves add, drop and swap cores (Teitz and Bart, 1968). It leaves the cables to a [Cabling], which tries a move on the few
// of them that are near it. A missing cable, or money beyond the budget, is allowed for a penalty, so the search can mend a start that is no plan.
//
// descent.go makes the moves that gain, in the order that moves.go estimates. anneal.go also makes some that lose.
package local

import (
	"terraform-provider-coreplan/internal/solver/lagrange/bound"
	"terraform-provider-coreplan/internal/solver/problem"
	"terraform-provider-coreplan/internal/solver/routing/mesh"
	"terraform-provider-coreplan/internal/solver/work"
)

const none = problem.None

// Plan is a set of cores and its cost with some cables.
type Plan struct {
	Options    []int32 // of the instance; ascending
	Money      int64
	IsFeasible bool // if not, Money has penalties in it

	// Assignments ascend by switch. They are nil if the cheapest cables to the cores are a transportation problem.
	Assignments []Assignment
}

// Assignment is the cores of a switch, in the order of its list. Later is problem.None if it has one cable.
type Assignment struct{ Switch, Earlier, Later int32 }

// Cores lists the one or two.
func (a Assignment) Cores() []int32 {
	if a.Later == none {
		return []int32{a.Earlier}
	}
	return []int32{a.Earlier, a.Later}
}

// Start is some cores to make a plan of.
type Start struct {
	Options []int32
	Arcs    []bound.Arc // that are suggested; may be nil
}

// StartAt suggests all the cables of some assignments.
func StartAt(options []int32, assignments []Assignment) Start {
	start := Start{Options: options}
	for _, a := range assignments {
		for _, site := range a.Cores() {
			start.Arcs = append(start.Arcs, bound.Arc{Switch: a.Switch, Site: site, Fraction: bound.One})
		}
	}
	return start
}

// Scope is the plans that a search is among.
type Scope struct {
	problem.Counts
	Banned int // a switch that is not a core in them, or problem.None
}

// Move closes one option and opens another. Either may be problem.None.
type Move struct{ Closes, Opens int32 }

// Cabling is the cables to a set of cores that changes.
type Cabling interface {
	// Begin cables some cores. It reports false if the meter stops it.
	Begin(start Start, meter *work.Meter) (Plan, bool)

	// Try makes a move if that lowers the cost. The suitors are switches that would gain by a cable to the option that it opens.
	Try(m Move, suitors []int32) bool

	// Settle improves all the cables once moves have led to these cores. It reports false if the meter stops it.
	Settle(options []int32) (Plan, bool)

	// CablesOf is as many cables as a switch needs, after Begin or Settle. One that is missing has no site, and costs its penalty.
	CablesOf(v int32) [2]mesh.Offer

	// DualOf is about what one more port at a core would save, after Begin or Settle.
	DualOf(site int32) int64
}

// Penalty is more than a missing cable could save.
func Penalty(in *bound.Instance) int64 {
	return min(4*in.Dearest, problem.MaxTotal/int64(4*len(in.Switches))) + 1
}

// Bill is the cost of some cores, and the part of it that is under the budget.
type Bill struct{ Cost, Capped int64 }

// BillOf is the bill of some options.
func BillOf(in *bound.Instance, options []int32) (b Bill) {
	for _, o := range options {
		b = b.After(in, Move{Closes: none, Opens: o})
	}
	return b
}

// After is the bill after a move.
func (b Bill) After(in *bound.Instance, m Move) Bill {
	if m.Closes != none {
		b.Cost -= in.Options[m.Closes].Cost
		b.Capped -= in.Options[m.Closes].Capped
	}
	if m.Opens != none {
		b.Cost += in.Options[m.Opens].Cost
		b.Capped += in.Options[m.Opens].Capped
	}
	return b
}

// Fits reports whether the bill keeps within the budget.
func (b Bill) Fits(in *bound.Instance) bool {
	return in.MaxUpgradeCost == nil || b.Capped <= *in.MaxUpgradeCost
}

// Charge is the cost of the bill, with a penalty that grows with what it passes the budget by.
func (b Bill) Charge(in *bound.Instance) int64 {
	if b.Fits(in) {
		return b.Cost
	}
	return b.Cost + problem.CappedSum(Penalty(in), problem.CappedProduct(b.Capped-*in.MaxUpgradeCost, 64))
}
